import type { Comment } from "@reelpass/shared/comments";
import { useState } from "react";
import { Button } from "../../kit/button.tsx";
import { Checkbox } from "../../kit/field.tsx";
import { useAction } from "../../kit/use-action.tsx";
import { words } from "../../messages/words.ts";
import { useReview } from "../context/review-context.ts";

export function DeleteConfirmation({ comment, onClose }: { comment: Comment; onClose(): void }) {
  const { remove, removeAllByGuest } = useReview();
  const { run, error } = useAction();
  const [isForAll, setIsForAll] = useState(false);
  const removeChosen = (isForAll && removeAllByGuest) || remove;
  return (
    <div className="stack tight" role="alert">
      <p>
        {comment.isMine || comment.parentId || isForAll
          ? words.comments.askDelete
          : "Delete it and its replies?"}
      </p>
      {comment.isGuest && removeAllByGuest && (
        <Checkbox checked={isForAll} onToggle={setIsForAll}>
          And all others by this guest
        </Checkbox>
      )}
      <div className="row end">
        <Button autoFocus onClick={onClose}>
          {words.comments.keep}
        </Button>
        <Button className="danger" onClick={() => run(() => removeChosen(comment).then(onClose))}>
          {words.comments.confirmDelete}
        </Button>
      </div>
      {error}
    </div>
  );
}
