// Works out which part of each version's frame shows the same picture. Black bars and the frames' shapes suggest a
// few framings, and the one whose frames then match best is chosen.

import { cached, type Film } from "./film.ts";
import { COLUMNS, ROWS } from "./fingerprint-file.ts";
import { mismatch, mismatchLimit } from "./likeness.ts";
import { type Area, type Areas, pairWithin, WHOLE_FRAME } from "./resample.ts";
import { findSeeds } from "./seeds.ts";
import { median, sourceOn, spread, wholeOf } from "./timeline.ts";
import { strongestFirst } from "./votes.ts";

const BLACK = 16;
const LIT = 6;
/** Framings are tried on this many frames from the start. */
const TRIAL_FRAMES = 6000;
const TRIAL_PAIRS = 16;
const LEAST_SIZE = 0.25;
const KEPT_SHARE = 0.9;
const AS_THEY_ARE: Areas = { from: WHOLE_FRAME, to: WHOLE_FRAME };

/** The width of the bar at the start of a profile of brightness, in cells. */
function barOf(profile: number[]): number {
  const edge = profile.findIndex((level) => level > LIT);
  const full = Math.max(profile[edge + 1] ?? 0, profile[edge + 2] ?? 0, 1);
  const lit = (cell: number) => Math.min(1, Math.max(0, profile[cell] ?? 0) / full);
  return edge < 0 || (edge === 0 && lit(0) > 0.35) ? 0 : edge + 2 - lit(edge - 1) - lit(edge) - lit(edge + 1);
}

/** The picture's start and size along one axis. Bars come in equal pairs, which a dark corner does not. */
function extentOf(profile: number[]): [number, number] {
  const [before, after] = [barOf(profile), barOf(profile.toReversed())];
  const bar = (before + after) / 2 / profile.length;
  return Math.abs(before - after) < 0.8 && before * after > 0 && 1 - 2 * bar > LEAST_SIZE
    ? [bar, 1 - 2 * bar]
    : [0, 1];
}

function areaInsideBars(film: Film): Area {
  const pictures = spread(wholeOf(film), 60).map(film.luma);
  // The upper quartile over time passes over fades to black, and a median along the line over a caption in a bar.
  const levelOf = (cell: number) =>
    Uint8Array.from(pictures, (picture) => picture[cell]!).sort()[Math.floor(0.75 * pictures.length)]! -
    BLACK;
  const levels = Array.from({ length: ROWS * COLUMNS }, (_, cell) => levelOf(cell));
  const profile = (count: number, lineOf: (cell: number) => number, isInside: (cell: number) => boolean) =>
    Array.from({ length: count }, (_, line) =>
      median(levels.filter((_, cell) => lineOf(cell) === line && isInside(cell))),
    );
  const [columnOf, rowOf] = [(cell: number) => cell % COLUMNS, (cell: number) => Math.floor(cell / COLUMNS)];
  const [left, width] = extentOf(profile(COLUMNS, columnOf, () => true));
  const isBetweenBars = (cell: number) => Math.abs((columnOf(cell) + 0.5) / COLUMNS - 0.5) < width / 2;
  const [top, height] = extentOf(profile(ROWS, rowOf, isBetweenBars));
  return [left, top, width, height];
}

/** The largest centred part of a frame that has another's shape. */
function areaShapedLike(film: Film, other: Film): Area {
  const ratio = other.width / other.height / (film.width / film.height);
  const [width, height] = [Math.min(1, ratio), Math.min(1, 1 / ratio)];
  return [(1 - width) / 2, (1 - height) / 2, width, height];
}

const isNear = (first: Area, second: Area, reach: number) =>
  first.every((value, at) => Math.abs(value - second[at]!) <= reach);

