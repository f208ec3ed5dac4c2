// How a source is cut into renditions and segments. All of it follows from the source, so any server
// can make any segment, in any order, and they all fit together.

import type { Size } from "../catalog/picture-limit.ts";
import { type Picture, qualitiesOf, type Sound, type Source } from "../catalog/source.ts";
import { scaledBy } from "../ffmpeg/picture-filters.ts";
import { SAMPLE_RATE } from "../ffmpeg/sound-filters.ts";

/** 96 AAC packets: a little over two seconds. */
export const SOUND_SEGMENT_SAMPLES = 96 * 1024;
const VIDEO_TIMESCALE = 90_000;
const SOUND_BITRATE = 192_000;

interface Cut {
  /** `720p` or `sound0`. */
  name: string;
  /** Ticks in a second, and in every segment but the last. */
  timescale: number;
  segmentTicks: number;
  segmentCount: number;
  /** The most bits a second. */
  bitrate: number;
}

export type PictureRendition = Cut & { type: "picture"; size: Size; quality: number; isBest: boolean };
export type SoundRendition = Cut & { type: "sound"; sound: Sound };
export type Rendition = PictureRendition | SoundRendition;

function cut(duration: number, timescale: number, segmentTicks: number) {
  // A length that is only rounded up must not add a segment with no frame of its own.
  const segmentCount = Math.max(1, Math.ceil(((duration - 0.002) * timescale) / segmentTicks));
  return { timescale, segmentTicks, segmentCount };
}

/** About two seconds of whole frames, so that each segment starts with a frame of the source. */
function segmentMilliseconds({ frameRate }: Picture): number {
  return frameRate && frameRate >= 1 ? Math.round((1000 * Math.round(2 * frameRate)) / frameRate) : 2000;
}

/** 6 Mbit/s at 1080p, and 1.2 at 360p. Small pictures need more for each pixel, and high rates half as much again. */
function bitrateOf({ width, height }: Size, frameRate: number | null): number {
  return Math.round(6e6 * ((width * height) / (1920 * 1080)) ** 0.75 * ((frameRate ?? 30) > 40 ? 1.5 : 1));
}

export function picturesOf(source: Source): PictureRendition[] {
  const { picture, duration } = source;
  const qualities = qualitiesOf(source);
  return qualities.map((quality) => {
    const size = scaledBy(picture, Math.min(1, quality / Math.min(picture.width, picture.height)));
    return {
      type: "picture",
      name: `${quality}p`,
      quality,
      size,
      isBest: quality === qualities.at(-1),
      bitrate: bitrateOf(size, picture.frameRate),
      ...cut(duration, VIDEO_TIMESCALE, (segmentMilliseconds(picture) * VIDEO_TIMESCALE) / 1000),
    };
  });
}

export function soundsOf({ sounds, duration }: Source): SoundRendition[] {
  return sounds.map((sound, index) => ({
    type: "sound",
    name: `sound${index}`,
    sound,
    bitrate: SOUND_BITRATE,
    ...cut(duration, SAMPLE_RATE, SOUND_SEGMENT_SAMPLES),
  }));
}

export function findRendition(source: Source, name: string): Rendition | undefined {
  return [...picturesOf(source), ...soundsOf(source)].find((rendition) => rendition.name === name);
}

export function startOfSegment({ segmentTicks, timescale }: Rendition, index: number): number {
  return (index * segmentTicks) / timescale;
}
