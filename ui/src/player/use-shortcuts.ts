import { useLayoutEffect } from "react";
import { wasTabPressed } from "../kit/was-tab-pressed.ts";
import { shortcutName } from "./shortcut-name.ts";

const opensMenu = (element: Element) => element.matches("[aria-haspopup=menu]");

/** The control that has the focus only because it was clicked, or its menu closed. Space should play, not press it again. */
let clicked: HTMLElement | undefined;
addEventListener("focusin", ({ target }) => {
  const isIncidental =
    target instanceof HTMLElement &&
    (!target.matches(":focus-visible") || (opensMenu(target) && !wasTabPressed()));
  clicked = isIncidental ? target : undefined;
});

/** Whether the focused control has its own use for the key. */
function isUsedByFocusedControl({ key, target }: KeyboardEvent): boolean {
  const within = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (within("input:not([type=checkbox]), textarea, select, [role=dialog], [role=menu]")) {
    return true;
  }
  return key === " "
    ? within("input") || (target !== clicked && within("button, a, summary, [role=button]"))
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
        if (event.key === " " && clicked && !opensMenu(clicked)) {
          // Or it would act on the key's release.
          clicked.blur();
        }
        act(event);
      }
    }
    /** A menu's button opens on the key's way down, unless the key is already claimed. */
    function claimSpace(event: KeyboardEvent): void {
      if (event.key === " " && actions[" "] && event.target === clicked && !isUsedByFocusedControl(event)) {
        event.preventDefault();
      }
    }
    addEventListener("keydown", claimSpace, true);
    addEventListener("keydown", onKeyDown);
    return () => {
      removeEventListener("keydown", claimSpace, true);
      removeEventListener("keydown", onKeyDown);
    };
  });
}
