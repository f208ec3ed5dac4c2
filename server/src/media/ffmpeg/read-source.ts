// Converts ffprobe's output into the `Source` that the rest of the server uses.

import { CONTAINERS, type Container } from "@reelpass/shared/containers";
import { LIMITS } from "@reelpass/shared/limits";
import { formatTimecode, parseTimecode, toFrameRate } from "@reelpass/shared/timecode";
import { isTooLarge, PictureTooLargeError } from "../catalog/picture-limit.ts";
import type { Sound, Source } from "../catalog/source.ts";
import type { FfmpegBuild } from "./find-ffmpeg.ts";
import { endOf } from "./picture-track.ts";
import type { Probe } from "./probe.ts";
import { type ProbedContents, type ProbedTrack, ratioOf } from "./probe-schema.ts";
import { readPicture } from "./read-picture.ts";

const MAX_TRACKS = 16;
const TEXT_CODECS = ["subrip", "srt", "mov_text", "webvtt", "ass", "ssa", "text"];

/** The columns that describe a video before any playable file exists. */
export interface Description {
  source: Source;
  startTimecode: string | null;
  soundNote: string | null;
}

function languageOf({ tags: { language } }: ProbedTrack): string | null {
  return language && language !== "und" && /^[a-z]{2,3}(-[a-z0-9]{2,8}){0,3}$/i.test(language)
    ? language
    : null;
}

/**
 * Groups audio tracks. Mono tracks in one language are mixed, as cameras write one for each microphone and
 * editors one for each channel. Other tracks are alternatives.
 */
function readSounds(tracks: ProbedTrack[]): Sound[] {
  const sounds: Sound[] = [];
  const defaultFirst = tracks.toSorted(
    (first, second) => (second.disposition.default ?? 0) - (first.disposition.default ?? 0),
  );
  for (const track of defaultFirst.slice(0, MAX_TRACKS)) {
    const { index, channels = 0, channel_layout: layout = null, start_time: start = 0 } = track;
    const language = languageOf(track);
    const group = sounds.find(
      (sound) => channels === 1 && sound.tracks[0]?.channels === 1 && sound.language === language,
    );
    const title =
      track.tags.title
        ?.replace(/\p{Cc}/gu, " ")
        .slice(0, LIMITS.name)
        .toWellFormed() || null;
    const sound = group ?? { tracks: [], language, title };
    sound.tracks = [...sound.tracks, { index, channels, layout, start }].sort(
      (first, second) => first.index - second.index,
    );
    sounds.push(...(group ? [] : [sound]));
  }
  return sounds;
}

export function decodableSoundsOf({ streams }: ProbedContents, { decodable }: FfmpegBuild): Sound[] {
  return readSounds(
    streams.filter(
      ({ codec_type, codec_name = "?", channels }) =>
        codec_type === "audio" && channels && decodable.has(codec_name),
    ),
  );
}

function durationOf({ format }: Probe, container: Container, track: ProbedTrack, start: number): number {
  const statesEnd = ["matroska", "flv", "asf", "nut"].includes(CONTAINERS[container].demuxer);
  const end = (statesEnd ? 0 : (format.start_time ?? 0)) + (format.duration ?? 0);
  const pictureEnd = endOf(track) ?? end;
  // Sound is padded to whole packets, and that tail must not count as frames.
  return Number(((end - pictureEnd < 0.25 ? pictureEnd : end) - start).toFixed(6));
}

/** Reads the start timecode, converting from the `tmcd` track's own rate, such as 30 for a picture at 60. */
function startTimecodeOf(
  { format, streams }: Probe,
  track: ProbedTrack,
  frameRate: number | null,
): string | null {
  const counter = streams.find(({ codec_tag_string, tags }) => codec_tag_string === "tmcd" && tags.timecode);
  const stated = counter?.tags.timecode ?? track.tags.timecode ?? format.tags.timecode;
  const [, clock, mark, frames] = /^(\d\d:\d\d:\d\d)([:;.])(\d{2,3})$/.exec(stated ?? "") ?? [];
  const perSecond = frameRate ?? ratioOf(track.r_frame_rate);
  if (!clock || !perSecond) {
    return null;
  }
  const rate = toFrameRate(perSecond, mark !== ":");
  const counted = Math.round(ratioOf(counter?.avg_frame_rate) ?? perSecond);
  const ownFrames = String(Math.floor((Number(frames) * rate.timebase) / counted)).padStart(2, "0");
  const frame = parseTimecode(`${clock}:${ownFrames}`, rate);
  return frame === undefined ? null : formatTimecode(frame, rate);
}

/**
 * Describes a probed file, or returns undefined if ffmpeg cannot decode its picture. The duration is 0 or
 * less if the file states none. Throws if the picture is too large.
 */
export function readSource(found: Probe, container: Container, ffmpeg: FfmpegBuild): Description | undefined {
  const ofType = (type: string) => found.streams.filter(({ codec_type }) => codec_type === type);
  const {
    pictures: [track],
    firstFrame,
    refusedSize,
  } = found;
  if (!track?.width || !firstFrame) {
    if (refusedSize) {
      throw new PictureTooLargeError(refusedSize);
    }
    return undefined;
  }
  const picture = readPicture(track, firstFrame, found);
  if (isTooLarge(picture)) {
    throw new PictureTooLargeError(picture);
  }
  const duration = durationOf(found, container, track, picture.start);
  const sounds = decodableSoundsOf(found, ffmpeg);
  const isMute = sounds.length === 0 && ofType("audio").length > 0;
  const texts = ofType("subtitle")
    .filter(({ codec_name = "" }) => TEXT_CODECS.includes(codec_name))
    .slice(0, MAX_TRACKS)
    .map((text) => ({ index: text.index, language: languageOf(text), isAss: text.codec_name === "ass" }));
  return {
    source: { container, duration, start: found.format.start_time ?? 0, picture, sounds, texts },
    startTimecode: startTimecodeOf(found, track, picture.frameRate),
    soundNote: isMute
      ? "This video plays without sound: its sound is in a format that the server cannot read."
      : null,
  };
}
