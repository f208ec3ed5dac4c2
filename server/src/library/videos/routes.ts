import { newVideoInput, videoChangesInput } from "@reelpass/shared/account-input";
import { done, videoPage, videoSummary } from "@reelpass/shared/api";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE } from "../../platform/http/route.ts";
import { writeEdit } from "../links/write-document.ts";
import { changeVideoRecord, createVideo } from "./arrange.ts";
import { describeVideo, listVideos, videoQuery } from "./list-videos.ts";
import type { VideoNeeds } from "./videos.ts";
import { retryFailedVideo, setPoster } from "./videos.ts";

export function videoRoutes(needs: VideoNeeds & CallerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");
  return [
    forMembers({
      method: "POST",
      path: "/teams/:teamId/videos",
      summary: "Add a video, whose bytes then go to /uploads",
      body: newVideoInput,
      result: videoSummary.pick({ videoId: true }),
      handle: ({ member, body }) => createVideo(needs, member, body),
    }),
    teamRoute(
      needs,
      "viewer",
    )({
      method: "GET",
      path: "/teams/:teamId/videos",
      summary: "videos.list",
      query: videoQuery,
      result: videoPage,
      handle: ({ member, query }) => listVideos(needs.database.sql, member.teamId, query),
    }),
    teamRoute(
      needs,
      "viewer",
    )({
      method: "GET",
      path: "/videos/:videoId",
      summary: "A video's title and status",
      result: videoSummary,
      handle: ({ param }) => describeVideo(needs.database, param("videoId")),
    }),
    forMembers({
      method: "PATCH",
      path: "/videos/:videoId",
      summary: "videos.update",
      body: videoChangesInput,
      result: videoSummary.extend(done.shape),
      async handle({ member, param, body }) {
        await changeVideoRecord(needs, member, param("videoId"), body);
        return { ...DONE, ...(await describeVideo(needs.database, param("videoId"))) };
      },
    }),
    forMembers({
      method: "DELETE",
      path: "/videos/:videoId",
      summary:
        "Delete one version for good, with its comments and bytes. Links left with nothing to show go with it",
      result: done,
      async handle({ member, param }) {
        await writeEdit(needs, member, param("videoId"), { removed: true, endsStack: null });
        return DONE;
      },
    }),
    forMembers({
      method: "POST",
      path: "/videos/:videoId/retry",
      summary: "Try again to make a failed video playable, from the file that the server has",
      result: videoSummary,
      handle: ({ param }) => retryFailedVideo(needs, param("videoId")),
    }),
    forMembers({
      method: "PUT",
      path: "/videos/:videoId/poster",
      summary: "Set the poster: an image/jpeg body of at most 1 MiB",
      result: done,
      async handle({ request, param }) {
        await setPoster(needs, param("videoId"), request.body);
        return DONE;
      },
    }),
  ];
}
