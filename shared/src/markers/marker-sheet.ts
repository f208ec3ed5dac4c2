import type { Comment, TeamComment, Thread } from "../comments.ts";
import { describePlace } from "../rounds/describe-place.ts";
import type { EarlierFields } from "../rounds/earlier-threads.ts";
import { type FrameRate, formatTimecode, frameAt } from "../timecode.ts";

export type ExportedComment = Comment & Partial<Pick<TeamComment, "series" | "internal">>;
/** `earlier` is set on a thread from an earlier version, whose times are then those of its place. */
export type ExportedThread = Thread<ExportedComment> & { earlier?: EarlierFields };

/** One thread on an editor's timeline. `frame` counts from the video's first, where general comments go too. */
export interface Marker {
  frame: number;
  /** In frames, with a range's last frame included. */
  length: number;
  /** The thread's number and its author: "#12 Ana (guest)". */
  name: string;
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

type Content = Pick<Comment, "text" | "deleted" | "attachments">;

function authorOf({ authorName, authorEmail, isGuest }: Comment): string {
  return isGuest ? `${authorName} (${authorEmail ?? "guest"})` : authorName;
}

export function textOf({ text, deleted }: Content): string {
  return deleted ? "(deleted)" : text;
}

export function attachmentNames({ attachments = [] }: Content): string {
  return attachments.map(({ name }) => name).join(", ");
}

/** A comment's text, followed by the names of its files. */
export function withAttachments(comment: Content): string {
  const names = attachmentNames(comment);
  return names ? `${textOf(comment)} [attached: ${names}]` : textOf(comment);
}

function noteOf(thread: ExportedThread): string {
  const strokes = thread.drawing ?? [];
  const opening = [
    thread.earlier && `[v${thread.earlier.writtenOn.version}, ${describePlace(thread.earlier.place)}]`,
    thread.general && "[general]",
    withAttachments(thread),
    strokes.some(({ pin }) => pin) && "[pin]",
    strokes.some(({ pin }) => !pin) && "[drawing]",
  ];
  const replies = thread.replies.map(
    (reply) => `${authorOf(reply)}${reply.internal ? " [team only]" : ""}: ${withAttachments(reply)}`,
  );
  return [opening.filter(Boolean).join(" "), ...replies].join("\n");
}

export function toMarker(thread: ExportedThread, label: string | undefined, framesPerSecond: number): Marker {
  const frame = frameAt(thread.timestampSeconds, framesPerSecond);
  const lastFrame = frameAt(thread.endSeconds ?? thread.timestampSeconds, framesPerSecond);
  return {
    frame,
    length: lastFrame - frame + 1,
    name: `${label ? `#${label} ` : ""}${authorOf(thread)}`,
    note: noteOf(thread),
    isResolved: thread.resolved,
  };
}

/** Joins the markers that share a frame, for editors that keep only one there. Each text starts with its name. */
export function onePerFrame(markers: Marker[]) {
  const byFrame = new Map<number, Marker[]>();
  for (const marker of markers) {
    const together = byFrame.get(marker.frame) ?? [];
    byFrame.set(marker.frame, together);
    together.push(marker);
  }
  return [...byFrame].map(([frame, together]) => ({
    frame,
    length: Math.max(...together.map(({ length }) => length)),
    text: together.map(({ name, note }) => `${name}: ${note}`).join("\n"),
    isResolved: together.every(({ isResolved }) => isResolved),
  }));
}

/**
 * Prepares markers for a format whose timecode has two digits for frames: faster video is written at a half or a
 * quarter of its rate. The frames that it returns count from 00:00:00:00.
 */
export function inTwoDigitTimecode({ rate, startFrame, markers }: Timeline) {
  const divisor = rate.timebase > 100 ? 2 ** Math.ceil(Math.log2(rate.timebase / 60)) : 1;
  const slower = { ...rate, timebase: Math.round(rate.timebase / divisor) };
  return {
    timecodeOf: (frame: number) => formatTimecode(frame, slower),
    markers: markers.map((marker) => ({
      ...marker,
      frame: Math.floor((startFrame + marker.frame) / divisor),
      length: Math.ceil(marker.length / divisor),
    })),
  };
}

/** Replaces line breaks with a visible symbol, for formats in which a line is a record. */
export function onOneLine(text: string): string {
  return printable(text).replace(/\r\n|[\r\n\u0085\u2028\u2029]/g, " ↵ ");
}

/** Replaces control characters, which neither XML nor an EDL can hold, with their visible symbols (␇). */
export function printable(text: string): string {
  return text
    .replace(/[^\t\n\r -\u{10FFFF}]/gu, (control) => String.fromCodePoint(0x2400 + control.charCodeAt(0)))
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}
