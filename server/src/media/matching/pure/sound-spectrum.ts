// Reduces mono sound to the level of a few frequency bands, 50 times a second.

import { HOPS_PER_SECOND, SOUND_BANDS, STEPS_PER_DECIBEL } from "./fingerprint-file.ts";

export const SPECTRUM_SAMPLE_RATE = 8000;
const HOP = SPECTRUM_SAMPLE_RATE / HOPS_PER_SECOND;
const BITS = 9;
const WINDOW = 2 ** BITS;
/** A full-scale tone is this many decibels above a level of zero. */
const RANGE = 100;
const FULL_SCALE = ((32768 * WINDOW) / 4) ** 2;

const table = (value: (at: number) => number) => Float64Array.from({ length: WINDOW }, (_, at) => value(at));
const COSINES = table((at) => Math.cos((2 * Math.PI * at) / WINDOW));
const SINES = table((at) => -Math.sin((2 * Math.PI * at) / WINDOW));
const HANN = COSINES.map((cosine) => (1 - cosine) / 2);
const REVERSED = Uint16Array.from(
  table((at) => Number.parseInt([...at.toString(2).padStart(BITS, "0")].reverse().join(""), 2)),
);
/** The first bin of each band, evenly spaced in pitch from 80 to 3,400 Hz. */
const EDGES = Array.from({ length: SOUND_BANDS + 1 }, (_, band) =>
  Math.round(5 * (218 / 5) ** (band / SOUND_BANDS)),
);

/** A fast Fourier transform, in place, of input that is in bit-reversed order. */
function transform(real: Float64Array, imaginary: Float64Array): void {
  for (let half = 1; half < WINDOW; half *= 2) {
    for (let step = 0; step < half; step++) {
      const cosine = COSINES[(step * WINDOW) / (2 * half)]!;
      const sine = SINES[(step * WINDOW) / (2 * half)]!;
      for (let even = step; even < WINDOW; even += 2 * half) {
        const odd = even + half;
        const x = real[odd]! * cosine - imaginary[odd]! * sine;
        const y = real[odd]! * sine + imaginary[odd]! * cosine;
        real[odd] = real[even]! - x;
        imaginary[odd] = imaginary[even]! - y;
        real[even]! += x;
        imaginary[even]! += y;
      }
    }
  }
}

const toLevel = (power: number) => STEPS_PER_DECIBEL * (RANGE + 10 * Math.log10(power / FULL_SCALE));

/** Takes 16-bit little-endian samples in pieces of any size. Hop N is centred on N / 50 seconds. */
export function createSpectrumMeter() {
  const [real, imaginary] = [new Float64Array(WINDOW), new Float64Array(WINDOW)];
  const levels: Uint8ClampedArray[] = [];
  let waiting = Buffer.alloc(WINDOW);

  /** Measures two hops with one transform: the first as its real part, and the second as its imaginary part. */
  function measurePair(samples: DataView, start: number, into: Uint8ClampedArray): void {
    for (let at = 0; at < WINDOW; at++) {
      real[REVERSED[at]!] = HANN[at]! * samples.getInt16(2 * (start + at), true);
      imaginary[REVERSED[at]!] = HANN[at]! * samples.getInt16(2 * (start + HOP + at), true);
    }
    transform(real, imaginary);
    for (let band = 0; band < SOUND_BANDS; band++) {
      let first = 0;
      let second = 0;
      for (let bin = EDGES[band]!; bin < EDGES[band + 1]!; bin++) {
        const mirror = WINDOW - bin;
        first += (real[bin]! + real[mirror]!) ** 2 + (imaginary[bin]! - imaginary[mirror]!) ** 2;
        second += (real[bin]! - real[mirror]!) ** 2 + (imaginary[bin]! + imaginary[mirror]!) ** 2;
      }
      into[band] = toLevel(first / 4);
      into[SOUND_BANDS + band] = toLevel(second / 4);
    }
  }

  function add(bytes: Uint8Array): void {
    waiting = Buffer.concat([waiting, bytes]);
    const pairs = Math.max(0, Math.floor((waiting.length / 2 - WINDOW + HOP) / (2 * HOP)));
    const samples = new DataView(waiting.buffer, waiting.byteOffset, waiting.length);
    const measured = new Uint8ClampedArray(2 * pairs * SOUND_BANDS);
    for (let pair = 0; pair < pairs; pair++) {
      measurePair(samples, 2 * pair * HOP, measured.subarray(2 * pair * SOUND_BANDS));
    }
    levels.push(measured);
    waiting = waiting.subarray(4 * pairs * HOP);
  }

  return { add, finish: (): Uint8Array => Buffer.concat(levels.map(({ buffer }) => new Uint8Array(buffer))) };
}
