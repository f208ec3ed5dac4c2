/** What browsers report for a key that an input method has taken. */
const INPUT_METHOD_KEY_CODE = 229;

function onKeyDown(event: KeyboardEvent): void {
  const isTaken = event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE;
  if (isTaken && (event.key === "Enter" || event.key === "Escape")) {
    event.stopPropagation();
    if (!event.isComposing) {
      // Safari ends the composition before the key arrives, which could then submit a form or close a dialog.
      event.preventDefault();
    }
  }
}

/**
 * Hides an input method's Enter and Escape from every handler, form and dialog on the page. They confirm and
 * cancel a Japanese, Chinese or Korean word. Each page calls this once.
 */
export function guardInputMethod(): void {
  addEventListener("keydown", onKeyDown, { capture: true });
}
