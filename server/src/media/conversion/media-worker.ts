// Reads and rewrites containers. container-reader.ts runs it on a worker thread.
import { type FileHandle, open } from "node:fs/promises";
import { CONTAINERS, type Container } from "@reelpass/shared/containers";
import {
  Conversion,
  EncodedPacketSink,
  FilePathSource,
  Input,
  type InputVideoTrack,
  MATROSKA,
  MP4,
  MPEG_TS,
  Mp4OutputFormat,
  Output,
  QTFF,
  StreamTarget,
  type StreamTargetChunk,
  WEBM,
  WebMOutputFormat,
} from "mediabunny";
import type { VideoRow } from "../../platform/db/tables.ts";
import { CUT_OFF as CUT_OFF_MESSAGE } from "../catalog/file-errors.ts";
import type { Footage } from "../catalog/footage.ts";
import { isTooLarge, PictureTooLargeError } from "../catalog/picture-limit.ts";

export type Measures = Pick<VideoRow, "duration" | "width" | "height" | "frameRate" | "playbackCodecs">;

export type PlaybackType = "video/mp4" | "video/webm";

/** `keepsPicture` says whether a conversion could copy the picture, and encode only the sound. */
export type Plan =
  | { action: "play"; type: PlaybackType; measures: Measures; keepsPicture: boolean }
  /** The streams play everywhere, but their container does not, lacks an index, or does not start at zero. */
  | { action: "remux"; type: PlaybackType; keepsPicture: boolean }
  /** With an `originalType`, the browsers that know that type can play the file as it is. */
  | { action: "convert"; cause: string; keepsPicture: boolean; originalType?: string }
  | { action: "refuse"; error: string };

/** The file has sound and no picture. */
type SoundOnly = { action: "sound" };

const CUT_OFF: Plan = { action: "refuse", error: CUT_OFF_MESSAGE };
const CODEC_NAMES: Record<string, string> = { hevc: "HEVC", prores: "ProRes", avc: "10-bit or 4:2:2 H.264" };
/** H.264 Baseline, Main and High: the 8-bit 4:2:0 profiles. */
const PLAYABLE_AVC = /^avc[13]\.(42|4d|64)/i;
/** A first frame that is later than this would put every frame's number in doubt. */
const LATEST_START = 0.002;
const WEBM_CUES_ID = Buffer.from([0x1c, 0x53, 0xbb, 0x6b]);

function openInput(path: string): Input {
  // No playlist formats, which would read other files.
  return new Input({ source: new FilePathSource(path), formats: [MP4, QTFF, WEBM, MATROSKA, MPEG_TS] });
}

async function withFile<Result>(
  path: string,
  work: (read: (at: number, length: number) => Promise<Buffer>, size: number) => Promise<Result>,
) {
  await using file = await open(path);
  const read = async (at: number, length: number) => {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, at);
    return buffer.subarray(0, bytesRead);
  };
  return await work(read, (await file.stat()).size);
}

/** Walks an MP4's top-level boxes. One that runs past the file's end means that bytes were lost. */
function readBoxes(path: string): Promise<{ isWhole: boolean; isFragmented: boolean }> {
  return withFile(path, async (read, fileSize) => {
    let isFragmented = false;
    for (let at = 0; at + 8 <= fileSize; ) {
      const header = await read(at, 16);
      const type = header.toString("latin1", 4, 8);
      const short = header.readUInt32BE(0);
      const size = short === 1 && header.length === 16 ? Number(header.readBigUInt64BE(8)) : short;
      isFragmented ||= type === "moof";
      if (size < 8 || at + size > fileSize) {
        // Some phones append data that is no box at all.
        return { isWhole: size < 8 || !["mdat", "moov", "moof"].includes(type), isFragmented };
      }
      at += size;
    }
    return { isWhole: true, isFragmented };
  });
}

function isAviWhole(path: string): Promise<boolean> {
  return withFile(path, async (read, size) => {
    const stated = (await read(4, 4)).readUInt32LE();
    return stated === 0xffffffff || stated + 8 <= size;
  });
}

/** Returns the frame rate, or null if it is variable, since frame numbers then mean nothing. */
async function frameRateOf(video: InputVideoTrack): Promise<number | null> {
  // This throws if there are too few frames to tell. Times are then shown in seconds.
  const rates = await video.computeFrameRateMetrics().catch(() => undefined);
  return rates?.underlyingFrameRate ?? null;
}

