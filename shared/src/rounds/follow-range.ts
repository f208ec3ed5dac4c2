// Follows a stretch of the earlier version, one frame or a comment's range, into the later one.
import type { Span } from "../cut-map.ts";
import { gapsIn, type Interval, lengthOf, overlapOf } from "./intervals.ts";
import { mainUse, type Piece, piecesOf } from "./kept-order.ts";
import { holds, TIME_TOLERANCE } from "./map-time.ts";
import { fromSidesOf } from "./span-sides.ts";

interface Followed {
  /** The first and last pieces that the range now plays through. */
  first: Piece;
  last: Piece;
  /** Set if any part of it changed. */
  what: Span["what"] | "unstated";
  /** How much of it the matcher is unsure of. */
  unsureSeconds: number;
}

/** Whether a span holds any of this stretch of the earlier version. */
export function touches({ fromStart, fromEnd }: Span, { start, end }: Interval): boolean {
  return (
    holds(fromStart, fromEnd, start) ||
    (fromStart !== null && fromStart > start && fromStart < end - TIME_TOLERANCE)
  );
}

/** Returns the pieces that play the range from its first kept frame, until it ends or something else plays. */
function piecesThrough(pieces: readonly Piece[], range: Interval): Piece[] {
  const inside = pieces.filter((piece) => touches(piece, range));
  const firstRank = inside.reduce((lowest, { rank }) => Math.min(lowest, rank), Infinity);
  const first = mainUse(inside.filter(({ rank }) => rank === firstRank));
  const played = first ? [first] : [];
  for (let at = first ? pieces.indexOf(first) + 1 : pieces.length; at < pieces.length; at++) {
    const next = pieces[at] as Piece;
    if (!touches(next, range) || next.rank <= (played.at(-1)?.rank ?? 0)) {
      break;
    }
    played.push(next);
  }
  return played;
}

function whatChanged(played: Piece[], isRecut: boolean): Followed["what"] {
  const whats = new Set(played.filter(({ kind }) => kind === "changed").map(({ what }) => what));
  if (isRecut || whats.has(undefined)) {
    return "unstated";
  }
  return whats.size > 1 ? "both" : [...whats][0];
}

/** Returns undefined if none of the range was matched. */
export function followRange(spans: readonly Span[], range: Interval): Followed | undefined {
  const played = piecesThrough(piecesOf(spans), range);
  const [first] = played;
  const last = played.at(-1);
  if (!first || !last) {
    return undefined;
  }
  const unsure = spans.filter((span) => span.kind === "unsure" && touches(span, range));
  const leftOut = (kept: readonly Span[]) =>
    gapsIn(range, fromSidesOf(kept)).reduce((sum, gap) => sum + lengthOf(gap), 0);
  const lostSeconds = leftOut([...played, ...unsure]);
  const now = { start: first.start, end: last.end };
  const hasInsert = spans.some(
    ({ kind, start, end }) => kind === "added" && overlapOf({ start: start ?? 0, end: end ?? 0 }, now),
  );
  return {
    first,
    last,
    what: whatChanged(played, hasInsert || lostSeconds > 0),
    unsureSeconds: leftOut(played) - lostSeconds,
  };
}
