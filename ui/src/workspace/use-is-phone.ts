import { useSyncExternalStore } from "react";

/** The same width as in frame.css. */
const narrow = matchMedia("(max-width: 760px)");

function subscribe(listener: () => void) {
  narrow.addEventListener("change", listener);
  return () => narrow.removeEventListener("change", listener);
}

/** Whether the window is too narrow for the sidebar. */
export const useIsPhone = () => useSyncExternalStore(subscribe, () => narrow.matches);
