import { useSyncExternalStore } from "react";

const narrow = matchMedia("(max-width: 700px)");

function subscribe(listener: () => void) {
  narrow.addEventListener("change", listener);
  return () => narrow.removeEventListener("change", listener);
}

/** Whether the bar has room only for the title, the primary action and the menu. */
export function useIsNarrow(): boolean {
  return useSyncExternalStore(subscribe, () => narrow.matches);
}
