import type { Pair } from "./film.ts";
import { pictureKeys } from "./keys.ts";
import { seedsFromStills } from "./stills.ts";
import type { Seed } from "./timeline.ts";
import { vote } from "./votes.ts";

/** The places where the pictures suggest a match, in the order of time. `count` limits the frames that are read. */
export function findSeeds(pair: Pair, count?: number): Seed[] {
  const from = pictureKeys(pair.from, pair.cells, count);
  const to = pictureKeys(pair.to, pair.cells, count);
  return [...vote(pair, from.keys, to.keys), ...seedsFromStills(pair, from.stills, to.stills)].sort(
    (first, second) => first.frame - second.frame,
  );
}
