// What the screens say about where an earlier thread stands on this version.
import { traitsOf } from "@reelpass/shared/kinds";
import { words } from "../../messages/words.ts";
import type { Clock } from "../../player/clock.ts";
import type { ShownComment } from "../context/review-context.ts";

export type Standing =
  | "general"
  | "otherKind"
  | "kept"
  | "pending"
  | "unmatched"
  | "cut"
  | "unsure"
  | "byHand"
  | "same"
  | "changed"
  | "soundChanged";

/** Sorts an earlier thread into the case that its badge names. Undefined for a thread of this version. */
export function standingOf({ earlier, general }: ShownComment): Standing | undefined {
  if (!earlier || general) {
    return earlier && "general";
  }
  const { state, unmatched, otherKind, byHand, what, timestampSeconds } = earlier.place;
  if (otherKind) {
    return "otherKind";
  }
  if (unmatched) {
    // On an image or a document a thread keeps its page and its spot, where there is still a picture to show.
    return traitsOf(earlier.writtenOn.kind).hasTime ? "unmatched" : "kept";
  }
  if (byHand && timestampSeconds !== null) {
    return "byHand";
  }
  return state === "changed" && what === "sound" ? "soundChanged" : state;
}

/** Whether a thread has a time to show. A cut or unsure one's time only says where to look. */
export function hasTime(thread: ShownComment): boolean {
  const standing = standingOf(thread);
  return !thread.general && standing !== "cut" && standing !== "unsure" && standing !== "otherKind";
}

/** Gives a thread's time, range or page, "General", or a dash where it has no place on this version. */
export function timeLabel(thread: ShownComment, clock: Clock): string {
  if (!hasTime(thread)) {
    return thread.general ? words.comments.general : "—";
  }
  if (clock.traits.hasPages) {
    // A comment that was written during the upload has no page.
    return words.pages.name(thread.page ?? 1);
  }
  if (!clock.traits.hasTime) {
    // A spot on an image needs no words, and a comment without one is about the whole image.
    return thread.drawing ? "" : words.comments.general;
  }
  const start = clock.label(thread.timestampSeconds);
  const end = clock.label(thread.endSeconds ?? thread.timestampSeconds);
  return end === start ? start : `${start} – ${end}`;
}

/** Says why an earlier thread has no frame on this version. Undefined if it has one. */
export function whyNoFrame(thread: ShownComment): string | undefined {
  const { rounds } = words;
  const version = thread.earlier?.writtenOn.version ?? 0;
  const notes: Partial<Record<Standing, string>> = {
    otherKind: rounds.otherKindNote(version),
    cut: rounds.cutNote,
    unsure: rounds.unsureNote,
    pending: rounds.pendingNote(version),
    unmatched: rounds.unmatchedNote(version),
  };
  return notes[standingOf(thread) ?? "general"];
}

/** Whether the thread is about a moment whose picture and sound are as they were. */
export const isUnchanged = (thread: ShownComment) => standingOf(thread) === "same";

/** Counts the open earlier threads on pictures that did not change, which the edit may have missed. */
export const countForgotten = (threads: readonly ShownComment[]) =>
  threads.filter((thread) => !thread.resolved && isUnchanged(thread)).length;

export function describeForgotten(count: number): string {
  return count === 1
    ? "1 open comment is on a picture that did not change"
    : `${count} open comments are on pictures that did not change`;
}

/** Whether an earlier thread that is in both lists has gained, lost or changed its place. */
export function havePlacesMoved(before: readonly ShownComment[], after: readonly ShownComment[]): boolean {
  if (before === after) {
    return false;
  }
  const earlier = new Map(before.flatMap((thread) => (thread.earlier ? [[thread.id, thread]] : [])));
  return after.some((thread) => {
    const was = earlier.get(thread.id);
    return was && (was.timestampSeconds !== thread.timestampSeconds || hasTime(was) !== hasTime(thread));
  });
}
