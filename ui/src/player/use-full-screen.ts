import { useRef } from "react";
import { useShortcuts } from "./use-shortcuts.ts";

/** Lets F, or `toggle`, show the element that gets `ref` in full screen. */
export function useFullScreen() {
  const ref = useRef<HTMLDivElement>(null);
  const toggle = () =>
    document.fullscreenElement ? document.exitFullscreen() : ref.current?.requestFullscreen?.();
  useShortcuts({ f: toggle });
  return { ref, toggle };
}
