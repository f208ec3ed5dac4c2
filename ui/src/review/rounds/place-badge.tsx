import { words } from "../../messages/words.ts";
import type { ShownComment } from "../context/review-context.ts";
import { type Standing, standingOf, whyNoFrame } from "./places.ts";
import "./place-badge.css";

const TONES: Partial<Record<Standing, string>> = {
  changed: "warn",
  soundChanged: "warn",
  unsure: "is-unsure",
};

/** Says what became of an earlier thread's picture. Renders nothing for a thread of this version. */
export function PlaceBadge({ thread }: { thread: ShownComment }) {
  const standing = standingOf(thread);
  if (!standing || !thread.earlier) {
    return null;
  }
  const { rounds } = words;
  const { version } = thread.earlier.writtenOn;
  const names = {
    ...rounds,
    general: rounds.from(version),
    otherKind: rounds.from(version),
    kept: rounds.from(version),
    same: rounds.sameAs(version),
    unmatched: rounds.timeFrom(version),
  };
  return (
    <span className={`tag place-badge ${TONES[standing] ?? ""}`} title={whyNoFrame(thread)}>
      {names[standing]}
    </span>
  );
}
