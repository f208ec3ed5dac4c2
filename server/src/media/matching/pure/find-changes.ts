// Marks where a run's picture or sound has changed, in stretches that do not flicker.

import type { Claims, Run } from "./claims.ts";
import type { Eye } from "./compare-pictures.ts";
import type { Ear } from "./compare-sound.ts";
import { framesIn, pacesOf, type Range, stretchesOf } from "./timeline.ts";

export const PICTURE = 1;
export const SOUND = 2;

/** Frames are looked at this far apart, and those between only where something happens. */
const STRIDE = 4;
/** A change goes on for as long as the difference stays above this. */
const LINGERING = 0.7;
/** A difference this large counts even on a single frame. */
const GLARING = 3;
const SHORTEST_PICTURE_CHANGE = 0.2;
const SHORTEST_SOUND_CHANGE = 0.15;
/** Changes this close together are one. Speech has longer pauses than an overlay. */
const PICTURE_GAP = 0.25;
const SOUND_GAP = 0.7;

function joined(ranges: Range[], gap: number): Range[] {
  const result: Range[] = [];
  for (const { start, end } of ranges) {
    const last = result.at(-1);
    if (last && start - last.end <= gap) {
      last.end = end;
    } else {
      result.push({ start, end });
    }
  }
  return result;
}

/** Measures every few frames, and every frame wherever the answer changes or `isOdd` expects it to. */
function sampled(
  { start, end }: Range,
  measure: (frame: number) => number,
  isOdd: (frame: number) => boolean,
) {
  const values = new Float32Array(end - start);
  const grade = (value: number) => Number(value >= LINGERING) + Number(value >= 1);
  values[0] = measure(start);
  for (let last = 0; last < values.length - 1; ) {
    const next = Math.min(values.length - 1, last + STRIDE);
    values[next] = measure(start + next);
    const isSteady = grade(values[last]!) === grade(values[next]!);
    for (let at = last + 1; at < next; at++) {
      values[at] =
        isSteady && !isOdd(start + at) ? Math.min(values[last]!, values[next]!) : measure(start + at);
    }
    last = next;
  }
  return (frame: number) => values[frame - start]!;
}

function count({ start, end }: Range, test: (frame: number) => boolean): number {
  let found = 0;
  for (let frame = start; frame < end; frame++) {
    found += Number(test(frame));
  }
  return found;
}

const where = (range: Range, test: (frame: number) => boolean) =>
  stretchesOf(range, test).filter(({ value }) => value);

function changedPictures(claims: Claims, eye: Eye, run: Run): Range[] {
  const { to } = claims.pair;
  const jumps = (frame: number) => claims.presentCost(frame) > 1.3 * claims.presentCost(frame - 1) + 0.02;
  const differenceAt = sampled(run, eye, jumps);
  const shortest = Math.min(framesIn(to, SHORTEST_PICTURE_CHANGE), run.end - run.start);
  const changes = where(run, (frame) => differenceAt(frame) >= LINGERING).filter((range) => {
    const clear = count(range, (frame) => differenceAt(frame) >= 1);
    const isSustained = clear >= Math.max(shortest, (range.end - range.start) / 4);
    return isSustained || count(range, (frame) => differenceAt(frame) >= GLARING) > 0;
  });
  // Noise that happens to be high beside a clear change is not part of it.
  const trimmed = changes.flatMap((range) => {
    let peak = 0;
    for (let frame = range.start; frame < range.end; frame++) {
      peak = Math.max(peak, differenceAt(frame));
    }
    return peak < GLARING ? range : where(range, (frame) => differenceAt(frame) >= 1);
  });
  return joined(trimmed, framesIn(to, PICTURE_GAP));
}

function changedSounds({ pair: { to } }: Claims, ear: Ear, run: Run): Range[] {
  const hasChanged = ear.changesIn(run);
  const flags = Uint8Array.from({ length: run.end - run.start }, (_, at) =>
    Number(hasChanged(run.start + at)),
  );
  // Sound spills over a cut, by the length of the window that measures it and of an encoder's packet.
  const spill = framesIn(to, 0.08);
  const inner = { start: run.start + spill, end: run.end - spill };
  const isChanged = (frame: number) => flags[frame - run.start] === 1;
  const clusters = joined(where(inner, isChanged), framesIn(to, 0.1)).filter(
    (range) => count(range, isChanged) >= framesIn(to, SHORTEST_SOUND_CHANGE),
  );
  return joined(clusters, framesIn(to, SOUND_GAP)).map(({ start, end }) => ({
    start: start <= inner.start + spill ? run.start : start,
    end: end >= inner.end - spill ? run.end : end,
  }));
}

/** For each frame of `to` that has a line, `PICTURE` if that has changed, and given an ear, `SOUND`. */
export function findChanges(claims: Claims, eye: Eye, ear?: Ear): Uint8Array {
  const { from, to } = claims.pair;
  const changes = new Uint8Array(to.frameCount);
  const rates = pacesOf(from, to).map(({ rate }) => rate);
  for (const run of claims.runs()) {
    const isRetimed = !rates.includes(run.line.rate);
    for (const { start, end } of isRetimed ? [run] : changedPictures(claims, eye, run)) {
      changes.fill(PICTURE, start, end);
    }
    for (const { start, end } of ear && from.sound.length + to.sound.length > 0
      ? changedSounds(claims, ear, run)
      : []) {
      for (let frame = start; frame < end; frame++) {
        changes[frame]! |= SOUND;
      }
    }
  }
  return changes;
}
