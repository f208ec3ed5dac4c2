import { useEffect } from "react";
import { shortcutName } from "../../player/shortcut-name.ts";

/** Calls `undo` on Ctrl+Z or Cmd+Z, except in a field or a dialog, where the key has its own meaning. */
export function useUndoKey(undo: (() => void) | undefined): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isUndo =
        (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && shortcutName(event) === "z";
      const isTaken =
        event.target instanceof Element && event.target.closest("input, textarea, [role=dialog]");
      if (undo && isUndo && !isTaken) {
        event.preventDefault();
        undo();
      }
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [undo]);
}
