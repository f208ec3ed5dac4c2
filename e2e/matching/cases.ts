// A case is a pair of versions, and depends only on its seed and the footage.
import * as edits from "./edits.ts";
import type { Clip } from "./footage.ts";
import { type Random, randomFrom } from "./random.ts";
import type { Reel } from "./reel.ts";
import { black, slide, talkingHead } from "./synthetic.ts";
import type { Shot, Version } from "./version.ts";

/** The sets share no seed and no footage. Tune on the first, and run the second only to report on the result. */
export const SETS: Record<string, { footage: Clip[]; rounds: number }> = {
  tuning: { footage: ["bunny", "cup", "street"], rounds: 3 },
  "held-out": { footage: ["box", "cockatoo", "screencast"], rounds: 6 },
};

export interface Case {
  name: string;
  kind: string;
  before: Version;
  after: Version;
}

type Material = (footage: Reel[], random: Random, seed: string) => Shot[];

/** Cuts reels into shots that share no frame. Shots from one reel have the same scene and camera. */
function intoShots(reels: Reel[], random: Random): Shot[] {
  const shots: Shot[] = [];
  for (const reel of reels) {
    for (let start = 0; start + 30 <= reel.frames; ) {
      const length = Math.min(reel.frames - start, random.whole(30, 100));
      shots.push([{ reel, start, length }]);
      start += length;
    }
  }
  return shots;
}

const whole = (reel: Reel) => ({ reel, start: 0, length: reel.frames });

const real: Material = (footage, random) => random.shuffled(intoShots(footage, random));

const HARD: Record<string, Material> = {
  "Black between shots": (footage, random, seed) =>
    real(footage, random, seed).map((shot, index) =>
      index % 2 ? shot : [...shot, whole(black(`${seed} ${index}`, random.whole(12, 50)))],
    ),
  "Still slides": (_, random, seed) =>
    Array.from({ length: 8 }, (_, index) => [whole(slide(seed, index, random.whole(40, 100)))]),
  "Talking head": (_, random, seed) => intoShots([talkingHead(seed, 800)], random),
};

const { recut } = edits;

/** The edits of real footage. Most include a recut, or keeping the times would be right. */
const KINDS: Record<string, ((editing: edits.Editing) => void)[]> = {
  "Re-encoded only": [],
  Inserts: [edits.insert, edits.insert],
  Trims: [edits.remove, edits.trim, edits.trim, edits.trim],
  Reordered: [edits.reorder, edits.reorder],
  "Shot used twice": [edits.repeat, edits.trim],
  "One shot regraded": [recut, edits.regradeShot],
  "All regraded": [recut, edits.regradeAll],
  Title: [recut, edits.addTitle],
  "1% overlays": [recut, edits.addSmallOverlays],
  "1% logo throughout": [recut, edits.addLogoThroughout],
  "Burnt-in timecode": [recut, edits.burnTimecode],
  "Another size": [recut, edits.resize],
  "Low bit rate": [recut, edits.starve],
  "Another frame rate": [recut, edits.convertRate],
  Letterboxed: [recut, edits.addBars],
  "Sound only": [edits.changeSound],
  "Recut over the same music": [recut, edits.layMusic],
  "Many at once": [
    recut,
    edits.trim,
    edits.regradeShot,
    edits.addTitle,
    edits.addSmallOverlays,
    edits.resize,
  ],
};

export const isHard = ({ kind }: Case) => !(kind in KINDS);

/** Makes one case of each kind. A third of the cases of real footage have no sound. */
export function casesOf(set: string, round: number, footage: Reel[]): Case[] {
  function make(kind: string, material: Material, hasSound: boolean, steps: (typeof KINDS)[string]): Case {
    const name = `${kind} ${round}`;
    const random = randomFrom(`${set} ${name}`);
    const spare = material(footage, random, `${set} ${name}`);
    const shots = spare.splice(0, 5);
    const rate = random.pick([24, 25, 30, 24000 / 1001, 30000 / 1001]);
    const [before, after] = random.shuffled(["veryfast -g 250", "superfast -g 48"]).map(
      (preset): Version => ({
        shots: [...shots],
        rate,
        sound: hasSound ? "sync" : "none",
        touches: [],
        encoder: `-preset ${preset} -crf ${random.whole(19, 27)} -b:a ${random.pick([64, 96, 128])}k`,
      }),
    );
    for (const step of steps) {
      step({ before, after, spare, random, inTurn: (options) => options[round % options.length] });
    }
    return { name, kind, before, after };
  }
  const hardSteps = round % 2 ? [recut, edits.addSmallOverlays] : [recut, edits.trim];
  return [
    ...Object.entries(KINDS).map(([kind, steps], index) =>
      make(kind, real, (index + round + Math.floor(round / 3)) % 3 !== 0, steps),
    ),
    ...Object.entries(HARD).flatMap(([kind, material]) => [
      make(`${kind}, with sound`, material, true, hardSteps),
      make(`${kind}, silent`, material, false, hardSteps),
    ]),
  ];
}
