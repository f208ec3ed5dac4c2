// Keeps each link to what it was made for, whoever wrote the change and whatever they had seen. The decisions
// are written to the document as edits, so that devices list what the server enforces.

import { foldLink, lastChoiceOfVersions } from "@reelpass/shared/fold";
import { newId } from "@reelpass/shared/ids";
import { settleLink } from "@reelpass/shared/sharing/settle-link";
import { type LinkState, SharingState } from "@reelpass/shared/sharing/sharing-state";
import { readCollectionStates, readVideosOf } from "../../media/catalog/sharing-state.ts";
import { type Amendment, amend, type Projection } from "./amend.ts";
import { overwrite } from "./clear-text.ts";
import type { StackChanges } from "./end-stacks.ts";
import { readScopes, type Unsettled } from "./link-scopes.ts";

type Changes = Amendment["set"];

/** Whether a link clearly needs no amendment. Most need none, and no more rows are read for them. */
function needsNoAmendment(link: LinkState, { target }: Unsettled): boolean {
  const isInPlace =
    link.collectionId !== null || link.versions === "pinned" || link.stackId === target.stackId;
  return isInPlace && !target.removed && !target.trashId && !link.pinnedTo;
}

async function readSharingOf({ change }: Projection, links: LinkState[], { movedAway }: StackChanges) {
  const movedIds = links.flatMap(({ stackId }) => movedAway.get(stackId ?? "") ?? []);
  const collectionIds = links.flatMap(({ collectionId }) => collectionId ?? []);
  return new SharingState({
    videos: await readVideosOf(change, links, movedIds),
    collections: await readCollectionStates(change.sql, change.teamId, collectionIds),
  });
}

/**
 * Whether a new link would play an older version than the one it was made for, because a teammate took that
 * one away before the link arrived.
 */
function wouldFallBack(
  { authors }: Projection,
  sharing: SharingState,
  link: LinkState,
  { author, before, target }: Unsettled,
) {
  const isOwnDoing = authors.videos.get(target.id)?.deviceId === author.deviceId;
  const newest = sharing.versionsOf(link.stackId).at(-1);
  return (
    !before &&
    !isOwnDoing &&
    link.versions === "latest" &&
    newest !== undefined &&
    newest.stackedAt < (target.stackedAt ?? 0)
  );
}

function decide(
  projection: Projection,
  sharing: SharingState,
  link: LinkState,
  each: Unsettled,
  stacks: StackChanges,
): Changes {
  if (wouldFallBack(projection, sharing, link, each)) {
    return { versions: "pinned", pinnedTo: null, ...settleLink(sharing, { ...link, versions: "pinned" }) };
  }
  const changes = settleLink(sharing, link, stacks.movedAway.get(link.stackId ?? ""));
  // Made for a version that was separated from its stack: it closes like the stack's other links.
  const wasSeparated = stacks.separatedFrom.get(each.target.id) === (each.before?.stackId ?? link.stackId);
  return changes.versions && wasSeparated && !link.closedBy ? { ...changes, closedBy: newId() } : changes;
}

/**
 * Turns a link's changes into edits. A change of scope is dated just after the last choice of versions, so
 * that a member's later choice wins even if it has not arrived yet.
 */
function toAmendments(
  projection: Projection,
  { id: target, author }: Unsettled,
  changes: Changes,
): Amendment[] {
  const { removed, versions, pinnedTo, stackId, ...rest } = changes;
  if (removed) {
    return [{ author, target, set: { removed } }];
  }
  const at = (lastChoiceOfVersions(projection.document.editsOf(target))?.at ?? 0) + 1;
  const scope = {
    ...(stackId ? { stackId } : {}),
    ...(versions ? { versions, pinnedTo, madeAt: projection.change.now } : {}),
  };
  return [
    { author, target, set: scope, at },
    { author, target, set: rest },
  ].filter(({ set }) => Object.keys(set).length > 0);
}

/** Updates `videoId` in re-anchored links: older extensions know only that field, and hide a link whose video is gone. */
function rewriteVideoIds({ document }: Projection, ids: string[]): void {
  const stale = ids.flatMap((id) => {
    const record = Object(document.links.get(id));
    const folded = foldLink(record, document.editsOf(id));
    return folded.state === "live" && folded.value.videoId !== record.videoId
      ? [{ id, record: { ...record, videoId: folded.value.videoId } }]
      : [];
  });
  if (stale.length > 0) {
    document.write(() => {
      for (const { id, record } of stale) {
        overwrite(document.links, id, record);
      }
    });
    // Discards the touched ids: these writes have no author, and must not be attributed to the next writer.
    document.takeTouched();
  }
}

/** Amends the links that need it. Returns each link's stack, and whether any was amended. */
export async function settleLinks(projection: Projection, links: Unsettled[], stacks: StackChanges) {
  const scopes = await readScopes(projection, links);
  const doubtful = new Set(
    scopes.filter(({ each, link }) => !needsNoAmendment(link, each)).map(({ link }) => link),
  );
  const sharing = await readSharingOf(projection, [...doubtful], stacks);
  const amendments = scopes.flatMap(({ each, link, completion }) => {
    const changes = {
      ...completion,
      ...(doubtful.has(link) && decide(projection, sharing, link, each, stacks)),
    };
    return Object.keys(changes).length > 0 ? toAmendments(projection, each, changes) : [];
  });
  amend(projection, amendments);
  const reanchored = links.filter(({ link }) => link.anchorId).map(({ id }) => id);
  rewriteVideoIds(projection, [...new Set([...reanchored, ...amendments.map(({ target }) => target)])]);
  return {
    stackIds: new Map(scopes.map(({ link }) => [link.id, link.stackId])),
    isAmended: amendments.length > 0,
  };
}
