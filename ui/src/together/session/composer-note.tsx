import { useEffect, useState } from "react";
import { Button } from "../../kit/button.tsx";
import { isEmptyDraft } from "../../review/composer/draft.ts";
import type { ComposerHandle } from "../../review/composer/use-composer.ts";
import { useReview } from "../../review/context/review-context.ts";
import { useJoined } from "./joined.ts";
import { mayShowDrawing } from "./may-show-drawing.ts";

/** Holds a follower's picture still while they comment, and tells a presenter when guests cannot see their drawing. */
export function ComposerNote({ composer }: { composer: ComposerHandle }) {
  const { session, view, readsComments } = useJoined();
  const review = useReview();
  const { draft, pick, dispatch } = composer;
  // A draft that was left here earlier must not stop its writer from following.
  const [found] = useState(draft);
  const isCommenting = pick !== null || (draft !== found && !isEmptyDraft(draft));
  useEffect(() => {
    session.setCommenting(isCommenting);
    return () => session.setCommenting(false);
  }, [session, isCommenting]);

  const isDrawing = pick !== null || draft.drawing.length > 0;
  const isPresenting = view.mode === "presenting" && !view.ending;
  if (
    !isPresenting ||
    !isDrawing ||
    mayShowDrawing({ draft }, review, { linkId: view.linkId, readsComments })
  ) {
    return null;
  }
  // Only a member gets here, so it is in English.
  return (
    <div className="notice row small" role="status">
      <p className="grow">Only you see this drawing, because the comment is team only.</p>
      {review.canModerate && (
        <Button onClick={() => dispatch({ type: "choseAudience", isInternal: false })}>
          Show to all guests
        </Button>
      )}
    </div>
  );
}
