// Lets the sound place the frames that the picture leaves in doubt: a still slide, black, a speaker at rest.
// Sound overrules no picture that fits better, since editors slip it, and lay music across a new cut unmoved.

import { advantage, type Claims, type Run } from "./claims.ts";
import type { Ear } from "./compare-sound.ts";
import { soundKeys } from "./keys.ts";
import { isFrozen } from "./likeness.ts";
import {
  framesIn,
  isSameLine,
  type Line,
  median,
  type Range,
  sourceOn,
  spread,
  wholeOf,
} from "./timeline.ts";
import { strongestFirst, vote } from "./votes.ts";

const LEAST_PINS = 6;
const MISSES = 2;
/** A longer silence ends the search. Whether it lies between two pins is decided afterwards. */
const LONGEST_PAUSE = 10;
/** How much worse the picture may fit on the sound's line. */
const PICTURE_SLACK = 0.35;
/** How much worse, on average, where the picture was sure of another line. */
const SURE_SLACK = 0.05;
/** A picture that gains less than this from its line, over one a window away, is too quiet to vouch for it. */
const QUIET = 0.5;
const WINDOW_SECONDS = 0.5;
const BUDGET = 12;

export interface SoundMatches {
  /** Marks the frames that the sound holds to their line. */
  pins: Uint8Array;
  /** Lines for frames that have the sound of a part of `from`, under another picture. */
  heardOnly: Map<number, Line>;
}

/** Whether the sound stayed on one line under pictures that surely moved to others. */
function isLaidAcrossCuts({ pair, lines }: Claims, ear: Ear, isSure: Uint8Array, line: Line): boolean {
  const moved = spread(wholeOf(pair.to), 2000).filter(
    (frame) => isSure[frame] && !isSameLine(pair, lines[frame]!, line),
  );
  const stayed = moved.filter(
    (frame) => ear.hear(line, frame) === "pinned" && ear.hear(lines[frame]!, frame) === "different",
  );
  return stayed.length >= Math.max(LEAST_PINS, moved.length / 10);
}

/** Marks the sure frames whose sound bears their line out. */
function confirmedFrames(claims: Claims, ear: Ear, isSure: Uint8Array): Uint8Array {
  const confirmed = isSure.slice();
  const size = framesIn(claims.pair.to, WINDOW_SECONDS);
  for (const run of claims.runs()) {
    for (let start = run.start; start < run.end; start += size) {
      const end = Math.min(run.end, start + size);
      const frames = spread({ start, end }, 8);
      if (frames.filter((frame) => ear.hear(run.line, frame) === "pinned").length < frames.length / 2) {
        confirmed.fill(0, start, end);
      }
    }
  }
  return confirmed;
}

