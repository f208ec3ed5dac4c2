// Derives the map between two versions from the maps of the versions between them.
import type { CutMap, Span } from "../cut-map.ts";
import { gapsIn, type Interval, overlapOf, overlapping, unionOf } from "./intervals.ts";
import { isMatched, isPaired, type PairedSpan } from "./map-time.ts";
import {
  fromSideOf,
  fromSidesOf,
  isShown,
  lengthsOf,
  narrowFrom,
  narrowTo,
  type ShownSpan,
} from "./span-sides.ts";

const isUnsure = ({ kind }: Span) => kind === "unsure";

function unpaired(kind: Span["kind"], { start, end }: Interval): ShownSpan {
  return { kind, start, end, fromStart: null, fromEnd: null };
}

/** Adds a span for each part of the earlier version that no shown span holds: unsure if it is in doubt, or removed. */
function withRest(shown: ShownSpan[], fromLength: number, doubts: Interval[]): Span[] {
  const gone = (kind: Span["kind"], { start, end }: Interval): Span => ({
    ...{ kind, start: null, end: null },
    ...{ fromStart: start, fromEnd: end },
  });
  const rest = gapsIn({ start: 0, end: fromLength }, fromSidesOf(shown)).flatMap((gap) => [
    ...overlapping(doubts, gap).map((doubt) => gone("unsure", overlapOf(doubt, gap) ?? gap)),
    ...gapsIn(gap, doubts).map((part) => gone("removed", part)),
  ]);
  return [...shown, ...rest.sort((first, second) => (first.fromStart ?? 0) - (second.fromStart ?? 0))];
}

/** Joins a span of the first map to one of the second, over a stretch of the middle version that both hold. */
function chain(first: ShownSpan, second: PairedSpan, middle: Interval): ShownSpan {
  const { start, end } = narrowFrom(second, middle);
  const isDoubtful = isUnsure(first) || isUnsure(second);
  if (!isPaired(first)) {
    return unpaired(isDoubtful ? "unsure" : "added", { start, end });
  }
  const { fromStart, fromEnd } = narrowTo(first, middle);
  const times = { start, end, fromStart, fromEnd };
  const whats = [first, second].filter(({ kind }) => kind === "changed").map(({ what }) => what);
  if (isDoubtful || whats.length === 0) {
    return { kind: isDoubtful ? "unsure" : "same", ...times };
  }
  const what = whats.every((each) => each === whats[0]) ? whats[0] : whats.every(Boolean) && "both";
  return { kind: "changed", ...times, ...(what && { what }) };
}

/**
 * Composes the spans from A to B with those from B to C. A part that B lacks is `removed` and `added` even if C has
 * it again, and one that was changed and then changed back is `changed`. So a direct match is better, where there is one.
 */
export function composeMaps(first: Pick<CutMap, "spans">, second: Pick<CutMap, "spans">): { spans: Span[] } {
  const middle = first.spans.filter(isShown);
  const shown = second.spans.filter(isShown).flatMap((span): ShownSpan[] => {
    if (!isPaired(span)) {
      return [span];
    }
    const side = fromSideOf(span);
    return [
      ...overlapping(middle, side).map((each) => chain(each, span, overlapOf(each, side) ?? side)),
      ...gapsIn(side, middle).map((gap) => unpaired("unsure", narrowFrom(span, gap))),
    ].sort((one, other) => one.start - other.start);
  });
  const laterDoubts = fromSidesOf(second.spans.filter(isUnsure)).flatMap((doubt) =>
    overlapping(middle, doubt)
      .filter(isPaired)
      .map((each) => narrowTo(each, overlapOf(each, doubt) ?? doubt)),
  );
  const doubts = fromSidesOf([...first.spans.filter(isUnsure), ...laterDoubts]);
  return { spans: withRest(shown, lengthsOf(first.spans).from, doubts) };
}

/** Whether both versions have parts that were not matched, which the versions between them might connect. */
export function hasOpenParts({ spans }: Pick<CutMap, "spans">): boolean {
  const open = spans.filter((span) => !isMatched(span));
  return open.some(({ start }) => start !== null) && open.some(({ fromStart }) => fromStart !== null);
}

/** Adds what `composed` has matched to a direct map, where that has matched neither side. */
export function fillMap(direct: CutMap, composed: Pick<CutMap, "spans">): CutMap {
  const fromLength = lengthsOf(direct.spans).from;
  const open = gapsIn({ start: 0, end: fromLength }, fromSidesOf(direct.spans.filter(isMatched)));
  const offered = composed.spans
    .filter(isMatched)
    .flatMap((span) =>
      overlapping(open, fromSideOf(span)).map((gap) =>
        narrowFrom(span, overlapOf(gap, fromSideOf(span)) ?? gap),
      ),
    );
  let isFilled = false;
  const shown = direct.spans.filter(isShown).flatMap((span): ShownSpan[] => {
    const found = isMatched(span) ? [] : overlapping(offered, span);
    isFilled ||= found.length > 0;
    if (found.length === 0) {
      return [span];
    }
    const left = gapsIn(span, unionOf(found)).map((gap) =>
      isPaired(span) ? narrowTo(span, gap) : unpaired(span.kind, gap),
    );
    // Steps too small to see can add up: the direct match called this part new, so it is not the same.
    const filled = found
      .map((each) => narrowTo(each, overlapOf(each, span) ?? span))
      .map((each): ShownSpan => (span.kind === "added" ? { ...each, kind: "changed" } : each));
    return [...left, ...filled].sort((one, other) => one.start - other.start);
  });
  return isFilled
    ? { ...direct, spans: withRest(shown, fromLength, fromSidesOf(direct.spans.filter(isUnsure))) }
    : direct;
}
