// Whether a guest may start an upload, and what its progress and its end mean. A guest reaches only their own files.

import { formatBytes, formatCount } from "@reelpass/shared/format";
import { newId } from "@reelpass/shared/ids";
import type { SentFiles } from "@reelpass/shared/received";
import { RECEIVED_LIMITS } from "@reelpass/shared/received-limits";
import { storedAttachments } from "../../media/catalog/attached-files.ts";
import { RefusedFileError } from "../../media/catalog/file-errors.ts";
import { fitsQuota, quotaOf } from "../../media/catalog/quota.ts";
import {
  LISTED_STATES,
  moveReceived,
  publishReceived,
  totalReceived,
} from "../../media/catalog/received-files.ts";
import { recogniseStored } from "../../media/catalog/recognise-stored.ts";
import type { UploadNeeds } from "../../media/uploads/upload-steps.ts";
import type { ReceivedRow } from "../../platform/db/file-tables.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange } from "../../platform/db/team/change-team.ts";
import { ApiError, orNotFound, overLimit } from "../../platform/http/api-error.ts";
import { consumeOrThrow, type Limiters } from "../../platform/http/rate-limits.ts";
import { DiskFullError } from "../../platform/storage/disk-space.ts";
import { newKey } from "../../platform/storage/keys.ts";
import { MissingFileError } from "../../platform/storage/store.ts";
import type { Grant } from "../access/grant-route.ts";
import type { GuestMerge } from "../viewers/proven-browsers.ts";
import { recordName } from "../viewers/record-viewer.ts";
import type { DeclaredFile } from "./read-declared-file.ts";

export interface GuestFileNeeds extends UploadNeeds {
  limiters: Limiters;
}

export interface Sender extends Grant {
  guestHash: string;
}

const maxFileBytes = ({ settings }: GuestFileNeeds) =>
  Math.min(settings.maxVideoSize, RECEIVED_LIMITS.bytesPerLink);

const filesOf = (sql: Sql, { linkId, guestHash }: Sender) =>
  sql
    .selectFrom("receivedFiles")
    .selectAll()
    .where((file) => file.and({ linkId, guestHash }))
    .where("state", "<>", "dropped");

/** Throws the same 404 for another guest's upload as for an unknown one. */
export async function readOwnFile(sql: Sql, sender: Sender, uploadId: string): Promise<ReceivedRow> {
  return orNotFound(await filesOf(sql, sender).where("key", "=", uploadId).executeTakeFirst(), "upload");
}

export async function listOwnFiles(needs: GuestFileNeeds, sender: Sender, only?: string): Promise<SentFiles> {
  const rows = await filesOf(needs.database.sql, sender)
    .$if(Boolean(only), (query) => query.where("fingerprint", "=", only ?? ""))
    .orderBy("updatedAt", "desc")
    .limit(RECEIVED_LIMITS.filesPerLink)
    .execute();
  return {
    maxFileBytes: maxFileBytes(needs),
    files: rows.reverse().map(({ key, name, size, uploadedBytes, state, fingerprint }) => ({
      ...{ uploadId: key, name, size, uploadedBytes, fingerprint },
      status: state === "uploading" ? "uploading" : "sent",
      canWithdraw: LISTED_STATES.some((listed) => listed === state),
    })),
  };
}

async function checkRoom(needs: GuestFileNeeds, change: TeamChange, linkId: string, size: number) {
  const { sql, teamId } = change;
  const { filesPerLink, bytesPerLink } = RECEIVED_LIMITS;
  const { bytes, count } = await totalReceived(sql, "linkId", linkId);
  if (count >= filesPerLink || bytes + size > bytesPerLink) {
    throw overLimit(
      `One link holds at most ${formatCount(filesPerLink, "file")}, and ${formatBytes(bytesPerLink)} in all, until the team has dealt with them.`,
    );
  }
  // Members' attachments are left out, or a guest could find a team-only file by trying sizes near the quota.
  const hidden = await storedAttachments(sql, teamId)
    .select(({ fn }) => fn.sum("size").as("bytes"))
    .where("linkId", "is", null)
    .executeTakeFirstOrThrow();
  if (!(await fitsQuota(change, await quotaOf(sql, teamId, needs.settings), size, Number(hidden.bytes)))) {
    throw new ApiError(413, "overQuota", "The team has no room for this file.");
  }
}

/** The bytes that guests' unfinished uploads have yet to write. */
async function readPromisedBytes(sql: Sql): Promise<number> {
  const { bytes } = await sql
    .selectFrom("receivedFiles")
    .select((file) => file.fn.sum(file("size", "-", file.ref("uploadedBytes"))).as("bytes"))
    .where("state", "=", "uploading")
    .executeTakeFirstOrThrow();
  return Number(bytes);
}

