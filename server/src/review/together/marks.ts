import type { Stroke } from "@reelpass/shared/comments";
import type { Point } from "@reelpass/shared/together/drawing-patch";

/** What the presenter lays over the picture. */
export interface Marks {
  pointer: Point | null;
  drawing: readonly Stroke[];
}

export const NO_MARKS: Marks = { pointer: null, drawing: [] };
