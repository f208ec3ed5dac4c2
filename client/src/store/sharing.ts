// Changes to who sees what. The rules are in `shared`; this reads the rows that they need and queues their edits.

import type { Edit } from "@reelpass/shared/fold";
import { type LinkEffect, linkEffects } from "@reelpass/shared/sharing/link-effects";
import { planChange, type SharingChange, toEntry } from "@reelpass/shared/sharing/plan-change";
import { type LinkState, SharingState, type VideoState } from "@reelpass/shared/sharing/sharing-state";
import { FITNESS, inVersionOrder, stackedAtOf, stackIdOf } from "@reelpass/shared/stacks";
import { isExpired } from "@reelpass/shared/time";
import { type Collection, db, exists, isKept, isListed, type Link, type Video } from "./database.ts";
import { describe, enqueue, write } from "./outbox.ts";
import { requireSession, serverNow, serverSupports } from "./session.ts";

/** A stack's videos, oldest first, with those in the trash. */
export async function readMembers(teamId: string, stackId: string): Promise<Video[]> {
  const rows = [
    await db.videos.get([teamId, stackId]),
    ...(await db.videos.where("value.stackId").equals(stackId).toArray()),
  ];
  const members = rows
    .filter(exists)
    .filter((video) => video.teamId === teamId && stackIdOf(video) === stackId);
  return inVersionOrder([...new Map(members.map((video) => [video.id, video])).values()]);
}

/** The links that are listed under a video or a collection, newest first. */
export async function readLinks(
  teamId: string,
  targetId: string,
  limit = Number.POSITIVE_INFINITY,
): Promise<Link[]> {
  const rows = await db.links
    .where("[teamId+value.videoId+value.createdAt]")
    .between([teamId, targetId, 0], [teamId, targetId, Number.POSITIVE_INFINITY])
    .reverse()
    .limit(limit)
    .toArray();
  return rows.filter(exists);
}

async function readEach<Row>(ids: (string | null | undefined)[], read: (id: string) => Promise<Row[] | Row>) {
  const found = await Promise.all([...new Set(ids)].flatMap((id) => (id ? read(id) : [])));
  return found.flat() as Row[];
}

export function toVideoState(video: Video): VideoState {
  const { trashId = null, trashedFrom = null, source } = video.value;
  const status = source.kind === "embed" ? "ready" : (video.facts.media?.status ?? "uploading");
  const fitness = {
    ready: FITNESS.whole,
    processing: FITNESS.whole,
    uploading: FITNESS.waiting,
    failed: FITNESS.failed,
  };
  return {
    id: video.id,
    stackId: stackIdOf(video),
    stackedAt: stackedAtOf(video),
    fitness: fitness[status],
    trashId,
    trashedFrom,
  };
}

export function toLinkState(
  { id, value, facts, problem }: Link,
  anchor: Video | undefined,
  now: number,
): LinkState {
  const { videoId, showsCollection, versions = "latest", pinnedTo = null, closedBy = null } = value;
  // The server gives a closed link a problem, which lasts until it has heard that the link is reopened.
  const isBroken = problem !== null || (Boolean(facts.link?.problem) && !facts.link?.isClosed);
  const isHeld = Boolean(facts.link?.heldFor);
  return {
    ...{ id, versions, pinnedTo, closedBy },
    anchorId: showsCollection ? null : videoId,
    collectionId: showsCollection ? videoId : null,
    stackId: value.stackId ?? (anchor ? stackIdOf(anchor) : null),
    isInactive: isBroken || isHeld || isExpired(value, now),
  };
}

/** The ids of the videos, stacks and collections that a change names. */
async function subjectsOf(teamId: string, change: SharingChange): Promise<(string | null | undefined)[]> {
  switch (change.type) {
    case "addVersion":
      return [change.stackId];
    case "move":
      return [...change.videoIds, change.stackId];
    case "place":
      return [...change.stackIds, change.collectionId];
    case "trash":
    case "delete":
      return change.videoIds;
    case "trashCollection":
      return [change.collectionId];
    case "restore":
      return [change.id];
    case "chooseVersions":
    case "reopen":
      return [(await db.links.get([teamId, change.linkId]))?.value?.videoId];
  }
}

/** Reads every row that a change can affect. */
async function readRows(teamId: string, change: SharingChange) {
  const subjects = await subjectsOf(teamId, change);
  const named = (await readEach(subjects, (id) => db.videos.get([teamId, id]))).filter(isKept);
  const isPlacing = change.type === "place" || change.type === "chooseVersions";
  const filed = await readEach(isPlacing ? subjects : [], (id) =>
    db.placements.where("value.collectionId").equals(id).toArray(),
  );
  // Only a choice of versions for a collection's link needs its videos, which may be thousands.
  const stackIds = [
    ...subjects,
    ...named.map(stackIdOf),
    ...(change.type === "chooseVersions" ? filed.map(({ id }) => id) : []),
  ];
  const members = (await readEach(stackIds, (id) => readMembers(teamId, id))).filter(isKept);
  const placements = [
    ...filed,
    ...(await readEach(stackIds, (id) => db.placements.get([teamId, id]))),
  ].filter(exists);
  const collectionIds = [
    ...subjects,
    ...placements.map(({ value }) => value.collectionId),
    ...members.map(({ value }) => value.trashedFrom),
  ];
  const collections = (await readEach(collectionIds, (id) => db.collections.get([teamId, id]))).filter(
    isKept,
  );
  const memberIds = members.map(({ id }) => id);
  const links = [
    ...(await readEach([...memberIds, ...collections.map(({ id }) => id)], (id) => readLinks(teamId, id))),
    ...(await db.links.where("value.pinnedTo").anyOf(memberIds).toArray()),
  ].filter(isKept);
  const pinnedIds = links.flatMap(({ value }) => value.pinnedTo ?? []);
  const pinned = (await readEach(pinnedIds, (id) => db.videos.get([teamId, id]))).filter(isKept);
  const byId = <Row extends { id: string; teamId: string }>(rows: Row[]) =>
    new Map(rows.filter((row) => row.teamId === teamId).map((row) => [row.id, row]));
  return {
    videos: byId([...members, ...pinned]),
    links: byId(links),
    collections: byId(collections),
    placements: byId(placements),
  };
}

