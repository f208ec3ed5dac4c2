import { useEffect, useState } from "react";
import { hasStoredFiles } from "../attachments/stored-files.ts";
import { useDraftFiles } from "../attachments/use-draft-files.ts";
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

/** A box's files. Calls `onChange` when its draft must note that it has gained the first or lost the last. */
export function useFilesOf(
  box: string,
  draft: Draft,
  canAttach: boolean,
  onChange: (hasFiles: boolean) => void,
) {
  const files = useDraftFiles(box, canAttach);
  useEffect(() => {
    // After a reload the files take a moment to load.
    const hasFiles = files.files.length > 0 || (draft.hasFiles === true && hasStoredFiles(box));
    if (hasFiles !== Boolean(draft.hasFiles)) {
      onChange(hasFiles);
    }
  });
  return files;
}
