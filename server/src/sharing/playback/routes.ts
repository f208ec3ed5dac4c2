import { playback } from "@reelpass/shared/api";
import * as z from "zod";
import { describePlayback, readExtras } from "../../media/catalog/describe-playback.ts";
import { readVideo, SERVED_NAMES } from "../../media/catalog/videos.ts";
import type { Streams } from "../../media/streaming/streams.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import type { SendNeeds } from "./send-file.ts";
import { sendNamedFile, sendServedFile } from "./send-file.ts";
import { streamRoutes } from "./stream-routes.ts";
import { issueTicket, ticketRoute } from "./tickets.ts";
import { ticketHolder, type ViewerNeeds, viewerRoutes } from "./viewer-routes.ts";

export function playbackRoutes(needs: SendNeeds & ViewerNeeds & { streams: Streams }): Route[] {
  const { database } = needs;
  return [
    ...SERVED_NAMES.flatMap((name) =>
      viewerRoutes(needs, {
        path: name,
        summary: `The ${name} file, with byte ranges`,
        isDownload: name === "download",
        send: (call, viewer) => sendServedFile(needs, call, viewer, name),
      }),
    ),
    ...streamRoutes(needs),
    ...viewerRoutes(needs, {
      path: "thumbnails",
      summary: "The timeline's thumbnails, as one image",
      send: (call, viewer) => sendNamedFile(needs, call, viewer, { kind: "thumbnails", type: "image/jpeg" }),
    }),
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
      handle: (call) => sendServedFile(needs, call, ticketHolder(needs, call), "video"),
    }),
    ticketRoute(needs)({
      method: "GET",
      path: "/videos/:videoId/tickets/:ticket/playback",
      summary: "Every way to watch the video with this ticket, as paths below the API's prefix",
      result: playback,
      async handle({ param }) {
        const video = await readVideo(database, param("videoId"));
        const folder = `/videos/${video.id}/tickets/${param("ticket")}`;
        return describePlayback(video, await readExtras(database.sql, video.id), folder, needs.canStream());
      },
    }),
  ];
}