async function readState(teamId: string, change: SharingChange) {
  const rows = await readRows(teamId, change);
  const now = await serverNow();
  const state = new SharingState({
    videos: [...rows.videos.values()].map(toVideoState),
    links: [...rows.links.values()].map((link) =>
      toLinkState(link, rows.videos.get(link.value.videoId), now),
    ),
    collections: [...rows.collections.values()].map(({ id, value }) => ({
      id,
      trashId: value.trashId ?? null,
    })),
    placements: [...rows.placements.values()].map(({ id, value }) => ({ id, ...value })),
  });
  return { rows, state, now };
}

/** The ids of the links whose recipients can watch this version now, collections' links included. */
export async function readLinkIdsShowing({ id, teamId }: Video): Promise<string[]> {
  // Trashing a version would touch every link that can show it, so this reads them all.
  const { state } = await readState(teamId, { type: "trash", videoIds: [id] });
  return [...state.links.values()].filter((link) => state.shownBy(link).includes(id)).map((link) => link.id);
}

export interface Preview {
  /** The state before the change. */
  state: SharingState;
  effects: (LinkEffect & { link: Link })[];
  videos: Map<string, Video>;
  collections: Map<string, Collection>;
  /** The collections that the change removes a video from. */
  leftCollections: Collection[];
}

/** Works out what a change would do to each link, without making it. */
export async function previewChange(teamId: string, change: SharingChange): Promise<Preview> {
  const { rows, state, now } = await readState(teamId, change);
  const effects = linkEffects(state, change, now).flatMap((effect) => {
    const link = rows.links.get(effect.linkId);
    return link ? [{ ...effect, link }] : [];
  });
  const leftIds = planChange(state, change, now).flatMap(({ table, target }) =>
    table === "placements" ? (state.placements.get(target)?.collectionId ?? []) : [],
  );
  const leftCollections = [...new Set(leftIds)].map((id) => rows.collections.get(id)).filter(isListed);
  return { state, effects, videos: rows.videos, collections: rows.collections, leftCollections };
}

const VERBS: Record<SharingChange["type"], string> = {
  addVersion: "Add a version to",
  move: "Move",
  place: "Change the collection of",
  trash: "Trash",
  delete: "Delete",
  trashCollection: "Trash",
  restore: "Restore",
  chooseVersions: "Change",
  reopen: "Reopen",
};

/** The feature that each change needs. An older server would ignore the change, and its links would show too much. */
const NEEDED_FEATURES = {
  move: "stableLinks",
  trash: "trash",
  trashCollection: "trash",
} as const;

/** Makes a change, with all that follows from it, in one transaction. */
export function applyChange(
  teamId: string,
  change: Exclude<SharingChange, { type: "addVersion" }>,
): Promise<void> {
  return write(async () => {
    const needed = NEEDED_FEATURES[change.type as keyof typeof NEEDED_FEATURES];
    if (needed && !serverSupports(await requireSession(), needed)) {
      throw new Error("This server is too old for that. Ask whoever runs it to upgrade.");
    }
    const { rows, state, now } = await readState(teamId, change);
    if ("videoIds" in change && change.videoIds.some((id) => !state.videos.has(id))) {
      throw new Error("This video has been deleted.");
    }
    const titles = new Map(
      [...rows.videos.values(), ...rows.collections.values()].map(({ id, value }) => [id, value.title]),
    );
    const items = [];
    const written = new Map<string, Edit[]>();
    for (const planned of planChange(state, change, now)) {
      const { table, target, set, isForecast } = planned;
      const earlier = written.get(`${table} ${target}`) ?? rows[table].get(target)?.edits ?? [];
      const entry = toEntry(planned, earlier, now);
      written.set(`${table} ${target}`, [...earlier, { ...entry.value, id: entry.id }]);
      const subject =
        table === "placements"
          ? rows.videos.get(state.membersOf(target).at(-1)?.id ?? "")
          : rows[table].get(target);
      const verb = "collectionId" in set ? VERBS.place : set.closedBy ? "Close" : VERBS[change.type];
      const description = `${verb} ${subject ? await describe(teamId, subject.value, titles) : "a video"}`;
      items.push({ table, target, entry, description, ...(isForecast && { isForecast }) });
    }
    await enqueue(teamId, items);
  });
}
