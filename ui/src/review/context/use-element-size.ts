import { useCallback, useState } from "react";

/** Tracks the width or the height, in pixels, of the element that gets the returned ref. */
export function useElementSize(side: "offsetWidth" | "offsetHeight") {
  const [size, setSize] = useState(0);
  const ref = useCallback(
    (element: HTMLDivElement) => {
      const observer = new ResizeObserver(() => setSize(element[side]));
      observer.observe(element);
      return () => observer.disconnect();
    },
    [side],
  );
  return [size, ref] as const;
}
