// Seeds for pieces that are too short to win a vote. They lie at the ends of runs and in the gaps between them, and
// their sources are close to a neighbour's or unused, so few enough frames remain to compare them one by one.

import type { Claims } from "./claims.ts";
import { framesIn, lineThrough, pacesOf, type Seed, spread, stretchesOf, wholeOf } from "./timeline.ts";

const BUDGET = 120_000;
const NEAR_SECONDS = 1;
const MAX_UNUSED = 200;

export function seedsFromLeftovers(claims: Claims): Omit<Seed, "support">[] {
  const { pair, lines } = claims;
  const { from, to } = pair;
  const near = framesIn(from, NEAR_SECONDS);
  const shown = claims.sourcesOf(() => true);
  const gaps = stretchesOf(wholeOf(from), (source) => shown[source]).filter(({ value }) => !value);
  // Short gaps first: a long one is a whole shot, which would have won votes if it were there.
  const unused = gaps
    .sort((a, b) => a.end - a.start - (b.end - b.start))
    .slice(0, MAX_UNUSED)
    .flatMap(({ start, end }) =>
      Array.from({ length: Math.min(MAX_UNUSED, end - start) }, (_, at) => start + at),
    )
    .slice(0, MAX_UNUSED);
  const probes = stretchesOf(wholeOf(to), (frame) => lines[frame]).flatMap((stretch) => {
    const { start, end, value } = stretch;
    const around = [start - 1, start, end - 1, end].map(claims.sourceAt).filter((source) => source >= 0);
    const inside = value ? [] : spread(stretch, Math.min(6, (end - start) >> 2));
    return [...new Set([start, ...inside, end - 1])].map((frame) => ({
      frame,
      around: value ? [claims.sourceAt(frame)] : around,
    }));
  });
  const limit = claims.comparisons() + BUDGET;
  return probes.flatMap(({ frame, around }) => {
    let best = { source: -1, cost: 0.85 * claims.presentCost(frame) };
    const nearby = around.flatMap((centre) =>
      Array.from({ length: 2 * near + 1 }, (_, at) => centre - near + at),
    );
    for (const source of claims.comparisons() < limit ? new Set([...nearby, ...unused]) : []) {
      const cost = source < from.frameCount ? claims.costOf(frame, source) : best.cost;
      best = cost < best.cost ? { source, cost } : best;
    }
    return best.source < 0
      ? []
      : pacesOf(from, to).map((pace) => ({ frame, line: lineThrough(pair, pace, frame, best.source) }));
  });
}
