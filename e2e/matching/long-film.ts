// A feature film's worth of frames, made from a minute of footage. The pictures are small, which makes them quick to
// encode and costs the matcher the same, since a fingerprint has one size.
import type { Case } from "./cases.ts";
import { type Editing, recut, regradeShot } from "./edits.ts";
import { randomFrom } from "./random.ts";
import { HEIGHT, lazily, type Reel, SAMPLE_RATE, samplesFor, WIDTH } from "./reel.ts";
import { voice } from "./sounds.ts";
import type { Shot, Version } from "./version.ts";

const [COLUMNS, ROWS] = [128, 72];
const RATE = 24;
const speech = lazily(() => voice("long film", 600 * SAMPLE_RATE));

/** For each byte of a small picture, the byte of a reel's picture that it comes from. */
function cropTable([left, top, share]: number[], [isMirrored, isFlipped]: boolean[]): Int32Array {
  const table = new Int32Array(COLUMNS * ROWS * 1.5);
  let at = 0;
  for (const [start, step] of [
    [0, 1],
    [WIDTH * HEIGHT, 2],
    [WIDTH * HEIGHT * 1.25, 2],
  ]) {
    for (let y = 0; y < ROWS; y += step) {
      const row = Math.floor(((top + (share * (isFlipped ? ROWS - 1 - y : y)) / ROWS) * HEIGHT) / step);
      for (let x = 0; x < COLUMNS; x += step) {
        const across = left + (share * (isMirrored ? COLUMNS - 1 - x : x)) / COLUMNS;
        table[at++] = start + (row * WIDTH) / step + Math.floor((across * WIDTH) / step);
      }
    }
  }
  return table;
}

/** Makes a shot of 2 to 7 seconds: its own crop of the footage, perhaps mirrored or flipped, with its own speech. */
function shotFrom(footage: Reel[], name: string): Shot {
  const random = randomFrom(name);
  const source = random.pick(footage);
  const frames = random.whole(2 * RATE, 7 * RATE);
  const first = random.whole(0, source.frames - frames);
  const share = random.between(0.4, 0.8);
  const crop = [random.between(0, 1 - share), random.between(0, 1 - share), share];
  const turns = [random.pick([true, false]), random.pick([true, false])];
  const table = lazily(() => cropTable(crop, turns));
  const [from, speed] = [random.whole(0, 580 * SAMPLE_RATE), random.between(0.7, 1.4)];
  function picture(frame: number) {
    const [whole, places] = [source.picture(first + frame), table()];
    const small = new Uint8Array(places.length);
    for (let at = 0; at < small.length; at++) {
      small[at] = whole[places[at]];
    }
    return small;
  }
  function sound() {
    const [all, samples] = [speech(), new Float32Array(samplesFor(frames))];
    for (let at = 0; at < samples.length; at++) {
      samples[at] = all[from + Math.floor(at * speed)];
    }
    return samples;
  }
  const heldSince = (frame: number) => source.heldSince(first + frame);
  return [{ reel: { name, frames, picture, heldSince, sound }, start: 0, length: frames }];
}

/** Makes a film and a new cut of it, with two edits a minute and a regraded shot every ten minutes. */
export function longFilm(minutes: number, footage: Reel[]): Case {
  const name = `Film of ${minutes} minutes`;
  const shots: Shot[] = [];
  for (let frames = 0; frames < minutes * 60 * RATE; frames += shots.at(-1)[0].length) {
    shots.push(shotFrom(footage, `shot ${shots.length}`));
  }
  const [before, after] = ["superfast -crf 21", "ultrafast -crf 24"].map(
    (quality): Version => ({
      shots: [...shots],
      size: `${COLUMNS}x${ROWS}`,
      rate: RATE,
      sound: "sync",
      touches: [],
      encoder: `-preset ${quality} -ar 16000 -b:a 48k`,
    }),
  );
  const random = randomFrom(name);
  const spare = Array.from({ length: minutes }, (_, index) => shotFrom(footage, `spare ${index}`));
  const editing: Editing = { before, after, spare, random, inTurn: random.pick };
  for (const edit of [...Array(minutes).fill(recut), ...Array(minutes / 10).fill(regradeShot)]) {
    edit(editing);
  }
  return { name, kind: name, before, after };
}
