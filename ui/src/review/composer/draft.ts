import type { NewComment, Stroke } from "@reelpass/shared/comments";
import { type KindTraits, traitsOf } from "@reelpass/shared/kinds";
import type { Clock } from "../../player/clock.ts";

/** What a comment box stores. The releases stored only the first four fields. */
export interface Draft {
  text: string;
  /** A time, or the index of a page. Null while the comment follows the playhead. */
  at: number | null;
  end: number | null;
  drawing: Stroke[];
  /** About the whole video. `at` and `end` are then kept only for the way back. */
  isGeneral?: boolean;
  /** Whether only the team is to read it. Absent until a box that offers the choice has said. */
  isInternal?: boolean;
  /** Where its files are stored. Each change of them gets a new key, so two tabs' drafts cannot affect each other. */
  filesKey?: string;
}

export const EMPTY_DRAFT: Draft = { text: "", at: null, end: null, drawing: [] };

/** Whether there is nothing in the draft that would be missed. */
export function isEmptyDraft({ text, end, drawing, filesKey }: Draft): boolean {
  return text === "" && end === null && drawing.length === 0 && !filesKey;
}

/** Whether only the team will read a new thread. A member's is, unless they may choose all guests, and have. */
export function isForTeamOnly(draft: Draft, author: { isGuest?: boolean; canModerate?: boolean }): boolean {
  return !author.isGuest && (!author.canModerate || draft.isInternal !== false);
}

/** Returns the start of the frame that shows a time, which is the last frame for a time past the end. */
export type ToFrame = (seconds: number) => number;

export function toFrameOf(clock: Clock, duration: number | null | undefined): ToFrame {
  // A clock knows its last frame only where the video has a fixed rate.
  return (seconds) =>
    clock.pin(Math.min(seconds, (clock.traits.hasTime ? duration || undefined : duration) ?? seconds));
}

/** The draft's times on this version, which may be shorter than the one that it was written on. */
export function fittedTimes({ at, end }: Draft, toFrame: ToFrame): Pick<Draft, "at" | "end"> {
  if (at === null) {
    return { at, end: null };
  }
  const [start, last] = [toFrame(at), toFrame(end ?? at)];
  return { at: start, end: last > start ? last : null };
}

export type Moment = Pick<NewComment, "general" | "page" | "endSeconds" | "drawing"> & {
  timestampSeconds: number;
};

/** Where a draft belongs in the video. The composer shows this and sends this, so the two cannot differ. */
export function momentOf(
  draft: Draft,
  { now, toFrame, traits = traitsOf("video") }: { now: number; toFrame: ToFrame; traits?: KindTraits },
): Moment {
  if (draft.isGeneral) {
    return { general: true, timestampSeconds: 0 };
  }
  const { at, end } = fittedTimes(draft, toFrame);
  const position = at ?? toFrame(now);
  // A draft may come from a version of another kind.
  const drawing = traits.hasPicture ? draft.drawing : [];
  return traits.hasTime
    ? { timestampSeconds: position, endSeconds: end, drawing }
    : { timestampSeconds: 0, endSeconds: null, drawing, ...(traits.hasPages && { page: position + 1 }) };
}

/** Adds words that came back to a box. A draft that is already there keeps its own moment and audience. */
export function mergeDrafts(present: Draft | undefined, returned: Draft): Draft {
  if (!present || isEmptyDraft(present)) {
    return returned;
  }
  return {
    ...present,
    text: [present.text, returned.text].filter(Boolean).join("\n"),
    // Words that were meant for the team must not join a comment for all guests.
    isInternal: returned.isInternal || present.isInternal,
  };
}
