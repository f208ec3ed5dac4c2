// Every sound is played from a copy in AAC, in an MP4. Its index gives the time of each packet, whereas a browser
// that seeks in a variable-rate MP3 or in bare AAC estimates, and can be seconds out.

import { CONTAINERS } from "@reelpass/shared/containers";
import { HOUR, SECOND } from "@reelpass/shared/time";
import { withScratchFile } from "../../platform/storage/scratch.ts";
import { MissingFileError, readBytes } from "../../platform/storage/store.ts";
import { applyTransition, changeVideo, isUnchangedSince } from "../catalog/change-video.ts";
import {
  CUT_OFF,
  DAMAGED,
  MissingProgramError,
  OtherKindError,
  RefusedFileError,
} from "../catalog/file-errors.ts";
import { findFile } from "../catalog/files.ts";
import { KIND_LIMITS } from "../catalog/kind-limits.ts";
import { handleMissingFile } from "../catalog/missing-files.ts";
import { storeFile } from "../catalog/store-file.ts";
import { isInputError } from "../conversion/classify-failure.ts";
import type { ConversionContext } from "../conversion/needs.ts";
import { inputFromFile } from "../ffmpeg/original-reader.ts";
import { NICENESS, NO_METADATA, runProgram } from "../ffmpeg/run-ffmpeg.ts";
import { dropRepeatedSound, soundGraph } from "../ffmpeg/sound-filters.ts";
import { probeSound, type SoundTools } from "./probe-sound.ts";
import { takeWaveform } from "./waveform.ts";

/** A sound of up to this many seconds is converted in the light lane, so that it never waits for a film. */
const SHORT_SECONDS = 600;
/** At this bit rate the fast coder sounds no worse than the default, in a fraction of the time. */
const ENCODE = ["-c:a", "aac", "-aac_coder", "fast", "-b:a", "256k"];
/** The demuxers whose stated duration is exact. */
const STATES_DURATION: string[] = ["mov", "flac", "aiff"];
/** A program that writes a WAV to a pipe states about 2 GB, or more, since it cannot know. */
const UNKNOWN_WAV_BYTES = 0x7fff0000;
/** Some programs miscount their headers. */
const WAV_SLACK_BYTES = 4096;
const NO_FFMPEG =
  "This server cannot play sound files, since it has no ffmpeg and ffprobe. Ask the operator to install them, and then retry.";

export async function findSoundTools({ needs, signal }: ConversionContext): Promise<SoundTools> {
  const ffmpeg = await needs.ffmpegFinder.find();
  if (!ffmpeg?.ffprobe) {
    throw new MissingProgramError(NO_FFMPEG);
  }
  return { ffmpeg, ffprobe: ffmpeg.ffprobe, signal };
}

/** Runs `run` on the original, with a scratch path. Throws a `RefusedFileError` if ffmpeg cannot read the file. */
export async function withSoundFile<Result>(
  work: ConversionContext,
  run: (tools: SoundTools, input: string[], to: string) => Promise<Result>,
): Promise<Result> {
  const { needs, video, attempts, signal } = work;
  const tools = await findSoundTools(work);
  const onFile = (from: string) =>
    withScratchFile(needs.settings.data, (to) => {
      const input = inputFromFile(from, video.container);
      return run(tools, input, to).catch(async (cause) => {
        const isInput = await isInputError(cause, { ...tools, input, to }, attempts);
        throw isInput ? new RefusedFileError(DAMAGED, { cause }) : cause;
      });
    });
  return needs.media.withLocalFile(video.uploadId, onFile, signal);
}

async function readOriginal(tools: SoundTools, input: string[]) {
  const { sound, seconds, isVideo } = await probeSound(tools, input);
  if (!sound) {
    throw isVideo ? new OtherKindError("video") : new RefusedFileError(DAMAGED);
  }
  return { sound, seconds, isVideo };
}

