import { enqueueComment, readComments } from "@reelpass/client/store/comments.ts";
import type { Video } from "@reelpass/client/store/database.ts";
import { enqueueForEach } from "@reelpass/client/store/edit-comments.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { readLinksById } from "@reelpass/client/store/share-links.ts";
import { isAtLeast } from "@reelpass/shared/roles";
import { toThreads } from "@reelpass/shared/threads";
import { useLiveQuery } from "dexie-react-hooks";
import { useMemo } from "react";
import type { Reviewer } from "../review/context/review-context.ts";
import { useColleagues } from "../workspace/use-colleagues.ts";
import { useWorkspace } from "../workspace/workspace.ts";

const NOTHING_READ: ReadonlySet<string> = new Set();

/** A video's threads as the team sees them. Those in `justRead` are marked as new. */
export function useThreads({ id: videoId, teamId }: Video, justRead = NOTHING_READ) {
  const { session } = useWorkspace();
  return useLiveQuery(async () => {
    const comments = await readComments(videoId, session);
    const linkIds = [...new Set(comments.flatMap(({ linkId }) => linkId ?? []))];
    const links = new Map((await readLinksById(teamId, linkIds)).map((link) => [link?.id, link?.value]));
    return toThreads(
      comments.map((comment) => {
        const link = links.get(comment.linkId ?? "");
        return {
          ...comment,
          isMine: comment.authorId === session.user.id,
          isNew: justRead.has(comment.id),
          linkName: link ? link.label || `link ${link.token.slice(0, 6)}` : undefined,
        };
      }),
    );
  }, [videoId, teamId, session.user.id, justRead]);
}

/** A member's actions on a video's comments, each of which goes through the outbox. */
export function useTeamReviewer({ id: videoId, teamId }: Video): Reviewer {
  const { team, session, canEdit } = useWorkspace();
  const { clockOffset } = session;
  const canDeleteAny = isAtLeast(team.role, "admin");
  const canDeleteAllByGuest = canDeleteAny && serverSupports(session, "deleteAllByGuest");
  const canReplyInternally = serverSupports(session, "internalReplies");
  const canPostGeneral = serverSupports(session, "generalComments");
  const canAttach = serverSupports(session, "attachments");
  const userId = session.user.id;
  const members = useColleagues();
  return useMemo(
    (): Reviewer => ({
      draftKey: videoId,
      post: ({ files, ...comment }) =>
        enqueueComment(
          teamId,
          videoId,
          comment.id,
          { type: "post", comment, at: Date.now() + clockOffset },
          files,
        ),
      edit: ({ id }, edit) =>
        enqueueComment(teamId, videoId, id, { type: "edit", edit, at: Date.now() + clockOffset }),
      editMany: (comments, edit) =>
        enqueueForEach(
          teamId,
          videoId,
          comments.map(({ id }) => id),
          { type: "edit", edit, at: Date.now() + clockOffset },
        ),
      remove: ({ id }) => enqueueComment(teamId, videoId, id, { type: "delete" }),
      removeAllByGuest: canDeleteAllByGuest
        ? ({ id }) => enqueueComment(teamId, videoId, id, { type: "deleteAllByGuest" })
        : undefined,
      canModerate: canEdit,
      canDeleteAny,
      canReplyInternally,
      canPostGeneral,
      canAttach,
      userId,
      members,
    }),
    [
      teamId,
      videoId,
      clockOffset,
      canEdit,
      canDeleteAny,
      canDeleteAllByGuest,
      canReplyInternally,
      canPostGeneral,
      canAttach,
      userId,
      members,
    ],
  );
}
