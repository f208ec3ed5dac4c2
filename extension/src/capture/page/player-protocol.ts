// The messages between the side panel and the page's player. None carries a comment's text, author or id to the page.
import type { Stroke } from "@reelpass/shared/comments";

export const PLAYER_PORT = "player";

export interface PlayerState {
  currentTime: number;
  /** Null while it is unknown, and for a live stream. */
  duration: number | null;
  paused: boolean;
  seeking: boolean;
  playbackRate: number;
  /** Whether the time is moving: not paused, seeking or waiting for data. */
  isAdvancing: boolean;
  /** When this was read, in epoch milliseconds. */
  readAt: number;
}

export type PlayerCommand = Partial<Pick<PlayerState, "currentTime" | "paused" | "playbackRate">>;

export type Point = Stroke["points"][number];

/** What lies over the picture. */
export interface Overlay {
  strokes: Stroke[];
  /** Whether the overlay takes the pointer from the page. */
  isDrawing: boolean;
  /** Where the keyboard draws. */
  cursor?: Point;
}

export type ToPlayer =
  | { type: "attach"; elementId: string }
  | { type: "command"; seq: number; command: PlayerCommand }
  | { type: "overlay"; overlay: Overlay };

/** What the user does on the overlay. A press there takes the focus from the panel, so keys arrive too. */
export type OverlayInput =
  | { type: "pointer"; phase: "down" | "move" | "up"; point: Point }
  | { type: "key"; key: string; isShifted: boolean; isCommand: boolean }
  /** The overlay cannot take the pointer, because its frame is sandboxed. */
  | { type: "sandboxed" };

/** `seq` is that of the last command that the state reflects. */
export type FromPlayer = { type: "state"; event: string; seq: number; state: PlayerState } | OverlayInput;
