// Turns what a member asks for into edits, the same way on devices and in the API. Links that close, and a
// stack that leaves its collection, get edits of their own, so that no version that turns up later undoes that.

import { type Edit, newEdit } from "../fold.ts";
import { newId } from "../ids.ts";
import type { VersionMode } from "../records.ts";
import { afterAll, FITNESS } from "../stacks.ts";
import { settleLink } from "./settle-link.ts";
import type { PlannedEdit, SharingState, VideoState } from "./sharing-state.ts";

/** Every action that can change what a link shows. Videos are given oldest first, and are of one stack. */
export type SharingChange =
  /** Used only for previews: the video's own record puts it in the stack. */
  | { type: "addVersion"; stackId: string; videoId: string }
  /** Makes them the newest versions of a stack or, with null, a stack of their own in the same project. */
  | { type: "move"; videoIds: string[]; stackId: string | null; followLinks?: string[] }
  | { type: "place"; stackIds: string[]; collectionId: string | null }
  | { type: "trash" | "delete"; videoIds: string[] }
  | { type: "trashCollection"; collectionId: string }
  /** A collection, or a video with the versions that were trashed with it. */
  | { type: "restore"; id: string; reopenLinks: boolean }
  | { type: "chooseVersions"; linkId: string; versions: VersionMode }
  | { type: "reopen"; linkId: string };

type Change<Type extends SharingChange["type"]> = SharingChange & { type: Type };

const edit = (table: PlannedEdit["table"], target: string, set: PlannedEdit["set"]) => ({
  table,
  target,
  set,
});

const placeInCollection = (stackId: string, collectionId: string | null): PlannedEdit => ({
  ...edit("placements", stackId, { collectionId }),
  yieldsOn: "collectionId",
});

function videosIn(state: SharingState, ids: string[]): VideoState[] {
  return ids.flatMap((id) => state.videos.get(id) ?? []);
}

function lastIn(state: SharingState, stackId: string, now: number): number {
  return afterAll(
    state.membersOf(stackId).map(({ stackedAt }) => stackedAt),
    now,
  );
}

function move(state: SharingState, { videoIds, followLinks = [], ...to }: Change<"move">, now: number) {
  // Always a new id: the video's own may be the one that the other versions share.
  const stackId = to.stackId ?? newId();
  const first = lastIn(state, stackId, now);
  const following = followLinks.flatMap((id) => state.links.get(id) ?? []);
  const projectId = state.placements.get(videosIn(state, videoIds)[0]?.stackId ?? "")?.projectId;
  return [
    ...(projectId && !to.stackId ? [edit("placements", stackId, { projectId })] : []),
    ...videoIds.map((id, index) =>
      edit("videos", id, { stackId, ...(to.stackId && { stackedAt: first + index }) }),
    ),
    ...following
      .filter(({ versions }) => versions !== "pinned")
      .map(({ id, versions }) => ({
        ...edit("links", id, { stackId, versions, madeAt: now }),
        yieldsOn: "versions" as const,
      })),
  ];
}

/** Appends stacks to a collection, or removes them from it. A stack that is there already keeps its position. */
function place(state: SharingState, { stackIds, collectionId }: Change<"place">, now: number) {
  const others = [...state.placements.values()].filter((other) => other.collectionId === collectionId);
  const first = afterAll(
    others.map(({ position }) => position),
    now,
  );
  return stackIds
    .filter((id) => collectionId === null || state.placements.get(id)?.collectionId !== collectionId)
    .map((id, index) =>
      edit("placements", id, { collectionId, ...(collectionId && { position: first + index }) }),
    );
}

/** Trashes or deletes videos. `endsStack` tells the server whether these were all the versions that the member saw. */
function discard(state: SharingState, { type, videoIds }: Change<"trash" | "delete">) {
  const videos = videosIn(state, videoIds).filter(({ trashId }) => type === "delete" || !trashId);
  const trashId = newId();
  const chosen = new Set(videoIds);
  const wholeStacks = new Set(
    [...new Set(videos.map(({ stackId }) => stackId))].filter((stackId) =>
      state.versionsOf(stackId).every(({ id }) => chosen.has(id)),
    ),
  );
  return videos.map(({ id, stackId }) => {
    const isWhole = wholeStacks.has(stackId);
    const trashedFrom = (isWhole && state.placements.get(stackId)?.collectionId) || null;
    const fields = type === "trash" ? { trashId, trashedFrom } : { removed: true as const };
    return edit("videos", id, { ...fields, endsStack: isWhole ? stackId : null });
  });
}

/**
 * Restores from the trash. Each edit names the trashing that it `undoes`, and leaves any other in force. What is
 * to stay closed is closed anew, so that a teammate's restore of the same trashing cannot open it later.
 */
