import type { Thread } from "@reelpass/shared/comments";
import { useMemo, useReducer } from "react";
import { Button } from "../../kit/button.tsx";
import { words } from "../../messages/words.ts";
import { loadFiles } from "../attachments/stored-files.ts";
import { useReview } from "../context/review-context.ts";
import { EMPTY_DRAFT } from "./draft.ts";
import { addToDraft, draftTextsUnder, hasDraft, inlineDraftsUnder, openStoredDraft } from "./stored-draft.ts";
import { UnsentWords } from "./unsent-words.tsx";

export interface OtherVersion {
  version: number;
  draftKey: string;
  open(): void;
}

/** Points to a draft that was left on another version, where it stays, since its time means something only there. */
export function DraftOnOtherVersion({ versions }: { versions: OtherVersion[] }) {
  const other = versions.findLast(
    ({ draftKey }) => hasDraft(draftKey) || draftTextsUnder(draftKey).length > 0,
  );
  return (
    other && (
      <div className="row small composer-elsewhere" role="status">
        <p className="grow">{words.composer.draftOn(other.version)}</p>
        <Button className="quiet small" onClick={other.open}>
          {words.composer.goToDraft}
        </Button>
      </div>
    )
  );
}

interface StrandedDraftProps {
  threads: Thread[];
  /** Called when the draft has moved to another box: the composer's, or one in the thread with this id. */
  onMoved(threadId?: string): void;
}

/** Offers the draft of a reply or an edit whose comment is gone: deleted, or left on a version that was replaced. */
export function StrandedDraft({ threads, onMoved }: StrandedDraftProps) {
  const { draftKey } = useReview();
  const [, showNext] = useReducer((count) => count + 1, 0);
  const comments = useMemo(() => threads.flatMap((thread) => [thread, ...thread.replies]), [threads]);
  const stranded = inlineDraftsUnder(draftKey).find(
    ({ commentId }) => !comments.some(({ id }) => id === commentId),
  );
  if (!stranded) {
    return null;
  }
  const { box, commentId, draft } = stranded;
  const copy = comments.find(({ copiedFrom, deleted }) => copiedFrom?.commentId === commentId && !deleted);

  function discard(): void {
    openStoredDraft(box).remove();
    showNext();
  }

  async function move(): Promise<void> {
    const { text, isInternal } = draft;
    // A reply to one link's client must not become a comment for all guests.
    const moved = { ...EMPTY_DRAFT, text, isInternal: copy ? isInternal : true };
    const target = copy ? box.slice(0, -commentId.length) + copy.id : draftKey;
    await addToDraft(target, moved, await loadFiles(draft.filesKey));
    discard();
    onMoved(copy && (copy.parentId ?? copy.id));
  }

  const text = words.composer;
  return (
    <UnsentWords reason={copy ? text.strandedWithCopy : text.stranded} text={draft.text} onDiscard={discard}>
      <Button onClick={move}>{copy ? text.continueHere : text.useAsComment}</Button>
    </UnsentWords>
  );
}
