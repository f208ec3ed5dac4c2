import { useEffect } from "react";

/** Whether the focused control has its own use for the key. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  const within = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (within("input, textarea, select, dialog")) {
    return true;
  }
  return key === " "
    ? within("button, a, summary, [role=button]")
    : key.startsWith("Arrow") && within("media-volume-range");
}

/** Single keys, by their lower-case name, anywhere on the page. */
export function useShortcuts(actions: Record<string, (event: KeyboardEvent) => void>): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const act = actions[event.key.toLowerCase()];
      if (act && !event.ctrlKey && !event.metaKey && !event.altKey && !isTaken(event)) {
        event.preventDefault();
        act(event);
      }
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
}
