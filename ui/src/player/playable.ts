import type { Playback } from "@reelpass/shared/api";

/** What the controls need of a player: a <video>, the proxy for an embed, or a `Pager`. */
export interface Playable extends EventTarget {
  currentTime: number;
  playbackRate: number;
  loop: boolean;
  readonly duration: number;
  readonly paused: boolean;
  /** Undefined for an embed, which does not report seeking. */
  readonly seeking?: boolean;
  /** The speeds that an embed's player has, slowest first. */
  readonly speeds?: number[];
  /** Why an embed's provider will not play it. */
  readonly problem?: string;
  play(): Promise<void>;
  pause(): void;
}

/** What the viewer has asked for. */
export interface Choice {
  /** `original` is the best whole file, and a number one of the stream's qualities. */
  quality: "auto" | "original" | number;
  sound: number;
}

/** Chooses between a video's files and its stream. The `media` sends `choicechange` whenever one of these answers may have changed. */
export interface SourceSelector {
  /** Takes the sources that the server now offers. */
  update(playback: Playback): void;
  choose(choice: Partial<Choice>): void;
  choice(): Choice;
  canPlayOriginal(): boolean;
  isStreaming(): boolean;
}

export interface OpenMedia extends Pick<Playback, "kind"> {
  selector?: SourceSelector;
  media: Playable;
  /** What goes on the page. For a file, it is the <video> itself. */
  element: HTMLElement;
  mustStayUncovered?: boolean;
  /** Opens the same video again, off the page and with CORS, so that its pixels can be read. Absent for an embed. */
  openCopy?(startAt: number): OpenMedia;
  close(): void;
}
