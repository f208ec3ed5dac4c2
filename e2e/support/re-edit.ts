// Two real cuts of one film, at 25 frames a second. fixtures/make-clips.sh makes them.
//
//   cut-1.mp4, 10 s          | card 0 | bars 2    | fractal 4 | chart 6                | stripes 8
//   cut-2.mp4, 11 s   new 0  | card 3 | fractal 5 | bars 7    | chart, with a title, 9
import { fileURLToPath } from "node:url";

const clip = (name: string) => fileURLToPath(new URL(`../fixtures/clips/${name}`, import.meta.url));

export const FIRST_CUT = clip("cut-1.mp4");
export const SECOND_CUT = clip("cut-2.mp4");

/** One moment of each shot: its time in the first cut and in the second, and what became of it. */
export const MOMENTS = {
  card: { before: 1, now: 4, state: "same" },
  bars: { before: 3, now: 8, state: "same" },
  fractal: { before: 5, now: 6, state: "same" },
  chart: { before: 7, now: 10, state: "changed" },
  stripes: { before: 9, now: null, state: "cut" },
} as const;
