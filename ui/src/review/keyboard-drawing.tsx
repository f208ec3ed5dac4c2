import type { Stroke } from "@reelpass/shared/comments";
import { useEffect, useId, useRef, useState } from "react";
import { localPercent } from "../messages/formats.ts";
import { words } from "../messages/words.ts";
import { extendStroke, type Point, pointsLeft, type ToolPick, toPoint } from "./strokes.ts";

const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** As a share of the picture. Shift makes it ten, as it does for frames. */
const STEP = 0.01;

const describe = ([x, y]: Point) => words.drawing.point(localPercent(x), localPercent(y));

export interface DrawingActions {
  onStroke(stroke: Stroke): void;
  onUndo(): void;
  onDone(): void;
}

interface KeyboardDrawingProps extends DrawingActions {
  pick: ToolPick;
  strokes: Stroke[];
  /** The stroke that is being drawn. */
  current: Stroke | undefined;
  onCurrent(stroke: Stroke | undefined): void;
  cursor: Point;
  onCursor(cursor: Point): void;
}

/** Draws with the arrow keys and Space while it has the focus, and keeps those keys from the player. */
export function KeyboardDrawing({
  pick,
  strokes,
  current,
  onCurrent,
  cursor,
  onCursor,
  ...actions
}: KeyboardDrawingProps) {
  const surface = useRef<HTMLDivElement>(null);
  const hintId = useId();
  const [status, setStatus] = useState("");
  const shape = words.drawing.shapes[pick.tool];
  useEffect(() => {
    if (pick.isByKeyboard) {
      surface.current?.focus();
    }
  }, [pick]);

  function move([across, down]: Point, distance: number): void {
    const point = toPoint(cursor[0] + across * distance, cursor[1] + down * distance);
    onCursor(point);
    onCurrent(current && extendStroke(current, point, strokes));
    setStatus(describe(point));
  }

  function cancel(): void {
    onCurrent(undefined);
    setStatus(words.drawing.cancelled(shape));
  }

  function startOrEnd(): void {
    if (current && current.points.length > 1) {
      actions.onStroke(current);
      onCurrent(undefined);
      setStatus(`${words.drawing.drawn(shape)} ${words.drawing.strokes(strokes.length + 1)}`);
    } else if (current) {
      cancel();
    } else if (pointsLeft(strokes) < 2) {
      setStatus(words.drawing.full);
    } else {
      onCurrent({ tool: pick.tool, points: [cursor] });
      setStatus(words.drawing.started(shape, describe(cursor)));
    }
  }

  function undo(): void {
    actions.onUndo();
    setStatus(words.drawing.strokes(Math.max(0, strokes.length - 1)));
  }

  function onKeyDown(event: React.KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    const presses: Record<string, () => void> = {
      Enter: startOrEnd,
      " ": startOrEnd,
      Backspace: current ? cancel : undo,
      Escape: current ? cancel : actions.onDone,
    };
    const press = presses[event.key];
    if ((direction || press) && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      event.stopPropagation();
      if (direction) {
        move(direction, event.shiftKey ? 10 * STEP : STEP);
      } else if (!event.repeat) {
        press?.();
      }
    }
  }

  return (
    <div
      ref={surface}
      className="keyboard-drawing"
      role="application"
      aria-label={words.drawing.surface(shape)}
      aria-describedby={hintId}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: this role makes screen readers pass the keys on
      tabIndex={0}
      onKeyDown={onKeyDown}
      onBlur={() => onCurrent(undefined)}
    >
      <p id={hintId} className={`small drawing-hint ${cursor[1] < 0.3 ? "is-low" : ""}`}>
        {current ? words.drawing.keysToEnd : words.drawing.keysToStart}
      </p>
      <p className="for-readers" role="status">
        {status}
      </p>
    </div>
  );
}
