import { type RefObject, useLayoutEffect } from "react";

/** The refs whose text box was removed with the focus in it, during the current render. */
const interrupted = new WeakSet<object>();

/** Keeps the focus in a text box that is mounted anew elsewhere, as the composer is when full screen ends. */
export function useKeptFocus(textarea: RefObject<HTMLTextAreaElement | null>): void {
  useLayoutEffect(() => {
    const box = textarea.current;
    if (box && interrupted.has(textarea)) {
      box.focus();
      box.setSelectionRange(box.value.length, box.value.length);
    }
    return () => {
      if (box === document.activeElement) {
        interrupted.add(textarea);
        queueMicrotask(() => interrupted.delete(textarea));
      }
    };
  }, [textarea]);
}
