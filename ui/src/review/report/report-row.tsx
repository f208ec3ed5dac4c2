import { signatureOf, type Thread } from "@reelpass/shared/comments";
import { type CSSProperties, memo } from "react";
import { Icon } from "../../kit/icon.tsx";
import { localDate } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import type { Clock } from "../../player/clock.ts";
import type { ShownComment } from "../context/review-context.ts";
import { StrokesPicture } from "../drawing/strokes-picture.tsx";
import type { Report } from "./build-report.ts";

type TeamNotes = Pick<Report, "teamNotesOf">;

function PrintedComment({ comment, teamNotesOf }: { comment: ShownComment } & TeamNotes) {
  const { isGuest, text, deleted, editedAt, createdAt, isWaiting, internal, copiedFrom } = comment;
  const details = [
    isGuest ? words.comments.guest : !teamNotesOf && words.comments.team,
    localDate(createdAt),
    editedAt !== null && !deleted && words.comments.edited,
    copiedFrom && !comment.parentId && words.comments.fromVersion(copiedFrom.version),
    isWaiting && words.comments.waiting,
    ...(teamNotesOf?.(comment) ?? []),
  ];
  return (
    <div className={`report-comment ${comment.parentId ? "is-reply" : ""} ${internal ? "for-team" : ""}`}>
      <p className={deleted ? "report-text muted" : "report-text"} dir="auto">
        {deleted ? words.comments.deleted : text}
      </p>
      {comment.attachments?.map(({ id, name }) => (
        <p key={id} className="small">
          <Icon name="paperclip" /> <bdi>{name}</bdi>
        </p>
      ))}
      <p className="small muted">
        <bdi className="report-author">{signatureOf(comment)}</bdi>
        {details.map((detail) => (detail ? ` · ${detail}` : "")).join("")}
      </p>
    </div>
  );
}

interface ReportRowProps extends TeamNotes {
  thread: Thread<ShownComment>;
  label: string | undefined;
  clock: Clock;
  aspect: number;
  /** Keeps room for the frame, so that rows stay in place as frames arrive. */
  hasFrames: boolean;
  frame: string | undefined;
}

export const ReportRow = memo(function ReportRow(props: ReportRowProps) {
  const { thread, label, clock, aspect, hasFrames, frame, teamNotesOf } = props;
  const { general, timestampSeconds, endSeconds, drawing, resolved, replies } = thread;
  const start = clock.label(timestampSeconds);
  const time = endSeconds === null ? start : `${start} – ${clock.label(endSeconds)}`;
  return (
    <li className="report-row">
      <div className="stack tight report-words">
        <p className="row report-moment">
          {label && <strong>#{label}</strong>}
          <span className="grow">{general ? words.comments.general : time}</span>
          <span className={resolved ? "tag good" : "tag"}>
            {resolved && <Icon name="check" />}
            {resolved ? words.comments.done : words.report.open}
          </span>
        </p>
        {[thread, ...replies].map((comment) => (
          <PrintedComment key={comment.id} comment={comment} teamNotesOf={teamNotesOf} />
        ))}
      </div>
      {!general && (hasFrames || drawing) && (
        <div className="report-frame" style={{ "--aspect": aspect } as CSSProperties}>
          {frame && <img src={frame} alt={words.report.frameAt(start)} />}
          {drawing && <StrokesPicture strokes={drawing} aspect={aspect} />}
        </div>
      )}
    </li>
  );
});
