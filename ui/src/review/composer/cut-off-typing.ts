// When a comment box is removed in mid-sentence, the notice that replaces it passes the remaining keys to its draft.

type Key = Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey">;

/** Adds a key to the draft. Returns whether the text changed. */
export type KeyHandler = (key: Key) => boolean;

/** Inserts keys at the caret until Enter. Backspace removes only what was added here, since the rest is out of sight. */
export function continueTyping(text: string, caret: number, onText: (text: string) => void): KeyHandler {
  const added: string[] = [];
  let isFinished = false;
  return ({ key, ctrlKey, metaKey, altKey }) => {
    isFinished ||= key === "Enter";
    // Windows reports AltGr, which types characters, as Ctrl with Alt.
    const isCharacter = [...key].length === 1 && !metaKey && (altKey || !ctrlKey);
    if (isFinished || !(isCharacter || (key === "Backspace" && added.length > 0))) {
      return false;
    }
    if (isCharacter) {
      added.push(key);
    } else {
      added.pop();
    }
    onText(text.slice(0, caret) + added.join("") + text.slice(caret));
    return true;
  };
}

let offered: KeyHandler | undefined;

/** Offers a key handler to the notice that replaces the box. Expires after this render, so a later notice cannot take it. */
export function offerTyping(handleKey: KeyHandler): void {
  offered = handleKey;
  queueMicrotask(() => {
    offered = undefined;
  });
}

export function takeTyping(): KeyHandler | undefined {
  return offered;
}
