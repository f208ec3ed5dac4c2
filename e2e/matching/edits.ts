// The things that happen between two versions. Each edit changes `after`, which starts as a copy of `before`.
import { BARS, GRADES, MATTE, SIZES, SMALL_OVERLAYS, smallOverlay, TITLES, timecode } from "./looks.ts";
import type { Random } from "./random.ts";
import { lengthOf, type Shot, type Touch, type Version } from "./version.ts";

export interface Editing {
  before: Version;
  after: Version;
  /** Shots that neither version has used yet. */
  spare: Shot[];
  random: Random;
  /** Takes the options in turn from one round of cases to the next, so that a few rounds cover them all. */
  inTurn<Option>(options: Option[]): Option;
}

/** The frames of a shot from `start` up to `end`. */
function part(shot: Shot, start: number, end: number): Shot {
  return shot.flatMap((piece, index) => {
    const offset = lengthOf([shot.slice(0, index)]);
    const [from, to] = [Math.max(0, start - offset), Math.min(piece.length, end - offset)];
    return to > from ? [{ ...piece, start: piece.start + from, length: to - from }] : [];
  });
}

export function insert({ after: { shots }, spare, random }: Editing) {
  const [added, index] = [spare.pop(), random.whole(0, shots.length - 1)];
  const length = lengthOf([shots[index]]);
  const at = random.pick([0, 0, random.whole(1, length - 1)]);
  shots.splice(index, 1, [...part(shots[index], 0, at), ...added, ...part(shots[index], at, length)]);
}

/** Takes between one frame and a third of a shot from its head, its tail or its middle. */
export function trim({ after: { shots }, random }: Editing) {
  const index = random.whole(0, shots.length - 1);
  const length = lengthOf([shots[index]]);
  const size = random.pick([random.whole(1, 4), random.whole(5, length / 3), random.whole(5, length / 3)]);
  const at = random.pick([0, length - size, random.whole(1, length - size - 1)]);
  shots[index] = [...part(shots[index], 0, at), ...part(shots[index], at + size, length)];
}

export function remove({ after: { shots }, random }: Editing) {
  shots.splice(random.whole(0, shots.length - 1), 1);
}

export function reorder({ after: { shots }, random }: Editing) {
  const [first, second] = random.shuffled([...shots.keys()]);
  [shots[first], shots[second]] = [shots[second], shots[first]];
}

export function repeat({ after: { shots }, random }: Editing) {
  shots.splice(random.whole(0, shots.length), 0, random.pick(shots));
}

/** Makes two different changes to the order or length of the shots. */
export function recut(editing: Editing) {
  for (const edit of editing.random.shuffled([insert, trim, remove, reorder]).slice(0, 2)) {
    edit(editing);
  }
}

/** Between one and three seconds of the timeline, whatever the shots do. `within` is a share of the timeline. */
function someFrames({ after, random }: Editing, within = [0, 1]) {
  const [first, last] = within.map((share) => Math.floor(share * lengthOf(after.shots)));
  const length = Math.min(last - first, random.whole(25, 75));
  const start = random.whole(first, last - length);
  return { start, end: start + length };
}

const allFrames = ({ shots }: Version) => ({ start: 0, end: lengthOf(shots) });

export function addSmallOverlays(editing: Editing) {
  for (const [half, look] of editing.random.shuffled(SMALL_OVERLAYS).slice(0, 2).entries()) {
    const frames = someFrames(editing, [half / 2, (half + 1) / 2]);
    const filters = smallOverlay(look, editing.random);
    editing.after.touches.push({ kind: "small overlay", look, filters, ...frames });
  }
}

export function addLogoThroughout({ after, random, inTurn }: Editing) {
  const look = inTurn(SMALL_OVERLAYS);
  after.touches.push({
    kind: "small overlay",
    look,
    filters: smallOverlay(look, random),
    ...allFrames(after),
  });
}

export function addTitle(editing: Editing) {
  const [look, filters] = editing.inTurn(Object.entries(TITLES));
  editing.after.touches.push({ kind: "title", look, filters, ...someFrames(editing) });
}

export function regradeShot({ after, random, inTurn }: Editing) {
  const [look, filters] = inTurn(Object.entries(GRADES));
  const index = random.whole(0, after.shots.length - 1);
  const [start, end] = [index, index + 1].map((count) => lengthOf(after.shots.slice(0, count)));
  after.touches.push({ kind: "regrade", look, filters, start, end });
}

export function regradeAll({ after, inTurn }: Editing) {
  const [look, filters] = inTurn(Object.entries(GRADES).reverse());
  after.touches.push({ kind: "regrade", look, filters, ...allFrames(after) });
}

export function burnTimecode({ before, after, random, inTurn }: Editing) {
  const filters = timecode(before.rate, random.pick([10, 190]));
  for (const version of inTurn([[before, after], [after], [before]])) {
    version.touches.push({ kind: "timecode", look: "timecode", filters, ...allFrames(version) });
  }
}

export function changeSound(editing: Editing) {
  const mixes: Record<string, Touch["mix"]> = {
    "another voice": { own: 0, add: "voice" },
    "music added": { own: 1, add: "music" },
    muted: { own: 0 },
    "10 dB quieter": { own: 0.316 },
  };
  const [look, mix] = editing.inTurn(Object.entries(mixes));
  editing.before.sound = editing.after.sound = "sync";
  editing.after.touches.push({ kind: "sound", look, mix, ...someFrames(editing) });
}

export function layMusic({ before, after }: Editing) {
  before.sound = after.sound = "music";
}

export function resize({ after, inTurn }: Editing) {
  after.reframe = inTurn(SIZES);
}

export function starve({ before, after, inTurn }: Editing) {
  const [version, quality] = inTurn([
    [after, 32],
    [before, 33],
    [after, 35],
  ] as const);
  version.encoder = `-preset veryfast -crf ${quality} -b:a 32k`;
}

export function convertRate({ before, after, random, inTurn }: Editing) {
  const [from, to] = inTurn([
    [24, 30],
    [30, 25],
    [25, 50],
    [30000 / 1001, 24000 / 1001],
    [25, 30000 / 1001],
  ]);
  before.rate = after.rate = from;
  after.converted = { rate: to, phase: random.pick([0, 0.499]) };
}

export function addBars({ before, after, random, inTurn }: Editing) {
  inTurn([
    () => Object.assign(after, { reframe: random.pick(BARS) }),
    () => Object.assign(before, { reframe: random.pick(BARS) }),
    () => after.touches.push({ kind: "matte", look: "2.39:1", filters: MATTE, ...allFrames(after) }),
  ])();
}
