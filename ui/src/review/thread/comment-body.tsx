import { type ReactNode, useState } from "react";
import { Button } from "../../kit/button.tsx";
import { Menu, MenuItem, MenuSeparator } from "../../kit/menu.tsx";
import { words } from "../../messages/words.ts";
import { AttachmentList } from "../attachments/attachment-list.tsx";
import { InlineBox } from "../composer/inline-box.tsx";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { PlaceBadge } from "../rounds/place-badge.tsx";
import { Byline, TeamOnlyTag } from "./comment-byline.tsx";
import { DeleteConfirmation } from "./delete-confirmation.tsx";
import { LinkedText } from "./linked-text.tsx";
import { isTeamOnly, readersOf } from "./readers.ts";
import { ProgressTags } from "./thread-hints.tsx";
import type { RowBoxes } from "./use-row-boxes.ts";

export function CommentText({ comment: { deleted, text, mentions } }: { comment: ShownComment }) {
  return (
    <span dir="auto" className={deleted ? "muted" : undefined}>
      {deleted ? words.comments.deleted : <LinkedText text={text} mentions={mentions} />}
    </span>
  );
}

interface CommentBodyProps {
  comment: ShownComment;
  /** The comment that starts the thread, which may be this one. */
  thread: ShownComment;
  boxes: RowBoxes;
  label?: string;
  /** Starts the first line. */
  moment?: ReactNode;
  /** Replaces the byline's end while the row is closed. */
  hints?: ReactNode;
  /** The menu's first items. */
  items?: ReactNode;
}

/** A comment or a reply: its text, its author, and the menu of what can be done with it. */
export function CommentBody({ comment, thread, boxes, label, moment, hints, items }: CommentBodyProps) {
  const review = useReview();
  const [isDeleting, setIsDeleting] = useState(false);
  const { id, isMine, text, deleted, internal } = comment;
  const canEdit = review.post && isMine && !deleted;
  const canDelete = review.post && (isMine ? !deleted : review.canDeleteAny);
  const isEditing = canEdit && boxes.editingId === id;
  // The menu is unmounted meanwhile, or it would take the focus back from the box that it opened.
  const menu = !isEditing && !isDeleting && (items || canEdit || canDelete) && (
    <Menu trigger={<Button className="quiet comment-menu" icon="more" aria-label={words.comments.actions} />}>
      {items}
      {canEdit && (
        <MenuItem icon="edit" onSelect={() => boxes.edit(id)}>
          {words.comments.edit}
        </MenuItem>
      )}
      {canDelete && (items || canEdit) && <MenuSeparator />}
      {canDelete && (
        <MenuItem icon="trash" isDangerous onSelect={() => setIsDeleting(true)}>
          {words.comments.delete}
        </MenuItem>
      )}
    </Menu>
  );
  const wording = (
    <>
      <p className="comment-text">
        {moment}
        {!isEditing && <CommentText comment={comment} />}
      </p>
      {isEditing && (
        <InlineBox
          draftKey={boxes.editKey(id)}
          label={words.comments.newWording}
          action={words.comments.save}
          note={review.isGuest ? review.audienceNote : readersOf(thread, internal)}
          isInternal={!review.isGuest && (internal || isTeamOnly(thread))}
          initialText={text}
          onSubmit={({ text, mentions }) => review.edit(comment, { text, mentions })}
          onClose={boxes.close.edit}
        />
      )}
    </>
  );
  const byline = (
    <Byline comment={comment} label={label} isBrief={Boolean(hints)}>
      {hints || (
        <>
          <ProgressTags isNew={comment.isNew} isWaiting={comment.isWaiting} />
          {internal && <TeamOnlyTag isReply />}
          <PlaceBadge thread={comment} />
          {menu}
        </>
      )}
    </Byline>
  );
  // A reply names its author and its readers first, so that nobody reads it as the client's.
  const isReply = comment !== thread;
  return (
    <div className={`comment ${isReply ? "reply" : ""} ${internal ? "is-internal" : ""}`}>
      {isReply && byline}
      {wording}
      {!isReply && byline}
      {!hints && <AttachmentList comment={comment} />}
      {isDeleting && !hints && <DeleteConfirmation comment={comment} onClose={() => setIsDeleting(false)} />}
    </div>
  );
}
