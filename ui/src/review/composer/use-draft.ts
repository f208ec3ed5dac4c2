import { useState } from "react";
import { type Draft, EMPTY_DRAFT } from "./draft.ts";
import { openStoredDraft } from "./stored-draft.ts";

function open(box: string, initialText: string) {
  const stored = openStoredDraft(box);
  // `latest` is ahead of `draft` between a change and the render that shows it.
  const latest = { current: stored.found ?? { ...EMPTY_DRAFT, text: initialText } };
  return { box, stored, latest, draft: latest.current };
}

/** Text in progress, which outlives a reload, the tab, and the component that shows it. */
export function useDraft(box: string, initialText = "") {
  const [state, setState] = useState(() => open(box, initialText));
  if (state.box !== box) {
    setState(open(box, initialText));
  }
  const { stored, latest, draft } = state;

  function show(next: Draft): void {
    latest.current = next;
    setState((before) => ({ ...before, draft: before.latest.current }));
  }

  return {
    draft,
    change(changes: Partial<Draft>): void {
      show({ ...latest.current, ...changes });
      stored.save(latest.current);
    },
    foundId: stored.foundId,
    idForSending: () => stored.idForSending(latest.current),
    discard(): void {
      stored.remove();
      show(EMPTY_DRAFT);
    },
  };
}
