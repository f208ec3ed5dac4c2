// The difference between two lists of a collection's videos: the server computes it, and a page applies it.
import type { ShownVideo } from "./api.ts";

export interface VideoChanges {
  /** The ids of the stacks that have left the list. */
  removed: string[];
  /** The entries that are new, changed or moved, in order, each with its index in the new list. */
  changed: { index: number; video: ShownVideo }[];
}

/** Finds a longest increasing subsequence of distinct numbers, in O(n log n). */
function longestIncreasing(numbers: number[]): Set<number> {
  type Run = { last: number; before: Run | undefined };
  /** For each length, the run that ends lowest. */
  const runs: Run[] = [];
  for (const last of numbers) {
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      [low, high] = (runs[middle] as Run).last < last ? [middle + 1, high] : [low, middle];
    }
    runs[low] = { last, before: runs[low - 1] };
  }
  const longest = new Set<number>();
  for (let run = runs.at(-1); run; run = run.before) {
    longest.add(run.last);
  }
  return longest;
}

/** Returns the fewest changes that turn one list into the other. An unchanged entry must be the same object. */
export function diffVideos(before: ShownVideo[], after: ShownVideo[]): VideoChanges {
  const oldIndexes = new Map(before.map((video, index) => [video, index]));
  const unmoved = longestIncreasing(after.flatMap((video) => oldIndexes.get(video) ?? []));
  const listed = new Set(after.map(({ stackId }) => stackId));
  return {
    removed: before.map(({ stackId }) => stackId).filter((stackId) => !listed.has(stackId)),
    changed: after.flatMap((video, index) =>
      unmoved.has(oldIndexes.get(video) ?? -1) ? [] : { index, video },
    ),
  };
}

export function applyVideoChanges(before: ShownVideo[], { removed, changed }: VideoChanges): ShownVideo[] {
  const dropped = new Set([...removed, ...changed.map(({ video }) => video.stackId)]);
  const after = before.filter(({ stackId }) => !dropped.has(stackId));
  for (const { index, video } of changed) {
    after.splice(index, 0, video);
  }
  return after;
}