/** Reserves room for the whole file, and returns the key to store it under. */
export async function reserveUpload(
  needs: GuestFileNeeds,
  sender: Sender,
  { size, name, fingerprint, authorName }: DeclaredFile,
): Promise<string> {
  const { teamId, linkId, guestHash, email } = sender;
  if (size > maxFileBytes(needs)) {
    const sizes = `${formatBytes(size)}, over the limit of ${formatBytes(maxFileBytes(needs))}`;
    throw new ApiError(413, "tooLarge", `The file is ${sizes}.`);
  }
  await consumeOrThrow(
    needs.limiters.receivedFiles,
    linkId,
    "Files are being sent through this link too fast.",
  );
  await needs.media.checkPresent();
  // One at a time, or parallel uploads would all be promised the same free space.
  return needs.database.exclusive("reserve received", async () => {
    const fitsDisk = await needs.space.couldFit(size + (await readPromisedBytes(needs.database.sql)));
    return changeTeam(needs, teamId, async (change) => {
      const { sql, now } = change;
      await checkRoom(needs, change, linkId, size);
      // Last, since it is the only refusal that is worth retrying.
      if (!fitsDisk) {
        throw new DiskFullError();
      }
      await recordName(change, sender.viewerId, authorName);
      const viewer = await sql
        .selectFrom("viewers")
        .select("name")
        .where("id", "=", guestHash)
        .executeTakeFirst();
      const id = newId();
      const key = newKey(id);
      await sql
        .insertInto("receivedFiles")
        .values({
          ...{ id, key, teamId, linkId, guestHash, name, size, fingerprint },
          senderName: authorName ?? viewer?.name,
          senderEmail: email,
          state: "uploading",
          updatedAt: now,
        })
        .execute();
      await publishReceived(change);
      return key;
    });
  });
}

export async function recordProgress(
  needs: GuestFileNeeds,
  key: string,
  uploadedBytes: number,
): Promise<void> {
  await needs.database.sql
    .updateTable("receivedFiles")
    .set({ uploadedBytes, updatedAt: needs.now() })
    .where((file) => file.and({ key, state: "uploading" }))
    .where("uploadedBytes", "<", uploadedBytes)
    .execute();
}

export async function dropUpload(needs: GuestFileNeeds, teamId: string, key: string): Promise<void> {
  await changeTeam(needs, teamId, (change) =>
    moveReceived(change, (file) => file("key", "=", key), ["uploading"], { state: "dropped" }),
  );
}

/** Hands a whole upload to the team. Throws if it was cancelled meanwhile. */
export async function finishGuestUpload(needs: GuestFileNeeds, key: string): Promise<void> {
  const found = await needs.database.sql
    .selectFrom("receivedFiles")
    .selectAll()
    .where("key", "=", key)
    .where("state", "<>", "dropped")
    .executeTakeFirst();
  const { teamId, size, state } = orNotFound(found, "upload");
  if (state !== "uploading") {
    return;
  }
  const container = await recogniseStored(needs.media, key, size).catch(async (error) => {
    // A file of any other type is kept too, for download.
    if (error instanceof RefusedFileError) {
      return null;
    }
    // A crash can leave S3 with every part and no file. The client then has to start again.
    if (error instanceof MissingFileError) {
      await dropUpload(needs, teamId, key);
    }
    throw error;
  });
  await needs.media.dropArrivedCopies(key);
  await changeTeam(needs, teamId, (change) =>
    moveReceived(change, (file) => file("key", "=", key), ["uploading"], {
      state: "waiting",
      container,
      uploadedBytes: size,
      updatedAt: change.now,
    }),
  );
}

export async function withdrawFile(needs: GuestFileNeeds, sender: Sender, uploadId: string): Promise<void> {
  await changeTeam(needs, sender.teamId, async (change) => {
    const { id } = await readOwnFile(change.sql, sender, uploadId);
    if (!(await moveReceived(change, (file) => file("id", "=", id), LISTED_STATES, { state: "dropped" }))) {
      throw new ApiError(409, "alreadyHandled", "The team already has this file, so it cannot be withdrawn.");
    }
  });
}

/** Gives a browser's files to the address that was proven in it. */
export async function mergeSentFiles({ sql }: TeamChange, { linkId, from, into }: GuestMerge): Promise<void> {
  await sql
    .updateTable("receivedFiles")
    .set({ guestHash: into })
    .where((file) => file.and({ linkId, guestHash: from }))
    .execute();
}
