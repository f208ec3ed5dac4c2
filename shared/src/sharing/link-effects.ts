import { FITNESS } from "../stacks.ts";
import { planChange, type SharingChange } from "./plan-change.ts";
import type { PlannedEdit, SharingState } from "./sharing-state.ts";

export interface LinkEffect {
  linkId: string;
  /** The videos that its recipients could watch afterwards, and cannot now. */
  gains: string[];
  loses: string[];
  /** Whether the change closes the link, which then shows nothing and answers `missing`. */
  closes: boolean;
  reopens: boolean;
}

/** Treats uploading versions that join a stack as complete, since they will be shown soon. */
function finishUploads(state: SharingState, videoIds: string[]): PlannedEdit[] {
  return videoIds
    .filter((id) => (state.videos.get(id)?.fitness ?? FITNESS.failed) > FITNESS.failed)
    .map((target) => ({ table: "videos", target, set: { fitness: FITNESS.whole } }));
}

/** Lists what each link's recipients would gain and lose by a change. Unaffected links are left out. */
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
