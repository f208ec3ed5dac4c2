import type { Point } from "@reelpass/shared/together/drawing-patch";
import { useEffect } from "react";
import { toPoint } from "../../review/drawing/strokes.ts";

/** How long a finger's spot stays after it has lifted, in milliseconds. A tap would otherwise be too short to see. */
const TOUCH_LINGER = 1500;

/** Reports the pointer's place on `picture`, in fractions of it, and null once it has left. */
export function usePointer(
  picture: Element | null,
  report: ((point: Point | null) => void) | undefined,
): void {
  useEffect(() => {
    // The picture's own layers let the pointer through, so its events are read on the stage.
    const stage = picture?.closest<HTMLElement>(".player-stage");
    if (!picture || !stage || !report) {
      return;
    }
    let timer: ReturnType<typeof setTimeout>;
    const move = ({ clientX, clientY }: PointerEvent) => {
      const { left, top, width, height } = picture.getBoundingClientRect();
      const [x, y] = [(clientX - left) / width, (clientY - top) / height];
      clearTimeout(timer);
      report(x >= 0 && x <= 1 && y >= 0 && y <= 1 ? toPoint(x, y) : null);
    };
    const leave = ({ pointerType }: PointerEvent) => {
      clearTimeout(timer);
      timer = setTimeout(() => report(null), pointerType === "touch" ? TOUCH_LINGER : 0);
    };
    const ended = new AbortController();
    const { signal } = ended;
    stage.addEventListener("pointerdown", move, { signal });
    stage.addEventListener("pointermove", move, { signal });
    stage.addEventListener("pointerleave", leave, { signal });
    return () => {
      ended.abort();
      clearTimeout(timer);
      report(null);
    };
  }, [picture, report]);
}
