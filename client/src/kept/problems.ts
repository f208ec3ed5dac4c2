// What stops a download, in the user's words, and when it is tried again.

import { formatBytes } from "@reelpass/shared/format";
import type { ManifestAnswer } from "@reelpass/shared/offline";
import { MINUTE, SECOND } from "@reelpass/shared/time";
import type { KeptProblem } from "../store/kept-types.ts";
import { DISK_FULL, isOutOfRoom } from "../store/make-room.ts";
import { NoRoom } from "./store-piece.ts";

/** The longest wait before another try. One that seems longer means that the clock was set back. */
export const MAX_RETRY_DELAY = 10 * MINUTE;

/** Nothing tells a page that room was freed, so it looks this often while a download waits for some. */
export const ROOM_INTERVAL = 5 * SECOND;

const after = (failures: number, longest: number) => Date.now() + Math.min(longest, SECOND * 2 ** failures);

export function problemOfAnswer(
  answer: Exclude<ManifestAnswer, { status: "ready" }>,
  failures: number,
): KeptProblem {
  if (answer.status === "preparing") {
    const message = answer.note ?? "The server is making a smaller copy.";
    return { reason: "preparing", message, retryAt: after(failures, 10 * SECOND) };
  }
  const { reason, message } = answer;
  const isFinal = ["embed", "failed", "noFile", "copyFailed"].includes(reason);
  return { reason, message, retryAt: isFinal ? undefined : after(failures, MAX_RETRY_DELAY) };
}

export function problemOfError(error: unknown, failures: number): KeptProblem {
  if (error instanceof NoRoom) {
    const { missingBytes } = error;
    const message = `It needs ${formatBytes(missingBytes)} more room on this device, and continues when there is.`;
    return { reason: "noRoom", message, missingBytes, retryAt: Date.now() + ROOM_INTERVAL };
  }
  if (isOutOfRoom(error)) {
    // Only another try could tell when there is room, and each would download until the disk is full again.
    const message = `${DISK_FULL} The download starts again when you remove a copy or choose Try again.`;
    return { reason: "noRoom", message };
  }
  const message = `The download stopped, and is tried again. ${(error as Error).message}`;
  return { reason: "error", message, retryAt: after(failures, 5 * MINUTE) };
}
