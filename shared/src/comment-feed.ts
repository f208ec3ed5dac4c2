// A guest's copy of a link's comments, updated by pages of changes that are fetched or pushed.
import type { Comment, CommentChanges } from "./comments.ts";

/** How many changes have been seen among the comments shown to all, and among the link's own. */
export interface CommentCursor {
  epoch: string;
  video: number;
  link: number;
}

export function formatCommentCursor({ epoch, video, link }: CommentCursor): string {
  return `${epoch}.${video}.${link}`;
}

export function parseCommentCursor(text: string): CommentCursor | undefined {
  const [, epoch, video, link] = /^([\w-]+)\.(\d{1,15})\.(\d{1,15})$/.exec(text) ?? [];
  return epoch ? { epoch, video: Number(video), link: Number(link) } : undefined;
}

export function isAtOrAfter(first: CommentCursor | undefined, second: CommentCursor | undefined): boolean {
  return !!first && first.epoch === second?.epoch && first.video >= second.video && first.link >= second.link;
}

export class CommentFeed {
  readonly comments = new Map<string, Comment>();
  cursor = "";

  /** Applies a page of changes. After `gap` nothing was applied: fetch the changes since `cursor` instead. */
  apply(page: CommentChanges): "applied" | "known" | "gap" {
    const [own, end] = [parseCommentCursor(this.cursor), parseCommentCursor(page.cursor)];
    if (page.after === null) {
      this.comments.clear();
    } else if (isAtOrAfter(own, end)) {
      return "known";
    } else if (!isAtOrAfter(own, parseCommentCursor(page.after)) || !isAtOrAfter(end, own)) {
      return "gap";
    }
    for (const id of page.removed) {
      this.comments.delete(id);
    }
    for (const comment of page.changed) {
      this.comments.set(comment.id, comment);
    }
    this.cursor = page.cursor;
    return "applied";
  }
}
