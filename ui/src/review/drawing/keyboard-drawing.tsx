import type { Stroke } from "@reelpass/shared/comments";
import { useEffect, useRef, useState } from "react";
import { words } from "../../messages/words.ts";
import { KeySurface } from "./key-surface.tsx";
import { extendStroke, type Point, pointsLeft, type ToolPick } from "./strokes.ts";
import { type ArrowCursor, describePoint } from "./use-arrow-cursor.ts";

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
  onStart(point: Point): void;
  cursor: ArrowCursor;
}

/** Draws with the arrow keys and Space while it has the focus, and keeps those keys from the player. */
export function KeyboardDrawing(props: KeyboardDrawingProps) {
  const { pick, strokes, current, onCurrent, onStart, cursor, ...actions } = props;
  const surface = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState("");
  const shape = words.drawing.shapes[pick.tool];
  useEffect(() => {
    if (pick.isByKeyboard) {
      surface.current?.focus();
    }
  }, [pick]);

  function move(point: Point): void {
    onCurrent(current && extendStroke(current, point, strokes, cursor.zoom));
    setStatus(describePoint(point));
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
      onStart(cursor.point);
      setStatus(words.drawing.started(shape, describePoint(cursor.point)));
    }
  }

  function undo(): void {
    actions.onUndo();
    setStatus(words.drawing.strokes(Math.max(0, strokes.length - 1)));
  }

  const presses = {
    Enter: startOrEnd,
    " ": startOrEnd,
    Backspace: current ? cancel : undo,
    Escape: current ? cancel : actions.onDone,
  };
  return (
    <KeySurface
      ref={surface}
      label={words.drawing.surface(shape)}
      hint={current ? words.drawing.keysToEnd : words.drawing.keysToStart}
      status={status}
      cursor={cursor.point}
      onKeyDown={cursor.handleKeys(presses, move)}
      onBlur={() => onCurrent(undefined)}
    />
  );
}