/** The likeliest comes first. */
function framingsOf(from: Film, to: Film): Areas[] {
  const bars = { from: areaInsideBars(from), to: areaInsideBars(to) };
  const byShape = [
    { from: WHOLE_FRAME, to: areaShapedLike(to, from) },
    { from: areaShapedLike(from, to), to: WHOLE_FRAME },
  ].filter(
    (areas) =>
      !isNear(areas.from, areas.to, 0.004) &&
      Math.min(...areas.from.slice(2), ...areas.to.slice(2)) > LEAST_SIZE,
  );
  if (isNear(bars.from, bars.to, 0.02)) {
    return [AS_THEY_ARE, ...byShape];
  }
  // Bars may also have been drawn over the picture, which then has not moved.
  const smaller = bars.from[2] * bars.from[3] < bars.to[2] * bars.to[3] ? bars.from : bars.to;
  const matte: Area = [
    smaller[0] + 0.01 * Math.sign(smaller[0]),
    smaller[1] + 0.015 * Math.sign(smaller[1]),
    0,
    0,
  ];
  [matte[2], matte[3]] = [1 - 2 * matte[0], 1 - 2 * matte[1]];
  return [bars, ...byShape, AS_THEY_ARE, { from: matte, to: matte }];
}

/** The areas that differ from one by a step in the size or position of one axis. */
function stepsFrom([left, top, width, height]: Area, cells: number): Area[] {
  const [x, y] = [cells / COLUMNS, cells / ROWS];
  return [-1, 1]
    .flatMap((sign): Area[] => [
      [left + sign * x, top, width - 2 * sign * x, height],
      [left, top + sign * y, width, height - 2 * sign * y],
      [left + sign * x, top, width, height],
      [left, top + sign * y, width, height],
    ])
    .filter(
      ([x0, y0, w, h]) => x0 >= 0 && y0 >= 0 && x0 + w <= 1 && y0 + h <= 1 && Math.min(w, h) > LEAST_SIZE,
    );
}

/** Finds frames that match under a framing, and adjusts it to fit them. A misfit of 1 means that nothing matches. */
function tryFraming(from: Film, to: Film, rough: Areas) {
  const pair = pairWithin(from, to, rough);
  const seeds = strongestFirst(findSeeds(pair, TRIAL_FRAMES));
  const strong = seeds.filter(({ support }) => support >= seeds[0]!.support / 4);
  const matches = spread({ start: 0, end: strong.length }, TRIAL_PAIRS).map((at) => {
    const { frame, line } = strong[at]!;
    return { frame, source: Math.max(0, sourceOn(pair, line, frame)) };
  });
  const held = (film: Film) => ({ ...film, luma: cached(TRIAL_PAIRS, film.luma) });
  const [heldFrom, heldTo] = [held(from), held(to)];

  function misfitOf(areas: Areas): number {
    const { from: before, to: now, cells } = pairWithin(heldFrom, heldTo, areas);
    const shares = matches.map(({ frame, source }) =>
      Math.min(
        1,
        mismatch(now.luma(frame), before.luma(source), cells) / mismatchLimit(now.luma(frame), cells),
      ),
    );
    return (shares.reduce((sum, share) => sum + share, 0) + 0.05) / (shares.length + 0.05);
  }

  let best = { areas: rough, misfit: misfitOf(rough) };
  const side = rough.to[2] * rough.to[3] < rough.from[2] * rough.from[3] ? "to" : "from";
  for (const cells of rough.from === rough.to ? [] : [0.3, 0.3, 0.15, 0.15, 0.07, 0.07, 0.03, 0.03, 0.015]) {
    for (const area of stepsFrom(best.areas[side], cells)) {
      const areas = { ...best.areas, [side]: area };
      const misfit = misfitOf(areas);
      best = misfit < 0.98 * best.misfit ? { areas, misfit } : best;
    }
  }
  return best;
}

export function findFraming(from: Film, to: Film): Areas {
  const framings = framingsOf(from, to);
  if (framings.length === 1) {
    return AS_THEY_ARE;
  }
  const tried = framings.map((areas) => tryFraming(from, to, areas));
  const best = tried.reduce((first, second) => (second.misfit < first.misfit ? second : first));
  const plain = tried.find(({ areas }) => areas === AS_THEY_ARE)!;
  if (best.misfit > 0.7) {
    return framings[0]!;
  }
  return plain.misfit < 1.2 * best.misfit ? AS_THEY_ARE : best.areas;
}

/** Whether either version shows much of the picture that the other lacks: a matte, or a crop to another shape. */
export function isCropped(from: Film, to: Film, areas: Areas): boolean {
  const sizeOf = ([, , width, height]: Area) => width * height;
  const loses = (film: Film, area: Area) => sizeOf(area) < KEPT_SHARE * sizeOf(areaInsideBars(film));
  return areas !== AS_THEY_ARE && (loses(from, areas.from) || loses(to, areas.to));
}
