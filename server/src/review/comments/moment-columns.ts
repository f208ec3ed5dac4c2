import type { NewComment } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import { formatCount } from "@reelpass/shared/format";
import { traitsOf } from "@reelpass/shared/kinds";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import type { VideoRow } from "../../platform/db/tables.ts";

type Subject = Pick<VideoRow, "kind" | "pages" | "status">;
type MomentColumns = Pick<CommentRow, "timestampSeconds" | "endSeconds" | "drawing" | "general" | "page">;

function pageColumn({ kind, pages, status }: Subject, page: number | undefined): number | null {
  const { hasPages } = traitsOf(kind);
  if (status !== "ready") {
    // The kind and the count may still change, and a device can comment before its upload ends.
    return page ?? (hasPages ? 1 : null);
  }
  const count: number = JSON.parse(pages ?? "[]").length;
  if (page !== undefined && page > count) {
    throw new InputError(
      hasPages ? `page is past the end: the PDF has ${formatCount(count, "page")}` : "page belongs to a PDF",
    );
  }
  return hasPages ? (page ?? 1) : null;
}

/**
 * Checks where a new thread is, and returns its columns. A time where nothing plays, or a drawing on sound, is left
 * out and not refused: an older extension takes everything for a video, and its user's words must still arrive.
 */
export function momentColumns(video: Subject, input: NewComment): MomentColumns {
  const { timestampSeconds, endSeconds = null, drawing, general, page } = input;
  if (general) {
    if (timestampSeconds || endSeconds !== null || drawing?.length) {
      throw new InputError("A general comment has no time, range or drawing");
    }
    if (page !== undefined) {
      throw new InputError("A general comment has no page");
    }
    return { timestampSeconds: 0, endSeconds, drawing: null, general: 1, page: null };
  }
  const { hasTime, hasPicture } = traitsOf(video.kind);
  const columns = {
    drawing: hasPicture && drawing?.length ? JSON.stringify(drawing) : null,
    general: 0,
    page: pageColumn(video, page),
  };
  if (!hasTime || columns.page !== null) {
    return { ...columns, timestampSeconds: 0, endSeconds: null };
  }
  if (timestampSeconds === undefined) {
    throw new InputError("timestampSeconds is required");
  }
  if (endSeconds !== null && endSeconds < timestampSeconds) {
    throw new InputError("endSeconds must not be before timestampSeconds");
  }
  return { ...columns, timestampSeconds, endSeconds };
}

/** A reply is where its thread is, with no range or drawing of its own. */
export function replyColumns({ timestampSeconds, general, page }: CommentRow): MomentColumns {
  return { timestampSeconds, endSeconds: null, drawing: null, general, page };
}