export function followSound(claims: Claims, ear: Ear, isSure: Uint8Array): SoundMatches {
  const { pair, lines } = claims;
  const { from, to } = pair;
  const pins = new Uint8Array(to.frameCount);
  const heardOnly = new Map<number, Line>();
  if (!ear.hasSound) {
    return { pins, heardOnly };
  }
  const isTaken = confirmedFrames(claims, ear, isSure);
  let budget = BUDGET * to.frameCount + 100_000;

  function pinsFrom(line: Line, first: number, step: number): number[] {
    const found: number[] = [];
    const pause = framesIn(to, LONGEST_PAUSE);
    for (let frame = first, misses = 0; isTaken[frame] === 0 && misses < MISSES; frame += step) {
      if (
        budget-- < 0 ||
        Math.abs(frame - (found.at(-1) ?? first)) > pause ||
        sourceOn(pair, line, frame) < 0
      ) {
        break;
      }
      const hearing = ear.hear(line, frame);
      misses = hearing === "different" ? misses + 1 : hearing === "pinned" ? 0 : misses;
      if (hearing === "pinned") {
        found.push(frame);
      }
    }
    return found;
  }

  function plant(seed: number, rough: Line): void {
    const line = lines[seed] && isSameLine(pair, lines[seed], rough) ? lines[seed] : rough;
    const found = [...pinsFrom(line, seed - 1, -1).reverse(), ...pinsFrom(line, seed, 1)];
    if (found.length < LEAST_PINS) {
      return;
    }
    const pinned = new Set(found);
    const losses = spread({ start: found[0]!, end: found.at(-1)! + 1 }, 40)
      .filter((frame) => isSure[frame] && lines[frame] !== line)
      .map((frame) => advantage(claims.costOn(line, frame), claims.presentCost(frame)));
    const overrules = median(losses) < SURE_SLACK;
    const fits = (frame: number, cost: number) =>
      (overrules || !isSure[frame] || lines[frame] === line) &&
      cost < claims.limitAt(frame) &&
      advantage(cost, claims.presentCost(frame)) < PICTURE_SLACK;
    for (let frame = found[0]!; frame <= found.at(-1)!; frame++) {
      const cost = claims.costOn(line, frame);
      if (fits(frame, cost)) {
        claims.claim(frame, line, cost);
        pins[frame] = Number(pinned.has(frame));
      } else if (!lines[frame]) {
        heardOnly.set(frame, line);
      }
      isTaken[frame] = 1;
    }
    // The pauses on either side join the run, as far as their pictures allow.
    for (const [edge, step] of [
      [found[0]!, -1],
      [found.at(-1)!, 1],
    ] as const) {
      for (
        let frame = edge + step;
        isTaken[frame] === 0 && lines[frame - step] === line && budget-- > 0;
        frame += step
      ) {
        const cost = claims.costOn(line, frame);
        if (fits(frame, cost) && ear.hear(line, frame) !== "different") {
          claims.claim(frame, line, cost);
        }
      }
    }
  }

  if (isTaken.includes(0)) {
    const own = claims.runs().flatMap(({ start, end, line }) => {
      const step = framesIn(to, 1);
      return Array.from({ length: Math.ceil((end - start) / step) }, (_, at) => ({
        frame: start + at * step,
        line,
      }));
    });
    const voted = strongestFirst(vote(pair, soundKeys(from), soundKeys(to)));
    for (const { frame, line } of voted[0] && isLaidAcrossCuts(claims, ear, isSure, voted[0].line)
      ? []
      : [...own, ...voted]) {
      if (!isTaken[frame]) {
        plant(frame, line);
      }
    }
  }
  return { pins, heardOnly };
}

/** Takes back the quiet frames at a run's ends whose sound is another's. A true still may have new narration. */
export function doubtQuietEnds(claims: Claims, ear: Ear, sure: Uint8Array): void {
  const { from, to, cells } = claims.pair;
  const size = framesIn(to, WINDOW_SECONDS);

  function isContradicted({ line }: Run, window: Range, inwards: number): boolean {
    const away = { ...line, offset: line.offset + inwards * WINDOW_SECONDS };
    const gains = spread(window, 5).map((frame) =>
      advantage(claims.costOn(away, frame), claims.presentCost(frame)),
    );
    const sources = { start: claims.sourceAt(window.start), end: claims.sourceAt(window.end - 1) + 1 };
    return (
      median(gains) < QUIET &&
      !isFrozen(from, sources, cells) &&
      ear.verdictOn({ ...window, line }) === "different"
    );
  }

  for (const run of ear.hasSound ? claims.runs() : []) {
    for (const inwards of [1, -1]) {
      for (let done = 0; done < run.end - run.start; done += size) {
        const first = inwards > 0 ? run.start + done : run.end - done - size;
        const window = { start: Math.max(run.start, first), end: Math.min(run.end, first + size) };
        if (sure.subarray(window.start, window.end).includes(1) && !isContradicted(run, window, inwards)) {
          break;
        }
        sure.fill(0, window.start, window.end);
      }
    }
  }
}