async function requirePicture(input: Input): Promise<InputVideoTrack> {
  const video = await input.getPrimaryVideoTrack();
  if (!video) {
    throw new Error("The file has no picture");
  }
  return video;
}

/** The time of the first frame that can be shown. A recording may start between keyframes. */
async function startOf(video: InputVideoTrack): Promise<number> {
  const keyframe = await new EncodedPacketSink(video).getFirstKeyPacket();
  return Math.max(0, keyframe?.timestamp ?? (await video.getFirstTimestamp()));
}

async function measure(input: Input, video: InputVideoTrack): Promise<Measures> {
  const [whole, picture] = [await input.computeDuration(), await video.computeDuration()];

  return {
    // Sound is padded to whole packets, and that tail must not count as frames.
    duration: whole - picture < 0.25 ? picture : whole,
    width: await video.getDisplayWidth(),
    height: await video.getDisplayHeight(),
    frameRate: await frameRateOf(video),
    playbackCodecs: await codecsOf(input, video),
  };
}

/** Returns the `codecs` string. Audio is named only if it is AAC, the one name that every browser understands. */
async function codecsOf(input: Input, video: InputVideoTrack): Promise<string | null> {
  const audio = await input.getPrimaryAudioTrack();
  const picture = await video.getCodecParameterString();
  return picture && (await audio?.getCodec()) === "aac" ? `${picture}, mp4a.40.2` : picture;
}

/** Returns the audio codec. MPEG layers 1 and 2 are labelled as MP3, but no browser decodes them, so they are `mp2`. */
async function soundCodecOf(input: Input): Promise<string> {
  const audio = await input.getPrimaryAudioTrack();
  const codec = audio ? ((await audio.getCodec()) ?? "unknown") : "none";
  if (audio && codec === "mp3") {
    const [, layerBits = 0] = (await new EncodedPacketSink(audio).getFirstPacket())?.data ?? [];
    return (layerBits & 0b110) === 0b010 ? "mp3" : "mp2";
  }
  return codec;
}

async function planReadable(
  input: Input,
  path: string,
  container: Container,
  isFragmented: boolean,
): Promise<Plan | SoundOnly> {
  const video = await input.getPrimaryVideoTrack();
  if (!video) {
    const isSoundOnly = (await input.getPrimaryAudioTrack()) && container !== "mts";
    return isSoundOnly
      ? { action: "sound" }
      : { action: "convert", cause: "it has no picture that the server can read", keepsPicture: false };
  }
  const size = { width: await video.getCodedWidth(), height: await video.getCodedHeight() };
  if (isTooLarge(size)) {
    return { action: "refuse", error: new PictureTooLargeError(size).message };
  }
  const statedDuration = await input.getDurationFromMetadata();
  const isMatroska = container === "webm" || container === "mkv";
  if (isMatroska && statedDuration && (await input.computeDuration()) < statedDuration - 1) {
    return CUT_OFF;
  }
  const picture = (await video.getCodec()) ?? "unknown";
  const isAvc = PLAYABLE_AVC.test((await video.getCodecParameterString()) ?? "");
  const sound = await soundCodecOf(input);
  // An edit list can hide frames before zero, which leaves the first frame on show at zero.
  const startsAtZero = (await video.getFirstTimestamp()) < LATEST_START;
  const isPlainMp4 = CONTAINERS[container].demuxer === "mov" && !isFragmented && startsAtZero;
  if (!isAvc && !["vp8", "vp9", "av1"].includes(picture)) {
    const cause = `its picture is ${CODEC_NAMES[picture] ?? "in a format that browsers do not know"}`;
    const playsInSome = picture === "hevc" && isPlainMp4 && ["none", "aac"].includes(sound);
    const originalType = playsInSome ? `video/mp4; codecs="${await codecsOf(input, video)}"` : undefined;
    return { action: "convert", cause, keepsPicture: false, originalType };
  }
  const fitsWebm = !isAvc && ["none", "opus", "vorbis"].includes(sound);
  const fitsMp4 = picture !== "vp8" && ["none", "aac", "mp3", "opus", "flac"].includes(sound);
  if (!fitsWebm && !fitsMp4) {
    const name = sound.startsWith("pcm") ? "uncompressed PCM" : "in a format that browsers do not know";
    return { action: "convert", cause: `its sound is ${name}`, keepsPicture: isAvc };
  }
  if (!(await new EncodedPacketSink(video).getFirstPacket())) {
    return CUT_OFF;
  }
  if (isPlainMp4 && fitsMp4 && !container.startsWith("3g")) {
    return { action: "play", type: "video/mp4", measures: await measure(input, video), keepsPicture: isAvc };
  }
  const hasCues = await withFile(path, async (read) => (await read(0, 4096)).includes(WEBM_CUES_ID));
  if (container === "webm" && fitsWebm && statedDuration && hasCues && startsAtZero) {
    return { action: "play", type: "video/webm", measures: await measure(input, video), keepsPicture: false };
  }
  return { action: "remux", type: fitsWebm ? "video/webm" : "video/mp4", keepsPicture: isAvc };
}

