// A browser's download can send no header, and a selection is too long for an address. So the selection is stored
// under a ticket, which ends with its device's sign-in or place in the team.

import { InputError } from "@reelpass/shared/fields";
import { newToken } from "@reelpass/shared/ids";
import { routePath } from "@reelpass/shared/routes/route-path";
import type { ParsedOf } from "@reelpass/shared/routes/table";
import { newestAmong } from "@reelpass/shared/stacks";
import { HOUR } from "@reelpass/shared/time";
import { readVersions } from "../../media/catalog/stacks.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { ApiError, orNotFound } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { findAccess } from "../../platform/http/guards/device-access.ts";
import { type Member, teamRoute } from "../../platform/http/guards/team-route.ts";
import { guardedBy, type Route } from "../../platform/http/route.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { type SendNeeds, sendServedFile } from "../playback/send-file.ts";
import { readOriginals, zipSizeOf } from "./originals.ts";
import { sendZip } from "./send-zip.ts";

const TICKET_LIFETIME = 12 * HOUR;

/** A device's older tickets end when it has made this many more. */
const TICKETS_PER_DEVICE = 20;

type Needs = SendNeeds & CallerNeeds;
type Selection = ParsedOf<"POST /teams/:teamId/downloads", "body">;

/** Finds the videos, and the name of their ZIP. A single video needs none. */
async function resolve(sql: Sql, teamId: string, { projectId, videoIds }: Selection) {
  if (videoIds && !projectId) {
    const ids = [...new Set(videoIds)];
    return { ids, title: ids.length > 1 ? "Reelpass" : null };
  }
  if (videoIds || !projectId) {
    throw new InputError("Give either projectId or videoIds");
  }
  const project = await sql
    .selectFrom("projects")
    .select("title")
    .where((row) => row.and({ id: projectId, teamId, removed: 0 }))
    .executeTakeFirst();
  const { title } = orNotFound(project, "project");
  const placed = await sql
    .selectFrom("placements")
    .select("stackId")
    .where((row) => row.and({ teamId, projectId }))
    .execute();
  const stacks = await readVersions(sql, teamId, placed);
  return { ids: [...stacks.values()].flatMap((versions) => newestAmong(versions)?.videoId ?? []), title };
}

async function readSelected(sql: Sql, teamId: string, ids: string[]) {
  const originals = await readOriginals(
    sql,
    teamId,
    ids.map((videoId) => ({ videoId })),
  );
  const [first] = originals;
  if (!first) {
    throw new ApiError(404, "notFound", "The server has no file of these to download.");
  }
  return { originals, first };
}

async function issueTicket(
  { database: { sql }, now }: Needs,
  { teamId, deviceId }: Member,
  selection: Selection,
) {
  const { ids, title } = await resolve(sql, teamId, selection);
  const { originals, first } = await readSelected(sql, teamId, ids);
  const ticket = newToken();
  const newest = sql
    .selectFrom("downloadTickets")
    .select("tokenHash")
    .where("deviceId", "=", deviceId)
    .orderBy("expiresAt", "desc")
    .limit(TICKETS_PER_DEVICE - 1);
  await sql
    .deleteFrom("downloadTickets")
    .where("deviceId", "=", deviceId)
    .where("tokenHash", "not in", newest)
    .execute();
  await sql
    .insertInto("downloadTickets")
    .values({
      ...{ tokenHash: hashToken(ticket), teamId, deviceId, title },
      videoIds: JSON.stringify(originals.map(({ id }) => id)),
      expiresAt: now() + TICKET_LIFETIME,
    })
    .execute();
  return {
    path: routePath("GET /downloads/:ticket", { ticket }),
    count: originals.length,
    size: title === null ? first.size : zipSizeOf(originals),
    unavailable: ids.length - originals.length,
  };
}

export function memberDeliveryRoutes(needs: Needs): Route[] {
  const { database } = needs;
  const forTicketHolders = guardedBy("ticket", async ({ param }) => {
    const held = await database.sql
      .selectFrom("downloadTickets")
      .selectAll()
      .where("tokenHash", "=", hashToken(param("ticket")))
      .where("expiresAt", ">", needs.now())
      .executeTakeFirst();
    const isStillAllowed = async () => held && (await findAccess(database, held.teamId, held.deviceId)).role;
    if (!held || !(await isStillAllowed())) {
      throw new ApiError(401, "noTicket", "This download address has ended. Start the download again.");
    }
    return { held, isStillAllowed };
  });
  return [
    teamRoute(needs, "viewer")("POST /teams/:teamId/downloads", ({ member, body }) =>
      issueTicket(needs, member, body),
    ),
    forTicketHolders("GET /downloads/:ticket", async (call) => {
      const { isStillAllowed } = call;
      const { teamId, deviceId, title, videoIds } = call.held;
      const { originals, first } = await readSelected(database.sql, teamId, JSON.parse(videoIds));
      await (title === null
        ? sendServedFile(needs, call, { videoId: first.id, id: deviceId, isStillAllowed }, "download")
        : sendZip(needs, call, { title, teamId, originals, isStillAllowed }));
    }),
  ];
}
