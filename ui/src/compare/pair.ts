import type { Playable } from "../player/playable.ts";

// Two videos that play as one. The one that is heard is the clock, since its sound cannot be hurried or held
// back unnoticed. The other is muted, and runs a little faster or slower until it has caught up.

const CHECK_INTERVAL = 20;
/** In seconds. Further out than this, a seek is quicker than catching up. */
const FAR_OUT = 0.5;
/** A change of speed has its own small jolt, so a drift under this is left alone. */
const CLOSE_ENOUGH = 0.004;
const PULL = { strength: 6, most: 0.5 };
/** The middle of one video's frame can be the very edge of the other's, where browsers round either way. */
const PAST_THE_EDGE = 0.0002;
const RELAYED = ["timeupdate", "seeking", "seeked", "durationchange", "loadeddata", "waiting", "playing"];

type Videos = readonly [HTMLVideoElement, HTMLVideoElement];

/** A video that is over holds its last frame. */
const lastMomentOf = ({ duration }: HTMLVideoElement) =>
  Number.isNaN(duration) ? Number.POSITIVE_INFINITY : duration - 0.001;

export class Pair extends EventTarget implements Playable {
  loop = false;
  paused = true;
  #heard = 0;
  #speed = 1;
  /** Where it stands, while it is paused or waiting. */
  #place = 0;
  #isRunning = false;
  readonly #closed = new AbortController();
  readonly #timer = setInterval(() => this.#check(), CHECK_INTERVAL);

  /** `statedDuration` stands in until both have loaded. */
  constructor(
    private readonly videos: Videos,
    private readonly statedDuration: number,
  ) {
    super();
    for (const video of videos) {
      for (const name of RELAYED) {
        video.addEventListener(name, () => this.#tell(name), { signal: this.#closed.signal });
      }
    }
    this.hear(0);
  }

  #tell(name: string): void {
    this.dispatchEvent(new Event(name));
  }

  /** Those that have not ended by now, the clock first. */
  #going(time = this.#place): HTMLVideoElement[] {
    const inOrder = this.#heard === 0 ? this.videos : this.videos.toReversed();
    return inOrder.filter((video) => time < lastMomentOf(video) && !(this.#isRunning && video.ended));
  }

  hear(index: number): void {
    this.#heard = index;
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

  /** It should be playing, and one of the two has not loaded far enough. */
  get isWaiting(): boolean {
    return !this.paused && !this.#isRunning;
  }

  get currentTime(): number {
    return (this.#isRunning ? this.#going()[0]?.currentTime : undefined) ?? this.#place;
  }

  set currentTime(seconds: number) {
    this.#halt(Math.max(0, Math.min(seconds + PAST_THE_EDGE, this.duration || Number.POSITIVE_INFINITY)));
  }

  get playbackRate(): number {
    return this.#speed;
  }

  set playbackRate(speed: number) {
    this.#speed = speed;
    this.#tell("ratechange");
  }

  async play(): Promise<void> {
    if (this.#going().length === 0) {
      this.currentTime = 0;
    }
    this.paused = false;
    this.#tell("play");
    this.#check();
  }

  pause(): void {
    if (!this.paused) {
      this.paused = true;
      this.#halt(this.currentTime);
      this.#tell("pause");
    }
  }

  /** Stops both, on the very same moment. */
  #halt(place: number): void {
    this.#isRunning = false;
    this.#place = place;
    for (const video of this.videos) {
      video.pause();
      video.currentTime = Math.min(place, lastMomentOf(video));
    }
    this.#tell("timeupdate");
  }

  #check(): void {
    if (this.paused) {
      return;
    }
    const [clock, other] = this.#going();
    if (!clock) {
      this.#halt(this.loop ? 0 : this.duration);
      this.paused = !this.loop;
      this.#tell("pause");
      return;
    }
    const going = other ? [clock, other] : [clock];
    const isLoaded = going.every(
      ({ readyState, seeking }) => readyState >= HTMLMediaElement.HAVE_FUTURE_DATA && !seeking,
    );
    if (!this.#isRunning) {
      this.#isRunning = isLoaded;
      for (const video of isLoaded ? going : []) {
        video.playbackRate = this.#speed;
        // A pause may overtake it. Any other refusal shows as a video that stands still, which halts both.
        video.play().catch(() => undefined);
      }
      return;
    }
    // A player that is loading again, in another quality, says zero meanwhile.
    this.#place = clock.readyState > 0 ? clock.currentTime : this.#place;
    const drift = other ? other.currentTime - clock.currentTime : 0;
    if (!isLoaded || Math.abs(drift) > FAR_OUT) {
      this.#halt(this.#place);
      return;
    }
    const pull =
      Math.abs(drift) < CLOSE_ENOUGH ? 0 : Math.max(-PULL.most, Math.min(PULL.most, -drift * PULL.strength));
    for (const [video, speed] of [
      [clock, this.#speed],
      [other, this.#speed * (1 + Number(pull.toFixed(2)))],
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
