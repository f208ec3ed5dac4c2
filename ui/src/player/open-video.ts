// One <video> for as long as a video is watched. Reports its events to source-state.ts, and loads what that selects.

import type { Playback } from "@reelpass/shared/api";
import { traitsOf } from "@reelpass/shared/kinds";
import { guardSeekable } from "./guard-seekable.ts";
import { holdPicture } from "./hold-picture.ts";
import { bufferOf, monitorBandwidth, probeBandwidth } from "./monitor-bandwidth.ts";
import type { playStream } from "./play-stream.ts";
import type { OpenMedia } from "./playable.ts";
import { bestFile, canFallBack, initialSourceState, reduceSource, type SourceEvent } from "./source-state.ts";
import { wakeForPicture } from "./wake-for-picture.ts";
import { watchForStall } from "./watch-for-stall.ts";

const RETRY_DELAY = 1500;
const POSTER_DELAY = 1000;
/** The bandwidth is probed if a file this heavy has no metadata after so many milliseconds. */
const PROBE = { bitrate: 8_000_000, after: 100 };
/** The stream that is prewarmed meanwhile: quick to make, and light enough for nearly any connection. */
const PREWARM_QUALITY = 360;

/** hls.js is large, so each shell says how to fetch it when a stream is first played. */
export type LoadStreamPlayer = () => Promise<{ playStream: typeof playStream }>;

export function canWatch({ files, streamUrl }: Playback): boolean {
  return files.length > 0 || streamUrl !== null;
}

