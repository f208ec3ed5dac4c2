import type { Stroke } from "@reelpass/shared/comments";
import { type CSSProperties, type ReactNode, useRef, useState } from "react";
import { type DrawingActions, KeyboardDrawing } from "./keyboard-drawing.tsx";
import { extendStroke, INKS, type Point, pinAt, pointsLeft, type ToolPick, toPoint } from "./strokes.ts";
import { StrokesPicture } from "./strokes-picture.tsx";
import { useArrowCursor } from "./use-arrow-cursor.ts";
import { useStrokeColor } from "./use-stroke-color.ts";
import "./drawing-layer.css";

export interface DrawingLayerProps extends DrawingActions {
  strokes: Stroke[];
  /** The picture's width over its height. The layer is fitted to the player just as the picture is. */
  aspect: number;
  pick: ToolPick | null;
  /** Given while a click on the picture should pin a comment there. */
  onPin?(pin: Stroke): void;
  /** Renders a further layer, given the strokes on screen and the one that is being drawn. */
  renderOver?(strokes: Stroke[], current: Stroke | undefined): ReactNode;
}

/** Shows strokes and takes new ones. It cancels the pointer events that it uses, so that the stage leaves them alone. */
export function DrawingLayer({ strokes, aspect, pick, onPin, renderOver, ...actions }: DrawingLayerProps) {
  const picture = useRef<SVGSVGElement>(null);
  const [current, setCurrent] = useState<Stroke>();
  const cursor = useArrowCursor();
  const color = useStrokeColor();
  if (current && current.tool !== pick?.tool) {
    setCurrent(undefined);
  }

  function pointAt({ clientX, clientY, currentTarget }: React.MouseEvent): Point {
    const { left, top, width, height } = (picture.current ?? currentTarget).getBoundingClientRect();
    return toPoint((clientX - left) / width, (clientY - top) / height);
  }

  function start(point: Point): void {
    setCurrent(pick ? { tool: pick.tool, points: [point], ...(color !== "yellow" && { color }) } : undefined);
  }

  function begin(event: React.PointerEvent): void {
    if (!event.isPrimary) {
      // A second finger makes it a pinch.
      setCurrent(undefined);
    } else if (pick && event.button === 0 && pointsLeft(strokes) >= 2) {
      event.preventDefault();
      // The keyboard drops its stroke when it loses the focus, so that must come before this one starts. It also
      // takes Ctrl+Z from the text box.
      (document.activeElement as HTMLElement | null)?.blur();
      event.currentTarget.setPointerCapture(event.pointerId);
      start(pointAt(event));
    }
  }

  function extend(event: React.PointerEvent): void {
    // A mouse that only passes over must not pull at a stroke of the keyboard's.
    if (event.currentTarget.hasPointerCapture(event.pointerId)) {
      const point = pointAt(event);
      setCurrent((stroke) => stroke && extendStroke(stroke, point, strokes, cursor.zoom));
    }
  }

  function end(): void {
    if (current && current.points.length > 1) {
      actions.onStroke(current);
    }
    setCurrent(undefined);
  }

  function click(event: React.MouseEvent): void {
    if (pick) {
      event.preventDefault();
    } else if (onPin && picture.current?.contains(event.target as Node)) {
      event.preventDefault();
      // The first half of a double click may have paused the video, and meant no more.
      if (event.detail < 2) {
        onPin(pinAt(pointAt(event)));
      }
    }
  }

  return (
    <>
      <div
        className={`drawing ${pick ? "is-active" : ""} ${onPin && !pick ? "is-pinning" : ""}`}
        style={{ "--ink": INKS[color] } as CSSProperties}
        aria-hidden="true"
        onPointerDown={begin}
        onPointerMove={current && extend}
        onPointerUp={end}
        onPointerCancel={end}
        onClick={click}
      >
        <StrokesPicture
          ref={picture}
          className="drawing-strokes on-picture"
          strokes={current ? [...strokes, current] : strokes}
          aspect={aspect}
        >
          {pick && (
            <circle
              className={`drawing-cursor ${current ? "is-down" : ""}`}
              cx={`${cursor.point[0] * 100}%`}
              cy={`${cursor.point[1] * 100}%`}
              r={10}
            />
          )}
        </StrokesPicture>
      </div>
      {pick && (
        <KeyboardDrawing
          pick={pick}
          strokes={strokes}
          current={current}
          onCurrent={setCurrent}
          onStart={start}
          cursor={cursor}
          {...actions}
        />
      )}
      {renderOver?.(strokes, current)}
    </>
  );
}
