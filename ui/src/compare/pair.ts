import { IS_WEBKIT } from "../player/is-webkit.ts";
import { bufferOf } from "../player/monitor-bandwidth.ts";
import type { Playable } from "../player/playable.ts";

// Two videos that play in sync. The audible one is the clock, since a change in its speed would be heard. The other is
// muted, and runs a little faster or slower until it has caught up. WebKit stalls at every change of speed, so there
// both are stopped and lined up again instead.

const CHECK_INTERVAL = 20;
/** In seconds. Beyond this drift, seeking is quicker than catching up. */
const MAX_DRIFT = 0.5;
/** A change of speed has its own small jolt, so a drift under this is left alone. */
const DRIFT_TOLERANCE = 0.004;
/** The drift that WebKit is first allowed. Doubles at each stop, so that a slow start cannot cause stops for ever. */
const WEBKIT_DRIFT = 0.08;
/** In seconds. */
const MIN_BUFFER = 0.25;
const CORRECTION = { strength: 6, max: 0.5 };
/** The middle of one video's frame can be the very edge of the other's, where browsers round either way. */
const FRAME_EDGE_NUDGE = 0.0002;
const FORWARDED_EVENTS = [
  "timeupdate",
  "seeking",
  "seeked",
  "durationchange",
  "loadeddata",
  "waiting",
  "playing",
];

type Videos = readonly [HTMLVideoElement, HTMLVideoElement];

/** Returns the time of a video's last frame, which it holds after it ends. */
const lastMomentOf = ({ duration }: HTMLVideoElement) =>
  Number.isNaN(duration) ? Number.POSITIVE_INFINITY : duration - 0.001;

function isReady(video: HTMLVideoElement): boolean {
  // After a seek, WebKit can go on saying that it has only one frame, even as it plays.
  const isBuffered = IS_WEBKIT && bufferOf(video).ahead > MIN_BUFFER;
  return (
    !video.seeking && video.readyState >= (isBuffered ? video.HAVE_CURRENT_DATA : video.HAVE_FUTURE_DATA)
  );
}

export class Pair extends EventTarget implements Playable {
  loop = false;
  paused = true;
  #audible = 0;
  #speed = 1;
  /** The playback position while paused or waiting. */
  #position = 0;
  #isRunning = false;
  #allowedDrift = MAX_DRIFT;
  readonly #closed = new AbortController();
  readonly #timer = setInterval(() => this.#check(), CHECK_INTERVAL);

  /** `statedDuration` stands in until both have loaded. */
  constructor(
    private readonly videos: Videos,
    private readonly statedDuration: number,
  ) {
    super();
    for (const video of videos) {
      for (const name of FORWARDED_EVENTS) {
        video.addEventListener(name, () => this.#emit(name), { signal: this.#closed.signal });
      }
      video.addEventListener("playing", () => this.#check(), { signal: this.#closed.signal });
    }
    this.setAudible(0);
  }

  #emit(name: string): void {
    this.dispatchEvent(new Event(name));
  }

  /** Returns the videos that have not ended by `time`, with the clock first. */
  #activeVideos(time = this.#position): HTMLVideoElement[] {
    const inOrder = this.#audible === 0 ? this.videos : this.videos.toReversed();
    return inOrder.filter((video) => time < lastMomentOf(video) && !(this.#isRunning && video.ended));
  }

  setAudible(index: number): void {
    this.#audible = index;
    for (const [each, video] of this.videos.entries()) {
      video.muted = each !== index;
      // Keeping the pitch makes Chromium's clock jump by 20 ms as the speed leaves 1, even when muted.
      video.preservesPitch = each === index;
    }
  }

  get duration(): number {
    return Math.max(...this.videos.map(({ duration }) => duration)) || this.statedDuration;
  }

  get seeking(): boolean {
    return this.videos.some(({ seeking }) => seeking);
  }

  /** Whether playback is waiting for one of the two videos to buffer. */
  get isWaiting(): boolean {
    return !this.paused && !this.#isRunning;
  }

  get currentTime(): number {
    return (this.#isRunning ? this.#activeVideos()[0]?.currentTime : undefined) ?? this.#position;
  }

  set currentTime(seconds: number) {
    this.#pauseAt(
      Math.max(0, Math.min(seconds + FRAME_EDGE_NUDGE, this.duration || Number.POSITIVE_INFINITY)),
    );
  }

  get playbackRate(): number {
    return this.#speed;
  }

  set playbackRate(speed: number) {
    this.#speed = speed;
    this.#emit("ratechange");
  }

  async play(): Promise<void> {
    if (this.#activeVideos().length === 0) {
      this.currentTime = 0;
    }
    this.paused = false;
    this.#allowedDrift = IS_WEBKIT ? WEBKIT_DRIFT : MAX_DRIFT;
    this.#emit("play");
    // An iPhone lets a video start later only if it was once played within a tap.
    for (const video of this.#activeVideos()) {
      this.#start(video);
    }
    this.#check();
  }

  #start(video: HTMLVideoElement): void {
    if (video.paused) {
      video.playbackRate = this.#speed;
      // A refusal needs another tap. Otherwise a pause has overtaken it, or the video has failed and is loaded again.
      video.play().catch((error: Error) => error.name === "NotAllowedError" && this.pause());
    }
  }

  pause(): void {
    if (!this.paused) {
      this.paused = true;
      this.#pauseAt(this.currentTime);
      this.#emit("pause");
    }
  }

  /** Pauses both videos at exactly the same position. */
  #pauseAt(position: number): void {
    this.#isRunning = false;
    this.#position = position;
    for (const video of this.videos) {
      video.pause();
      video.currentTime = Math.min(position, lastMomentOf(video));
    }
    this.#emit("timeupdate");
  }

  #check(): void {
    if (this.paused) {
      return;
    }
    const [clock, other] = this.#activeVideos();
    if (!clock) {
      this.#pauseAt(this.loop ? 0 : this.duration);
      this.paused = !this.loop;
      this.#emit("pause");
      return;
    }
    const activeVideos = other ? [clock, other] : [clock];
    const isLoaded = activeVideos.every(isReady);
    if (!this.#isRunning) {
      this.#isRunning = isLoaded;
      for (const video of activeVideos) {
        // An iPhone loads nothing for a paused video, so the one that is waited for is told to play.
        if (isLoaded || !isReady(video)) {
          this.#start(video);
        } else {
          video.pause();
        }
      }
      return;
    }
    // A player that is loading again, in another quality, says zero meanwhile.
    this.#position = clock.readyState > 0 ? clock.currentTime : this.#position;
    const drift = other ? other.currentTime - clock.currentTime : 0;
    if (!isLoaded || Math.abs(drift) > this.#allowedDrift) {
      this.#allowedDrift = Math.min(MAX_DRIFT, this.#allowedDrift * 2);
      this.#pauseAt(this.#position);
      return;
    }
    const correction =
      IS_WEBKIT || Math.abs(drift) < DRIFT_TOLERANCE
        ? 0
        : Math.max(-CORRECTION.max, Math.min(CORRECTION.max, -drift * CORRECTION.strength));
    for (const [video, speed] of [
      [clock, this.#speed],
      [other, this.#speed * (1 + Number(correction.toFixed(2)))],
    ] as const) {
      if (video && video.playbackRate !== speed) {
        video.playbackRate = speed;
      }
    }
  }

  close(): void {
    clearInterval(this.#timer);
    this.#closed.abort();
  }
}
