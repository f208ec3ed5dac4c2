// The composer's rules, with no I/O. They keep these invariants:
//
// - A comment follows the playhead until it has text, a file, a drawing or a range. Nothing else holds it to a frame.
// - A stroke belongs to the frame that was on screen, so the comment's moment always includes that frame.
// - A range ends only when the user removes it, or starts the comment after it.
// - A general comment has no drawing.
// - A comment is on one page, so a stroke on another page starts its drawing afresh. Undo brings the old one back.

import type { Stroke } from "@reelpass/shared/comments";
import type { KindTraits } from "@reelpass/shared/kinds";
import { pointsLeft, type ToolPick } from "../drawing/strokes.ts";
import { type Draft, EMPTY_DRAFT, fittedTimes, isEmptyDraft, type ToFrame } from "./draft.ts";

type Place = Pick<Draft, "at" | "end" | "isGeneral"> & Partial<Pick<Draft, "drawing">>;

export interface ComposerState {
  /** The part that is stored. Keeps its identity through an event that does not change it. */
  draft: Draft;
  pick: ToolPick | null;
  /** Where I was pressed in an empty box. It becomes a range's start if O follows. */
  mark: number | null;
  /** Where the comment was before each of its latest strokes, so that undo can move it back. */
  placesBefore: Place[];
  /** The whole drawing was made to point something out on a call. With nothing else in the draft, moving on drops it. */
  isSketch?: boolean;
}

export type ComposerEvent =
  | { type: "typed"; text: string }
  | { type: "attached"; filesKey: string | undefined }
  | { type: "picked"; pick: ToolPick | null }
  | { type: "drew"; stroke: Stroke; isSketch?: boolean }
  | { type: "choseGeneral"; isGeneral: boolean }
  | { type: "choseAudience"; isInternal: boolean }
  | { type: "markedStart" | "markedEnd" | "moved" | "removedRange" | "undid" | "escaped" }
  | { type: "played" | "sought" | "sent" };

/** The player at the time of an event. */
export interface Playhead {
  now: number;
  toFrame: ToFrame;
  /** Times this close together are one frame. A video with no fixed rate never stops twice on the same time. */
  slack: number;
  /** A video's by default. */
  traits?: KindTraits;
}

export function openComposer(draft = EMPTY_DRAFT): ComposerState {
  return { draft, pick: null, mark: null, placesBefore: [] };
}

export const hasOnlyPin = ({ drawing }: Draft) => drawing.length === 1 && drawing[0]?.pin === true;

/** Whether the draft is only a pin, which may have been a click that meant "play". */
export const isLonePin = (draft: Draft) =>
  hasOnlyPin(draft) && isEmptyDraft({ ...draft, text: draft.text.trim(), drawing: [] });

/** Whether the frame on screen is the draft's, or within its range. */
export function isOnScreen(draft: Draft, { now, toFrame, slack }: Playhead): boolean {
  const { at, end } = fittedTimes(draft, toFrame);
  return at === null || (toFrame(now) >= at - slack && toFrame(now) <= (end ?? at) + slack);
}

function between(one: number, other: number, { slack }: Playhead): Place {
  const [at, end] = [Math.min(one, other), Math.max(one, other)];
  return { at, end: end - at > slack ? end : null, isGeneral: false };
}

function change(state: ComposerState, changes: Partial<Draft>, playhead: Playhead): ComposerState {
  const draft = { ...state.draft, ...changes };
  if (isEmptyDraft(draft)) {
    return { ...state, draft: { ...draft, at: null } };
  }
  const at = draft.at ?? (draft.isGeneral ? null : playhead.toFrame(playhead.now));
  return { ...state, draft: { ...draft, at }, mark: null };
}

/** Sets the moment as the user asked, which no undo of a stroke then takes back. */
function place(state: ComposerState, where: Partial<Place>, playhead: Playhead): ComposerState {
  return change({ ...state, mark: null, placesBefore: [] }, where, playhead);
}

function undo(state: ComposerState, playhead: Playhead): ComposerState {
  const { draft, placesBefore } = state;
  const before = placesBefore.at(-1);
  // Text that was typed after the first stroke stays on that stroke's frame.
  const where = before && { ...before, at: before.at ?? draft.at };
  const rest = { ...state, placesBefore: placesBefore.slice(0, -1) };
  return change(rest, { drawing: draft.drawing.slice(0, -1), ...where }, playhead);
}

