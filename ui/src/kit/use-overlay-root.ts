import { useSyncExternalStore } from "react";

function subscribe(listener: () => void) {
  document.addEventListener("fullscreenchange", listener);
  return () => document.removeEventListener("fullscreenchange", listener);
}

/** The element to render an overlay in. In full screen, nothing outside the full-screen element is drawn. */
export function useOverlayRoot(): Element {
  return useSyncExternalStore(subscribe, () => document.fullscreenElement ?? document.body);
}
