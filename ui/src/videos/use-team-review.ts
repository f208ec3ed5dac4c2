import type { Video } from "@reelpass/client/store/database.ts";
import { enqueueForEach, enqueuePost } from "@reelpass/client/store/edit-comments.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import type { CommentEdit } from "@reelpass/shared/comments";
import { isAtLeast } from "@reelpass/shared/roles";
import { useMemo } from "react";
import type { Reviewer } from "../review/context/review-context.ts";
import { useColleagues } from "../workspace/use-colleagues.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { useStills } from "./use-stills.ts";

/** A member's actions on the comments that a version shows, each of which goes through the outbox. */
export function useTeamReviewer({ id: videoId, teamId }: Video): Reviewer {
  const { team, session, canEdit } = useWorkspace();
  const { clockOffset } = session;
  const canDeleteAny = isAtLeast(team.role, "admin");
  const canDeleteAllByGuest = canDeleteAny && serverSupports(session, "deleteAllByGuest");
  const canReplyInternally = serverSupports(session, "internalReplies");
  const canPostGeneral = serverSupports(session, "generalComments");
  const canAttach = serverSupports(session, "attachments");
  const hasRounds = serverSupports(session, "earlierComments");
  const loadStill = useStills();
  const userId = session.user.id;
  const members = useColleagues();
  return useMemo((): Reviewer => {
    const shown = { teamId, id: videoId };
    const now = () => Date.now() + clockOffset;
    const editMany = (comments: { id: string }[], edit: CommentEdit) =>
      enqueueForEach(
        shown,
        comments.map(({ id }) => id),
        { type: "edit", edit, at: now() },
      );
    return {
      draftKey: videoId,
      videoId,
      post: ({ files, ...comment }) =>
        enqueuePost(shown, comment.id, { type: "post", comment, at: now() }, files),
      edit: (comment, edit) => editMany([comment], edit),
      editMany,
      remove: ({ id }) => enqueueForEach(shown, [id], { type: "delete" }),
      removeAllByGuest: canDeleteAllByGuest
        ? ({ id }) => enqueueForEach(shown, [id], { type: "deleteAllByGuest" })
        : undefined,
      place:
        hasRounds && canEdit
          ? (thread, timestampSeconds) => editMany([thread], { place: { videoId, timestampSeconds } })
          : undefined,
      loadStill: hasRounds ? loadStill : undefined,
      canModerate: canEdit,
      canDeleteAny,
      canReplyInternally,
      canPostGeneral,
      canAttach,
      userId,
      members,
    };
  }, [
    teamId,
    videoId,
    clockOffset,
    canEdit,
    canDeleteAny,
    canDeleteAllByGuest,
    canReplyInternally,
    canPostGeneral,
    canAttach,
    hasRounds,
    loadStill,
    userId,
    members,
  ]);
}
