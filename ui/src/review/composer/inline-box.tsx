import { type ComponentProps, useEffect, useState } from "react";
import { Button } from "../../kit/button.tsx";
import { words } from "../../messages/words.ts";
import { useDraftFiles } from "../attachments/use-draft-files.ts";
import { useReview } from "../context/review-context.ts";
import { CommentBox } from "./comment-box.tsx";
import { hasDraft } from "./stored-draft.ts";
import { useDraft } from "./use-draft.ts";
import { type Written, writtenIn } from "./written.ts";

interface InlineBoxProps
  extends Pick<ComponentProps<typeof CommentBox>, "label" | "action" | "note" | "isInternal" | "control"> {
  draftKey: string;
  /** The wording to edit. A box that has one takes no files. */
  initialText?: string;
  onSubmit(written: Written & { id: string }): Promise<unknown> | undefined;
  onClose(): void;
}

/** A box within a row, for a reply or a new wording. Its draft remembers `isInternal`: see `isDraftInternal`. */
export function InlineBox({ draftKey, initialText, onSubmit, onClose, ...box }: InlineBoxProps) {
  // A box that only comes back with its draft, as the list scrolls, must not take the focus.
  const [isFresh] = useState(() => !hasDraft(draftKey));
  const { draft, change, idForSending, discard } = useDraft(draftKey, initialText);
  const { members, canAttach = false } = useReview();
  const { isInternal } = box;
  const files = useDraftFiles(
    draft.filesKey,
    (filesKey) => change({ filesKey, isInternal }),
    canAttach && initialText === undefined,
  );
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
      isReadByClient={isInternal === false}
      files={files}
      autoFocus={isFresh}
      text={draft.text}
      onText={(text) => change({ text, isInternal })}
      onSend={async () =>
        onSubmit({ id: idForSending(), ...writtenIn(draft.text, files.files, members) })?.then(close)
      }
      onEscape={onClose}
    >
      <Button className="quiet" onClick={close}>
        {words.cancel}
      </Button>
    </CommentBox>
  );
}
