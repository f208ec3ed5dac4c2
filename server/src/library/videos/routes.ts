import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { DONE, type Route } from "../../platform/http/route.ts";
import { writeEdit } from "../links/write-document.ts";
import { changeVideoRecord, createVideo } from "./arrange.ts";
import { describeVideo, listVideos } from "./list-videos.ts";
import { retryFailedVideo, setPoster, type VideoNeeds } from "./videos.ts";

export function videoRoutes(needs: VideoNeeds & CallerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");
  const forViewers = teamRoute(needs, "viewer");
  const scopeOf = ({ teamId }: { teamId: string }) => ({ sql: needs.database.sql, teamId, now: needs.now() });
  return [
    forMembers("POST /teams/:teamId/videos", ({ member, body }) => createVideo(needs, member, body)),
    forViewers("GET /teams/:teamId/videos", ({ member, query }) => listVideos(scopeOf(member), query)),
    forViewers("GET /videos/:videoId", ({ member, videoId }) => describeVideo(scopeOf(member), videoId)),
    forMembers("PATCH /videos/:videoId", async ({ member, videoId, body }) => {
      await changeVideoRecord(needs, member, videoId, body);
      return { ...DONE, ...(await describeVideo(scopeOf(member), videoId)) };
    }),
    forMembers("DELETE /videos/:videoId", ({ member, videoId }) =>
      writeEdit(needs, member, videoId, { removed: true, endsStack: null }),
    ),
    forMembers("POST /videos/:videoId/retry", ({ videoId }) => retryFailedVideo(needs, videoId)),
    forMembers("PUT /videos/:videoId/poster", ({ request, videoId }) =>
      setPoster(needs, videoId, request.body),
    ),
  ];
}
