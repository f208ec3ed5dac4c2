import { FITNESS } from "../stacks.ts";
import type { SharingChange } from "./plan-change.ts";
import { planChange } from "./plan-change.ts";
import type { SharingState } from "./sharing-state.ts";

export interface LinkEffect {
  linkId: string;
  /** The videos that its recipients could watch afterwards, and cannot now. */
  gains: string[];
  loses: string[];
  /** It shows nothing afterwards, and answers `missing`. */
  closes: boolean;
}

/** A version that is still uploading will be shown soon, so it counts as shown. */
function onceUploaded(state: SharingState): SharingState {
  return state.with(
    [...state.videos.values()]
      .filter(({ fitness }) => fitness > FITNESS.failed)
      .map(({ id }) => ({ table: "videos", target: id, set: { fitness: FITNESS.whole } })),
  );
}

/** What each link's recipients would gain and lose by a change. Links that it leaves as they are are not listed. */
export function linkEffects(state: SharingState, change: SharingChange, now: number): LinkEffect[] {
  const before = onceUploaded(state);
  const after = before.with(planChange(state, change, now));
  return [...before.links.values()].flatMap((link) => {
    const changed = after.links.get(link.id);
    const shown = new Set(before.shownBy(link));
    const willShow = new Set(changed ? after.shownBy(changed) : []);
    const gains = [...willShow].filter((id) => !shown.has(id));
    const loses = [...shown].filter((id) => !willShow.has(id));
    const closes = !changed || changed.closedBy !== null;
    return gains.length + loses.length > 0 ? [{ linkId: link.id, gains, loses, closes }] : [];
  });
}