function restore(state: SharingState, { id, reopenLinks }: Change<"restore">): PlannedEdit[] {
  const video = state.videos.get(id);
  const undoes = (video ?? state.collections.get(id))?.trashId;
  if (!undoes) {
    return [];
  }
  const closedBy = reopenLinks ? null : newId();
  const links = [...state.links.values()]
    .filter((link) => link.closedBy === undoes)
    .map((link) => edit("links", link.id, { closedBy, undoes }));
  if (!video) {
    return [edit("collections", id, { trashId: null, undoes }), ...links];
  }
  const { stackId, trashedFrom } = video;
  const versions = state
    .membersOf(stackId)
    .filter((member) => member.trashId === undoes)
    .map((member) => edit("videos", member.id, { trashId: null, undoes }));
  // Versions that were restored before it have been filed, or left unfiled, by their own choice.
  const couldReturn = state.collections.has(trashedFrom ?? "") && state.versionsOf(stackId).length === 0;
  const placement = reopenLinks
    ? placeInCollection(stackId, trashedFrom)
    : edit("placements", stackId, { collectionId: null });
  return [...versions, ...links, ...(couldReturn ? [placement] : [])];
}

/** Sets a link's version mode, for the stack that the member sees it under, even if its video has moved since. */
function chooseVersions(state: SharingState, { linkId, versions }: Change<"chooseVersions">) {
  const link = state.links.get(linkId);
  const anchor = state.videos.get(link?.anchorId ?? "");
  const scope =
    versions === "pinned" ? { pinnedTo: link?.pinnedTo ?? [anchor?.id] } : { stackId: anchor?.stackId };
  return link ? [edit("links", linkId, { versions, ...(anchor && scope) })] : [];
}

function requestedEdits(state: SharingState, change: SharingChange, now: number): PlannedEdit[] {
  switch (change.type) {
    case "addVersion": {
      const { stackId, videoId } = change;
      const stackedAt = lastIn(state, stackId, now);
      return [edit("videos", videoId, { stackId, stackedAt, fitness: FITNESS.whole, trashId: null })];
    }
    case "move":
      return move(state, change, now);
    case "place":
      return place(state, change, now);
    case "trash":
    case "delete":
      return discard(state, change);
    case "trashCollection":
      return state.collections.get(change.collectionId)?.trashId === null
        ? [edit("collections", change.collectionId, { trashId: newId() })]
        : [];
    case "restore":
      return restore(state, change);
    case "chooseVersions":
      return chooseVersions(state, change);
    case "reopen":
      return [
        edit("links", change.linkId, {
          closedBy: null,
          undoes: state.links.get(change.linkId)?.closedBy ?? undefined,
        }),
      ];
  }
}

/**
 * Plans the link edits that follow from a change. Where a link is to be pinned or listed is only a forecast: the
 * server decides that from what the link shows when the change arrives, which a teammate may have narrowed
 * meanwhile.
 */
function linksAfter(before: SharingState, after: SharingState, moved: VideoState[]): PlannedEdit[] {
  return [...after.links.values()].flatMap((link) => {
    // A link that needed a change already has one on its way from the server.
    if (Object.keys(settleLink(before, before.links.get(link.id) ?? link)).length > 0) {
      return [];
    }
    const movedAway = moved.filter(({ stackId }) => stackId === link.stackId).map(({ id }) => id);
    const { closedBy, removed, ...forecast } = settleLink(after, link, movedAway);
    return [
      ...(closedBy || removed ? [edit("links", link.id, removed ? { removed } : { closedBy })] : []),
      ...(Object.keys(forecast).length > 0
        ? [{ ...edit("links", link.id, forecast), isForecast: true }]
        : []),
    ];
  });
}

export function planChange(state: SharingState, change: SharingChange, now: number): PlannedEdit[] {
  const asked = requestedEdits(state, change, now);
  const after = state.with(asked);
  const emptied = [...after.placements.values()].filter(
    ({ id, collectionId }) =>
      collectionId && state.versionsOf(id).length > 0 && after.versionsOf(id).length === 0,
  );
  return [
    ...asked,
    ...linksAfter(state, after, change.type === "move" ? videosIn(state, change.videoIds) : []),
    ...emptied.map(({ id }) => placeInCollection(id, null)),
  ];
}

/** The document entry for a planned edit, given its target's edits so far. */
export function toEntry(
  { target, set, yieldsOn }: Omit<PlannedEdit, "table">,
  earlier: Omit<Edit, "id">[],
  now: number,
) {
  const rivals = yieldsOn ? earlier.filter((each) => each.set[yieldsOn] !== undefined) : earlier;
  return newEdit(target, set, rivals, yieldsOn ? 0 : now);
}
