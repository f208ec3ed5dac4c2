import { API_PREFIX } from "@reelpass/shared/paths";
import { atPlace } from "@reelpass/shared/rounds/earlier-threads";
import { routePath } from "@reelpass/shared/routes/route-path";
import { inThreadOrder } from "@reelpass/shared/threads";
import { findVideo, readVideo } from "../../media/catalog/videos.ts";
import type { Stills } from "../../media/stills/stills.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { describeChanges, listEarlierThreads } from "../comments/team-earlier.ts";
import { frameVideoIdOf } from "./thread-frame.ts";

type Needs = CallerNeeds & { stills: Stills; publicUrl(): string };
type Earlier = Awaited<ReturnType<typeof listEarlierThreads>>;

function inOrderOfPlaces(threads: Earlier): Earlier {
  return inThreadOrder(threads.map((thread) => ({ ...atPlace(thread), thread }))).map(({ thread }) => thread);
}

/** Gives a `stillUrl` to each thread whose frame the server can read. */
async function withStills({ database, stills, publicUrl }: Needs, threads: Earlier): Promise<Earlier> {
  const readable = new Set<string | undefined>();
  for (const videoId of new Set(threads.map(({ writtenOn }) => writtenOn.videoId))) {
    const video = await findVideo(database, videoId);
    if (video && (await stills.canTake(video))) {
      readable.add(videoId);
    }
  }
  return threads.map((thread) => {
    const { videoId, id: commentId } = thread;
    const path = routePath("GET /videos/:videoId/comments/:commentId/still", { videoId, commentId });
    return readable.has(frameVideoIdOf(thread, videoId))
      ? { ...thread, stillUrl: publicUrl() + API_PREFIX + path }
      : thread;
  });
}

export function teamRoundRoutes(needs: Needs): Route[] {
  const forViewers = teamRoute(needs, "viewer");
  return [
    forViewers("GET /videos/:videoId/changes", async ({ videoId, query }) =>
      describeChanges(needs, await readVideo(needs.database, videoId), query.from),
    ),
    forViewers("GET /videos/:videoId/comments/earlier", async ({ member, videoId }) => {
      const threads = await listEarlierThreads(needs, member, await readVideo(needs.database, videoId));
      return withStills(needs, inOrderOfPlaces(threads));
    }),
  ];
}
