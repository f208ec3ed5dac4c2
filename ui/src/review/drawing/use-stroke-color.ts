import { useSyncExternalStore } from "react";
import type { StrokeColor } from "./strokes.ts";

let current: StrokeColor = "yellow";
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function setStrokeColor(color: StrokeColor): void {
  current = color;
  for (const listener of listeners) {
    listener();
  }
}

/** The colour of the next stroke. It belongs to the page and not to a draft, so it lasts from one comment to the next. */
export const useStrokeColor = () => useSyncExternalStore(subscribe, () => current);
