import { useLayoutEffect } from "react";
import { shortcutName } from "./shortcut-name.ts";

/** The control that has the focus only because it was clicked. Space should play, not press it again. */
let clicked: HTMLElement | undefined;
addEventListener("focusin", ({ target }) => {
  clicked = target instanceof HTMLElement && !target.matches(":focus-visible") ? target : undefined;
});

/** Whether the focused control has its own use for the key. */
function isUsedByFocusedControl({ key, target }: KeyboardEvent): boolean {
  const within = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (within("input, textarea, select, [role=dialog], [role=menu]")) {
    return true;
  }
  return key === " "
    ? target !== clicked && within("button, a, summary, [role=button]")
    : key.startsWith("Arrow") && within("media-volume-range, [role=tablist]");
}

/** Single keys, by their lower-case name, anywhere on the page. */
export function useShortcuts(actions: Record<string, (event: KeyboardEvent) => void>): void {
  // A passive effect runs after the paint, and would miss a key pressed as soon as the controls show.
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      // Filling in a form from memory raises this event with no key.
      const act = event.key && actions[shortcutName(event)];
      if (act && !event.ctrlKey && !event.metaKey && !event.altKey && !isUsedByFocusedControl(event)) {
        event.preventDefault();
        if (event.key === " ") {
          // Or it would act on the key's release.
          clicked?.blur();
        }
        act(event);
      }
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
}
