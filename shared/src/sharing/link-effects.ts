import { FITNESS } from "../stacks.ts";
import type { SharingChange } from "./plan-change.ts";
import { planChange } from "./plan-change.ts";
import type { PlannedEdit, SharingState } from "./sharing-state.ts";

export interface LinkEffect {
  linkId: string;
  /** The videos that its recipients could watch afterwards, and cannot now. */
  gains: string[];
  loses: string[];
  /** It shows nothing afterwards, and answers `missing`. */
  closes: boolean;
  reopens: boolean;
}

/** A version that joins a stack while it is still uploading will be shown soon, so it counts as whole. */
function finishUploads(state: SharingState, videoIds: string[]): PlannedEdit[] {
  return videoIds
    .filter((id) => (state.videos.get(id)?.fitness ?? FITNESS.failed) > FITNESS.failed)
    .map((target) => ({ table: "videos", target, set: { fitness: FITNESS.whole } }));
}

/** What each link's recipients would gain and lose by a change. Links that it leaves as they are are not listed. */
export function linkEffects(before: SharingState, change: SharingChange, now: number): LinkEffect[] {
  const joining = change.type === "move" && change.stackId ? change.videoIds : [];
  const after = before.with([...planChange(before, change, now), ...finishUploads(before, joining)]);
  return [...before.links.values()].flatMap((link) => {
    const changed = after.links.get(link.id);
    const shown = new Set(before.shownBy(link));
    const willShow = new Set(changed ? after.shownBy(changed) : []);
    const gains = [...willShow].filter((id) => !shown.has(id));
    const loses = [...shown].filter((id) => !willShow.has(id));
    const [wasOpen, isOpen] = [link, changed].map((each) =>
      Boolean(each && !each.closedBy && !each.isInactive),
    );
    const [closes, reopens] = [Boolean(wasOpen && !isOpen), Boolean(isOpen && !wasOpen)];
    return gains.length + loses.length > 0 || closes || reopens
      ? [{ linkId: link.id, gains, loses, closes, reopens }]
      : [];
  });
}
