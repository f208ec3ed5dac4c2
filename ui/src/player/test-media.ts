/** A stand-in for a video of a minute, for component tests. Setting its time is a seek, and `reach` is playback. */
export class TestMedia extends EventTarget {
  duration = 60;
  playbackRate = 1;
  paused = true;
  loop = false;
  #seconds = 0;

  get currentTime(): number {
    return this.#seconds;
  }

  set currentTime(seconds: number) {
    this.#seconds = seconds;
    this.dispatchEvent(new Event("seeking"));
  }

  reach(seconds: number, event = "timeupdate"): void {
    this.#seconds = seconds;
    this.dispatchEvent(new Event(event));
  }

  async play(): Promise<void> {
    this.paused = false;
    this.dispatchEvent(new Event("play"));
  }

  pause(): void {
    this.paused = true;
    this.dispatchEvent(new Event("pause"));
  }
}
