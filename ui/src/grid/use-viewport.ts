import { type RefObject, useLayoutEffect, useState } from "react";

/** Scrolling renders only when it crosses a multiple of this many pixels. */
export const SCROLL_STEP = 100;

/** Tracks a scrolling element's content width, its height, and roughly how far it is scrolled. */
export function useViewport(scroller: RefObject<HTMLElement | null>) {
  const [width, setWidth] = useState(0);
  const [height, setHeight] = useState(0);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    const element = scroller.current as HTMLElement;
    function measure(): void {
      setWidth((element.firstElementChild as HTMLElement).offsetWidth);
      setHeight(element.clientHeight);
    }
    const follow = () => setTop(Math.floor(element.scrollTop / SCROLL_STEP) * SCROLL_STEP);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", follow);
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", follow);
    };
  }, [scroller]);
  return { width, height, top };
}
