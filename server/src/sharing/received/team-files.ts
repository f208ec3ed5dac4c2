// What members do with received files, apart from accepting them.

import { API_PREFIX } from "@reelpass/shared/paths";
import type { ReceivedFile, ReceivedPage } from "@reelpass/shared/received";
import { routePath } from "@reelpass/shared/routes/route-path";
import { HOUR } from "@reelpass/shared/time";
import { LISTED_STATES, moveReceived } from "../../media/catalog/received-files.ts";
import type { ReceivedRow } from "../../platform/db/file-tables.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { audit } from "../../platform/events/audit.ts";
import { ApiError, orNotFound } from "../../platform/http/api-error.ts";
import { attachment } from "../../platform/http/attachment.ts";
import { findAccess } from "../../platform/http/guards/device-access.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import { API_HEADERS } from "../../platform/http/headers.ts";
import type { Call } from "../../platform/http/route.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";
import { readSigned, sign } from "../../platform/passwords/signed.ts";
import { type SendNeeds, sendFile } from "../playback/send-file.ts";

const PAGE_SIZE = 100;
const DOWNLOAD_LIFETIME = 12 * HOUR;

export interface TeamFileNeeds extends SendNeeds {
  keys: Pick<ServerKeys, "ticketKey">;
  publicUrl(): string;
}

const purposeFor = (fileId: string) => `received ${fileId}`;

/** Throws the same 404 for another team's file as for an unknown or withdrawn one. */
export async function readReceived(sql: Sql, teamId: string, id: string): Promise<ReceivedRow> {
  const file = await sql
    .selectFrom("receivedFiles")
    .selectAll()
    .where((row) => row.and({ id, teamId }))
    .where("state", "<>", "dropped")
    .executeTakeFirst();
  return orNotFound(file, "received file");
}

/** A browser's download sends no device token, so its address is signed. */
function downloadUrlOf({ keys, publicUrl, now }: TeamFileNeeds, deviceId: string, fileId: string): string {
  const ticket = sign(keys, purposeFor(fileId), `${deviceId}.${now() + DOWNLOAD_LIFETIME}`);
  return publicUrl() + API_PREFIX + routePath("GET /received/:fileId/:ticket", { fileId, ticket });
}

export async function listReceived(
  needs: TeamFileNeeds,
  { teamId, deviceId }: Member,
  cursor: string | undefined,
): Promise<ReceivedPage> {
  const [at, afterId = ""] = cursor?.split(".") ?? [];
  const rows = await needs.database.sql
    .selectFrom("receivedFiles as file")
    .innerJoin("links", "links.id", "file.linkId")
    .leftJoin("videos", "videos.id", "links.videoId")
    .leftJoin("collections", "collections.id", "links.collectionId")
    .selectAll("file")
    .select(["links.label", "videos.title as videoTitle", "collections.title as collectionTitle"])
    .where("file.teamId", "=", teamId)
    .where("file.state", "in", LISTED_STATES)
    .$if(cursor !== undefined, (query) =>
      query.where((row) =>
        row(row.refTuple("file.updatedAt", "file.id"), "<", row.tuple(Number(at), afterId)),
      ),
    )
    .orderBy("file.updatedAt", "desc")
    .orderBy("file.id", "desc")
    .limit(PAGE_SIZE + 1)
    .execute();
  const files = rows.slice(0, PAGE_SIZE).map(
    ({ id, name, size, uploadedBytes, state, senderName, senderEmail, linkId, ...row }): ReceivedFile => ({
      ...{ fileId: id, name, size, uploadedBytes, senderName, senderEmail, linkId },
      status: state as ReceivedFile["status"],
      canAccept: state === "waiting" && row.container !== null,
      linkLabel: row.label,
      linkTitle: row.videoTitle ?? row.collectionTitle ?? "",
      receivedAt: row.updatedAt,
      downloadUrl: state === "waiting" ? downloadUrlOf(needs, deviceId, id) : null,
    }),
  );
  const last = rows.length > PAGE_SIZE ? files.at(-1) : undefined;
  return { files, nextCursor: last ? `${last.receivedAt}.${last.fileId}` : null };
}

export function discardReceived(writer: TeamWriter, member: Member, fileId: string): Promise<void> {
  return changeTeam(writer, member.teamId, async (change) => {
    const { state, videoId, linkId } = await readReceived(change.sql, member.teamId, fileId);
    if (videoId && state !== "missing") {
      throw new ApiError(409, "alreadyAccepted", "The file has been accepted. Delete its video instead.");
    }
    // An unfinished upload leaves no receipt, since it was never sent.
    const next = { state: state === "uploading" ? "dropped" : "discarded", videoId: null } as const;
    if (await moveReceived(change, (file) => file("id", "=", fileId), LISTED_STATES, next)) {
      const detail = "discarded a received file";
      await audit(change, { actor: member, action: "link.changed", subjectId: linkId, detail });
    }
  });
}

/** Finds the waiting file that a download address names. The address ends with its device's place in the team. */
export async function requireDownloadTicket(needs: TeamFileNeeds, { param }: Call) {
  const { database, keys, now } = needs;
  const id = param("fileId");
  const [deviceId = "", expiresAt] = readSigned(keys, purposeFor(id), param("ticket"))?.split(".") ?? [];
  const file =
    Number(expiresAt) > now()
      ? await database.sql.selectFrom("receivedFiles").selectAll().where("id", "=", id).executeTakeFirst()
      : undefined;
  const isStillAllowed = async () => file && (await findAccess(database, file.teamId, deviceId)).role;
  if (!(await isStillAllowed())) {
    throw new ApiError(401, "noTicket", "This download address has ended. Open Received again.");
  }
  return { file: orNotFound(file?.state === "waiting" ? file : undefined, "received file"), isStillAllowed };
}

/** Sends a file as plain bytes to save, so that no browser runs a guest's HTML or SVG as a page. */
export function sendReceived(
  needs: TeamFileNeeds,
  call: Call & Awaited<ReturnType<typeof requireDownloadTicket>>,
): Promise<void> {
  const { file, isStillAllowed, reply } = call;
  const [, stem = file.name, extension = ""] = /^(.+)\.(\w{1,16})$/s.exec(file.name) ?? [];
  reply.header("content-security-policy", `${API_HEADERS["content-security-policy"]}; sandbox`);
  return sendFile(
    needs,
    call,
    { videoId: "", isStillAllowed },
    { ...file, type: "application/octet-stream", disposition: attachment(stem, extension) },
  );
}
