import { formatDuration } from "./format.ts";
import { type Kind, traitsOf } from "./kinds.ts";

interface Placed {
  timestampSeconds: number;
  page?: number | null;
  /** The kind of the video that it is on. */
  mediaKind?: Kind;
}

/** Returns a comment's page. One that was written before the file was known to have pages is on the first. */
export function pageOfComment({ page, mediaKind }: Omit<Placed, "timestampSeconds">): number | undefined {
  return page ?? (traitsOf(mediaKind).hasPages ? 1 : undefined);
}

/** Says where a comment is, for the team: "1:23" or "Page 3". A comment on an image has neither. */
export function describeMoment(comment: Placed): string | undefined {
  const page = pageOfComment(comment);
  if (page) {
    return `Page ${page}`;
  }
  return traitsOf(comment.mediaKind).hasTime ? formatDuration(comment.timestampSeconds) : undefined;
}

interface Described extends Placed {
  parentId: string | null;
  /** A database row has 0 or 1 for these two. */
  general?: boolean | number;
  internal?: boolean | number;
}

/** Says where on a video a comment is, for the team: "“Launch cut” at 1:23 (#12, team only)". */
export function placeOfComment(comment: Described, video: string, label?: string): string {
  const notes = [label && `#${label}`, comment.general && "General", comment.internal && "team only"];
  const moment = !comment.general && describeMoment(comment);
  const where = moment ? `${pageOfComment(comment) ? "," : " at"} ${moment.toLowerCase()}` : "";
  return `${video}${where}${notes.some(Boolean) ? ` (${notes.filter(Boolean).join(", ")})` : ""}`;
}

/** Says what a comment's author did, to follow their name. */
export function describeComment(comment: Described, video: string, label?: string): string {
  return `${comment.parentId ? "replied" : "commented"} on ${placeOfComment(comment, video, label)}`;
}

export const describeThread = (label: string | undefined) => (label ? `#${label}` : "a comment");
