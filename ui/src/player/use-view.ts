import { useCallback, useState } from "react";
import { FIT, settle, type View, type Viewport } from "./view.ts";

export interface ViewHandle {
  viewport: Viewport;
  view: View;
  change(next: (view: View, viewport: Viewport) => View): void;
}

/**
 * Holds the zoom and pan of the picture in the element that gets `ref`. `viewOf` shares them with a picture of another
 * aspect, in a viewport of the same size.
 */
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
  function viewOf(shape: number): ViewHandle {
    const viewport: Viewport = { ...size, aspect: shape, fullWidth };
    return {
      viewport,
      view: settle(wanted, viewport),
      change: (next) => setWanted((view) => next(settle(view, viewport), viewport)),
    };
  }
  return { ref, viewOf, ...viewOf(aspect) };
}
