import type { Stroke } from "@reelpass/shared/comments";
import { LIMITS } from "@reelpass/shared/limits";
import { SECOND } from "@reelpass/shared/time";
import { diffDrawing, type Point } from "@reelpass/shared/together/drawing-patch";
import type { TogetherRequest } from "@reelpass/shared/together/messages";
import { throttle } from "./throttle.ts";

const INTERVAL = SECOND / 30;
/** The relay may drop a patch, so the whole drawing follows once it has been still this long. */
const MEND_AFTER = SECOND;

const fraction = (value: number) => Number(Math.min(1, Math.max(0, value)).toFixed(4));

/** Sends the presenter's pointer and drawing, within the relay's limits. */
export function shareMarks(send: (request: TogetherRequest) => void, signal: AbortSignal) {
  let point: Point | null = null;
  let strokes: readonly Stroke[] = [];
  let sent = strokes;
  let mendTimer: ReturnType<typeof setTimeout>;
  signal.addEventListener("abort", () => clearTimeout(mendTimer));

  function sendWhole(): void {
    sent = strokes;
    send({ type: "drawing", keep: 0, extend: [], add: [...strokes] });
  }

  function sendChanges(): void {
    const patch = diffDrawing(sent, strokes);
    if (patch) {
      sent = strokes;
      send({ type: "drawing", ...patch });
      clearTimeout(mendTimer);
      mendTimer = setTimeout(sendWhole, MEND_AFTER);
    }
  }

  const flushPointer = throttle(() => send({ type: "pointer", point }), INTERVAL, signal);
  const flushDrawing = throttle(sendChanges, INTERVAL, signal);
  return {
    sendPointer(next: Point | null): void {
      point = next?.every(Number.isFinite) ? [fraction(next[0]), fraction(next[1])] : null;
      flushPointer();
    },
    sendDrawing(next: readonly Stroke[]): void {
      // The relay would close the socket over a larger one.
      const pointCount = next.reduce((count, { points }) => count + points.length, 0);
      if (next.length <= LIMITS.drawingStrokes && pointCount <= LIMITS.drawingPoints) {
        strokes = next;
        flushDrawing();
      }
    },
    /** Sends the drawing again, after the relay has started an empty one. */
    resend(): void {
      sent = [];
      flushDrawing();
    },
  };
}
