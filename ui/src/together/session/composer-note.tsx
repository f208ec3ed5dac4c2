import { useEffect, useState, useSyncExternalStore } from "react";
import { Button } from "../../kit/button.tsx";
import { isEmptyDraft, isForTeamOnly } from "../../review/composer/draft.ts";
import type { ComposerHandle } from "../../review/composer/use-composer.ts";
import { useReview } from "../../review/context/review-context.ts";
import { isChosen } from "./drawing-choice.ts";
import { useJoined } from "./joined.ts";

/** Holds a follower's picture still while they comment, and lets a presenter show or hide a team-only draft's drawing. */
export function ComposerNote({ composer }: { composer: ComposerHandle }) {
  const { session, view, drawingChoice } = useJoined();
  const chosen = useSyncExternalStore(drawingChoice.subscribe, drawingChoice.getState);
  const review = useReview();
  const { draft, pick } = composer;
  // A draft that was left here earlier must not stop its writer from following.
  const [found] = useState(draft);
  const isCommenting = pick !== null || (draft !== found && !isEmptyDraft(draft));
  useEffect(() => {
    session.setCommenting(isCommenting);
    return () => session.setCommenting(false);
  }, [session, isCommenting]);

  const isDrawing = pick !== null || draft.drawing.length > 0;
  const isPresentingToGuests = view.mode === "presenting" && !view.ending && view.linkId !== null;
  if (!isPresentingToGuests || view.isHiddenFromGuests || !isDrawing || !isForTeamOnly(draft, review)) {
    return null;
  }
  const isShown = isChosen(chosen, draft.drawing);
  const isWordless = isEmptyDraft({ ...draft, drawing: [] });
  // Only a member gets here, so it is in English.
  return (
    <div className={`notice row small together-drawing-note ${isShown ? "is-shown" : ""}`}>
      <p className="grow" role="status">
        {isShown ? "Guests on this call see your drawing." : "Only you see this drawing."}{" "}
        {isWordless ? "Add words to keep it as a team-only comment." : "The comment stays team only."}
      </p>
      <Button onClick={() => (isShown ? drawingChoice.hide() : drawingChoice.show(draft.drawing))}>
        {isShown ? "Hide drawing" : "Show on this call"}
      </Button>
    </div>
  );
}
