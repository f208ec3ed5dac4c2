import type { Comment } from "@reelpass/shared/comments";
import { useState } from "react";
import { useAction } from "../use-action.tsx";
import { useReview } from "./review-context.ts";

export function DeleteConfirmation({ comment, onClose }: { comment: Comment; onClose(): void }) {
  const { remove, removeAllByGuest } = useReview();
  const { run, error } = useAction();
  const [isForAll, setIsForAll] = useState(false);
  const removeChosen = (isForAll && removeAllByGuest) || remove;
  return (
    <div className="stack tight" role="alert">
      <p>
        {comment.isMine || comment.parentId || isForAll
          ? "Delete this comment?"
          : "Delete it and its replies?"}
      </p>
      {comment.isGuest && removeAllByGuest && (
        <label className="row">
          <input type="checkbox" checked={isForAll} onChange={({ target }) => setIsForAll(target.checked)} />
          And all others by this guest
        </label>
      )}
      <div className="row end">
        <button type="button" onClick={onClose}>
          Keep
        </button>
        <button
          type="button"
          className="danger"
          onClick={() => run(() => removeChosen(comment).then(onClose))}
        >
          Delete
        </button>
      </div>
      {error}
    </div>
  );
}