function refuseTooLong(seconds: number): void {
  if (seconds > KIND_LIMITS.soundSeconds) {
    const hours = (KIND_LIMITS.soundSeconds * SECOND) / HOUR;
    throw new RefusedFileError(`The sound is too long. The limit is ${hours} hours.`);
  }
}

/** Whether a WAV is shorter than its header says. ffprobe does not tell: it states the length of what is there. */
async function isCutOffWav({ needs, video }: ConversionContext): Promise<boolean> {
  if (video.container !== "wav" || !video.size) {
    return false;
  }
  const stated = (await readBytes(needs.media, video.uploadId, 4, 7)).readUInt32LE();
  return stated < UNKNOWN_WAV_BYTES && stated > video.size + WAV_SLACK_BYTES;
}

export async function inspectSound(work: ConversionContext): Promise<void> {
  const { needs, video } = work;
  await needs.media.dropArrivedCopies(video.uploadId);
  const { seconds, isVideo } = await withSoundFile(work, readOriginal);
  if (isVideo) {
    throw new OtherKindError("video");
  }
  refuseTooLong(seconds);
  if (await isCutOffWav(work)) {
    throw new RefusedFileError(CUT_OFF);
  }
  const kind = seconds > 0 && seconds <= SHORT_SECONDS ? "remux" : "convert";
  await changeVideo(needs, video, (change) => change.enqueue({ kind, subjectId: video.id }));
}

async function storeWaveform({ needs, video }: ConversionContext, content: Uint8Array): Promise<void> {
  await storeFile(needs, video, { kind: "waveform", content }, (_, current) =>
    isUnchangedSince(current, video),
  );
}

export function convertSound(work: ConversionContext): Promise<void> {
  const { needs, video, signal } = work;
  return withSoundFile(work, async (tools, input, to) => {
    const { sound, seconds: stated } = await readOriginal(tools, input);
    const args = [
      ...["-nostdin", "-y", ...input, "-filter_complex", soundGraph(sound, 0), "-map", "[sound]"],
      ...[...ENCODE, ...dropRepeatedSound(tools.ffmpeg), ...NO_METADATA],
      // A header can understate the length.
      ...["-t", String(KIND_LIMITS.soundSeconds + 1), "-movflags", "+faststart", "-f", "mp4", `file:${to}`],
    ];
    await runProgram(tools.ffmpeg.path, args, { signal, niceness: NICENESS.background, timeout: 12 * HOUR });
    const { seconds: duration } = await probeSound(tools, inputFromFile(to, "m4a"));
    refuseTooLong(duration);
    if (!(duration > 0)) {
      throw new RefusedFileError(DAMAGED);
    }
    if (STATES_DURATION.includes(CONTAINERS[video.container].demuxer) && duration < stated - 1) {
      throw new RefusedFileError(CUT_OFF);
    }
    await storeWaveform(work, await takeWaveform(tools, to, duration));
    const columns = { playbackType: "audio/mp4", playbackCodecs: "mp4a.40.2", duration };
    await storeFile(
      needs,
      video,
      { kind: "playable", content: to },
      (change, current) =>
        isUnchangedSince(current, video) &&
        applyTransition(change, current, "becomePlayable", {
          ...columns,
          width: null,
          height: null,
          frameRate: null,
        }),
    );
  });
}

export async function restoreWaveform(work: ConversionContext): Promise<void> {
  const { needs, video, signal } = work;
  const { playableKey, duration } = video;
  if (!playableKey || !duration || (await findFile(needs.database, video.id, "waveform"))) {
    return;
  }
  const tools = await findSoundTools(work);
  try {
    const take = (copy: string) => takeWaveform(tools, copy, duration);
    await storeWaveform(work, await needs.media.withLocalFile(playableKey, take, signal));
  } catch (error) {
    await (error instanceof MissingFileError
      ? handleMissingFile(needs, video, playableKey)
      : Promise.reject(error));
  }
}
