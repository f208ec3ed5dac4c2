import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE } from "../../platform/http/route.ts";
import { writeEdit } from "../links/write-document.ts";
import { changeVideoRecord, createVideo } from "./arrange.ts";
import { describeVideo, listVideos } from "./list-videos.ts";
import type { VideoNeeds } from "./videos.ts";
import { retryFailedVideo, setPoster } from "./videos.ts";

export function videoRoutes(needs: VideoNeeds & CallerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");
  const forViewers = teamRoute(needs, "viewer");
  return [
    forMembers("POST /teams/:teamId/videos", ({ member, body }) => createVideo(needs, member, body)),
    forViewers("GET /teams/:teamId/videos", ({ member, query }) =>
      listVideos(needs.database.sql, member.teamId, query),
    ),
    forViewers("GET /videos/:videoId", ({ param }) => describeVideo(needs.database, param("videoId"))),
    forMembers("PATCH /videos/:videoId", async ({ member, param, body }) => {
      await changeVideoRecord(needs, member, param("videoId"), body);
      return { ...DONE, ...(await describeVideo(needs.database, param("videoId"))) };
    }),
    forMembers("DELETE /videos/:videoId", ({ member, param }) =>
      writeEdit(needs, member, param("videoId"), { removed: true, endsStack: null }),
    ),
    forMembers("POST /videos/:videoId/retry", ({ param }) => retryFailedVideo(needs, param("videoId"))),
    forMembers("PUT /videos/:videoId/poster", ({ request, param }) =>
      setPoster(needs, param("videoId"), request.body),
    ),
  ];
}
