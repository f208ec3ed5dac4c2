import type { Thread } from "@reelpass/shared/comments";
import { useState } from "react";
import { hasDraft } from "../composer/stored-draft.ts";
import { useReview } from "../context/review-context.ts";

/** Tracks which of a row's boxes are open. One with a draft opens by itself, and an empty one closes with the row. */
export function useRowBoxes(thread: Thread, isSelected: boolean, onClosed: () => void) {
  const { draftKey, post } = useReview();
  const replyKey = `${draftKey}:reply:${thread.id}`;
  const editKey = (id: string) => `${draftKey}:edit:${id}`;
  const findEdited = () =>
    [thread, ...thread.replies].find(({ id, isMine, deleted }) => isMine && !deleted && hasDraft(editKey(id)))
      ?.id;
  const [replying, setReplying] = useState<{ request?: { isInternal: boolean } } | undefined>(() =>
    hasDraft(replyKey) ? {} : undefined,
  );
  const [editingId, setEditingId] = useState(findEdited);
  const [wasSelected, setWasSelected] = useState(isSelected);
  if (wasSelected !== isSelected) {
    setWasSelected(isSelected);
    setReplying(hasDraft(replyKey) && (isSelected || replying) ? {} : undefined);
    setEditingId(isSelected || editingId ? findEdited() : undefined);
  }
  return {
    replyKey,
    editKey,
    replying: post && replying,
    editingId: post && editingId,
    hasDraft: () => hasDraft(replyKey) || findEdited() !== undefined,
    reply: (isInternal = false) => setReplying({ request: { isInternal } }),
    edit: setEditingId,
    close: {
      reply() {
        setReplying(undefined);
        onClosed();
      },
      edit() {
        setEditingId(undefined);
        onClosed();
      },
    },
  };
}

export type RowBoxes = ReturnType<typeof useRowBoxes>;
