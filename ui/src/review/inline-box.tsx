import { type ReactNode, useState } from "react";
import { Button } from "../kit/button.tsx";
import { words } from "../messages/words.ts";
import { CommentBox } from "./comment-box.tsx";
import { hasDraft } from "./stored-draft.ts";
import { useDraft } from "./use-draft.ts";

interface InlineBoxProps {
  draftKey: string;
  label: string;
  action: string;
  note: ReactNode;
  initialText?: string;
  onSend(id: string, text: string): Promise<unknown> | undefined;
  onClose(): void;
}

/** A box within a row, for a reply or a new wording. */
export function InlineBox({ draftKey, initialText, onSend, onClose, ...names }: InlineBoxProps) {
  // A box that only comes back with its draft, as the list scrolls, must not take the focus.
  const [isFresh] = useState(() => !hasDraft(draftKey));
  const { draft, change, idForSending, discard } = useDraft(draftKey, initialText);
  function close(): void {
    discard();
    onClose();
  }
  return (
    <CommentBox
      {...names}
      placeholder={names.label}
      autoFocus={isFresh}
      text={draft.text}
      onText={(text) => change({ text })}
      onSend={async () => onSend(idForSending(), draft.text)?.then(close)}
      onEscape={onClose}
    >
      <Button className="quiet" onClick={close}>
        {words.cancel}
      </Button>
    </CommentBox>
  );
}
