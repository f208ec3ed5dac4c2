// Keeps each link to what it was made for, whoever wrote the change and whatever they had seen. The decisions
// are written to the document as edits, so that devices list what the server enforces.

import { foldLink, lastChoiceOfVersions } from "@reelpass/shared/fold";
import { newId } from "@reelpass/shared/ids";
import type { LinkRecord } from "@reelpass/shared/records";
import { settleLink } from "@reelpass/shared/sharing/settle-link";
import type { LinkState } from "@reelpass/shared/sharing/sharing-state";
import { SharingState } from "@reelpass/shared/sharing/sharing-state";
import { readCollectionStates, readVideosOf } from "../../media/catalog/sharing-state.ts";
import { readVersions } from "../../media/catalog/stacks.ts";
import type { LinkRow, VideoRow } from "../../platform/db/tables.ts";
import type { Author } from "../../sync/peer.ts";
import type { Amendment, Projection } from "./amend.ts";
import { amend } from "./amend.ts";
import { overwrite } from "./clear-text.ts";
import type { StackChanges } from "./end-stacks.ts";
import { viewOfWriter } from "./writer-view.ts";

/** A well-formed link, with the team's video or collection that it names. */
export interface Unsettled {
  id: string;
  author: Author;
  link: LinkRecord;
  before: LinkRow | undefined;
  target: Pick<VideoRow, "id" | "removed" | "trashId"> & { stackId?: string };
}

type Changes = Amendment["set"];

const lastChoiceOf = ({ document }: Projection, id: string) => lastChoiceOfVersions(document.editsOf(id));

const namesNoStack = ({ link, before }: Unsettled) =>
  !link.showsCollection && !link.stackId && !before?.stackId;

/** A link that names no stack is for the one that its author saw the video in. */
async function readFirstScopes(projection: Projection, links: Unsettled[]) {
  const { sql, teamId } = projection.change;
  const seen = links.filter(namesNoStack).map((each) => {
    const { id, author, link, target } = each;
    const view = viewOfWriter(projection, author, { map: "links", id, at: link.createdAt }, target.id);
    return { ...each, view, place: view.placeOf(target.id) };
  });
  const stacks = await readVersions(
    sql,
    teamId,
    seen.flatMap(({ place }) => place?.stackId ?? []),
  );
  return new Map(
    seen.map(({ id, link, target, view, place }) => {
      const isNewer = ({ videoId }: { videoId: string }) => {
        const other = videoId === target.id ? undefined : view.placeOf(videoId);
        return other && place && other.stackId === place.stackId && other.stackedAt > place.stackedAt;
      };
      // The screens make a stack's links for its newest version, so one for an older version is a link to that file.
      const isForOldFile = !link.versions && stacks.get(place?.stackId ?? "")?.some(isNewer);
      return [
        id,
        { stackId: place?.stackId ?? target.stackId, ...(isForOldFile && { versions: "pinned" as const }) },
      ];
    }),
  );
}

/** An older extension's choice of versions does not name the stack that it is about. */
function completeChoice(
  projection: Projection,
  { id, link, target }: Unsettled,
  stackId: string | null,
): Changes {
  const choice = lastChoiceOf(projection, id);
  const author = choice && projection.authors.edits.get(choice.id);
  if (!author || link.showsCollection || choice.set.stackId || link.versions === "pinned") {
    return {};
  }
  const seen = viewOfWriter(projection, author, { map: "edits", ...choice }, target.id).placeOf(
    target.id,
  )?.stackId;
  if (seen === stackId) {
    return {};
  }
  return seen === target.stackId ? { stackId: seen } : { versions: "pinned" };
}

function isPlainlySettled(link: LinkState, { target }: Unsettled): boolean {
  const isInPlace =
    link.collectionId !== null || link.versions === "pinned" || link.stackId === target.stackId;
  return isInPlace && !target.removed && !target.trashId && !link.pinnedTo;
}