export async function plan({
  path,
  container,
}: {
  path: string;
  container: Container;
}): Promise<Plan | SoundOnly> {
  const boxes = CONTAINERS[container].demuxer === "mov" ? await readBoxes(path) : undefined;
  if (boxes?.isWhole === false || (container === "avi" && !(await isAviWhole(path)))) {
    return CUT_OFF;
  }
  using input = openInput(path);
  if (!(await input.canRead())) {
    return {
      action: "convert",
      cause: `it is in the ${container.toUpperCase()} format`,
      keepsPicture: false,
    };
  }
  if (await isEncrypted(input)) {
    return { action: "refuse", error: "The video is protected by DRM, so it cannot be shared." };
  }
  return await planReadable(input, path, container, boxes?.isFragmented ?? false);
}

async function isEncrypted(input: Input): Promise<boolean> {
  const video = await input.getPrimaryVideoTrack();
  const firstPacket = video && new EncodedPacketSink(video).getFirstPacket();
  return Promise.resolve(firstPacket).then(
    () => false,
    (error) => /encrypt|decrypt|key/i.test(String(error)),
  );
}

export async function measureFile(path: string): Promise<Measures> {
  using input = openInput(path);
  return await measure(input, await requirePicture(input));
}

/** Counts the frames from time zero on, for a server with no ffprobe. */
export async function measureFootage(path: string): Promise<Footage> {
  using input = openInput(path);
  const video = await requirePicture(input);
  const start = await startOf(video);
  let [frames, last] = [0, start];
  for await (const { timestamp } of new EncodedPacketSink(video).packets(undefined, undefined, {
    metadataOnly: true,
  })) {
    frames += Number(timestamp > start - LATEST_START);
    last = Math.max(last, timestamp);
  }
  const soundEnd = (await (await input.getPrimaryAudioTrack())?.computeDuration()) ?? 0;
  return { frames, seconds: last - start, soundSeconds: Math.max(0, soundEnd - start), slack: 0 };
}

/** Writes to a file that the caller closes. Mediabunny's FilePathTarget stays open if its conversion never starts. */
function targetIn(file: FileHandle): StreamTarget {
  async function write({ data, position }: StreamTargetChunk): Promise<void> {
    // After a short write, writing the rest gives the cause, such as a full disk.
    for (let done = 0; done < data.length; ) {
      done += (await file.write(data, done, data.length - done, position + done)).bytesWritten;
    }
  }
  return new StreamTarget(new WritableStream({ write }), { chunked: true });
}

/** Copies the tracks to a new container. Returns the original's frame rate, which the copy's rounding can hide. */
export async function remux({
  from,
  to,
  type,
}: {
  from: string;
  to: string;
  type: PlaybackType;
}): Promise<Pick<Measures, "frameRate">> {
  using input = openInput(from);
  await using file = await open(to, "w");
  const format = type === "video/webm" ? new WebMOutputFormat() : new Mp4OutputFormat({ fastStart: false });
  const output = new Output({ format, target: targetIn(file) });
  // Time zero is the first frame. WebM has no times before zero, so there the sound that comes earlier is left out.
  const video = await requirePicture(input);
  const trim = { start: await startOf(video) };
  const copy = { mode: "forced", boundaryPolicy: type === "video/webm" ? "shrink" : "expand" } as const;
  const conversion = await Conversion.init({
    input,
    output,
    tracks: "primary",
    trim,
    copy,
    showWarnings: false,
  });
  if (
    !conversion.isValid ||
    conversion.discardedTracks.some(({ reason }) => reason !== "discarded_by_user")
  ) {
    throw new Error("A track cannot be copied");
  }
  await conversion.execute();
  return { frameRate: await frameRateOf(video) };
}
