// The earlier threads that a link's guests get. They are narrowed to the guests' fields before they are placed. A
// place chosen by hand is used for that, and its record, which names versions, is then dropped.

import type { Comment, TeamComment, Thread } from "@reelpass/shared/comments";
import { API_PREFIX } from "@reelpass/shared/paths";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import {
  atPlace,
  type EarlierThread,
  earlierThreads,
  mapsNeeded,
  type VersionThreads,
} from "@reelpass/shared/rounds/earlier-threads";
import { routePath } from "@reelpass/shared/routes/route-path";
import { inThreadOrder, toThreadsWithDeleted } from "@reelpass/shared/threads";
import { findVideo } from "../../media/catalog/videos.ts";
import type { Stills } from "../../media/stills/stills.ts";
import type { Database } from "../../platform/db/database.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import { readRounds, type ShownScope } from "../../sharing/access/earlier-versions.ts";
import { readHandPlaces } from "../../sharing/access/hand-places.ts";
import { type Guest, readSeenComments } from "../comments/guest-comments.ts";
import { readGuestMap } from "./guest-maps.ts";
import { frameVideoIdOf } from "./thread-frame.ts";

export interface EarlierNeeds extends TeamWriter {
  stills: Stills;
  publicUrl(): string;
}

/** Reads what the guest sees of each round. */
export async function readSeenRounds(
  database: Database,
  guest: ShownScope & Pick<Guest, "guestHash" | "comments">,
): Promise<VersionThreads<Thread>[]> {
  const seen = [];
  for (const { videoId, version, kind } of guest.comments === "off"
    ? []
    : await readRounds(database, guest)) {
    const comments = await readSeenComments(database.sql, guest, videoId);
    seen.push({ videoId, version, kind, threads: toThreadsWithDeleted(comments) });
  }
  return seen;
}

export async function listGuestEarlier(needs: EarlierNeeds, guest: Guest): Promise<EarlierThread[]> {
  const { linkId, videoId } = guest;
  const seen = await readSeenRounds(needs.database, guest);
  const chosen = await readHandPlaces(
    needs.database.sql,
    linkId,
    seen.map((round) => round.videoId),
  );
  const rounds = seen.map((round) => ({
    ...round,
    threads: round.threads.map((thread) => ({ ...thread, places: chosen.get(thread.id) })),
  }));
  const maps = new Map<string, CutMap>();
  const withStills = new Set<string | undefined>();
  for (const fromVideoId of mapsNeeded(rounds)) {
    maps.set(fromVideoId, await readGuestMap(needs, guest, fromVideoId));
    const video = await findVideo(needs.database, fromVideoId);
    if (video && (await needs.stills.canTake(video))) {
      withStills.add(fromVideoId);
    }
  }
  const placed = earlierThreads<Comment & Pick<TeamComment, "places">>(rounds, (fromVideoId) =>
    maps.get(fromVideoId),
  );
  const inOrder = inThreadOrder(placed.map((thread) => ({ ...atPlace(thread), thread })));
  return inOrder.map(({ thread: { places: _, ...thread } }) => {
    const writtenOnId = thread.writtenOn.videoId;
    if (frameVideoIdOf(thread, writtenOnId) !== writtenOnId || !withStills.has(writtenOnId)) {
      return thread;
    }
    const path = routePath("GET /media/:linkId/videos/:videoId/comments/:commentId/still", {
      linkId,
      videoId,
      commentId: thread.id,
    });
    return { ...thread, stillUrl: needs.publicUrl() + API_PREFIX + path };
  });
}
