import * as z from "zod";
import type { Grant } from "../access/grant-route.ts";
import { findGrant, mediaRoute } from "../access/grant-route.ts";
import type { CallerNeeds } from "../callers/account-route.ts";
import { findRole, teamRoute } from "../callers/team-route.ts";
import { SERVED_NAMES } from "../catalog/videos.ts";
import { forbidden } from "../http/api-error.ts";
import type { Route } from "../http/route.ts";
import type { SendNeeds } from "./send-file.ts";
import { sendFile } from "./send-file.ts";
import type { TicketNeeds } from "./tickets.ts";
import { holdsTicket, issueTicket, ticketRoute } from "./tickets.ts";

export function playbackRoutes(needs: SendNeeds & TicketNeeds & CallerNeeds): Route[] {
  const { database } = needs;
  const fileRoutes = SERVED_NAMES.flatMap((name) => [
    mediaRoute(needs)({
      method: "GET",
      path: `/media/:linkId/${name}`,
      summary: `The link's ${name} file, with byte ranges`,
      async handle(call) {
        const { grant } = call;
        const permits = (held?: Grant) => held && (name !== "download" || held.allowDownload);
        if (!permits(grant)) {
          throw forbidden("Downloads are off for this link.");
        }
        await sendFile(needs, call, grant.videoId, name, async () =>
          permits(await findGrant(needs, grant.tokenHash)),
        );
      },
    }),
    teamRoute(
      needs,
      "viewer",
    )({
      method: "GET",
      path: `/videos/:videoId/${name}`,
      summary: `The video's ${name} file, with byte ranges. It counts no view`,
      handle: (call) =>
        sendFile(needs, call, call.param("videoId"), name, () =>
          findRole(database, call.member.teamId, call.member.userId),
        ),
    }),
  ]);

  return [
    ...fileRoutes,
    teamRoute(
      needs,
      "viewer",
    )({
      method: "POST",
      path: "/videos/:videoId/tickets",
      summary: "A path, below the API's prefix, that plays the video for 12 hours and counts no view",
      result: z.object({ path: z.string() }),
      handle: async ({ member, param }) => ({
        path: `/videos/${param("videoId")}/tickets/${issueTicket(needs, param("videoId"), member.deviceId)}`,
      }),
    }),
    ticketRoute(needs)({
      method: "GET",
      path: "/videos/:videoId/tickets/:ticket",
      summary: "The video, with byte ranges",
      handle: (call) => sendFile(needs, call, call.param("videoId"), "video", () => holdsTicket(needs, call)),
    }),
  ];
}
