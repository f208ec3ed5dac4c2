// Puts a comment on every frame of the old version, places it as the product does, and compares with the answer.
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { type Place, placeOn } from "@reelpass/shared/rounds/place";
import { frameAt } from "@reelpass/shared/timecode";
import { type Answer, answersFor } from "./answers.ts";
import type { Case } from "./cases.ts";
import { fileRateOf, lengthOf } from "./version.ts";

export interface Mark {
  /** "Adjacent" is one frame off between different frame rates. At the same rate, one frame off is wrong. */
  verdict: "exact" | "adjacent" | "unsure" | "wrong";
  state: Place["state"];
  /** The frame of the new file that the comment landed on. */
  frame?: number;
  answer: Answer;
}

export function mark(edit: Case, map: CutMap): Mark[] {
  return answersFor(edit).map((answer, index) => {
    const moment = {
      timestampSeconds: index / edit.before.rate,
      endSeconds: null,
      drawing: null,
      general: false,
    };
    const { state, timestampSeconds } = placeOn(map, moment);
    if (timestampSeconds === null) {
      return { verdict: state !== "cut" ? "unsure" : answer.isCut ? "exact" : "wrong", state, answer };
    }
    const frame = frameAt(timestampSeconds, fileRateOf(edit.after));
    const error = Math.min(...answer.frames.map((right) => Math.abs(right - frame)));
    const verdict = error === 0 ? "exact" : error === 1 && edit.after.converted ? "adjacent" : "wrong";
    return { verdict, state, frame, answer };
  });
}

/** The baseline: every comment keeps its time, as a copied one does. */
export function keepingTimes({ before }: Case): CutMap {
  const end = lengthOf(before.shots) / before.rate;
  return { status: "ready", spans: [{ kind: "same", start: 0, end, fromStart: 0, fromEnd: end }] };
}

const kindsOf = ({ answer }: Mark) => answer.touches.map(({ kind }) => kind);

export const isUntouched = (each: Mark) => !each.answer.isCut && kindsOf(each).length === 0;

/** Whether a 1% overlay is all that was done, so that no larger change can give it away. */
export const hasOnlySmallOverlay = (each: Mark) =>
  kindsOf(each).length > 0 && kindsOf(each).every((kind) => kind === "small overlay");

/** Timecode and mattes may be called changed or not. */
export const hasOtherChange = (each: Mark) =>
  kindsOf(each).some((kind) => kind === "title" || kind === "regrade" || kind === "sound");

export function tally(marks: Mark[]) {
  const share = (among: Mark[], test: (each: Mark) => boolean) => {
    const count = among.filter(test).length;
    return { count, of: among.length, percent: (100 * count) / among.length };
  };
  const judged = (verdict: Mark["verdict"]) => share(marks, (each) => each.verdict === verdict);
  const calledChanged = (test: (each: Mark) => boolean) =>
    share(marks.filter(test), ({ state }) => state === "changed");
  return {
    exact: judged("exact"),
    adjacent: judged("adjacent"),
    unsure: judged("unsure"),
    wrong: judged("wrong"),
    smallOverlaysSeen: calledChanged(hasOnlySmallOverlay),
    otherChangesSeen: calledChanged(hasOtherChange),
    falseChanges: calledChanged(isUntouched),
  };
}
