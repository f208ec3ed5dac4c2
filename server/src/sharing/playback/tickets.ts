// The library's <video> can send neither a header nor, from an extension, a cookie. So a team member
// gets a signed address for one video, which ends with their device's sign-in or place in the team.

import { createHmac, timingSafeEqual } from "node:crypto";
import { HOUR } from "@reelpass/shared/time";
import type { Param } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { findAccess } from "../../platform/http/guards/device-access.ts";
import { type Call, guardedBy } from "../../platform/http/route.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";

const TICKET_LIFETIME = 12 * HOUR;

export interface TicketNeeds extends TeamWriter {
  keys: Pick<ServerKeys, "ticketKey">;
}

const teamOfVideo = (sql: Sql, videoId: Param<string>) =>
  sql.selectFrom("videos").select("teamId").where("id", "=", videoId);

function ticketFor({ keys }: TicketNeeds, videoId: string, deviceId: string, expiresAt: number): string {
  const claim = `${deviceId}.${expiresAt}`;
  return `${claim}.${createHmac("sha256", keys.ticketKey).update(`${videoId}.${claim}`).digest("base64url")}`;
}

export function issueTicket(needs: TicketNeeds, videoId: string, deviceId: string): string {
  return ticketFor(needs, videoId, deviceId, needs.now() + TICKET_LIFETIME);
}

export async function holdsTicket(needs: TicketNeeds, { param }: Call): Promise<boolean> {
  const [deviceId = "", expiresAt] = param("ticket").split(".");
  const given = Buffer.from(param("ticket"));
  const expected = Buffer.from(ticketFor(needs, param("videoId"), deviceId, Number(expiresAt)));
  const isSigned = given.length === expected.length && timingSafeEqual(given, expected);
  const video =
    isSigned &&
    Number(expiresAt) > needs.now() &&
    (await needs.database.lookUp(teamOfVideo, param("videoId")));
  return video ? (await findAccess(needs.database, video.teamId, deviceId)).role !== undefined : false;
}

export function ticketRoute(needs: TicketNeeds) {
  return guardedBy("ticket", async (call) => {
    if (!(await holdsTicket(needs, call))) {
      throw new ApiError(401, "noTicket", "This playback address has ended.");
    }
    return {};
  });
}
