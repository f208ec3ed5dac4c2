import type { KeyboardEvent, PointerEvent } from "react";
import { Icon } from "../kit/icon.tsx";
import { words } from "../messages/words.ts";

const STEPS: Record<string, number> = { ArrowLeft: -2, ArrowRight: 2, Home: -100, End: 100 };

/** The line of a wipe, at a percentage of its parent's width. The rest of the picture stays free to zoom and pan. */
export function WipeHandle({ value, onChange }: { value: number; onChange(value: number): void }) {
  const move = (to: number) => onChange(Math.max(0, Math.min(100, to)));

  function drag({ clientX, currentTarget, pointerId }: PointerEvent): void {
    const box = currentTarget.parentElement?.getBoundingClientRect();
    if (box && currentTarget.hasPointerCapture(pointerId)) {
      move((100 * (clientX - box.left)) / box.width);
    }
  }

  function step(event: KeyboardEvent): void {
    const by = STEPS[event.key];
    if (by) {
      // Or the same key would also turn the page.
      event.stopPropagation();
      move(value + by);
    }
  }

  return (
    <div
      className="wipe-handle"
      role="slider"
      tabIndex={0}
      aria-label={words.versions.wipe}
      aria-valuenow={Math.round(value)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={step}
    >
      <span>
        <Icon name="back" />
        <Icon name="next" />
      </span>
    </div>
  );
}
