// The library's <video> can send neither a header nor, from an extension, a cookie. So a team member
// gets a signed address for one video, which ends with their device's sign-in or place in the team.
import { createHmac, timingSafeEqual } from "node:crypto";
import { HOUR } from "@reelpass/shared/time";
import * as z from "zod";
import type { Sql } from "../db/tables.ts";
import { ApiError } from "../http/api-error.ts";
import { type Call, guardedBy } from "../http/route.ts";
import type { Core } from "../services.ts";
import { teamRoute } from "../teams/team-route.ts";
import { sendFile } from "./send-file.ts";
import { readVideo } from "./video-row.ts";

const TICKET_LIFETIME = 12 * HOUR;

const deviceInVideosTeam = (sql: Sql) =>
  sql
    .selectFrom("devices")
    .innerJoin("members", "members.userId", "devices.userId")
    .innerJoin("videos", "videos.teamId", "members.teamId")
    .select("role")
    .where("devices.id", "=", "")
    .where("videos.id", "=", "");

function ticketFor({ keys }: Core, videoId: string, deviceId: string, expiresAt: number): string {
  const claim = `${deviceId}.${expiresAt}`;
  return `${claim}.${createHmac("sha256", keys.ticketKey).update(`${videoId}.${claim}`).digest("base64url")}`;
}

async function holdsTicket({ services, param }: Call): Promise<boolean> {
  const [deviceId = "", expiresAt] = param("ticket").split(".");
  const given = Buffer.from(param("ticket"));
  const expected = Buffer.from(ticketFor(services, param("videoId"), deviceId, Number(expiresAt)));
  const isSigned = given.length === expected.length && timingSafeEqual(given, expected);
  return (
    isSigned &&
    Number(expiresAt) > services.now() &&
    !!(await services.database.lookUp(deviceInVideosTeam, deviceId, param("videoId")))
  );
}

const ticketRoute = guardedBy("ticket", async (call) => {
  if (!(await holdsTicket(call))) {
    throw new ApiError(401, "noTicket", "This playback address has ended.");
  }
  return {};
});

export const ticketRoutes = [
  teamRoute("viewer")({
    method: "POST",
    path: "/videos/:videoId/tickets",
    summary: "A path, below the API's prefix, that plays the video for 12 hours and counts no view",
    result: z.object({ path: z.string() }),
    async handle({ services, member, param }) {
      const ticket = ticketFor(services, param("videoId"), member.deviceId, services.now() + TICKET_LIFETIME);
      return { path: `/videos/${param("videoId")}/tickets/${ticket}` };
    },
  }),
  ticketRoute({
    method: "GET",
    path: "/videos/:videoId/tickets/:ticket",
    summary: "The video, with byte ranges",
    handle: async (call) =>
      sendFile(call, await readVideo(call.services.database, call.param("videoId")), "video", () =>
        holdsTicket(call),
      ),
  }),
];
