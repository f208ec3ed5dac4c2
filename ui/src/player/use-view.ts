import { useCallback, useState } from "react";
import { FIT, settle, type View, type Viewport } from "./view.ts";

/** Holds the zoom and pan of the picture in the element that gets `ref`. */
export function useView(aspect: number, fullWidth?: number) {
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [wanted, setWanted] = useState(FIT);
  const ref = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() => {
      const { width, height } = element.getBoundingClientRect();
      setSize({ width, height });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const viewport: Viewport = { ...size, aspect, fullWidth };
  return {
    ref,
    viewport,
    view: settle(wanted, viewport),
    change: (next: (view: View, viewport: Viewport) => View) =>
      setWanted((view) => next(settle(view, viewport), viewport)),
  };
}

export type ViewHandle = ReturnType<typeof useView>;
