import type { Stroke } from "@reelpass/shared/comments";
import { newId } from "@reelpass/shared/ids";
import { useCallback, useState } from "react";
import { recall, remember } from "../remember.ts";

interface Draft {
  /** Becomes the comment's id, so that a send that is tried again posts once. */
  id: string;
  text: string;
  at: number | null;
  end: number | null;
  drawing: Stroke[];
}

function emptyDraft(text = ""): Draft {
  return { id: newId(), text, at: null, end: null, drawing: [] };
}

export function hasDraft(key: string): boolean {
  return recall(`draft:${key}`) !== null;
}

/** Text in progress, which outlives a reload and the component that shows it. */
export function useDraft(key: string, initialText = "") {
  const [draft, setDraft] = useState(
    (): Draft => JSON.parse(recall(`draft:${key}`) ?? "null") ?? emptyDraft(initialText),
  );
  const change = useCallback(
    (changes: Partial<Draft>) =>
      setDraft((before) => {
        const after = { ...before, ...changes };
        remember(`draft:${key}`, after.text || after.drawing.length > 0 ? JSON.stringify(after) : null);
        return after;
      }),
    [key],
  );
  const discard = useCallback(() => {
    remember(`draft:${key}`, null);
    setDraft(emptyDraft());
  }, [key]);
  return { draft, change, discard };
}

export type DraftHandle = ReturnType<typeof useDraft>;
