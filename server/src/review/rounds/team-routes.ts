import { API_PREFIX } from "@reelpass/shared/paths";
import { atPlace } from "@reelpass/shared/rounds/earlier-threads";
import { inThreadOrder } from "@reelpass/shared/threads";
import { findVideo, readVideo } from "../../media/catalog/videos.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { describeChanges, listEarlierThreads } from "../comments/team-earlier.ts";

type Needs = CallerNeeds & { publicUrl(): string };
type Earlier = Awaited<ReturnType<typeof listEarlierThreads>>;

/** Sorts threads by their places, and gives a `stillUrl` to each that was written on a frame of a stored file. */
async function withStills({ database, publicUrl }: Needs, threads: Earlier): Promise<Earlier> {
  const readable = new Set<string>();
  for (const videoId of new Set(threads.map(({ writtenOn }) => writtenOn.videoId))) {
    if ((await findVideo(database, videoId))?.source) {
      readable.add(videoId);
    }
  }
  return inThreadOrder(threads.map((thread) => ({ ...atPlace(thread), thread }))).map(({ thread }) => {
    const stillUrl = `${publicUrl()}${API_PREFIX}/videos/${thread.videoId}/comments/${thread.id}/still`;
    return readable.has(thread.writtenOn.videoId) && !thread.general ? { ...thread, stillUrl } : thread;
  });
}

export function teamRoundRoutes(needs: Needs): Route[] {
  const forViewers = teamRoute(needs, "viewer");
  return [
    forViewers("GET /videos/:videoId/changes", async ({ videoId, query }) =>
      describeChanges(needs, await readVideo(needs.database, videoId), query.from),
    ),
    forViewers("GET /videos/:videoId/comments/earlier", async ({ member, videoId }) =>
      withStills(needs, await listEarlierThreads(needs, member, await readVideo(needs.database, videoId))),
    ),
  ];
}
