// What becomes of a link when its videos move, go to the trash or are deleted. Afterwards an open link is
// listed under a video that it can show, and no link has passed to a stack that it was not made for.

import { FITNESS, newestAmong } from "../stacks.ts";
import { type LinkState, type PlannedEdit, pinnedIdsOf, type SharingState } from "./sharing-state.ts";

type Changes = PlannedEdit["set"];

const REMOVE = { removed: true } as const;

function closeWith({ closedBy }: LinkState, trashId: string | null | undefined): Changes {
  return trashId && !closedBy ? { closedBy: trashId } : {};
}

function listUnder({ anchorId }: LinkState, video: { id: string }): Changes {
  return video.id === anchorId ? {} : { anchorId: video.id };
}

function settlePinned(state: SharingState, link: LinkState): Changes {
  const kept = pinnedIdsOf(link).flatMap((id) => state.videos.get(id) ?? []);
  const anchor = newestAmong(kept.filter(({ trashId }) => !trashId)) ?? kept.at(-1);
  return anchor ? { ...listUnder(link, anchor), ...closeWith(link, anchor.trashId) } : REMOVE;
}

/** Pins the link to what it showed of the versions that have left its stack. */
function pinToMoved(state: SharingState, link: LinkState, movedIds: string[]): Changes {
  // One that has been deleted since was shown too, so the link must not fall back to an earlier one.
  const newest = newestAmong(movedIds.map((id) => state.videos.get(id) ?? { id, fitness: FITNESS.whole }));
  const pin = {
    versions: "pinned" as const,
    pinnedTo: link.versions === "latest" && newest ? [newest.id] : movedIds,
  };
  const settled = settlePinned(state, { ...link, ...pin });
  return settled.removed ? settled : { ...pin, ...settled };
}

/**
 * The changes that a link needs in this state: none, if it is as it should be. `movedAway` are the last
 * versions of its stack, oldest first, if they have just left for another stack together.
 */
export function settleLink(state: SharingState, link: LinkState, movedAway: string[] = []): Changes {
  if (link.collectionId) {
    const collection = state.collections.get(link.collectionId);
    return collection ? closeWith(link, collection.trashId) : REMOVE;
  }
  if (link.versions === "pinned") {
    return settlePinned(state, link);
  }
  const anchor = state.videos.get(link.anchorId ?? "");
  const newest = state.versionsOf(link.stackId).at(-1);
  if (newest) {
    const isListed = anchor?.stackId === link.stackId && !anchor.trashId;
    return isListed ? {} : listUnder(link, newest);
  }
  if (movedAway.length > 0) {
    return pinToMoved(state, link, movedAway);
  }
  if (anchor && anchor.stackId !== link.stackId) {
    return pinToMoved(state, link, pinnedIdsOf(link));
  }
  // The stack is in the trash, or gone. A link that was closed with it waits for as long as any version does.
  const waitsWith = anchor ?? (link.closedBy ? state.membersOf(link.stackId).at(-1) : undefined);
  return waitsWith ? { ...listUnder(link, waitsWith), ...closeWith(link, waitsWith.trashId) } : REMOVE;
}
