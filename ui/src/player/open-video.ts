// One <video> for as long as a video is watched. It plays a whole file wherever the browser can decode it and
// the line can carry it, and the stream otherwise, and keeps its place through every change and failure.

import type { Playback } from "@reelpass/shared/api";
import { holdPicture } from "./hold-picture.ts";
import { bufferOf, monitorBandwidth, probeBandwidth } from "./monitor-bandwidth.ts";
import type { playStream } from "./play-stream.ts";
import type { Choice, OpenMedia } from "./playable.ts";
import { watchForStall } from "./watch-for-stall.ts";

const RETRY_DELAY = 1500;
const POSTER_DELAY = 1000;
/** In bits a second. A lighter file is no heavier than the stream would be. */
const LIGHT_FILE = 1_000_000;
/** A file this heavy that is still silent after so many milliseconds may be too much for the line. */
const SUSPECT = { bitrate: 8_000_000, after: 100 };
/** The stream that is got ready meanwhile: quick to make, and carried by nearly any line. */
const STANDBY_QUALITY = 360;
/** How much wider than a file's bitrate the line must be, before the stream gives way to that file. */
const HEADROOM = 1.3;

/** hls.js is large, so each shell says how to fetch it when a stream is first played. */
export type LoadStreamPlayer = () => Promise<{ playStream: typeof playStream }>;

export function canWatch({ files, streamUrl }: Playback): boolean {
  return files.length > 0 || streamUrl !== null;
}

