import { formatDuration } from "./format.ts";

interface Described {
  parentId: string | null;
  timestampSeconds: number;
  /** A database row has 0 or 1 for these two. */
  general?: boolean | number;
  internal?: boolean | number;
}

/** Says where on a video a comment is, for the team: "“Launch cut” at 1:23 (#12, team only)". */
export function placeOfComment(comment: Described, video: string, label?: string): string {
  const notes = [label && `#${label}`, comment.general && "General", comment.internal && "team only"];
  const time = comment.general ? "" : ` at ${formatDuration(comment.timestampSeconds)}`;
  return `${video}${time}${notes.some(Boolean) ? ` (${notes.filter(Boolean).join(", ")})` : ""}`;
}

/** Says what a comment's author did, to follow their name. */
export function describeComment(comment: Described, video: string, label?: string): string {
  return `${comment.parentId ? "replied" : "commented"} on ${placeOfComment(comment, video, label)}`;
}

export const describeThread = (label: string | undefined) => (label ? `#${label}` : "a comment");