function withoutPin(state: ComposerState, playhead: Playhead): ComposerState {
  const { drawing } = state.draft;
  if (drawing.at(-1)?.pin) {
    return undo(state, playhead);
  }
  const others = drawing.filter(({ pin }) => !pin);
  return others.length === drawing.length
    ? state
    : change({ ...state, placesBefore: [] }, { drawing: others }, playhead);
}

/** A stroke on another frame moves the comment there, or widens its range if that would leave something behind. */
function draw(state: ComposerState, stroke: Stroke, playhead: Playhead): ComposerState {
  const { draft, placesBefore } = state;
  const now = playhead.toFrame(playhead.now);
  const { at, end } = fittedTimes(draft, playhead.toFrame);
  const before: Place = { at: draft.at, end: draft.end, isGeneral: draft.isGeneral };
  let where: Partial<Place> = { at: now, end: null };
  if (at !== null && isOnScreen(draft, playhead)) {
    where = { at, end };
  } else if (playhead.traits?.hasTime === false) {
    before.drawing = draft.drawing;
  } else if (at !== null && (end !== null || draft.drawing.length > 0)) {
    where = between(Math.min(at, now), Math.max(end ?? at, now), playhead);
  }
  return change(
    { ...state, placesBefore: [...placesBefore, before] },
    { ...where, isGeneral: false, drawing: [...(before.drawing ? [] : draft.drawing), stroke] },
    playhead,
  );
}

export function reduceComposer(
  state: ComposerState,
  event: ComposerEvent,
  playhead: Playhead,
): ComposerState {
  const { draft } = state;
  const { toFrame } = playhead;
  const now = toFrame(playhead.now);
  const { at, end } = fittedTimes(draft, toFrame);
  switch (event.type) {
    case "typed":
      return change(state, { text: event.text }, playhead);
    case "attached":
      return change(state, { filesKey: event.filesKey }, playhead);
    case "markedStart": {
      const next = place(state, between(now, Math.max(now, end ?? now), playhead), playhead);
      return isEmptyDraft(next.draft) ? { ...next, mark: now } : next;
    }
    case "markedEnd": {
      const start = at ?? state.mark;
      // With no start yet, O marks the frame as I does, and the next O ends the range.
      return start === null || (isEmptyDraft(draft) && start === now)
        ? reduceComposer(state, { type: "markedStart" }, playhead)
        : place(state, between(toFrame(start), now, playhead), playhead);
    }
    case "moved": {
      const length = at === null || end === null ? 0 : end - at;
      return place(state, between(now, toFrame(now + length), playhead), playhead);
    }
    case "removedRange":
      return place(state, { end: null }, playhead);
    case "picked":
      return state.pick === event.pick ? state : { ...state, pick: event.pick };
    case "drew": {
      const before = event.stroke.pin ? withoutPin(state, playhead) : state;
      const fits = event.stroke.points.length <= pointsLeft(before.draft.drawing);
      const isSketch = event.isSketch && (before.isSketch || before.draft.drawing.length === 0);
      return fits ? { ...draw(before, event.stroke, playhead), isSketch } : state;
    }
    case "undid":
      return draft.drawing.length > 0 ? undo(state, playhead) : state;
    case "choseGeneral":
      return draft.drawing.length > 0
        ? state
        : place({ ...state, pick: null }, { isGeneral: event.isGeneral }, playhead);
    case "choseAudience":
      return { ...state, draft: { ...draft, isInternal: event.isInternal } };
    case "escaped":
      return { ...dropLonePin(state, playhead), pick: null, mark: null };
    case "played":
      return reduceComposer(moveOn(state, playhead), { type: "picked", pick: null }, playhead);
    case "sought":
      return isOnScreen(draft, playhead) ? state : moveOn(state, playhead);
    case "sent":
      return openComposer();
  }
}

/** Drops what belonged only to the frame that has been left. */
function moveOn(state: ComposerState, playhead: Playhead): ComposerState {
  const { draft, isSketch } = state;
  return isSketch && draft.drawing.length > 0 && isEmptyDraft({ ...draft, drawing: [] })
    ? change({ ...state, placesBefore: [] }, { drawing: [] }, playhead)
    : dropLonePin(state, playhead);
}

function dropLonePin(state: ComposerState, playhead: Playhead): ComposerState {
  return isLonePin(state.draft) ? change(undo(state, playhead), { text: "" }, playhead) : state;
}
