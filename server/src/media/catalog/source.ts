// What a video's original holds, and the stream settings derived from it.
import { CONTAINERS, type Container } from "@reelpass/shared/containers";
import type { VideoRow } from "../../platform/db/tables.ts";

export interface Picture {
  /** ffmpeg's number for the track. */
  index: number;
  codec: string;
  /** As it is shown: upright, with square pixels. */
  width: number;
  height: number;
  /** Null for a variable rate. */
  frameRate: number | null;
  /** The first frame's timestamp in the file, which is time zero in everything that is made from it. */
  start: number;
  isInterlaced: boolean;
  hasAlpha: boolean;
  /** Whether the file asks for no rotation, flip or crop. Unset in what an earlier release stored. */
  isShownAsDecoded?: boolean;
  /** Whether the file has other video tracks, one of which a browser might show in its place. */
  hasRivals?: boolean;
  /** In ffmpeg's names, with what a browser would assume filled in. */
  color: { matrix: string; primaries: string; transfer: string; isFullRange: boolean };
}

export interface SoundTrack {
  index: number;
  channels: number;
  layout: string | null;
  start: number;
}

/** What a viewer can choose to hear: one track, or several mono tracks that belong together. */
export interface Sound {
  tracks: SoundTrack[];
  language: string | null;
  title: string | null;
}

export interface Source {
  container: Container;
  duration: number;
  /** The earliest timestamp of any track. */
  start: number;
  picture: Picture;
  /** Only those that can be decoded, the default first. */
  sounds: Sound[];
  texts: { index: number; language: string | null; isAss?: boolean }[];
}

export function sourceOf({ source }: Pick<VideoRow, "source">): Source | undefined {
  return source ? JSON.parse(source) : undefined;
}

export function pixelsOf({ width, height }: Picture): number {
  return width * height;
}

/** Whether the container's clock may start again part-way, as where two files were joined. */
export function clockMayJump({ container }: Source): boolean {
  return ["mpegts", "mpeg", "ogg"].includes(CONTAINERS[container].demuxer);
}

/**
 * Qualities, as the picture's shorter side in pixels. A stream offers those well below its source's size, and
 * then that size itself, up to `LARGEST_QUALITY`.
 */
const QUALITIES = [240, 360, 540, 720, 1080, 1440];
const LARGEST_QUALITY = 2160;

export function qualitiesOf({ picture: { width, height } }: Source): number[] {
  const own = Math.min(LARGEST_QUALITY, toEven(Math.min(width, height)));
  return [...QUALITIES.filter((quality) => quality < 0.9 * own), own];
}

/** Rounds a length down to an even number, which H.264 with 4:2:0 colour requires. */
export function toEven(length: number): number {
  return Math.max(2, 2 * Math.floor(length / 2));
}

const MAX_THUMBNAILS = 100;

export function thumbnailGridOf({ duration }: Source) {
  const seconds = Math.max(1, Math.ceil(duration / MAX_THUMBNAILS));
  const count = Math.max(1, Math.ceil(duration / seconds));
  return { count, columns: Math.min(10, count), seconds };
}
