import {
  ADTS,
  BlobSource,
  Input,
  MP3,
  MP4,
  MPEG_TS,
  QTFF,
  ReadableStreamSource,
  type Source,
  UrlSource,
  WEBM,
} from "mediabunny";
import type { PartFetcher } from "./fetch-parts.ts";
import type { Part, Segment } from "./manifest.ts";

const CACHE_BYTES = 16_000_000;

/** Segments that can be read one after another as one file. */
export interface Span {
  segments: [Segment, ...Segment[]];
  timeline: number;
  /** The start according to the playlist, in seconds from the timeline's start. */
  startsAt: number;
}

const nameOf = (header: Part | undefined) => `${header?.url} ${header?.range?.offset}`;

export function spansOf(segments: Segment[]): Span[] {
  const spans: Span[] = [];
  let before: Segment | undefined;
  let timeline = -1;
  let time = 0;
  for (const segment of segments) {
    const isNewTimeline = segment.timeline !== before?.timeline;
    if (isNewTimeline) {
      timeline += 1;
      time = 0;
    }
    const runsOn = !isNewTimeline && !before?.isGap && nameOf(segment.header) === nameOf(before?.header);
    if (runsOn && !segment.isGap) {
      spans.at(-1)?.segments.push(segment);
    } else if (!segment.isGap) {
      spans.push({ segments: [segment], timeline, startsAt: time });
    }
    time += segment.duration;
    before = segment;
  }
  return spans;
}

export function partsOf({ segments }: Pick<Span, "segments">): Part[] {
  return segments[0].header ? [segments[0].header, ...segments] : segments;
}

function inputOf(source: Source): Input {
  return new Input({ source, formats: [MP4, QTFF, WEBM, MPEG_TS, ADTS, MP3] });
}

export function openFile(file: Blob): Input {
  return inputOf(new BlobSource(file));
}

// A failed read-ahead fails again when its bytes are needed.
const SOURCE_OPTIONS = { maxCacheSize: CACHE_BYTES, handleUnhandledError: () => undefined };

function openWholeFile({ url }: Segment, { sourceFetch }: PartFetcher): Input {
  const fetchFn: typeof fetch = (_, init) =>
    sourceFetch(url, new Headers(init?.headers).get("range"), init?.signal);
  // The transfer as a whole is what gets tried again.
  return inputOf(new UrlSource(url, { ...SOURCE_OPTIONS, fetchFn, getRetryDelay: () => null }));
}

/** Opens one segment for random access. */
export async function openSegment(segment: Segment, fetcher: PartFetcher): Promise<Input> {
  return segment.isWholeFile
    ? openWholeFile(segment, fetcher)
    : openFile(new Blob(await Promise.all(partsOf({ segments: [segment] }).map(fetcher.peek))));
}

/** Opens a span to be read once, from start to end. */
export function openSpan(span: Span, fetcher: PartFetcher): Input {
  return span.segments[0].isWholeFile
    ? openWholeFile(span.segments[0], fetcher)
    : inputOf(new ReadableStreamSource(fetcher.inOrder(partsOf(span)), SOURCE_OPTIONS));
}
