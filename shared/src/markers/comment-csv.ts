// The spreadsheet: a row for each comment. Programs read it by position, so a new column goes last.
import { signatureOf } from "../comments.ts";
import { toCsv } from "../csv.ts";
import { pageOfComment } from "../describe-comment.ts";
import { type Kind, traitsOf } from "../kinds.ts";
import { describePlace } from "../rounds/describe-place.ts";
import { formatTimecode, frameAt, perSecond } from "../timecode.ts";
import {
  attachmentNames,
  type ExportedComment,
  type ExportedThread,
  type Timeline,
  textOf,
} from "./marker-sheet.ts";

const HEADINGS = [
  ...["Timecode", "End timecode", "Frame", "Seconds", "End seconds"],
  ...["Author", "Guest", "Comment", "Drawing", "Resolved", "Written", "Thread", "Reply"],
  ...["Number", "General", "Team only", "Attachments", "From version", "Place", "Page"],
];

function isTeamOnly(comment: ExportedComment, thread: ExportedThread): boolean {
  return comment.internal === true || !(thread.isGuest || thread.shownToAll || comment.isGuest);
}

export function toCommentCsv(
  threads: ExportedThread[],
  labelOf: (thread: ExportedThread) => string | undefined,
  timeline: Timeline | undefined,
  mediaKind: Kind | undefined,
): string {
  const frameOf = (seconds: number | null) =>
    timeline && seconds !== null ? frameAt(seconds, perSecond(timeline.rate)) : null;
  const timecodeOf = (frame: number | null) =>
    timeline && frame !== null ? formatTimecode(timeline.startFrame + frame, timeline.rate) : null;
  const rows = threads.flatMap((thread, index) => {
    const { earlier } = thread;
    // A thread from a version of another kind has no time or page on this one.
    const isPlaced = !earlier?.place.otherKind;
    const page = isPlaced && !thread.general ? pageOfComment({ ...thread, mediaKind }) : undefined;
    const isTimed = isPlaced && traitsOf(mediaKind).hasTime && !page;
    const [timestampSeconds, endSeconds] = isTimed
      ? [thread.timestampSeconds, thread.endSeconds]
      : [null, null];
    const [frame, endFrame] = [frameOf(timestampSeconds), frameOf(endSeconds)];
    return [thread, ...thread.replies].map((comment, position) => [
      ...[timecodeOf(frame), timecodeOf(endFrame), frame, timestampSeconds, endSeconds],
      ...[signatureOf(comment), comment.isGuest, textOf(comment), comment.drawing !== null, thread.resolved],
      ...[new Date(comment.createdAt).toISOString(), index + 1, position || null],
      ...[labelOf(thread), thread.general === true, isTeamOnly(comment, thread), attachmentNames(comment)],
      ...[earlier?.writtenOn.version, earlier && describePlace(earlier.place), page],
    ]);
  });
  return toCsv([HEADINGS, ...rows]);
}
