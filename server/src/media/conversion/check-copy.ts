// Compares a playable copy with its original before it is published, so that no conversion loses footage silently.

import { type Footage, hasSameLength } from "../catalog/footage.ts";
import { clockMayJump, pixelsOf, sourceOf } from "../catalog/source.ts";
import { inputFromFile } from "../ffmpeg/original-reader.ts";
import { decodeFrameCount, readFootage } from "../ffmpeg/read-footage.ts";
import type { Measures, PlaybackType } from "./media-worker.ts";
import type { ConversionContext } from "./needs.ts";

export interface CheckedCopy {
  measures: Measures;
  /** Set unless the copy matches its original. */
  mismatch?: { original: Footage; copy: Footage };
  /** Whether the original lasts longer or shorter than its header says, which its stream relies on. */
  contradictsHeader: boolean;
}

/** A decoder that complains, and gives less than this share of the frames, has lost footage. */
const LEAST_DECODED = 0.9;
const HEADER_TOLERANCE = 0.5;

function once<Result>(compute: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => (result ??= compute());
}

/** Reads with ffprobe. Without it, only the containers that the container reader knows can be compared. */
async function footageReaders({ needs, video, signal }: ConversionContext, from: string) {
  const source = sourceOf(video);
  const ffprobe = (await needs.ffmpegFinder.find())?.ffprobe;
  if (!source || !ffprobe) {
    const ofCopy = (path: string) => needs.reader.run("measureFootage", path, signal);
    return { ofOriginal: once(() => ofCopy(from)), ofCopy, decoded: undefined };
  }
  const { picture } = source;
  const input = inputFromFile(from, video.container);
  const sounds = source.sounds[0]?.tracks.map(({ index }) => index) ?? [];
  const tracks = { picture: picture.index, sounds, start: picture.start, mayJump: clockMayJump(source) };
  return {
    ofOriginal: once(() => readFootage(ffprobe, input, tracks, signal)),
    ofCopy: (path: string, type: PlaybackType) =>
      readFootage(
        ffprobe,
        inputFromFile(path, type === "video/webm" ? "webm" : "mp4"),
        { picture: "video", sounds: ["audio"], start: 0, mayJump: false },
        signal,
      ),
    decoded: once(() =>
      decodeFrameCount(ffprobe, input, { index: picture.index, pixels: pixelsOf(picture) }, signal),
    ),
  };
}

/** Makes a function that checks copies of the original at `from`. It returns undefined for an unreadable copy. */
export async function createCopyCheck(work: ConversionContext, from: string) {
  const { needs, video, signal } = work;
  const source = sourceOf(video);
  const { ofOriginal, ofCopy, decoded } = await footageReaders(work, from);

  /** A packet is nearly always a frame. Only when the counts differ is the original decoded, to be sure. */
  async function hasSameFrames(original: Footage, copy: Footage): Promise<boolean> {
    if (copy.frames === original.frames || !decoded) {
      return copy.frames === original.frames;
    }
    const { frames, hasErrors } = await decoded();
    // Interlaced video may have a packet for each field.
    const expected = original.frames / (source?.picture.isInterlaced ? 2 : 1);
    const isDecodable = !hasErrors || frames >= LEAST_DECODED * expected;
    return isDecodable && frames <= copy.frames && copy.frames <= Math.max(frames, original.frames);
  }

  return async (path: string, type: PlaybackType): Promise<CheckedCopy | undefined> => {
    const measures = await needs.reader.run("measureFile", path, signal);
    if (!measures) {
      return undefined;
    }
    const [original, copy] = await Promise.all([ofOriginal(), ofCopy(path, type)]);
    if (!original || !copy) {
      return { measures, contradictsHeader: false };
    }
    const matches = hasSameLength(original, copy) && (await hasSameFrames(original, copy));
    if (!matches) {
      needs.log.error({ videoId: video.id, original, copy }, "a playable copy does not match its original");
    }
    const excess = (matches ? copy : original).seconds - (source?.duration ?? Infinity);
    return {
      measures,
      mismatch: matches ? undefined : { original, copy },
      contradictsHeader: (original.slack > 0 ? Math.abs(excess) : excess) > HEADER_TOLERANCE,
    };
  };
}
