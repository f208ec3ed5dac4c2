import { type RefObject, useEffect, useRef } from "react";
import type { ViewHandle } from "./use-view.ts";
import { type Pair, panBy, zoomTo } from "./view.ts";

/** In pixels. A press that moves less than this is a click. */
const DRAG_DISTANCE = 8;
/** In pixels. A mouse wheel's notch is far larger than a trackpad's step, and is cut down to this. */
const LARGEST_WHEEL_STEP = 25;
const WHEEL_LINE = 16;

const distance = ([x, y]: Pair, [toX, toY]: Pair) => Math.hypot(toX - x, toY - y);

/** The pointer's place from the middle of the viewport, which is the stage's parent. */
export function placeOf({ clientX, clientY }: { clientX: number; clientY: number }, stage: Element): Pair {
  const { left, top, width, height } = (stage.parentElement ?? stage).getBoundingClientRect();
  return [clientX - left - width / 2, clientY - top - height / 2];
}

/**
 * Zooms on a pinch or Ctrl+wheel, and pans on a drag or the wheel. With `zoomsOnWheel`, only a sideways wheel pans.
 * `wasGesture` says that the last press was no click.
 */
export function useGestures(
  stage: RefObject<HTMLElement | null>,
  { view, change }: ViewHandle,
  zoomsOnWheel = false,
) {
  const pointers = useRef(new Map<number, Pair>()).current;
  const press = useRef({ start: [0, 0] as Pair, isGesture: false, canPan: false });

  // React's own wheel listener is passive, and could not stop the browser from zooming the page.
  useEffect(() => {
    const element = stage.current;
    function onWheel(event: WheelEvent): void {
      const unit = event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE;
      const isUpright = Math.abs(event.deltaY) > Math.abs(event.deltaX) && !event.shiftKey;
      // Browsers report a trackpad's pinch as Ctrl+wheel.
      if (element && (event.ctrlKey || event.metaKey || (zoomsOnWheel && isUpright))) {
        event.preventDefault();
        const step = Math.max(-LARGEST_WHEEL_STEP, Math.min(LARGEST_WHEEL_STEP, event.deltaY * unit));
        const anchor = placeOf(event, element);
        change((now, viewport) => zoomTo(now, viewport, now.zoom * Math.exp(-step / 100), anchor));
      } else if (view.zoom > 1) {
        event.preventDefault();
        change((now, viewport) => panBy(now, viewport, [-event.deltaX * unit, -event.deltaY * unit]));
      }
    }
    element?.addEventListener("wheel", onWheel, { passive: false });
    return () => element?.removeEventListener("wheel", onWheel);
  });

  function onPointerDown(event: React.PointerEvent): void {
    const place = placeOf(event, event.currentTarget);
    if (event.isPrimary) {
      pointers.clear();
      // A layer that draws with this pointer has cancelled the event.
      press.current = { start: place, isGesture: false, canPan: !event.defaultPrevented };
    } else {
      press.current.isGesture = true;
    }
    pointers.set(event.pointerId, place);
  }

  function onPointerMove(event: React.PointerEvent): void {
    const from = pointers.get(event.pointerId);
    // A mouse that was let go outside the stage sent it no `pointerup`.
    if (!from || event.buttons === 0) {
      pointers.delete(event.pointerId);
      return;
    }
    const to = placeOf(event, event.currentTarget);
    press.current.isGesture ||= distance(press.current.start, to) > DRAG_DISTANCE;
    if (!press.current.isGesture) {
      return;
    }
    pointers.set(event.pointerId, to);
    const [, other] = [...pointers].find(([id]) => id !== event.pointerId) ?? [];
    if (other) {
      const growth = distance(other, to) / Math.max(1, distance(other, from));
      const middle: Pair = [(other[0] + from[0]) / 2, (other[1] + from[1]) / 2];
      const shift: Pair = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2];
      change((now, viewport) => panBy(zoomTo(now, viewport, now.zoom * growth, middle), viewport, shift));
    } else if (press.current.canPan) {
      event.currentTarget.setPointerCapture(event.pointerId);
      change((now, viewport) => panBy(now, viewport, [to[0] - from[0], to[1] - from[1]]));
    }
  }

  const release = (event: React.PointerEvent) => void pointers.delete(event.pointerId);
  return {
    wasGesture: () => press.current.isGesture,
    handlers: { onPointerDown, onPointerMove, onPointerUp: release, onPointerCancel: release },
  };
}
