// The server relays strokes without knowing whose they are, so this rule alone keeps the team's drawings from guests.

import { isSeenThrough } from "@reelpass/shared/comment-audience";
import { type Draft, isForTeamOnly } from "../../review/composer/draft.ts";
import type { ShownComment } from "../../review/context/review-context.ts";
import { type ChosenStrokes, isChosen } from "./drawing-choice.ts";

export interface Presenter {
  isGuest?: boolean;
  canModerate?: boolean;
  chosen?: ChosenStrokes;
}

export interface Audience {
  /** Null for the team alone. */
  linkId: string | null;
  /** Whether the link's guests get comments at all. */
  readsComments: boolean;
}

/** Whether everyone in a session may see the drawing of a comment, or else of the draft. */
export function mayShowDrawing(
  { thread, draft }: { thread?: ShownComment; draft?: Draft },
  presenter: Presenter,
  { linkId, readsComments }: Audience,
): boolean {
  // A guest has only what the link shows.
  if (linkId === null || presenter.isGuest) {
    return true;
  }
  if (thread) {
    // Only the server knows whether a link carries the comments of earlier versions.
    return readsComments && !thread.earlier && isSeenThrough(linkId, thread, thread);
  }
  return (
    draft !== undefined && (!isForTeamOnly(draft, presenter) || isChosen(presenter.chosen, draft.drawing))
  );
}
