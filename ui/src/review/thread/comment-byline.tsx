import { MINUTE } from "@reelpass/shared/time";
import type { ReactNode } from "react";
import { Avatar } from "../../kit/avatar.tsx";
import { Icon } from "../../kit/icon.tsx";
import { localAge, localDate } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import { useNow } from "../../use-now.ts";
import { type ShownComment, useReview } from "../context/review-context.ts";

function Age({ time }: { time: number }) {
  return ` · ${localAge(time, useNow(MINUTE))}`;
}

export function TeamOnlyTag({ isReply }: { isReply?: boolean }) {
  return (
    <span className={isReply ? "tag warn" : "tag"}>
      <Icon name="lock" />
      Team only
    </span>
  );
}

interface BylineProps {
  comment: ShownComment;
  /** A thread's number. */
  label?: string;
  /** Keeps to one line, for a closed row. */
  isBrief?: boolean;
  /** Tags and controls, at the end of the line. */
  children?: ReactNode;
}

/** Who wrote a comment. A guest is always marked, since guests choose their own names. */
export function Byline({ comment, label, isBrief, children }: BylineProps) {
  const isReadByGuest = useReview().isGuest;
  const { authorName, authorEmail, isGuest, deleted, editedAt, createdAt, copiedFrom, earlier } = comment;
  const details = [
    editedAt !== null && !deleted && words.comments.edited,
    copiedFrom && !earlier && words.comments.fromVersion(copiedFrom.version),
  ];
  return (
    <div className="row small muted comment-foot">
      <Avatar name={authorName} />
      <div className={`row grow comment-byline ${isBrief ? "" : "wrap"}`}>
        <bdi className="clip author" title={localDate(createdAt)}>
          {authorName}
        </bdi>
        {!isGuest && isReadByGuest && <span className="tag accent">{words.comments.team}</span>}
        {isGuest && <span className="comment-mark"> · {words.comments.guest}</span>}
        {label && <span className="comment-mark"> · #{label}</span>}
        <span className={isBrief ? "comment-details clip" : "comment-details"}>
          {details.map((detail) => (detail ? ` · ${detail}` : "")).join("")}
          {!isBrief && <Age time={createdAt} />}
        </span>
        {authorEmail && !isBrief && (
          <span className="row comment-address" title={words.comments.verified}>
            <Icon name="check" /> <span className="clip">{authorEmail}</span>
          </span>
        )}
      </div>
      {children}
    </div>
  );
}