/** What a link shows is dated just after the last choice of that, so that a choice which is still on its way wins. */
function toAmendments(
  projection: Projection,
  { id: target, author, link }: Unsettled,
  changes: Changes,
): Amendment[] {
  const { removed, versions, pinnedTo, stackId, ...rest } = changes;
  if (removed) {
    return [{ author, target, set: { removed } }];
  }
  const at = (lastChoiceOf(projection, target)?.at ?? link.createdAt) + 1;
  const scope = {
    ...(stackId ? { stackId } : {}),
    ...(versions ? { versions, pinnedTo, pinnedAt: projection.change.now } : {}),
  };
  return [
    { author, target, set: scope, at },
    { author, target, set: rest },
  ].filter(({ set }) => Object.keys(set).length > 0);
}

/** Older extensions know only `videoId`, and list a link only if that video exists. */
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
    // These writes are nobody's, and must not be counted as the next writer's.
    document.takeTouched();
  }
}

/** Gives each link's stack, and whether any link was changed. */
export async function settleLinks(projection: Projection, links: Unsettled[], stacks: StackChanges) {
  const { change } = projection;
  const firstScopes = await readFirstScopes(projection, links);
  const all = links.map((each) => {
    const { id, link, before } = each;
    const { stackId: firstStackId, ...pin } = firstScopes.get(id) ?? {};
    const stackId = link.showsCollection ? null : (link.stackId ?? before?.stackId ?? firstStackId ?? null);
    const completed = { ...pin, ...completeChoice(projection, each, stackId) };
    const state: LinkState = {
      id,
      anchorId: link.showsCollection ? null : link.videoId,
      collectionId: link.showsCollection ? link.videoId : null,
      stackId,
      versions: link.versions ?? "latest",
      // If it has been unpinned into a stack that has no versions left, it goes back to those that it had.
      pinnedTo: link.versions === "pinned" ? (link.pinnedTo ?? null) : JSON.parse(before?.pinnedTo ?? "null"),
      closedBy: link.closedBy ?? null,
      isInactive: false,
    };
    return { each, completed, state: Object.assign(state, completed) };
  });
  const doubtful = new Set(
    all.filter(({ each, state }) => !isPlainlySettled(state, each)).map(({ state }) => state),
  );
  const named = [...doubtful].map((state) => ({
    ...state,
    pinnedTo: [...(state.pinnedTo ?? []), ...(stacks.movedAway.get(state.stackId ?? "") ?? [])],
  }));
  const sharing = new SharingState({
    videos: await readVideosOf(change, named),
    collections: await readCollectionStates(
      change.sql,
      change.teamId,
      named.flatMap(({ collectionId }) => collectionId ?? []),
    ),
  });
  const amendments = all.flatMap(({ each, completed, state }) => {
    const settled = doubtful.has(state)
      ? settleLink(sharing, state, stacks.movedAway.get(state.stackId ?? ""))
      : {};
    // Made for a version that was separated from its stack: it is closed like the stack's other links.
    const isOfEndedStack =
      settled.versions &&
      stacks.separatedFrom.get(each.target.id) === (each.before?.stackId ?? state.stackId);
    const changes = {
      ...(completed.versions ? { pinnedTo: state.pinnedTo } : {}),
      ...completed,
      ...settled,
      ...(isOfEndedStack && !state.closedBy ? { closedBy: newId() } : {}),
    };
    return Object.keys(changes).length > 0 ? toAmendments(projection, each, changes) : [];
  });
  amend(projection, amendments);
  rewriteVideoIds(projection, [
    ...new Set([
      ...amendments.map(({ target }) => target),
      ...links.flatMap(({ id, link }) => (link.anchorId ? id : [])),
    ]),
  ]);
  return {
    stackIds: new Map(all.map(({ state }) => [state.id, state.stackId])),
    isAmended: amendments.length > 0,
  };
}
