import { type ComponentProps, useEffect, useState } from "react";
import { Button } from "../kit/button.tsx";
import { words } from "../messages/words.ts";
import { CommentBox } from "./comment-box.tsx";
import { hasDraft } from "./stored-draft.ts";
import { useDraft } from "./use-draft.ts";

export interface Written {
  id: string;
  text: string;
  /** Absent where nobody can be mentioned. */
  mentions?: string[];
  files?: File[];
}

interface InlineBoxProps
  extends Pick<ComponentProps<typeof CommentBox>, "label" | "action" | "note" | "isInternal" | "control"> {
  draftKey: string;
  /** The wording to edit. A box that has one takes no files. */
  initialText?: string;
  onSubmit?(written: Written): Promise<unknown> | undefined;
  onSend?(id: string, text: string): Promise<unknown> | undefined;
  onClose(): void;
}

/** A box within a row, for a reply or a new wording. Its draft remembers `isInternal`: see `isDraftInternal`. */
export function InlineBox({ draftKey, initialText, onSubmit, onSend, onClose, ...box }: InlineBoxProps) {
  // A box that only comes back with its draft, as the list scrolls, must not take the focus.
  const [isFresh] = useState(() => !hasDraft(draftKey));
  const { draft, change, idForSending, discard } = useDraft(draftKey, initialText);
  const { isInternal } = box;
  useEffect(() => {
    if (draft.isInternal !== isInternal && hasDraft(draftKey)) {
      change({ isInternal });
    }
  });
  function close(): void {
    discard();
    onClose();
  }
  return (
    <CommentBox
      {...box}
      placeholder={box.label}
      autoFocus={isFresh}
      text={draft.text}
      onText={(text) => change({ text, isInternal })}
      onSend={async () =>
        (onSubmit?.({ id: idForSending(), text: draft.text }) ?? onSend?.(idForSending(), draft.text))?.then(
          close,
        )
      }
      onEscape={onClose}
    >
      <Button className="quiet" onClick={close}>
        {words.cancel}
      </Button>
    </CommentBox>
  );
}
