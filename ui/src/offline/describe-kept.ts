// The words for a kept video's state.

import type { KeptStatus } from "@reelpass/client/kept/status.ts";
import type { KeptProblem } from "@reelpass/client/store/kept-types.ts";
import { formatCount } from "@reelpass/shared/format";

/** Problems that end by themselves. */
const WAITS: KeptProblem["reason"][] = ["uploading", "processing", "preparing"];

const PAUSES = {
  offline: "Downloads when you're back online.",
  uploads: "Waits for an upload or a recording to finish.",
};

const HELD: Record<NonNullable<KeptStatus["heldFor"]>, string> = {
  newerNotWhole: "Stays until the newer version is downloaded.",
  unsentComments: "Stays until your comments on it are sent.",
  recentlyOpened: "Stays for now, because you opened it recently.",
};

export const needsAttention = ({ problem }: KeptStatus) =>
  problem !== undefined && !WAITS.includes(problem.reason);

/** Rounds down, so that 100% is never shown before the end. */
export function percentOf({ progress }: KeptStatus): number | undefined {
  return progress?.totalBytes
    ? Math.min(99, Math.floor((100 * progress.doneBytes) / progress.totalBytes))
    : undefined;
}

/** Names a state in a few words, for a card or a video's bar. */
export function labelOf(status: KeptStatus): string {
  if (status.isPlayable) {
    return status.quality === "smaller" ? "Smaller copy kept offline" : "Kept offline";
  }
  if (needsAttention(status)) {
    return "Not downloaded";
  }
  const percent = percentOf(status);
  if (percent === undefined) {
    return "Waiting to download";
  }
  return status.state === "downloading" ? `Downloading ${percent}%` : `Download paused at ${percent}%`;
}

/** Says why a video is in its state, where its label leaves that open. */
export function reasonOf({ problem, pause, heldFor }: KeptStatus): string | undefined {
  return problem?.message ?? (pause && PAUSES[pause]) ?? (heldFor && HELD[heldFor]);
}

/** Counts videos, as "7 videos" or, while some do not play yet, "5 of 7 videos". */
export function countPlayable(videos: KeptStatus[]): string {
  const playable = videos.filter(({ isPlayable }) => isPlayable).length;
  const count = formatCount(videos.length, "video");
  return playable < videos.length ? `${playable.toLocaleString("en")} of ${count}` : count;
}