export function openVideo(
  first: Playback,
  startAt: number,
  loadStreamPlayer: LoadStreamPlayer,
  crossOrigin: "anonymous" | null = null,
): OpenMedia {
  const video = document.createElement("video");
  video.crossOrigin = crossOrigin;
  guardSeekable(video);
  let state = initialSourceState(first, startAt);
  /** Aborted when the source is replaced or the video is closed. */
  let loading = new AbortController();
  const announce = () => video.dispatchEvent(new Event("choicechange"));

  function dispatch(event: SourceEvent): void {
    const { source } = state;
    state = reduceSource(state, event, video);
    if (state.source !== source) {
      holdPicture(video);
      // Loading sets the speed back to this.
      video.defaultPlaybackRate = video.playbackRate;
      loading.abort();
      loading = new AbortController();
      if (state.source.isStream && ("MediaSource" in window || "ManagedMediaSource" in window)) {
        startStream(loading.signal).catch(retry);
      } else {
        startNatively(loading.signal);
      }
      announce();
    }
  }

  function resume(): void {
    if (state.wantsToPlay) {
      // If the browser refuses, the video stays paused with its play button showing.
      video.play().catch(() => undefined);
    }
  }

  function startNatively(signal: AbortSignal): void {
    const { url, fileBitrate } = state.source;
    video.src = url;
    video.currentTime = state.position;
    wakeForPicture(video, state.position, signal);
    const fallBack = (bandwidth: number) => signal.aborted || dispatch({ type: "tooSlow", bandwidth });
    signal.addEventListener(
      "abort",
      monitorBandwidth(video, (rate) => fallBack(rate * fileBitrate)),
    );
    setTimeout(async () => {
      const isWaiting = video.readyState === 0 && video.networkState === video.NETWORK_LOADING;
      if (isWaiting && !signal.aborted && canFallBack(state) && fileBitrate > PROBE.bitrate) {
        // If the file cannot be fetched, the player says so itself.
        const bandwidth = await probeBandwidth(url, fileBitrate / 2, prewarm, signal).catch(() => undefined);
        if (bandwidth !== undefined && video.readyState < 3) {
          fallBack(bandwidth);
        }
      }
    }, PROBE.after);
    resume();
  }

  /** Has the server start on the stream's first segment, which takes longer than the probe does. */
  function prewarm(): void {
    const { playback, position } = state;
    const quality = playback.qualities.findLast((size) => size <= PREWARM_QUALITY);
    dispatch({ type: "prewarmed", quality });
    const playlist = new URL(playback.streamUrl ?? "", location.href);
    const segment = new URL(`${quality}p/${Math.floor(position / 2)}.m4s`, playlist);
    // A failure only costs time: the stream asks for the segment again.
    fetch(segment, { method: "HEAD" }).catch(() => undefined);
  }

  async function startStream(signal: AbortSignal): Promise<void> {
    // Stops the file's download first, since the stream needs the bandwidth.
    unload();
    video.currentTime = state.position;
    const { playStream } = await loadStreamPlayer();
    if (!signal.aborted) {
      playStream(video, state.source.url, {
        signal,
        bandwidth: state.bandwidth,
        startQuality: state.startQuality,
        onAttached: resume,
        onFailure: retry,
        onBandwidth: (bandwidth) => dispatch({ type: "measured", bandwidth }),
      });
    }
  }

  function unload(): void {
    // Taking it off the page is not enough: this also drops what it has buffered.
    video.removeAttribute("src");
    video.load();
  }

  function retry(): void {
    const { signal } = loading;
    dispatch({ type: "failed" });
    if (!signal.aborted) {
      video.dispatchEvent(new Event("retry"));
      setTimeout(() => signal.aborted || dispatch({ type: "load" }), RETRY_DELAY);
    }
  }

  /** Handles a media error. Browsers report decoding and network failures alike, so a HEAD request tells them apart. */
  async function onError(): Promise<void> {
    const { signal } = loading;
    const { url, isStream } = state.source;
    const mayBeUndecodable =
      !isStream && state.playback.streamUrl && video.error?.code !== MediaError.MEDIA_ERR_NETWORK;
    if (mayBeUndecodable && (await fetch(url, { method: "HEAD" }).catch(() => undefined))?.ok) {
      dispatch({ type: "undecodable", url });
      if (!signal.aborted) {
        dispatch({ type: "load" });
      }
    } else if (!signal.aborted) {
      retry();
    }
  }

  for (const [name, type] of [
    ["seeking", "moved"],
    ["timeupdate", "moved"],
    ["play", "playToggled"],
    ["pause", "playToggled"],
    ["pause", "settled"],
    ["seeked", "settled"],
  ] as const) {
    video.addEventListener(name, () => dispatch({ type }));
  }
  // A browser that lacks the picture's decoder plays the sound alone, and reports no error.
  video.addEventListener("loadeddata", () =>
    video.videoWidth === 0 && traitsOf(first.kind).hasPicture ? onError() : dispatch({ type: "settled" }),
  );
  video.onerror = onError;
  const endWatch = watchForStall(video, () =>
    dispatch({ type: "stalled", secondsAhead: bufferOf(video).ahead }),
  );
  video.oncontextmenu = () => false;
  video.setAttribute("controlslist", "nodownload");
  video.playsInline = true;
  video.preload = "auto";
  dispatch({ type: "load" });
  // Only where the first frame is slow or, as on iOS, waits for a tap. Otherwise it would just delay that frame.
  const posterTimer = setTimeout(
    () =>
      state.playback.posterUrl &&
      video.readyState < 2 &&
      video.setAttribute("poster", state.playback.posterUrl),
    POSTER_DELAY,
  );
  // A seek looks as unready as a first load, and must not leave the poster over its frame.
  for (const event of ["loadeddata", "seeked"]) {
    video.addEventListener(event, () => {
      clearTimeout(posterTimer);
      video.removeAttribute("poster");
    });
  }

  return {
    media: video,
    element: video,
    selector: {
      choice: () => state.choice,
      canPlayOriginal: () => bestFile(state, video) !== undefined,
      isStreaming: () => state.source.isStream,
      choose(choice) {
        dispatch({ type: "chosen", choice });
        announce();
      },
      update(playback) {
        dispatch({ type: "offered", playback });
        announce();
      },
    },
    openCopy: (at) => openVideo(state.playback, at, loadStreamPlayer, "anonymous"),
    close() {
      clearTimeout(posterTimer);
      endWatch();
      loading.abort();
      video.onerror = null;
      unload();
      video.dispatchEvent(new Event("closed"));
    },
  };
}
