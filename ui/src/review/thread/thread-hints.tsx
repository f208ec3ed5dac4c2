import type { Thread } from "@reelpass/shared/comments";
import { Avatar } from "../../kit/avatar.tsx";
import { Icon, type IconName } from "../../kit/icon.tsx";
import { localNumber } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { PlaceBadge } from "../rounds/place-badge.tsx";
import { canTick } from "./can-tick.ts";
import { TeamOnlyTag } from "./comment-byline.tsx";
import { isTeamOnly } from "./readers.ts";

export function ProgressTags({ isNew, isWaiting }: Pick<ShownComment, "isNew" | "isWaiting">) {
  return (
    <>
      {isNew && <span className="tag accent">{words.comments.unread}</span>}
      {isWaiting && <span className="tag is-waiting">{words.comments.waiting}</span>}
    </>
  );
}

export function DoneTag() {
  return (
    <span className="tag good">
      <Icon name="check" />
      {words.comments.done}
    </span>
  );
}

interface HintProps {
  icon: IconName;
  label: string;
  count?: number;
  className?: string;
}

function Hint({ icon, label, count, className = "" }: HintProps) {
  return (
    count !== 0 && (
      <span className={`thread-hint ${className}`} role="img" aria-label={label} title={label}>
        <Icon name={icon} />
        {count && localNumber(count)}
      </span>
    )
  );
}

/** What a closed row holds, in the room beside its author. */
export function ThreadHints({ thread, hasDraft }: { thread: Thread<ShownComment>; hasDraft: boolean }) {
  const review = useReview();
  const { isGuest, members } = review;
  const all = [thread, ...thread.replies];
  const replies = thread.replies.filter(({ deleted }) => !deleted);
  const internal = replies.filter((reply) => reply.internal).length;
  const attached = all.flatMap(({ attachments = [], files = [] }) => [...attachments, ...files]).length;
  const assignee = members?.find(({ userId }) => userId === thread.assigneeId);
  return (
    <>
      {hasDraft && <span className="tag warn">{words.comments.draft}</span>}
      <ProgressTags
        isNew={all.some(({ isNew }) => isNew)}
        isWaiting={all.some(({ isWaiting }) => isWaiting)}
      />
      <Hint icon="paperclip" count={attached} label={words.comments.attachments(attached)} />
      <Hint
        icon="comment"
        count={replies.length - internal}
        label={words.comments.replies(replies.length - internal)}
      />
      <Hint
        className="is-internal"
        icon="lock"
        count={internal}
        label={`${words.comments.replies(internal)}, team only`}
      />
      {!isGuest && thread.shownToAll && <Hint icon="eye" label="Shown to all guests" />}
      {!isGuest && isTeamOnly(thread) && <TeamOnlyTag />}
      {thread.resolved && !canTick(review, thread) && <DoneTag />}
      {assignee && (
        <span
          className="thread-hint"
          role="img"
          aria-label={`Assigned to ${assignee.name}`}
          title={`Assigned to ${assignee.name}`}
        >
          <Icon name="person" />
          <Avatar name={assignee.name} />
        </span>
      )}
      <PlaceBadge thread={thread} />
    </>
  );
}

/** The reply that a closed row must not hide: the team's latest for a guest, and an unread one for a member. */
export function ReplyPreview({ replies }: { replies: ShownComment[] }) {
  const { isGuest } = useReview();
  const reply = replies.findLast((each) => !each.deleted && (isGuest ? !each.isGuest : each.isNew));
  return (
    reply && (
      <p className={`row small reply-preview ${reply.internal ? "is-internal" : ""}`}>
        <Icon name={reply.internal ? "lock" : "reply"} />
        <bdi className="clip author">{reply.authorName}</bdi>
        {isGuest && <span className="tag accent">{words.comments.team}</span>}
        {reply.isGuest && <span className="muted">{words.comments.guest}</span>}
        {reply.internal && <span className="for-readers">Team only</span>}
        <span className="clip grow" dir="auto">
          {reply.text}
        </span>
      </p>
    )
  );
}
