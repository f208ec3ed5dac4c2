import type { CutMap, Span } from "../cut-map.ts";
import { lengthOf, overlapping } from "./intervals.ts";
import { gapsFor, type Piece, piecesOf } from "./kept-order.ts";
import { isMatched, TIME_TOLERANCE } from "./map-time.ts";
import { fromSidesOf, isShown } from "./span-sides.ts";

/** A stretch of the later version that differs from the earlier one. A `cut` has no length: something was there. */
export interface ChangedPart {
  kind: "new" | "changed" | "moved" | "cut" | "unsure";
  start: number;
  end: number;
}

/** Parts of one kind that are closer than this are one change, as with a title that fades out and in. */
const JOINED_WITHIN = 0.5;
/** A changed part shorter than this, beside a new or a moved one, is the transition into it. */
const TRANSITION_SECONDS = 0.5;
/** Where frame rates differ, the spans on each side of a cut can share a frame. That is no repeat. */
const SLIVER_SECONDS = 0.1;

function kindOf(piece: Piece, keptRanks: Set<number>): ChangedPart["kind"] | undefined {
  const isRepeat = keptRanks.has(piece.rank);
  const isSliver = isRepeat && lengthOf(piece) < SLIVER_SECONDS && piece.runSeconds > 2 * SLIVER_SECONDS;
  if (piece.isInOrder || isSliver) {
    return piece.kind === "changed" ? "changed" : undefined;
  }
  return isRepeat ? "new" : piece.kind === "changed" ? "changed" : "moved";
}

function stretchesOf(spans: Span[]): ChangedPart[] {
  const pieces = piecesOf(spans);
  const keptRanks = new Set(pieces.filter(({ isInOrder }) => isInOrder).map(({ rank }) => rank));
  const differing = pieces.flatMap((piece) => {
    const kind = kindOf(piece, keptRanks);
    return kind ? { kind, start: piece.start, end: piece.end } : [];
  });
  const unmatched = spans
    .filter(isShown)
    .filter((span) => !isMatched(span))
    .map(({ kind, start, end }): ChangedPart => ({ kind: kind === "added" ? "new" : "unsure", start, end }));
  return [...differing, ...unmatched].sort((first, second) => first.start - second.start);
}

function joinNeighbours(parts: ChangedPart[]): ChangedPart[] {
  const isTransition = (part: ChangedPart, { kind }: ChangedPart) =>
    part.kind === "changed" && lengthOf(part) < TRANSITION_SECONDS && kind !== "unsure";
  const joined: ChangedPart[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    const gap = last ? part.start - last.end : Infinity;
    if (last?.kind === part.kind && gap < JOINED_WITHIN) {
      last.end = part.end;
    } else if (last && gap <= TIME_TOLERANCE && (isTransition(last, part) || isTransition(part, last))) {
      Object.assign(last, { kind: last.kind === "changed" ? part.kind : last.kind, end: part.end });
    } else {
      joined.push({ ...part });
    }
  }
  return joined;
}

/** Lists what a viewer would call the changes, in order of time. A shot that replaces another is one `new` part. */
export function changedParts({ spans }: CutMap): ChangedPart[] {
  const parts = joinNeighbours(stretchesOf(spans));
  const added = parts.filter(({ kind }) => kind === "new");
  const removedAt = fromSidesOf(spans.filter(({ kind }) => kind === "removed")).map(({ start }) => start);
  const isReplaced = (at: number) =>
    overlapping(added, { start: at - 2 * TIME_TOLERANCE, end: at + 2 * TIME_TOLERANCE }).length > 0;
  const gaps = gapsFor(piecesOf(spans), removedAt).filter((at) => !isReplaced(at));
  const cuts = [...new Set(gaps)].map((at): ChangedPart => ({ kind: "cut", start: at, end: at }));
  return [...cuts, ...parts].sort((first, second) => first.start - second.start);
}

/** Counts the changes. A part that the matcher is unsure of is not called one. */
export const countChanges = (map: CutMap) => changedParts(map).filter(({ kind }) => kind !== "unsure").length;
