import type { Thread } from "@reelpass/shared/comments";
import { isolated } from "@reelpass/shared/format";
import { Button } from "../../kit/button.tsx";
import { Icon } from "../../kit/icon.tsx";
import { useAction } from "../../kit/use-action.tsx";
import { words } from "../../messages/words.ts";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { AssigneeMenu } from "./assignee-menu.tsx";
import { canTick } from "./can-tick.ts";
import { CommentBody } from "./comment-body.tsx";
import { isTeamOnly } from "./readers.ts";
import { ReplyBox } from "./reply-box.tsx";
import { DoneTag } from "./thread-hints.tsx";
import type { RowBoxes } from "./use-row-boxes.ts";

/** Tells a member where a thread came from and who sees it, and so which link its number's letter stands for. */
function Origin({ thread, label = "" }: { thread: ShownComment; label?: string }) {
  const { isGuest, linkName, series, shownToAll } = thread;
  const letter = series && label.startsWith(series) ? ` (link ${series})` : "";
  const parts = [
    isGuest && `Through ${linkName ? isolated(linkName) : "a deleted link"}${letter}`,
    shownToAll && "Shown to all guests",
    isTeamOnly(thread) && "Team only",
  ];
  return (
    <p className="row small muted thread-origin">
      <Icon name={shownToAll ? "eye" : isGuest ? "link" : "lock"} />
      {parts.filter(Boolean).join(" · ")}
    </p>
  );
}

interface OpenThreadProps {
  thread: Thread<ShownComment>;
  label: string | undefined;
  boxes: RowBoxes;
}

/** What an open row adds under its comment: the replies, and the ways to answer and assign it. */
export function OpenThread({ thread, label, boxes }: OpenThreadProps) {
  const review = useReview();
  const { isGuest, post, edit } = review;
  const { run, error } = useAction();
  return (
    <>
      {!isGuest && <Origin thread={thread} label={label} />}
      {thread.replies.map((reply) => (
        <CommentBody key={reply.id} comment={reply} thread={thread} boxes={boxes} />
      ))}
      {boxes.replying && (
        <ReplyBox
          thread={thread}
          draftKey={boxes.replyKey}
          request={boxes.replying.request}
          onClose={boxes.close.reply}
        />
      )}
      <div className="row thread-actions">
        {post && !boxes.replying && (
          <Button className="quiet" icon="reply" onClick={() => boxes.reply()}>
            {words.comments.reply}
          </Button>
        )}
        <AssigneeMenu
          assigneeId={thread.assigneeId}
          onAssign={(assigneeId) => run(() => edit(thread, { assigneeId }))}
        />
        {thread.resolved && !canTick(review, thread) && <DoneTag />}
      </div>
      {error}
    </>
  );
}
