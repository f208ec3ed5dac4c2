import type { Stroke } from "@reelpass/shared/comments";
import type { ComponentProps } from "react";
import { DRAWING_HEIGHT, inkOf, pathOf } from "./strokes.ts";

/** In pixels, with its tip at the origin. */
const PIN = "M0 0C-4-7-11-12-11-20a11 11 0 0 1 22 0C11-12 4-7 0 0Z";
/** A pin this near the top hangs from its spot, so that it is not cut off. */
const TOP_EDGE = 0.15;

function Pin({ stroke }: { stroke: Stroke }) {
  const [[x, y] = [0, 0]] = stroke.points;
  return (
    <svg className="drawing-pin" x={`${x * 100}%`} y={`${y * 100}%`} overflow="visible" aria-hidden="true">
      <g transform={y < TOP_EDGE ? "rotate(180)" : undefined}>
        <path d={PIN} stroke="#fff" strokeWidth={6} />
        <path d={PIN} stroke="#000" strokeWidth={2.5} fill={inkOf(stroke)} />
        <circle cy={-20} r={4} fill="#000" />
      </g>
    </svg>
  );
}

interface StrokesPictureProps extends ComponentProps<"svg"> {
  strokes: Stroke[];
  /** The picture's width over its height. */
  aspect: number;
}

/** Draws strokes and pins, in a box that must cover the picture exactly. Lines and pins keep their size at any scale. */
export function StrokesPicture({ strokes, aspect, children, ...svg }: StrokesPictureProps) {
  const width = DRAWING_HEIGHT * aspect;
  // Neighbours of one colour share a path, so that they cast no shadow on each other.
  const lines: { ink: string; path: string }[] = [];
  for (const stroke of strokes.filter(({ pin }) => !pin)) {
    const last = lines.at(-1);
    if (last?.ink === inkOf(stroke)) {
      last.path += pathOf(stroke, width);
    } else {
      lines.push({ ink: inkOf(stroke), path: pathOf(stroke, width) });
    }
  }
  return (
    <svg
      width="100%"
      height="100%"
      overflow="visible"
      fill="none"
      strokeWidth={3}
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
      {...svg}
    >
      <svg viewBox={`0 0 ${width} ${DRAWING_HEIGHT}`} overflow="visible" aria-hidden="true">
        {lines.map(({ ink, path }, index) => (
          <path
            key={index}
            className="drawing-line"
            d={path}
            stroke={ink}
            vectorEffect="non-scaling-stroke"
          />
        ))}
      </svg>
      {strokes.map((stroke, index) => stroke.pin && <Pin key={index} stroke={stroke} />)}
      {children}
    </svg>
  );
}