export function openVideo(first: Playback, startAt: number, loadStreamPlayer: LoadStreamPlayer): OpenMedia {
  const video = document.createElement("video");
  const undecodable = new Set<string>();
  let playback = first;
  let choice: Choice = { quality: "auto", sound: 0 };
  /** In bits a second, once something has measured it. */
  let bandwidth: number | undefined;
  let timesTooSlow = 0;
  let startQuality: number | undefined;
  let place = startAt;
  let wantsToPlay = false;
  /** What is loaded, and how to end that. */
  let current = { url: "", isStream: false, ended: new AbortController() };

  const bestFile = () =>
    playback.files.find(({ url, type }) => !undecodable.has(url) && video.canPlayType(type));
  const announce = () => video.dispatchEvent(new Event("choicechange"));

  function chooseSource(): { url: string; isStream: boolean } {
    const { quality, sound } = choice;
    const file = bestFile();
    // A line that has twice seemed wide enough and was not is not tried a third time.
    const isCarried =
      file &&
      (file.bitrate < LIGHT_FILE || (timesTooSlow < 2 && (bandwidth ?? Infinity) > HEADROOM * file.bitrate));
    const wantsFile = sound === 0 && (quality === "original" || (quality === "auto" && isCarried));
    if (!playback.streamUrl || (file && wantsFile)) {
      return { url: (file ?? playback.files.at(-1))?.url ?? "", isStream: false };
    }
    const fixed = quality === "original" ? playback.qualities.at(-1) : quality;
    return { url: `${playback.streamUrl}?quality=${fixed}&sound=${sound}`, isStream: true };
  }

  function resume(): void {
    if (wantsToPlay) {
      // If the browser refuses, the video stays paused with its play button showing.
      video.play().catch(() => undefined);
    }
  }

  function startFile(url: string): void {
    video.src = url;
    video.currentTime = place;
    const bitrate = bestFile()?.bitrate ?? 0;
    const { signal } = current.ended;
    const canGiveWay = () =>
      playback.streamUrl &&
      !signal.aborted &&
      !current.isStream &&
      choice.quality === "auto" &&
      bitrate >= LIGHT_FILE;
    function giveWay(speed: number): void {
      if (canGiveWay()) {
        timesTooSlow += 1;
        bandwidth = speed;
        load();
      }
    }
    signal.addEventListener(
      "abort",
      monitorBandwidth(video, (share) => giveWay(share * bitrate)),
    );
    setTimeout(async () => {
      if (
        canGiveWay() &&
        bitrate > SUSPECT.bitrate &&
        video.readyState === 0 &&
        video.networkState === video.NETWORK_LOADING
      ) {
        // If the file cannot be fetched, the player says so itself.
        const speed = await probeBandwidth(url, bitrate / 2, standBy, signal).catch(() => undefined);
        if (speed !== undefined && video.readyState < 3) {
          giveWay(speed);
        }
      }
    }, SUSPECT.after);
    resume();
  }

  /** Has the server start on the stream's first segment, which takes it longer than the line takes to measure. */
  function standBy(): void {
    startQuality = playback.qualities.findLast((quality) => quality <= STANDBY_QUALITY);
    const segment = new URL(
      `${startQuality}p/${Math.floor(place / 2)}.m4s`,
      new URL(playback.streamUrl ?? "", location.href),
    );
    // It only saves time. The stream asks for the segment again.
    fetch(segment, { method: "HEAD" }).catch(() => undefined);
  }

  async function startStream(url: string): Promise<void> {
    const { signal } = current.ended;
    if (!("MediaSource" in window || "ManagedMediaSource" in window)) {
      return startFile(url);
    }
    // The line is needed for the stream, so the file lets go of it first.
    unload();
    video.currentTime = place;
    const { playStream } = await loadStreamPlayer();
    if (!signal.aborted) {
      playStream(video, url, {
        signal,

        bandwidth,
        startQuality,
        onAttached: resume,
        onFailure: retry,
        onBandwidth: (speed) => {
          bandwidth = speed;
        },
      });
    }
  }

  function unload(): void {
    // Taking it off the page is not enough: this also drops what it has buffered.
    video.removeAttribute("src");
    video.load();
  }

  function load(): void {
    holdPicture(video);
    // Loading sets the speed back to this.
    video.defaultPlaybackRate = video.playbackRate;
    current.ended.abort();
    current = { ...chooseSource(), ended: new AbortController() };
    if (current.isStream) {
      startStream(current.url).catch(retry);
    } else {
      startFile(current.url);
    }
    announce();
  }

  function retry(): void {
    const { signal } = current.ended;
    video.dispatchEvent(new Event("trouble"));
    setTimeout(() => signal.aborted || load(), RETRY_DELAY);
  }

  /** Browsers report a file that they cannot decode and one that they cannot fetch alike, so the server is asked. */
  async function onFileFailed(): Promise<void> {
    const { url, isStream, ended } = current;
    const mayBeUndecodable =
      !isStream && playback.streamUrl && video.error?.code !== MediaError.MEDIA_ERR_NETWORK;
    const isUndecodable =
      mayBeUndecodable &&
      (await fetch(url, { method: "HEAD" }).then(
        ({ ok }) => ok,
        () => false,
      ));
    if (isUndecodable) {
      undecodable.add(url);
    }
    if (!ended.signal.aborted) {
      (isUndecodable ? load : retry)();
    }
  }

  /** A better way to watch is taken up where nobody sees the join: at a pause, or before a stream has begun. */
  function improve(): void {
    const hasBegun = video.readyState > 0;
    const isUnseen = hasBegun ? video.paused && !video.ended : current.isStream;
    if (isUnseen && chooseSource().url !== current.url) {
      // No event tells of a seek that is made before it has begun.
      place = hasBegun ? place : video.currentTime;
      load();
    }
  }

  for (const event of ["seeking", "timeupdate"]) {
    video.addEventListener(event, () => {
      place = video.readyState > 0 && !video.error ? video.currentTime : place;
    });
  }
  for (const event of ["play", "pause"]) {
    video.addEventListener(event, () => {
      wantsToPlay = video.error ? wantsToPlay : !video.paused;
    });
  }
  video.addEventListener("pause", improve);
  video.addEventListener("seeked", improve);
  // A browser that lacks the picture's decoder plays the sound alone, and reports no error.
  video.addEventListener("loadeddata", () => (video.videoWidth === 0 ? onFileFailed() : improve()));
  video.onerror = onFileFailed;
  // A stream that is waiting for segments is hls.js's to look after.
  const endWatch = watchForStall(video, () => (!current.isStream || bufferOf(video).ahead > 1) && load());
  video.oncontextmenu = () => false;
  video.setAttribute("controlslist", "nodownload");
  video.playsInline = true;
  video.preload = "auto";
  load();
  // Only where the first frame is slow or, as on iOS, waits for a tap. Otherwise it would just delay that frame.
  const posterTimer = setTimeout(
    () => playback.posterUrl && video.readyState < 2 && video.setAttribute("poster", playback.posterUrl),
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
      choice: () => choice,
      canPlayOriginal: () => bestFile() !== undefined,
      isStreaming: () => current.isStream,
      choose(changes) {
        choice = { ...choice, ...changes };
        (chooseSource().url === current.url ? announce : load)();
      },
      update(next) {
        playback = next;
        const offered = [next.streamUrl, ...next.files.map(({ url }) => url)];
        const isGone = !offered.includes(current.url.split("?")[0] ?? "");
        (isGone ? load : improve)();
        announce();
      },
    },
    close() {
      clearTimeout(posterTimer);
      endWatch();
      current.ended.abort();
      video.onerror = null;
      unload();
      video.dispatchEvent(new Event("closed"));
    },
  };
}
