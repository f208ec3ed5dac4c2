// Looks closely at two frames that show the same moment, for a difference that encoding does not explain.

import type { Claims } from "./claims.ts";
import type { Film, Pair } from "./film.ts";
import { CHROMA_BYTES, COLUMNS, LUMA_BYTES } from "./fingerprint-file.ts";
import { median, spread, wholeOf } from "./timeline.ts";

const CHROMA_CELLS = CHROMA_BYTES / 2;
/** A cell has changed if it is off by this many levels, plus some times the frame's usual error. */
const LEAST_DIFFERENCE = 2;
const NOISE_FACTOR = 7;
/** Scalers disagree at edges, by up to this share of the step to a neighbouring cell. */
const EDGE_SHARE = { plain: 0.03, resampled: 0.1 };
/** A grade has changed if the bright, dark or all cells moved one way by this many levels on average. */
const REGRADE = 2.2;
/** How far other digits move the cells of a counter. */
const DIGITS = 40;
const IGNORED = 255;

/** The cells of one plane that are compared, and what each may differ by beyond the usual. */
interface Layout {
  cells: Uint16Array;
  columns: number;
  allowances: Uint8Array;
}

const chromaCellOf = (cell: number) =>
  (Math.floor(cell / COLUMNS) >> 1) * (COLUMNS / 2) + ((cell % COLUMNS) >> 1);

/** A counter that only one version has hides its cells. Where both have one, a large overlay still shows. */
function allowancesFor(claims: Claims, burnIn: Set<number>): Uint8Array {
  const { from, to } = claims.pair;
  const frames = burnIn.size > 0 ? spread(wholeOf(to), 60).filter((frame) => claims.lines[frame]) : [];
  const pairs = frames.map((frame) => [to.luma(frame), from.luma(claims.sourceAt(frame))] as const);
  const usual = (cell: number) => median(pairs.map(([now, before]) => Math.abs(now[cell]! - before[cell]!)));
  const isOneSided = [...burnIn].filter((cell) => usual(cell) > DIGITS / 2).length > 2;
  return new Uint8Array(LUMA_BYTES).map((_, cell) =>
    burnIn.has(cell) ? (isOneSided ? IGNORED : DIGITS) : 0,
  );
}

function layoutsOf(cells: Uint16Array, allowances: Uint8Array): Record<"luma" | "chroma", Layout> {
  const counts = new Uint8Array(CHROMA_CELLS);
  for (const cell of cells) {
    counts[chromaCellOf(cell)]! += Number(allowances[cell] !== IGNORED);
  }
  // A chroma cell blends into the luma cells around its own four, so it needs all of those.
  const isClear = (cell: number) =>
    [0, -1, 1, -COLUMNS / 2, COLUMNS / 2].every((step) => (counts[cell + step] ?? 4) >= (step ? 2 : 4));
  const whole = [...counts.keys()].filter(isClear);
  const both = Uint16Array.from([...whole, ...whole.map((cell) => cell + CHROMA_CELLS)]);
  return {
    luma: { cells: cells.filter((cell) => allowances[cell] !== IGNORED), columns: COLUMNS, allowances },
    chroma: { cells: both, columns: COLUMNS / 2, allowances: new Uint8Array(CHROMA_BYTES) },
  };
}

/** How far a plane's difference goes towards a change. 1 or more is one. */
function differenceOf(
  now: Uint8Array,
  before: Uint8Array,
  { cells, columns, allowances }: Layout,
  edgeShare: number,
) {
  let [noise, sum, largest] = [0, 0, 0];
  for (let at = 0; at < cells.length; at++) {
    const size = Math.abs(now[cells[at]!]! - before[cells[at]!]!);
    noise += Math.min(size, 3);
    largest = Math.max(size, largest);
    sum += before[cells[at]!]!;
  }
  if (largest <= 1) {
    return 0;
  }
  const usual = LEAST_DIFFERENCE + (NOISE_FACTOR * noise) / cells.length;
  const mean = sum / cells.length;
  let [local, brightDrift, darkDrift, bright] = [0, 0, 0, 0];
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at]!;
    const value = before[cell]!;
    const difference = now[cell]! - value;
    const drift = allowances[cell] ? 0 : Math.max(-8, Math.min(8, difference));
    if (value > mean) {
      brightDrift += drift;
      bright++;
    } else {
      darkDrift += drift;
    }
    if (Math.abs(difference) > Math.max(local, 0.5) * usual) {
      const stepTo = (other: number) => Math.abs((before[other] ?? value) - value);
      const edge = Math.max(
        stepTo(cell - 1),
        stepTo(cell + 1),
        stepTo(cell - columns),
        stepTo(cell + columns),
      );
      local = Math.max(local, Math.abs(difference) / (usual + edgeShare * edge + allowances[cell]!));
    }
  }
  const least = cells.length / 4;
  const drifts = [brightDrift / Math.max(least, bright), darkDrift / Math.max(least, cells.length - bright)];
  return Math.max(local, ...drifts.map((drift) => Math.abs(drift) / REGRADE));
}

