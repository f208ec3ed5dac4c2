import { type RefObject, useLayoutEffect } from "react";
import { continueTyping, offerTyping } from "./cut-off-typing.ts";

/** Passes the rest of a sentence to `onText` if the form is removed while its text box is being typed in. */
export function useCutOffTyping(
  form: RefObject<HTMLFormElement | null>,
  text: string,
  onText: (text: string) => void,
): void {
  // A layout effect is cleaned up while the box is still in the document, and so still has the focus.
  useLayoutEffect(() => () => {
    const focused = form.current?.querySelector<HTMLTextAreaElement>("textarea:focus");
    if (focused && text !== "") {
      offerTyping(continueTyping(text, focused.selectionEnd, onText));
    }
  });
}
