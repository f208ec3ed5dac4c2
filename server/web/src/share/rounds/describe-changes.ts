import { countChanges } from "@reelpass/shared/rounds/changed-parts";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";

interface ChangeWords {
  pending: string;
  none: string;
  count(changes: number): string;
}

/** Sums up a map in a few words. Says nothing where the versions cannot be matched, or "none" might be untrue. */
export function describeChanges(map: CutMap, words: ChangeWords): string | undefined {
  if (map.status !== "ready") {
    return map.status === "pending" ? words.pending : undefined;
  }
  const count = countChanges(map);
  if (count > 0) {
    return words.count(count);
  }
  return map.spans.some(({ kind }) => kind === "unsure") ? undefined : words.none;
}
