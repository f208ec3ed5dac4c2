import type { Verdict } from "@reelpass/shared/comments";

export interface CommentRow {
  id: string;
  teamId: string;
  videoId: string;
  parentId: string | null;
  /** Set for a guest, and `authorId` for a team member. */
  linkId: string | null;
  guestHash: string | null;
  authorId: string | null;
  authorName: string;
  authorEmail: string | null;
  text: string;
  timestampSeconds: number;
  endSeconds: number | null;
  /** JSON. */
  drawing: string | null;
  resolved: number;
  shownToAll: number;
  /** The row stays, empty, so that a late retry cannot post it again. */
  deleted: number;
  version: number;
  createdAt: number;
  editedAt: number | null;
  /** JSON. */
  copiedFrom: string | null;
  /** A reply that no guest gets. It never changes. */
  internal: number;
  general: number;
  /** In a document, from 1. */
  page: number | null;
  /** Set on a thread, with `series`. Neither changes. */
  number: number | null;
  series: string | null;
  assigneeId: string | null;
  /** JSON. */
  mentions: string | null;
  /** JSON. Each is also a row in `commentAttachments`. */
  attachments: string | null;
  /** JSON: the times that members chose for a thread, by later version's id. */
  places: string | null;
}

export interface CommentTables {
  comments: CommentRow;
  /** The `commentsVersion` of a link or a video at which each comment last changed for its guests. */
  commentChanges: { commentId: string; audienceId: string; version: number };
  /** The highest thread number that a link, or the team, has had on a video. */
  threadSeries: { teamId: string; videoId: string; linkId: string; series: string; lastNumber: number };
  /** A file that was uploaded for a comment. `uploader` is a member's id or a guest's hash. */
  attachments: {
    id: string;
    fileKey: string;
    uploader: string;
    linkId: string | null;
    name: string;
    type: string;
    uploadedAt: number;
  };
  /** Which comments hold a file. A comment and its copies on other versions share one. */
  commentAttachments: { commentId: string; attachmentId: string };
  verdicts: {
    id: string;
    linkId: string;
    videoId: string;
    guestHash: string | null;
    verdict: Verdict | null;
  };
}
