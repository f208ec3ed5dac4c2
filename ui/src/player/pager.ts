import type { Comment } from "@reelpass/shared/comments";
import type { Playable } from "./playable.ts";

/** Returns where a comment is on its stage: its time, or in a document the index of its page. */
export const positionOf = ({ page, timestampSeconds }: Pick<Comment, "page" | "timestampSeconds">) =>
  page ? page - 1 : timestampSeconds;

/**
 * The player of an image or a document. It never plays, and its time is the index of the page on show, so drafts,
 * drawings and markers work on pages as they do on frames.
 */
export class Pager extends EventTarget implements Playable {
  readonly paused = true;
  playbackRate = 1;
  loop = false;
  #index = 0;

  /** `duration` is the index of the last page. */
  constructor(readonly duration: number) {
    super();
  }

  get currentTime(): number {
    return this.#index;
  }

  set currentTime(index: number) {
    this.#index = Math.max(0, Math.min(this.duration, Math.floor(index)));
    this.dispatchEvent(new Event("seeking"));
  }

  async play(): Promise<void> {}

  pause(): void {}
}
