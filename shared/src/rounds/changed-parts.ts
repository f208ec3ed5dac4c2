import type { CutMap } from "./cut-map.ts";

/** A stretch of the later version that differs from the earlier one. A `cut` has no length: something was there. */
export interface ChangedPart {
  kind: "new" | "changed" | "moved" | "cut" | "unsure";
  start: number;
  end: number;
}

/** Lists what a viewer would call the changes, in order of time. */
export function changedParts({ spans }: CutMap): ChangedPart[] {
  return spans.flatMap(({ kind, start, end }) =>
    start === null || end === null || kind === "same" || kind === "removed"
      ? []
      : { kind: kind === "added" ? "new" : kind, start, end },
  );
}

/** Counts the changes. A part that the matcher is unsure of is not called one. */
export const countChanges = (map: CutMap) => changedParts(map).filter(({ kind }) => kind !== "unsure").length;
