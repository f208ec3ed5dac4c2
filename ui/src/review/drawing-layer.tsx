import type { Stroke } from "@reelpass/shared/comments";
import { LIMITS } from "@reelpass/shared/limits";
import { useState } from "react";

type Point = Stroke["points"][number];

const HEIGHT = 1000;
const ARROW_HEAD = 40;
const PEN_STEP = 0.004;

function pathOf({ tool, points }: Stroke, width: number): string {
  const scaled = points.map(([x, y]): Point => [x * width, y * HEIGHT]);
  const [[fromX, fromY] = [0, 0]] = scaled;
  const [toX, toY] = scaled.at(-1) ?? [0, 0];
  if (tool === "box") {
    return `M${fromX} ${fromY}H${toX}V${toY}H${fromX}Z`;
  }
  if (tool === "pen") {
    return `M${scaled.join("L")}`;
  }
  const back = Math.atan2(fromY - toY, fromX - toX);
  const barb = (turn: number) =>
    `${toX + ARROW_HEAD * Math.cos(back + turn)} ${toY + ARROW_HEAD * Math.sin(back + turn)}`;
  return `M${fromX} ${fromY}L${toX} ${toY}M${barb(0.5)}L${toX} ${toY}L${barb(-0.5)}`;
}

/** How many more points a drawing can take. */
export function pointsLeft(strokes: Stroke[]): number {
  return strokes.length >= LIMITS.drawingStrokes
    ? 0
    : LIMITS.drawingPoints - strokes.flatMap(({ points }) => points).length;
}

interface DrawingLayerProps {
  strokes: Stroke[];
  /** The picture's width over its height. The layer is fitted to the player just as the picture is. */
  aspect: number;
  tool: Stroke["tool"] | null;
  onStroke(stroke: Stroke): void;
}

export function DrawingLayer({ strokes, aspect, tool, onStroke }: DrawingLayerProps) {
  const [current, setCurrent] = useState<Stroke>();
  const width = HEIGHT * aspect;

  function pointAt({ currentTarget, clientX, clientY }: React.PointerEvent<SVGSVGElement>): Point {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    const share = (value: number) => Number(Math.max(0, Math.min(1, value)).toFixed(4));
    return [share(x / width), share(y / HEIGHT)];
  }

  function begin(event: React.PointerEvent<SVGSVGElement>): void {
    if (tool && pointsLeft(strokes) >= 2) {
      event.currentTarget.setPointerCapture(event.pointerId);
      setCurrent({ tool, points: [pointAt(event)] });
    }
  }

  function extend(event: React.PointerEvent<SVGSVGElement>): void {
    const point = pointAt(event);
    setCurrent((stroke) => {
      const last = stroke?.points.at(-1);
      if (!stroke || !last || Math.hypot(point[0] - last[0], point[1] - last[1]) < PEN_STEP) {
        return stroke;
      }
      const kept = stroke.points.slice(0, stroke.tool === "pen" ? pointsLeft(strokes) - 1 : 1);
      return { ...stroke, points: [...kept, point] };
    });
  }

  function end(): void {
    if (current && current.points.length > 1) {
      onStroke(current);
    }
    setCurrent(undefined);
  }

  const shown = current ? [...strokes, current] : strokes;
  return (
    <svg
      className={`drawing ${tool ? "is-active" : ""}`}
      viewBox={`0 0 ${width} ${HEIGHT}`}
      aria-hidden="true"
      onPointerDown={begin}
      onPointerMove={current && extend}
      onPointerUp={end}
      onPointerCancel={end}
    >
      {shown.length > 0 && <path d={shown.map((stroke) => pathOf(stroke, width)).join("")} />}
    </svg>
  );
}
