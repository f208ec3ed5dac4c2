// A version is a description of one file. The encoder and the known answers are both derived from it.
import type { Reel } from "./reel.ts";

/** Consecutive frames of a reel. */
export interface Piece {
  reel: Reel;
  start: number;
  length: number;
}

export type Shot = Piece[];

/** Something done to the timeline's frames from `start` up to, but excluding, `end`. */
export interface Touch {
  kind: "small overlay" | "title" | "regrade" | "sound" | "timecode" | "matte";
  start: number;
  end: number;
  /** What it looks or sounds like, for the list of failures. */
  look: string;
  /** ffmpeg filters, each of which supports `enable`. */
  filters?: string[];
  /** The new sound is `own` times the old, plus the voice or music. */
  mix?: { own: number; add?: "voice" | "music" };
}

export interface Version {
  shots: Shot[];
  /** The size of the reels' pictures, where it is not the usual one. */
  size?: string;
  /** The timeline's frames per second. */
  rate: number;
  /** The file's rate, where it differs. `phase` is the share of a frame by which the conversion looks ahead. */
  converted?: { rate: number; phase: number };
  /** Sync sound is cut with the picture. Music runs on under the cuts. */
  sound: "sync" | "music" | "none";
  touches: Touch[];
  /** A filter that scales or pads the finished picture. */
  reframe?: string;
  encoder: string;
}

export const lengthOf = (shots: Shot[]) => shots.flat().reduce((sum, { length }) => sum + length, 0);

export const fileRateOf = ({ rate, converted }: Version) => converted?.rate ?? rate;

/** The source of each frame of the timeline. */
export function timelineOf({ shots }: Version) {
  return shots
    .flat()
    .flatMap(({ reel, start, length }) =>
      Array.from({ length }, (_, index) => ({ reel, frame: start + index })),
    );
}

/** The timeline frame that each frame of the file shows. A change of rate drops or repeats frames. */
export function shownFrames(version: Version): number[] {
  const step = version.rate / fileRateOf(version);
  const length = lengthOf(version.shots);
  return Array.from({ length: Math.round(length / step) }, (_, index) =>
    Math.min(length - 1, Math.floor((index + (version.converted?.phase ?? 0)) * step + 1e-6)),
  );
}
