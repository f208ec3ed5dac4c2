/** What the controls need of a player: a <video>, or the proxy for an embed. */
export interface Playable extends EventTarget {
  currentTime: number;
  playbackRate: number;
  loop: boolean;
  readonly duration: number;
  readonly paused: boolean;
  /** An embed does not say. */
  readonly seeking?: boolean;
  play(): Promise<void>;
  pause(): void;
}

export interface OpenMedia {
  media: Playable;
  /** What goes on the page. For a file, it is the <video> itself. */
  element: HTMLElement;
  close(): void;
}
