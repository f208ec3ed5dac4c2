import { SECOND } from "@reelpass/shared/time";

/** A stand-in for a <video> of ten minutes, for tests with fake timers. Seeking and starting take time, and events come late. */
export class TestPlayer extends EventTarget {
  readonly HAVE_NOTHING = 0;
  readonly HAVE_CURRENT_DATA = 2;
  readonly HAVE_FUTURE_DATA = 3;
  readyState = 4;
  buffered = { length: 0 };
  duration = 600;
  defaultPlaybackRate = 1;
  loop = false;
  paused = true;
  seeking = false;
  /** In milliseconds. */
  seekTakes = 60;
  startTakes = 50;
  /** How fast its clock really runs. */
  skew = 1;
  refusesToPlay = false;
  seekCount = 0;
  speedChanges = 0;
  #rate = 1;
  #position = 0;
  /** When it began, or will begin, to advance from `#position`. */
  #since = 0;
  #seekTimer: ReturnType<typeof setTimeout> | undefined;
  #endTimer: ReturnType<typeof setTimeout> | undefined;

  get #isAdvancing(): boolean {
    return !this.paused && !this.seeking && this.readyState >= this.HAVE_FUTURE_DATA;
  }

  /** Applies a change from this moment on, and sends its event. */
  #change(event: string, apply: () => void): void {
    const wasAdvancing = this.#isAdvancing;
    const now = performance.now();
    this.#position = this.currentTime;
    this.#since = wasAdvancing ? Math.max(now, this.#since) : now + this.startTakes;
    apply();
    clearTimeout(this.#endTimer);
    if (this.#isAdvancing) {
      const left = ((this.duration - this.#position) / (this.#rate * this.skew)) * SECOND;
      this.#endTimer = setTimeout(() => this.#end(), Math.ceil(this.#since - now + left));
    }
    setTimeout(() => this.dispatchEvent(new Event(event)));
  }

  #end(): void {
    if (this.loop) {
      this.currentTime = 0;
    } else {
      this.pause();
    }
  }

  get currentTime(): number {
    const played = this.#isAdvancing ? Math.max(0, performance.now() - this.#since) / SECOND : 0;
    return Math.min(this.duration, this.#position + played * this.#rate * this.skew);
  }

  set currentTime(seconds: number) {
    this.seekCount += 1;
    this.#change("seeking", () => {
      this.#position = Math.min(this.duration, seconds);
      this.seeking = true;
    });
    clearTimeout(this.#seekTimer);
    this.#seekTimer = setTimeout(
      () => this.#change("seeked", () => Object.assign(this, { seeking: false })),
      this.seekTakes,
    );
  }

  get playbackRate(): number {
    return this.#rate;
  }

  set playbackRate(rate: number) {
    this.speedChanges += 1;
    this.#change("ratechange", () => {
      this.#rate = rate;
    });
  }

  async play(): Promise<void> {
    if (this.refusesToPlay) {
      throw new DOMException("A click is needed", "NotAllowedError");
    }
    if (this.currentTime >= this.duration) {
      this.currentTime = 0;
    }
    if (this.paused) {
      this.#change("play", () => Object.assign(this, { paused: false }));
    }
  }

  pause(): void {
    if (!this.paused) {
      this.#change("pause", () => Object.assign(this, { paused: true }));
    }
  }

  /** Runs out of data for so many milliseconds. */
  stall(length: number): void {
    this.#change("waiting", () => Object.assign(this, { readyState: 2 }));
    setTimeout(() => this.#change("playing", () => Object.assign(this, { readyState: 4 })), length);
  }

  /** Loads another source as `openVideo` does: it forgets everything, and is then put back as it was. */
  switchSource(length: number): void {
    const { currentTime, paused } = this;
    this.defaultPlaybackRate = this.#rate;
    this.#change("emptied", () => {
      this.#position = 0;
      Object.assign(this, { readyState: 0, paused: true });
    });
    setTimeout(() => {
      this.currentTime = currentTime;
      void (paused || this.play());
      this.#change("loadeddata", () => Object.assign(this, { readyState: 4 }));
    }, length);
  }
}
