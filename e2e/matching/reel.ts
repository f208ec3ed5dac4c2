// A reel is uncut material: the source from which both versions of a case are encoded.

export const WIDTH = 384;
export const HEIGHT = 216;
export const FRAME_BYTES = WIDTH * HEIGHT * 1.5;
export const SAMPLE_RATE = 48_000;

export interface Reel {
  name: string;
  frames: number;
  /** One frame, as yuv420p. */
  picture(frame: number): Uint8Array;
  /** The first frame of the run of byte-identical frames that holds this one. */
  heldSince(frame: number): number;
  /** Mono samples, enough for every frame at 23 frames a second. */
  sound(): Float32Array;
}

export const samplesFor = (frames: number) => Math.ceil((frames / 23) * SAMPLE_RATE);

/** Puts off the work until its result is first needed, and then keeps it. */
export function lazily<Result>(work: () => Result): () => Result {
  let result: Result | undefined;
  return () => {
    result ??= work();
    return result;
  };
}
