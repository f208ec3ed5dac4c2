import type { Comment, Thread } from "../comments.ts";
import { type FrameRate, frameAt } from "../timecode.ts";

/** One thread on an editor's timeline. `frame` counts from the video's first. */
export interface Marker {
  frame: number;
  /** In frames, with a range's last frame included. */
  length: number;
  author: string;
  /** The comment, then each reply on a line of its own under its author's name. */
  note: string;
  isResolved: boolean;
}

export interface Timeline {
  title: string;
  rate: FrameRate;
  /** The timecode of the video's first frame, as a frame number. */
  startFrame: number;
  width: number;
  height: number;
  /** Long enough for the video and for every marker. */
  length: number;
  markers: Marker[];
}

function authorOf({ authorName, authorEmail, isGuest }: Comment): string {
  return isGuest ? `${authorName} (${authorEmail ?? "guest"})` : authorName;
}

export function textOf({ text, deleted }: Comment): string {
  return deleted ? "(deleted)" : text;
}

export function toMarker(thread: Thread, framesPerSecond: number): Marker {
  const frame = frameAt(thread.timestampSeconds, framesPerSecond);
  const lastFrame = frameAt(thread.endSeconds ?? thread.timestampSeconds, framesPerSecond);
  const replies = thread.replies.map((reply) => `${authorOf(reply)}: ${reply.text}`);
  return {
    frame,
    length: lastFrame - frame + 1,
    author: authorOf(thread),
    note: [textOf(thread) + (thread.drawing ? " [drawing]" : ""), ...replies].join("\n"),
    isResolved: thread.resolved,
  };
}

/** Replaces control characters, which neither XML nor an EDL can hold, with their visible symbols (␇). */
export function printable(text: string): string {
  return text
    .replace(/[^\t\n\r -\u{10FFFF}]/gu, (control) => String.fromCodePoint(0x2400 + control.charCodeAt(0)))
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}
