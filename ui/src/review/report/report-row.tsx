import { signatureOf, type Thread } from "@reelpass/shared/comments";
import { type CSSProperties, memo } from "react";
import { Icon } from "../../kit/icon.tsx";
import { localDate } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import type { Clock } from "../../player/clock.ts";
import type { ShownComment } from "../context/review-context.ts";
import { StrokesPicture } from "../drawing/strokes-picture.tsx";
import type { Still } from "../rounds/load-still-image.ts";
import { PlaceBadge } from "../rounds/place-badge.tsx";
import { timeLabel, whyNoFrame } from "../rounds/places.ts";
import type { Report } from "./build-report.ts";

type TeamNotes = Pick<Report, "teamNotesOf">;

function PrintedComment({ comment, teamNotesOf }: { comment: ShownComment } & TeamNotes) {
  const { isGuest, text, deleted, editedAt, createdAt, isWaiting, internal, copiedFrom, earlier } = comment;
  const version = earlier?.writtenOn.version ?? copiedFrom?.version;
  const details = [
    isGuest ? words.comments.guest : !teamNotesOf && words.comments.team,
    localDate(createdAt),
    editedAt !== null && !deleted && words.comments.edited,
    version && !comment.parentId && words.comments.fromVersion(version),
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
  still: Still | null | undefined;
}

export const ReportRow = memo(function ReportRow(props: ReportRowProps) {
  const { thread, label, clock, aspect, hasFrames, frame, still, teamNotesOf } = props;
  const { general, timestampSeconds, drawing, resolved, replies, earlier } = thread;
  const isPlaced = !general && !whyNoFrame(thread);
  return (
    <li className="report-row">
      <div className="stack tight report-words">
        <p className="row report-moment">
          {label && <strong>#{label}</strong>}
          <span className="grow">{timeLabel(thread, clock)}</span>
          {!general && <PlaceBadge thread={thread} />}
          <span className={resolved ? "tag good" : "tag"}>
            {resolved && <Icon name="check" />}
            {resolved ? words.comments.done : words.report.open}
          </span>
        </p>
        {[thread, ...replies].map((comment) => (
          <PrintedComment key={comment.id} comment={comment} teamNotesOf={teamNotesOf} />
        ))}
      </div>
      {!isPlaced && still && earlier && (
        <div className="report-frame" style={{ "--aspect": still.aspect } as CSSProperties}>
          <img src={still.url} alt={words.rounds.before} />
          {earlier.written.drawing && (
            <StrokesPicture strokes={earlier.written.drawing} aspect={still.aspect} />
          )}
          <span className="small report-version">{words.versions.name(earlier.writtenOn.version)}</span>
        </div>
      )}
      {isPlaced && (hasFrames || drawing) && (
        <div className="report-frame" style={{ "--aspect": aspect } as CSSProperties}>
          {frame && (
            <img
              src={frame}
              alt={
                clock.traits.hasTime
                  ? words.report.frameAt(clock.label(timestampSeconds))
                  : timeLabel(thread, clock) || words.pages.picture
              }
            />
          )}
          {drawing && <StrokesPicture strokes={drawing} aspect={aspect} />}
        </div>
      )}
    </li>
  );
});
