import { MINUTE } from "@reelpass/shared/time";
import { type ReactNode, useState } from "react";
import { Avatar } from "../kit/avatar.tsx";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { Menu, MenuItem, MenuSeparator } from "../kit/menu.tsx";
import { localAge, localDate } from "../messages/formats.ts";
import { words } from "../messages/words.ts";
import { useNow } from "../use-now.ts";
import { DeleteConfirmation } from "./delete-confirmation.tsx";
import { InlineBox } from "./inline-box.tsx";
import { LinkedText } from "./linked-text.tsx";
import { type ShownComment, useReview } from "./review-context.ts";
import { hasDraft } from "./stored-draft.ts";

function Age({ time }: { time: number }) {
  return localAge(time, useNow(MINUTE));
}

/** Who wrote a comment. A guest is always marked, since guests choose their own names. */
function Byline({ comment, tags }: { comment: ShownComment; tags: ReactNode }) {
  const isReadByGuest = useReview().isGuest;
  const { authorName, authorEmail, isGuest, deleted, editedAt, createdAt, notes = [] } = comment;
  const details = [
    isGuest && words.comments.guest,
    editedAt !== null && !deleted && words.comments.edited,
    ...notes,
  ];
  return (
    <div className="row wrap grow comment-byline">
      <bdi className="clip author" title={localDate(createdAt)}>
        {authorName}
      </bdi>
      {!isGuest && isReadByGuest && <span className="tag accent">{words.comments.team}</span>}
      <span className="comment-details">
        {details.map((detail) => (detail ? ` · ${detail}` : "")).join("")}
        {isReadByGuest && (
          <>
            {" "}
            · <Age time={createdAt} />
          </>
        )}
      </span>
      {authorEmail && (
        <span className="row comment-address" title={words.comments.verified}>
          <Icon name="check" /> <span className="clip">{authorEmail}</span>
        </span>
      )}
      {tags}
    </div>
  );
}

interface CommentBodyProps {
  comment: ShownComment;
  /** Says who reads the comment, while it is edited. */
  readers: ReactNode;
  /** Starts the first line. */
  moment?: ReactNode;
  tags?: ReactNode;
  /** A button beside the menu. */
  action?: ReactNode;
  /** The menu's first items. */
  items?: ReactNode;
}

/** A comment or a reply: its text, its author, and the menu of what can be done with it. */
export function CommentBody({ comment, readers, moment, tags, action, items }: CommentBodyProps) {
  const review = useReview();
  const draftKey = `${review.draftKey}:edit:${comment.id}`;
  const [mode, setMode] = useState<"shown" | "editing" | "deleting">(() =>
    hasDraft(draftKey) ? "editing" : "shown",
  );
  const { authorName, isMine, text, deleted } = comment;
  const canEdit = review.post && isMine && !deleted;
  const canDelete = review.post && (isMine ? !deleted : review.canDeleteAny);
  return (
    <div className="comment">
      <p className={`comment-text ${deleted ? "muted" : ""}`}>
        {moment}
        {mode !== "editing" && (
          <span dir="auto">{deleted ? words.comments.deleted : <LinkedText text={text} />}</span>
        )}
      </p>
      {mode === "editing" && (
        <InlineBox
          draftKey={draftKey}
          label={words.comments.newWording}
          action={words.comments.save}
          note={readers}
          initialText={text}
          onSend={(_, wording) => review.edit(comment, { text: wording })}
          onClose={() => setMode("shown")}
        />
      )}
      <div className="row small muted comment-foot">
        <Avatar name={authorName} />
        <Byline comment={comment} tags={tags} />
        <div className="row comment-actions">
          {action}
          {/* Unmounted in the other modes, or it would take the focus back from the box that it opened. */}
          {mode === "shown" && (items || canEdit || canDelete) && (
            <Menu trigger={<Button className="quiet" icon="more" aria-label={words.comments.actions} />}>
              {items}
              {canEdit && (
                <MenuItem icon="edit" onSelect={() => setMode("editing")}>
                  {words.comments.edit}
                </MenuItem>
              )}
              {canDelete && (items || canEdit) && <MenuSeparator />}
              {canDelete && (
                <MenuItem icon="trash" isDangerous onSelect={() => setMode("deleting")}>
                  {words.comments.delete}
                </MenuItem>
              )}
            </Menu>
          )}
        </div>
      </div>
      {mode === "deleting" && <DeleteConfirmation comment={comment} onClose={() => setMode("shown")} />}
    </div>
  );
}
