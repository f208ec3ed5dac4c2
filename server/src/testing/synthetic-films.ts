// Fingerprints of made-up films, for testing the matcher without ffmpeg. A film is a list of frames, and a frame is
// a picture with the name of its sound, so that an edit is plain work on arrays.

import {
  BLOCK_FRAMES,
  COLUMNS,
  createFingerprintWriter,
  HOPS_PER_SECOND,
  LUMA_BYTES,
  PICTURE_BYTES,
  ROWS,
  readFingerprints,
  SOUND_BANDS,
} from "../media/matching/pure/fingerprint-file.ts";

export interface Frame {
  /** The brightness at a point, whose coordinates run from 0 to 1. */
  at(x: number, y: number): number;
  /** A track's number and a frame of it. Silent if left out. */
  sound?: [track: number, frame: number];
}

/** A number from 0 to 1 that depends only on its arguments. */
export function noise(first: number, second = 0, third = 0) {
  let bits =
    Math.imul(first + 1, 0x9e3779b1) ^ Math.imul(second + 1, 0x85ebca6b) ^ Math.imul(third + 1, 0xc2b2ae35);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  bits = Math.imul(bits ^ (bits >>> 12), 0x297a2d39);
  return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
}

/** A value from -1 to 1 that wanders, taking a new direction at each whole `time`. */
function wander(seed: number, lane: number, time: number) {
  const [step, share] = [Math.floor(time), time - Math.floor(time)];
  return 2 * (noise(seed, lane, step) * (1 - share) + noise(seed, lane, step + 1) * share) - 1;
}

function scene(seed: number, time: number): Frame["at"] {
  const waves = [0, 1, 2, 3].map((wave) => ({
    across: 36 * (noise(seed, wave, -1) - 0.5),
    down: 20 * (noise(seed, wave, -2) - 0.5),
    phase: 7 * noise(seed, wave, -3) + time * (0.04 + 0.03 * wave) + 0.3 * wander(seed, wave, time / 8),
  }));
  return (x, y) =>
    waves.reduce((sum, { across, down, phase }) => sum + 22 * Math.sin(across * x + down * y + phase), 120);
}

const framesOf = (length: number, make: (time: number) => Frame) =>
  Array.from({ length }, (_, time) => make(time));

export const shot = (seed: number, length: number) => framesOf(length, (time) => ({ at: scene(seed, time) }));

export const slide = (seed: number, length: number) => framesOf(length, () => ({ at: scene(seed, 0) }));

export const black = (length: number) => framesOf(length, () => ({ at: () => 16 }));

/** The same room in every take, in which only a head moves a little. */
export function talkingHead(take: number, length: number) {
  const room = scene(999, 0);
  return framesOf(length, (time) => {
    const [left, top, mouth] = [0, 1, 2].map((lane) => wander(take, lane, time / (lane === 2 ? 3 : 9)));
    const blob = (x: number, y: number, size: number) => Math.exp(-(x * x + (y * y) / 3) / size ** 2);
    return {
      at: (x, y) =>
        room(x, y) / 2 +
        110 * blob(x - 0.5 - 0.015 * left, y - 0.45 - 0.02 * top, 0.1) +
        25 * mouth * blob(x - 0.5, y - 0.55, 0.04),
    };
  });
}

export const withSound = (frames: Frame[], track: number) =>
  frames.map((frame, time): Frame => ({ ...frame, sound: [track, time] }));

export const painted = (
  frames: Frame[],
  paint: (level: number, x: number, y: number, time: number) => number,
) => frames.map((frame, time): Frame => ({ ...frame, at: (x, y) => paint(frame.at(x, y), x, y, time) }));

/** Fits the picture into a part of the frame, with black around it. */
export const boxed = (frames: Frame[], [left, top, width, height]: number[]) =>
  frames.map(
    (frame): Frame => ({
      ...frame,
      at: (x, y) =>
        x < left || x > left + width || y < top || y > top + height
          ? 16
          : frame.at((x - left) / width, (y - top) / height),
    }),
  );

function soundOf(frames: Frame[], rate: number) {
  const hops = frames.some(({ sound }) => sound) ? Math.floor((frames.length / rate) * HOPS_PER_SECOND) : 0;
  return new Uint8Array(hops * SOUND_BANDS).map((_, at) => {
    const position = (Math.floor(at / SOUND_BANDS) / HOPS_PER_SECOND) * rate;
    const { sound } = frames[Math.floor(position)];
    return sound ? 130 + 25 * wander(sound[0], at % SOUND_BANDS, (sound[1] + (position % 1)) / 2) : 0;
  });
}

interface Format {
  rate?: number;
  /** Seeds an error of up to one level in each cell, as an encoder makes. */
  encoding?: number;
  times?: number[];
}

export function fingerprintFileOf(frames: Frame[], { rate = 25, encoding = 0, times }: Format = {}) {
  const writer = createFingerprintWriter();
  const parts = [];
  for (let first = 0; first < frames.length; first += BLOCK_FRAMES) {
    const block = frames.slice(first, first + BLOCK_FRAMES);
    const pictures = new Uint8ClampedArray(block.length * PICTURE_BYTES).fill(128);
    for (const [index, { at }] of block.entries()) {
      for (let cell = 0; cell < LUMA_BYTES; cell++) {
        const level = at(((cell % COLUMNS) + 0.5) / COLUMNS, (Math.floor(cell / COLUMNS) + 0.5) / ROWS);
        pictures[index * PICTURE_BYTES + cell] =
          level + 1.2 * (noise(encoding, (first + index) >> 4, cell) - 0.5);
      }
    }
    parts.push(writer.block(new Uint8Array(pictures.buffer)));
  }
  const starts = Float64Array.from(
    times ?? Array.from({ length: frames.length + 1 }, (_, frame) => frame / rate),
  );
  const recording = { width: 1280, height: 720, isBt601: false, times: starts, sound: soundOf(frames, rate) };
  return Buffer.concat([...parts, writer.finish(recording)]);
}

export const fingerprintsOf = (frames: Frame[], format?: Format) =>
  readFingerprints(fingerprintFileOf(frames, format));
