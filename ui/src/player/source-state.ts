// Which source a <video> plays: a whole file wherever the browser can decode it and the bandwidth allows, and the
// stream otherwise. The position and the play state survive every switch. open-video.ts carries this out.

import type { Choice } from "./playable.ts";
import { type Sources, urlsOf } from "./sources.ts";

/** In bits a second. A lighter file is no heavier than the stream would be. */
const LIGHT_FILE = 1_000_000;
/** How far the bandwidth must exceed a file's bitrate before that file replaces the stream. */
const HEADROOM = 1.3;
/** A file that has proved too slow this often is not tried again. */
const MAX_FALLBACKS = 2;

export interface SourceState {
  playback: Sources;
  choice: Choice;
  undecodableUrls: string[];
  /** In bits a second, once something has measured it. */
  bandwidth?: number;
  fallbacks: number;
  /** Whether a source has failed or stalled since the last offer. The spare file, if there is one, then plays. */
  hasFailed: boolean;
  /** The stream's quality that the server has already started on. */
  startQuality?: number;
  position: number;
  wantsToPlay: boolean;
  /** A new object means that it must be loaded, even if its URL is the same. */
  source: { url: string; isStream: boolean; fileBitrate: number };
}

export type SourceEvent =
  /** `settled` follows a pause, a seek or a first frame. */
  | { type: "load" | "failed" | "settled" | "moved" | "playToggled" }
  | { type: "offered"; playback: Sources }
  | { type: "chosen"; choice: Partial<Choice> }
  | { type: "measured" | "tooSlow"; bandwidth: number }
  | { type: "prewarmed"; quality: number | undefined }
  | { type: "undecodable"; url: string }
  | { type: "stalled"; secondsAhead: number };

/** What the reducer reads from the element. */
type Media = Readonly<
  Pick<HTMLVideoElement, "readyState" | "paused" | "ended" | "currentTime" | "error" | "canPlayType">
>;

export function initialSourceState(playback: Sources, position: number): SourceState {
  return {
    playback,
    choice: { quality: "auto", sound: 0 },
    undecodableUrls: [],
    fallbacks: 0,
    hasFailed: false,
    position,
    wantsToPlay: false,
    source: { url: "", isStream: false, fileBitrate: 0 },
  };
}

export function bestFile({ playback, undecodableUrls }: SourceState, media: Media) {
  return playback.files.find(({ url, type }) => !undecodableUrls.includes(url) && media.canPlayType(type));
}

/** Whether the stream may replace a file that downloads too slowly. */
export function canFallBack({ playback, source, choice }: SourceState): boolean {
  return (
    !!playback.streamUrl && !source.isStream && choice.quality === "auto" && source.fileBitrate >= LIGHT_FILE
  );
}

function withBestSource(state: SourceState, media: Media): SourceState {
  const { playback, choice, fallbacks, bandwidth = Infinity } = state;
  if (state.hasFailed && playback.spareUrl) {
    return { ...state, source: { url: playback.spareUrl, isStream: false, fileBitrate: 0 } };
  }
  const { quality, sound } = choice;
  const file = bestFile(state, media);
  const fileBitrate = file?.bitrate ?? 0;
  const fits = fileBitrate < LIGHT_FILE || (fallbacks < MAX_FALLBACKS && bandwidth > HEADROOM * fileBitrate);
  const wantsFile = sound === 0 && (quality === "original" || (quality === "auto" && fits));
  const isStream = !!playback.streamUrl && !(file && wantsFile);
  const streamQuality = quality === "original" ? playback.qualities.at(-1) : quality;
  const url = isStream
    ? `${playback.streamUrl}?quality=${streamQuality}&sound=${sound}`
    : ((file ?? playback.files.at(-1))?.url ?? "");
  return { ...state, source: { url, isStream, fileBitrate } };
}

/** Switches to a better source only when that is invisible: at a pause, or before a stream has begun. */
function switchIfUnseen(state: SourceState, media: Media): SourceState {
  const hasBegun = media.readyState > 0;
  const isUnseen = hasBegun ? media.paused && !media.ended : state.source.isStream;
  // No event reports a seek that is made before the video has begun.
  const next = withBestSource({ ...state, position: hasBegun ? state.position : media.currentTime }, media);
  return isUnseen && next.source.url !== state.source.url ? next : state;
}

export function reduceSource(state: SourceState, event: SourceEvent, media: Media): SourceState {
  const { source } = state;
  switch (event.type) {
    case "load":
      return withBestSource(state, media);
    case "failed":
      // Without a spare file to turn to, the same source is loaded again after a delay.
      return state.playback.spareUrl && state.playback.spareUrl !== source.url
        ? withBestSource({ ...state, hasFailed: true }, media)
        : state;
    case "settled":
      return switchIfUnseen(state, media);
    case "moved":
      return media.readyState > 0 && !media.error ? { ...state, position: media.currentTime } : state;
    case "playToggled":
      return media.error ? state : { ...state, wantsToPlay: !media.paused };
    case "offered": {
      const { playback } = event;
      const urls = [...urlsOf(playback), playback.spareUrl, ...(playback.outgoingUrls ?? [])];
      const isStillOffered = urls.includes(source.url.split("?")[0] ?? "");
      return (isStillOffered ? switchIfUnseen : withBestSource)(
        { ...state, playback, hasFailed: false },
        media,
      );
    }
    case "chosen": {
      const next = withBestSource({ ...state, choice: { ...state.choice, ...event.choice } }, media);
      return next.source.url === source.url ? { ...next, source } : next;
    }
    case "measured":
      return { ...state, bandwidth: event.bandwidth };
    case "tooSlow":
      return canFallBack(state)
        ? withBestSource({ ...state, bandwidth: event.bandwidth, fallbacks: state.fallbacks + 1 }, media)
        : state;
    case "prewarmed":
      return { ...state, startQuality: event.quality };
    case "undecodable":
      return { ...state, undecodableUrls: [...state.undecodableUrls, event.url] };
    case "stalled":
      // hls.js looks after a stream that is waiting for segments.
      return !source.isStream || event.secondsAhead > 1 || state.playback.spareUrl
        ? withBestSource({ ...state, hasFailed: true }, media)
        : state;
  }
}
