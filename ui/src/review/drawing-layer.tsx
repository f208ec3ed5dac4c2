import type { Stroke } from "@reelpass/shared/comments";
import { useState } from "react";
import { type DrawingActions, KeyboardDrawing } from "./keyboard-drawing.tsx";
import {
  DRAWING_HEIGHT,
  extendStroke,
  type Point,
  pathOf,
  pointsLeft,
  type ToolPick,
  toPoint,
} from "./strokes.ts";
import "./drawing-layer.css";

export interface DrawingLayerProps extends DrawingActions {
  strokes: Stroke[];
  /** The picture's width over its height. The layer is fitted to the player just as the picture is. */
  aspect: number;
  pick: ToolPick | null;
}

export function DrawingLayer({ strokes, aspect, pick, ...actions }: DrawingLayerProps) {
  const [current, setCurrent] = useState<Stroke>();
  const [cursor, setCursor] = useState<Point>([0.5, 0.5]);
  const width = DRAWING_HEIGHT * aspect;
  if (current && current.tool !== pick?.tool) {
    setCurrent(undefined);
  }

  function pointAt({ currentTarget, clientX, clientY }: React.PointerEvent<SVGSVGElement>): Point {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    return toPoint(x / width, y / DRAWING_HEIGHT);
  }

  function begin(event: React.PointerEvent<SVGSVGElement>): void {
    if (pick && pointsLeft(strokes) >= 2) {
      // The keyboard drops its stroke when it loses the focus, so that must come before this one starts.
      event.currentTarget.parentElement?.querySelector<HTMLElement>(".keyboard-drawing")?.blur();
      event.currentTarget.setPointerCapture(event.pointerId);
      setCurrent({ tool: pick.tool, points: [pointAt(event)] });
    }
  }

  function extend(event: React.PointerEvent<SVGSVGElement>): void {
    // A mouse that only passes over must not pull at a stroke of the keyboard's.
    if (event.currentTarget.hasPointerCapture(event.pointerId)) {
      const point = pointAt(event);
      setCurrent((stroke) => stroke && extendStroke(stroke, point, strokes));
    }
  }

  function end(): void {
    if (current && current.points.length > 1) {
      actions.onStroke(current);
    }
    setCurrent(undefined);
  }

  const shown = current ? [...strokes, current] : strokes;
  return (
    <>
      <svg
        className={`drawing ${pick ? "is-active" : ""}`}
        viewBox={`0 0 ${width} ${DRAWING_HEIGHT}`}
        aria-hidden="true"
        onPointerDown={begin}
        onPointerMove={current && extend}
        onPointerUp={end}
        onPointerCancel={end}
      >
        {shown.length > 0 && <path d={shown.map((stroke) => pathOf(stroke, width)).join("")} />}
        {pick && (
          <circle
            className={`drawing-cursor ${current ? "is-down" : ""}`}
            cx={cursor[0] * width}
            cy={cursor[1] * DRAWING_HEIGHT}
            r={20}
          />
        )}
      </svg>
      {pick && (
        <KeyboardDrawing
          pick={pick}
          strokes={strokes}
          current={current}
          onCurrent={setCurrent}
          cursor={cursor}
          onCursor={setCursor}
          {...actions}
        />
      )}
    </>
  );
}
