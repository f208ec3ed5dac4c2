// Compares the two versions' sound under a frame.

import type { Run } from "./claims.ts";
import type { Pair } from "./film.ts";
import { HOPS_PER_SECOND, SOUND_BANDS, STEPS_PER_DECIBEL } from "./fingerprint-file.ts";
import { type Line, median, spread } from "./timeline.ts";

/** Levels below this are silence: 62 decibels under full scale. */
const SILENCE = 38 * STEPS_PER_DECIBEL;
/** An encoder may do as it likes with a band this far below the loudest. */
const MASKED = 30 * STEPS_PER_DECIBEL;
/** Mixing to mono or to stereo moves the whole level by 3 decibels. */
const REMIX_GAIN = 3.6 * STEPS_PER_DECIBEL;
/** Mean differences, in decibels. */
const ALIKE = 1.5;
const DIFFERENT = 2;
/** Encoders delay sound by up to this long, and not every file says so. */
const LAGS = [0, -0.01, 0.01, -0.023, 0.023, -0.046, 0.046];

/** `pinned`: it matches here and not a frame to either side. `alike`: it would match there too, as silence does. */
export type Hearing = "pinned" | "alike" | "different";

function levelsAt(sound: Uint8Array, seconds: number, gain: number, into: Float32Array): number {
  const position = Math.max(0, seconds * HOPS_PER_SECOND);
  const [start, share] = [Math.floor(position) * SOUND_BANDS, position % 1];
  const isHeard = start + 2 * SOUND_BANDS <= sound.length;
  let loudest = 0;
  for (let band = 0; band < SOUND_BANDS; band++) {
    const level = isHeard
      ? sound[start + band]! * (1 - share) + sound[start + SOUND_BANDS + band]! * share + gain
      : 0;
    into[band] = level;
    loudest = Math.max(loudest, level);
  }
  return loudest;
}

export function createEar({ from, to }: Pair, runs: Run[]) {
  const [now, before] = [new Float32Array(SOUND_BANDS), new Float32Array(SOUND_BANDS)];
  const middleOf = (frame: number) => to.times[frame]! + to.frameSeconds / 2;
  /** A line runs through the middles of frames, half a frame ahead of the sound. */
  const sourceTime = ({ rate, offset, isLockstep }: Line, frame: number) =>
    rate * middleOf(frame) + offset - (isLockstep ? from.frameSeconds : to.frameSeconds) / 2;
  let [gain, lag] = [0, 0];

  /** The mean difference in decibels over the bands that can be heard. */
  function distance(line: Line, frame: number, shift: number): number {
    const loudest = Math.max(
      levelsAt(to.sound, middleOf(frame), 0, now),
      levelsAt(from.sound, sourceTime(line, frame) + shift, gain, before),
    );
    const floor = Math.max(SILENCE, loudest - MASKED);
    let [sum, heard] = [0, 0];
    for (let band = 0; band < SOUND_BANDS; band++) {
      if (now[band]! > floor || before[band]! > floor) {
        sum += Math.abs(Math.max(floor, now[band]!) - Math.max(floor, before[band]!));
        heard++;
      }
    }
    return sum / Math.max(3, heard) / STEPS_PER_DECIBEL;
  }

  function bestLag(samples: { line: Line; frame: number }[], lags: number[]): number {
    const totals = lags.map((shift) =>
      samples.reduce(
        (sum, { line, frame }) => sum + Math.min(2 * DIFFERENT, distance(line, frame, shift)),
        0,
      ),
    );
    const least = Math.min(...totals);
    return least < 0.8 * totals[0]! ? lags[totals.indexOf(least)]! : lags[0]!;
  }

  const samplesOf = (run: Run, count: number) =>
    spread(run, count).map((frame) => ({ line: run.line, frame }));
  const samples = runs.flatMap((run) =>
    samplesOf(run, Math.round((600 * (run.end - run.start)) / to.frameCount)),
  );
  const gains = samples.flatMap(({ line, frame }) => {
    const levels = [
      levelsAt(to.sound, middleOf(frame), 0, now),
      levelsAt(from.sound, sourceTime(line, frame), 0, before),
    ];
    return Math.min(...levels) > SILENCE ? levels[0]! - levels[1]! : [];
  });
  gain = Math.abs(median(gains)) <= REMIX_GAIN ? median(gains) : 0;
  lag = bestLag(samples, LAGS);

  function hear(line: Line, frame: number): Hearing {
    const here = distance(line, frame, lag);
    if (here > ALIKE) {
      return here > 2 * DIFFERENT ? "different" : "alike";
    }
    const step = Math.max(from.frameSeconds, 1 / HOPS_PER_SECOND);
    const beside = Math.min(distance(line, frame, lag - step), distance(line, frame, lag + step));
    return beside > 2 * here + 0.5 ? "pinned" : "alike";
  }

  /** Makes a test of whether the sound under a frame of a run has changed. */
  function changesIn(run: Run): (frame: number) => boolean {
    const shift = bestLag(
      samplesOf(run, 60),
      LAGS.map((each) => lag + each),
    );
    // A change of speed moves the pitch, or splices the sound to keep it.
    const limit = Math.abs(run.line.rate - 1) > 0.005 ? 2.5 * DIFFERENT : DIFFERENT;
    return (frame) =>
      distance(run.line, frame, shift) > limit &&
      [-0.008, 0.008, -0.016, 0.016].every((slip) => distance(run.line, frame, shift + slip) > limit);
  }

  const hasSound = from.sound.length > 0 && to.sound.length > 0;
  const heard = hasSound ? samples.map(({ line, frame }) => hear(line, frame)) : [];
  const shareOf = (hearings: Hearing[], hearing: Hearing) =>
    hearings.filter((each) => each === hearing).length / hearings.length;
  /** Whether the sound was mostly cut with the picture, so that a difference in it speaks against a line. */
  const isInSync = shareOf(heard, "pinned") > shareOf(heard, "different");

  /** What the sound says of a whole run. */
  function verdictOn(run: Run): Hearing {
    const hearings = hasSound ? spread(run, 40).map((frame) => hear(run.line, frame)) : [];
    const [pinned, different] = [shareOf(hearings, "pinned"), shareOf(hearings, "different")];
    return pinned > 0.15 && pinned > 2 * different
      ? "pinned"
      : isInSync && different > 0.4
        ? "different"
        : "alike";
  }

  return { hear, verdictOn, changesIn, hasSound };
}

export type Ear = ReturnType<typeof createEar>;
