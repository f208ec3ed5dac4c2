import { type ComponentProps, useId } from "react";
import type { Point } from "./strokes.ts";

interface KeySurfaceProps extends ComponentProps<"div"> {
  label: string;
  /** Lists the keys. */
  hint: string;
  /** What the last key did, for screen readers. */
  status: string;
  cursor: Point;
}

/** Covers the picture, and takes the keys for a cursor on it while it has the focus. */
export function KeySurface({ label, hint, status, cursor, ...surface }: KeySurfaceProps) {
  const hintId = useId();
  return (
    <div
      className="keyboard-drawing"
      role="application"
      aria-label={label}
      aria-describedby={hintId}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: this role makes screen readers pass the keys on
      tabIndex={0}
      {...surface}
    >
      <p id={hintId} className={`small drawing-hint ${cursor[1] < 0.3 ? "is-low" : ""}`}>
        {hint}
      </p>
      <p className="for-readers" role="status">
        {status}
      </p>
    </div>
  );
}
