// A recording's status, its length without pauses, and why it stopped. start-recording.ts carries this out.

import { formatBytes } from "@reelpass/shared/format";
import { SECOND } from "@reelpass/shared/time";

/** A recording stops this far short of the server's limit, so that its last second still fits. */
const SIZE_MARGIN = 0.02;

export interface RecorderState {
  status: MediaRecorder["state"];
  seconds: number;
  /** When `seconds` was last brought up to date, in milliseconds. */
  countedAt: number;
  /** Set unless it was the user who stopped it. */
  stopReason?: string;
  /** Nothing that follows a lost chunk can be played. */
  hasLostChunk?: boolean;
}

export type RecorderEvent =
  | { type: "pause" | "resume" | "chunk" | "browserError" }
  | { type: "stop"; reason?: string }
  | { type: "written"; bytes: number; maxBytes: number }
  | { type: "writeFailed"; error: Error };

export function reduceRecorder(before: RecorderState, event: RecorderEvent, now: number): RecorderState {
  const { status, seconds, countedAt } = before;
  const elapsed = status === "recording" ? (now - countedAt) / SECOND : 0;
  const state = { ...before, seconds: seconds + elapsed, countedAt: now };
  const stop = (stopReason?: string): RecorderState =>
    status === "inactive" ? state : { ...state, status: "inactive", stopReason };
  switch (event.type) {
    case "chunk":
      return state;
    case "pause":
      return status === "recording" ? { ...state, status: "paused" } : state;
    case "resume":
      return status === "paused" ? { ...state, status: "recording" } : state;
    case "stop":
      return stop(event.reason);
    case "written":
      return event.bytes > event.maxBytes * (1 - SIZE_MARGIN)
        ? stop(`The recording reached the server's limit of ${formatBytes(event.maxBytes)}.`)
        : state;
    case "writeFailed": {
      const { name, message } = event.error;
      return {
        ...stop(name === "QuotaExceededError" ? "This device's disk is full." : message),
        hasLostChunk: true,
      };
    }
    case "browserError":
      return { ...state, stopReason: "The browser stopped the recording." };
  }
}
