import { useContext, useState } from "react";
import { localPercent } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import { StageContext } from "../../player/stage-context.ts";
import { type Point, toPoint } from "./strokes.ts";

const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** As a share of the picture, when it is not zoomed. Shift makes it ten, as it does for frames. */
const STEP = 0.01;

export const describePoint = ([x, y]: Point) => words.drawing.point(localPercent(x), localPercent(y));

/** A point on the picture that the arrow keys move. It starts in the middle of the view, and the view follows it. */
export function useArrowCursor() {
  const { view, reveal } = useContext(StageContext);
  const [moved, setMoved] = useState<Point>();
  const point = moved ?? toPoint(...view.centre);

  /** Makes a key handler that also runs `presses`, and keeps all those keys from the player. */
  const handleKeys =
    (presses: Record<string, () => void>, onMove: (point: Point) => void) => (event: React.KeyboardEvent) => {
      const direction = DIRECTIONS[event.key];
      const press = presses[event.key];
      if ((direction || press) && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        event.stopPropagation();
        if (direction) {
          const distance = ((event.shiftKey ? 10 : 1) * STEP) / view.zoom;
          const next = toPoint(point[0] + direction[0] * distance, point[1] + direction[1] * distance);
          setMoved(next);
          reveal?.(next);
          onMove(next);
        } else if (!event.repeat) {
          press?.();
        }
      }
    };

  return { point, zoom: view.zoom, handleKeys };
}

export type ArrowCursor = ReturnType<typeof useArrowCursor>;
