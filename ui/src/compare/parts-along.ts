import { type ChangedPart, changedParts } from "@reelpass/shared/rounds/changed-parts";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { reverseSpan } from "./alignment.ts";

/** Lists a map's changes on either version's timeline. On the older one a cut has a length, and a new part has none. */
export function partsAlong(map: CutMap, lead: "from" | "to"): ChangedPart[] {
  if (lead === "to") {
    return changedParts(map);
  }
  const spans = map.spans
    .map(reverseSpan)
    .sort((first, second) => (first.start ?? Number.MAX_VALUE) - (second.start ?? Number.MAX_VALUE))
    // A shot that was used twice is listed once.
    .filter(({ start }, index, sorted) => start === null || start !== sorted[index - 1]?.start);
  return changedParts({ ...map, spans }).map((part) => ({
    ...part,
    kind: part.kind === "new" ? "cut" : part.kind === "cut" ? "new" : part.kind,
  }));
}
