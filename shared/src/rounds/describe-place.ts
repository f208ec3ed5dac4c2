import type { Place } from "./place.ts";

const STATES = {
  pending: "not matched yet",
  same: "same as before",
  changed: "changed",
  cut: "cut out",
  unsure: "place unsure",
};

/** Says what became of a thread's picture, in English, for exports and the command line. */
export function describePlace({ state, what, unmatched, byHand }: Place): string {
  if (unmatched) {
    return "not matched";
  }
  if (byHand && state !== "cut") {
    return "placed by hand";
  }
  return what === "sound" ? "sound changed" : STATES[state];
}
