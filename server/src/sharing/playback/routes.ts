import { folderPath } from "@reelpass/shared/routes/route-path";
import { describePlayback, readExtras } from "../../media/catalog/describe-playback.ts";
import { readVideo, SERVED_NAMES } from "../../media/catalog/videos.ts";
import type { Pages } from "../../media/kinds/pages.ts";
import type { Streams } from "../../media/streaming/streams.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { pageRoutes } from "./page-routes.ts";
import { type SendNeeds, sendDownloadCopy, sendNamedFile, sendServedFile } from "./send-file.ts";
import { streamRoutes } from "./stream-routes.ts";
import { issueTicket, ticketRoute } from "./tickets.ts";
import { ticketHolder, type ViewerNeeds, viewerRoutes } from "./viewer-routes.ts";

export function playbackRoutes(needs: SendNeeds & ViewerNeeds & { streams: Streams; pages: Pages }): Route[] {
  const { database } = needs;
  const forViewers = teamRoute(needs, "viewer");
  return [
    ...SERVED_NAMES.flatMap((name) =>
      viewerRoutes(needs, name, (call, viewer) => sendServedFile(needs, call, viewer, name)),
    ),
    ...viewerRoutes(needs, "download-copy", (call, viewer) => sendDownloadCopy(needs, call, viewer)),
    ...streamRoutes(needs),
    ...pageRoutes(needs),
    ...viewerRoutes(needs, "thumbnails", (call, viewer) =>
      sendNamedFile(needs, call, viewer, { kind: "thumbnails", type: "image/jpeg" }),
    ),
    forViewers("POST /videos/:videoId/tickets", async ({ member, videoId }) => ({
      path: folderPath("ticket", { videoId, ticket: issueTicket(needs, videoId, member.deviceId) }),
    })),
    ticketRoute(needs)("GET /videos/:videoId/tickets/:ticket", (call) =>
      sendServedFile(needs, call, ticketHolder(needs, call), "video"),
    ),
    ticketRoute(needs)("GET /videos/:videoId/tickets/:ticket/playback", async ({ videoId, ticket }) => {
      const video = await readVideo(database, videoId);
      const folder = folderPath("ticket", { videoId, ticket });
      return describePlayback(video, await readExtras(database.sql, video.id), folder, needs.canStream());
    }),
  ];
}
