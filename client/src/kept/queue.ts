// Decides from the rows what to download now, and when to look again.

import { HOUR } from "@reelpass/shared/time";
import type { KeptVideo } from "../store/kept-types.ts";
import { UNDO_TIME } from "./apply-plan.ts";
import { needsDownload } from "./plan.ts";
import { MAX_RETRY_DELAY, ROOM_INTERVAL } from "./problems.ts";

/** Returns how long until a version may be downloaded: 0 for now, and infinity if only a change can lead to that. */
export function waitBeforeDownload(row: KeptVideo, freeBytes: number, now: number): number {
  const { problem, download } = row;
  if (!needsDownload(row) || (problem && problem.retryAt === undefined)) {
    return Number.POSITIVE_INFINITY;
  }
  const wait = (problem?.retryAt ?? now) - now;
  if (wait > 0 && wait <= MAX_RETRY_DELAY) {
    return wait;
  }
  const lacksRoom =
    problem?.reason === "noRoom" && download && download.totalBytes - download.doneBytes > freeBytes;
  return lacksRoom ? ROOM_INTERVAL : 0;
}

/** Returns how long until the plan may drop a version with nothing else having changed. */
export function waitBeforePlan({ unwantedSince, heldFor }: KeptVideo, now: number): number {
  if (unwantedSince) {
    return Math.max(0, Math.min(UNDO_TIME, unwantedSince + UNDO_TIME - now));
  }
  return heldFor === "recentlyOpened" ? HOUR : Number.POSITIVE_INFINITY;
}

/** Sorts first what was chosen last, so one video does not wait behind a whole project, and then what has begun. */
export function inDownloadOrder(rows: KeptVideo[], chosenAt: Map<string, number>): KeptVideo[] {
  const newestChoice = ({ choiceIds }: KeptVideo) =>
    Math.max(0, ...choiceIds.map((id) => chosenAt.get(id) ?? 0));
  const isBegun = ({ download, problem }: KeptVideo) => Number(Boolean(download ?? problem));
  return rows.toSorted(
    (first, second) => newestChoice(second) - newestChoice(first) || isBegun(second) - isBegun(first),
  );
}
