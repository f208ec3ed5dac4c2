import {
  ADTS,
  type InputAudioTrack,
  type InputTrack,
  type InputVideoTrack,
  MP3,
  Mp4OutputFormat,
} from "mediabunny";
import pLimit from "p-limit";
import type { PartFetcher } from "./fetch-parts.ts";
import { type Segment, unreadableStream } from "./manifest.ts";
import type { Stream } from "./read-stream.ts";
import { openSegment, type Span, spansOf } from "./spans.ts";

// An MP4 has one format for its picture and one for its sound. The first segment of each span shows whether
// the packets can be copied as they are, and where the span belongs in time.

/** What a span must be converted to before it is joined. */
export interface Target {
  picture?: { width: number; height: number };
  sound?: { numberOfChannels: number };
}

export interface PlannedSpan extends Span {
  provides: { picture: boolean; sound: boolean };
  /** The time of the first packet, in seconds from the timeline's start. */
  startOffset: number;
}

export interface Timeline {
  /** The media timestamp at which the timeline starts. */
  zero: number;
  /** Each lane is read in order, and interleaved with the others. */
  lanes: PlannedSpan[][];
}

export interface JoinPlan {
  timelines: Timeline[];
  target: Target;
  hasSound: boolean;
}

async function formatOf(track: InputVideoTrack | InputAudioTrack): Promise<string> {
  const [codec, config] = await Promise.all([track.getCodec(), track.getDecoderConfig()]);
  if (!codec || !config || !new Mp4OutputFormat().getSupportedCodecs().includes(codec)) {
    throw unreadableStream();
  }
  const { description = new ArrayBuffer(0), colorSpace: _, ...rest } = config as VideoDecoderConfig;
  return JSON.stringify([
    rest,
    ...new Uint8Array(await new Blob([description as BufferSource]).arrayBuffer()),
  ]);
}

export async function firstTimestampOf(tracks: InputTrack[]): Promise<number> {
  return Math.min(...(await Promise.all(tracks.map((track) => track.getFirstTimestamp()))));
}

async function probe(span: Span, wanted: PlannedSpan["provides"], fetcher: PartFetcher) {
  const input = await openSegment(span.segments[0], fetcher);
  try {
    const video = wanted.picture ? await input.getPrimaryVideoTrack() : null;
    const audio = wanted.sound ? await input.getPrimaryAudioTrack() : null;
    if (wanted.picture ? !video : !audio) {
      throw unreadableStream();
    }
    const format = await input.getFormat();
    return {
      ...span,
      provides: { picture: video !== null, sound: audio !== null },
      first: await firstTimestampOf([video, audio].filter((track) => track !== null)),
      hasTimestamps: format !== ADTS && format !== MP3,
      picture: video && {
        format: await formatOf(video),
        width: await video.getDisplayWidth(),
        height: await video.getDisplayHeight(),
      },
      sound: audio && { format: await formatOf(audio), channels: await audio.getNumberOfChannels() },
    };
  } finally {
    input.dispose();
  }
}

type Probed = Awaited<ReturnType<typeof probe>>;

function targetFor(spans: Probed[]): Target {
  const differ = (tracks: { format: string }[]) => new Set(tracks.map(({ format }) => format)).size > 1;
  const pictures = spans.flatMap(({ picture }) => picture ?? []);
  const sounds = spans.flatMap(({ sound }) => sound ?? []);
  const [largest] = pictures.toSorted(
    (first, second) => second.width * second.height - first.width * first.height,
  );
  const even = (length: number) => length + (length % 2);
  return {
    picture:
      largest && differ(pictures) ? { width: even(largest.width), height: even(largest.height) } : undefined,
    sound: differ(sounds)
      ? { numberOfChannels: sounds.some(({ channels }) => channels > 1) ? 2 : 1 }
      : undefined,
  };
}

function timelineOf(lanes: Probed[][]): Timeline {
  const timed = lanes.flatMap(([first]) => (first?.hasTimestamps ? [first] : []));
  // An encoder's priming samples lie before zero, and are not part of the video.
  const zero = Math.min(...timed.map(({ first, startsAt }) => Math.max(0, first) - startsAt));
  const offsetOf = ({ first, hasTimestamps, startsAt }: Probed) =>
    // Timestamps that start again with no mark in the playlist are placed by the playlist.
    hasTimestamps && Math.abs(first - zero - startsAt) < 2 + startsAt / 100 ? first - zero : startsAt;
  return {
    zero,
    lanes: lanes.map((spans) => spans.map((span) => ({ ...span, startOffset: offsetOf(span) }))),
  };
}

export async function planJoin({ picture, sound }: Stream, fetcher: PartFetcher): Promise<JoinPlan> {
  const runQueued = pLimit(4);
  const probeAll = (segments: Segment[], wanted: PlannedSpan["provides"]) =>
    runQueued.map(spansOf(segments), (span) => probe(span, wanted, fetcher));
  const countTimelines = (segments: Segment[]) => new Set(segments.map(({ timeline }) => timeline)).size;
  if (sound && countTimelines(sound) !== countTimelines(picture)) {
    throw unreadableStream();
  }
  const lanes = await Promise.all([
    probeAll(picture, { picture: true, sound: !sound }),
    probeAll(sound ?? [], { picture: false, sound: true }),
  ]);
  const timelines = Array.from({ length: countTimelines(picture) }, (_, index) =>
    timelineOf(lanes.map((spans) => spans.filter(({ timeline }) => timeline === index))),
  );
  return {
    timelines,
    target: targetFor(lanes.flat()),
    hasSound: lanes.flat().some(({ provides }) => provides.sound),
  };
}
