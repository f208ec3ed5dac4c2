import type { FfmpegFinder } from "../../media/ffmpeg/find-ffmpeg.ts";
import { orNotFound } from "../../platform/http/api-error.ts";
import { type Member, teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import type { PageRouteNeeds } from "../playback/page-routes.ts";
import { answerManifestRequest } from "./offline-manifest.ts";
import { readOfflinePolicy, requireOfflineAllowed, setOfflinePolicy } from "./offline-policy.ts";
import { listOfflineSizes } from "./offline-sizes.ts";
import { readOfflineVideos } from "./offline-video.ts";
import { sendKeptFile } from "./send-kept-file.ts";

export function offlineRoutes(needs: PageRouteNeeds & { ffmpegFinder: FfmpegFinder }): Route[] {
  const { sql } = needs.database;
  const forViewers = teamRoute(needs, "viewer");
  const forAdmins = teamRoute(needs, "admin");

  async function readAllowedVideo({ teamId }: Member, videoId: string) {
    await requireOfflineAllowed(sql, teamId);
    return orNotFound((await readOfflineVideos(sql, teamId, [videoId])).get(videoId), "video");
  }

  return [
    forViewers("GET /teams/:teamId/offline-policy", ({ member }) => readOfflinePolicy(sql, member.teamId)),
    forAdmins("PUT /teams/:teamId/offline-policy", ({ member, body }) =>
      setOfflinePolicy(needs, member, body),
    ),
    forViewers("POST /teams/:teamId/offline-sizes", async ({ member, body }) => {
      await requireOfflineAllowed(sql, member.teamId);
      return listOfflineSizes(needs, member.teamId, body.videoIds);
    }),
    forViewers("POST /videos/:videoId/offline", async ({ member, videoId, body }) =>
      answerManifestRequest(needs, await readAllowedVideo(member, videoId), body),
    ),
    forViewers("GET /videos/:videoId/offline/:fileId", async (call) =>
      sendKeptFile(needs, call, await readAllowedVideo(call.member, call.videoId)),
    ),
  ];
}