interface Picture {
  luma: Uint8Array;
  chroma: Uint8Array;
}

/** How luma, U and V each depend on U and V, from BT.601 to BT.709 and back. */
const TO_BT709 = [-0.1156, -0.2079, 1.0186, 0.1146, 0.075, 1.0253];
const TO_BT601 = [0.0993, 0.1917, 0.9899, -0.1107, -0.0725, 0.9834];

function withOtherMatrix({ luma, chroma }: Picture, gains: number[]): Picture {
  const mix = (row: number, cell: number) =>
    gains[2 * row]! * (chroma[cell]! - 128) + gains[2 * row + 1]! * (chroma[cell + CHROMA_CELLS]! - 128);
  const level = (value: number) => Math.max(0, Math.min(255, Math.round(value)));
  return {
    luma: luma.map((value, cell) => level(value + mix(0, chromaCellOf(cell)))),
    chroma: chroma.map((_, cell) => level(128 + mix(cell < CHROMA_CELLS ? 1 : 2, cell % CHROMA_CELLS))),
  };
}

const pictureOf = (film: Film, frame: number): Picture => ({
  luma: film.luma(frame),
  chroma: film.chroma(frame),
});

/** The picture nearest to `now` that a blend of neighbouring frames could give. */
function nearestBlend(now: Picture, film: Film, source: number): Picture {
  const around = [Math.max(0, source - 1), source, Math.min(film.frameCount - 1, source + 1)];
  function clamp(plane: "luma" | "chroma"): Uint8Array {
    const [a, b, c] = around.map(film[plane]) as [Uint8Array, Uint8Array, Uint8Array];
    return now[plane].map((value, at) =>
      Math.max(Math.min(a[at]!, b[at]!, c[at]!), Math.min(Math.max(a[at]!, b[at]!, c[at]!), value)),
    );
  }
  return { luma: clamp("luma"), chroma: clamp("chroma") };
}

/** Makes a measure of how much a frame of `to` differs from its source. 1 or more is a change. */
export function createEye(claims: Claims, whole: Pair, burnIn: Set<number>, isResampled: boolean) {
  const { from, to } = whole;
  const layouts = layoutsOf(whole.cells, allowancesFor(claims, burnIn));
  const edgeShare = isResampled ? EDGE_SHARE.resampled : EDGE_SHARE.plain;
  const between = (now: Picture, before: Picture, share: number) =>
    Math.max(
      differenceOf(now.luma, before.luma, layouts.luma, share),
      differenceOf(now.chroma, before.chroma, layouts.chroma, 2 * share),
    );

  function measure(frame: number, source: number): number {
    const [now, before] = [pictureOf(to, frame), pictureOf(from, source)];
    let difference = between(now, before, edgeShare);
    if (difference >= 1 && from.isBt601 !== to.isBt601) {
      const converted = withOtherMatrix(before, from.isBt601 ? TO_BT709 : TO_BT601);
      difference = Math.min(difference, between(now, converted, 2 * EDGE_SHARE.resampled));
    }
    if (difference >= 1 && !claims.lines[frame]!.isLockstep) {
      difference = Math.min(difference, between(now, nearestBlend(now, from, source), edgeShare));
    }
    return difference;
  }

  const [differences, sources] = [new Float32Array(to.frameCount), new Int32Array(to.frameCount).fill(-1)];
  return (frame: number): number => {
    const source = claims.sourceAt(frame);
    if (sources[frame] !== source) {
      sources[frame] = source;
      differences[frame] = measure(frame, source);
    }
    return differences[frame]!;
  };
}

export type Eye = ReturnType<typeof createEye>;
