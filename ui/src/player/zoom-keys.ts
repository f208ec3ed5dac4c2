import type { ViewHandle } from "./use-view.ts";
import { FIT, nextZoom, panBy, zoomTo } from "./view.ts";

/** How far one key pans, as a share of the viewport. */
const PAN_STEP = 0.1;

/** The keys that zoom and pan. The pan keys lie as on a number pad, since the arrow keys step frames. */
export function zoomKeys({ change }: ViewHandle) {
  const zoom = (direction: 1 | -1) => () =>
    change((view, viewport) => zoomTo(view, viewport, nextZoom(view.zoom, direction, viewport)));
  const look = (across: number, down: number) => () =>
    change((view, viewport) =>
      panBy(view, viewport, [-across * PAN_STEP * viewport.width, -down * PAN_STEP * viewport.height]),
    );
  return {
    "+": zoom(1),
    "=": zoom(1),
    "-": zoom(-1),
    0: () => change(() => FIT),
    4: look(-1, 0),
    6: look(1, 0),
    8: look(0, -1),
    2: look(0, 1),
  };
}
