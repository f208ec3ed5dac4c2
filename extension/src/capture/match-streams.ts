import type { Frame } from "@reelpass/client/store/transfer.ts";
import { posterBlob } from "@reelpass/client/transfer/poster-frame.ts";
import { SECOND } from "@reelpass/shared/time";
import { fitsLength } from "../sources/playlist.ts";
import { chooseStream, smallestPictureOf } from "../streams/choose-stream.ts";
import { createPartFetcher } from "../streams/fetch-parts.ts";
import { findLoadedStreams, type LoadedStream } from "../streams/loaded-streams.ts";
import { mainSoundOf } from "../streams/manifest.ts";
import { filmstripOf } from "../streams/stream-frames.ts";
import type { DetectedVideo, FrameScan } from "./page/detected-video.ts";
import { createSourceFetch } from "./source-fetch.ts";

// Works out which stream each MediaSource player in a frame is playing. The popup loads this only if there is one.

const TIMEOUT = 3 * SECOND;

/** A stream that a player may be playing. */
export interface StreamChoice {
  url: string;
  sounds: { id: string; label: string }[];
  /** The audio track that the page is playing. */
  soundId: string | undefined;
  filmstrip(): Promise<string[]>;
}

export interface MatchedVideo extends Omit<DetectedVideo, "source"> {
  source: Exclude<DetectedVideo["source"], { kind: "streamed" }>;
  /** For a URL source, its stream. For a recording, the streams that the sender could pick instead. */
  streams?: StreamChoice[];
  /** The playlist may be among requests that the browser did not keep. */
  mayHaveMissedPlaylist?: boolean;
}

function choiceOf(stream: LoadedStream, frame: Frame): StreamChoice {
  return {
    url: stream.url,
    sounds: stream.manifest.sounds.map(({ id, label }) => ({ id, label })),
    soundId: stream.soundId ?? mainSoundOf(stream.manifest)?.id,
    async filmstrip() {
      const fetcher = createPartFetcher(createSourceFetch({ frame }, AbortSignal.timeout(30 * SECOND)));
      return filmstripOf(await smallestPictureOf(stream, fetcher), fetcher);
    },
  };
}

export function matchStreams({ detectedVideos, traffic }: FrameScan, frame: Frame): Promise<MatchedVideo[]> {
  const { playlists = [], requests = [], isWhole = true } = traffic ?? {};
  const streams = findLoadedStreams(playlists, requests);
  const fetcher = createPartFetcher(createSourceFetch({ frame }, AbortSignal.timeout(TIMEOUT)));

  async function match(detected: DetectedVideo): Promise<MatchedVideo> {
    const { source } = detected;
    if (source.kind !== "streamed") {
      return { ...detected, source };
    }
    const duration = source.isEndless ? Number.POSITIVE_INFINITY : (detected.duration ?? Number.NaN);
    const hasSimilarPlayer = detectedVideos.some(
      (other) =>
        other !== detected &&
        other.source.kind === "streamed" &&
        other.duration !== null &&
        fitsLength(duration, other.duration),
    );
    const player = {
      duration,
      currentTime: source.currentTime,
      frame: detected.frame ? posterBlob(detected.frame) : undefined,
    };
    const { candidates, isCertain } = await chooseStream(
      player,
      streams,
      { isLogComplete: isWhole, hasSimilarPlayer },
      fetcher,
    );
    if (candidates.length > 0 && candidates.every(({ hasDrm }) => hasDrm)) {
      return { ...detected, source: { kind: "drm" } };
    }
    const copyable = candidates
      .filter((stream) => Number.isFinite(stream.duration) && !stream.hasDrm && !stream.hasSeveralPeriods)
      .map((stream) => choiceOf(stream, frame));
    if (isCertain && copyable[0]) {
      return { ...detected, source: { kind: "address", url: copyable[0].url }, streams: copyable };
    }
    // A live stream's player may still report a length: that of the window that it can seek in.
    const isLive =
      source.isEndless ||
      (copyable.length === 0 && streams.some((stream) => !Number.isFinite(stream.duration)));
    return {
      ...detected,
      source: { kind: "recording", elementId: source.elementId, isLive },
      streams: copyable,
      mayHaveMissedPlaylist: !isWhole && !isLive && candidates.length === 0,
    };
  }

  return Promise.all(detectedVideos.map(match));
}
