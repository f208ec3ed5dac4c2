// A stack ends when a member deletes or trashes every version of it that they can see. From then on it has no
// versions until it is restored: any that the member had not seen, and any that arrive later, become a video of
// their own. So the stack's links and its collection can never come to show them.

import { foldVideo, isRemoval } from "@reelpass/shared/fold";
import { newId } from "@reelpass/shared/ids";
import { stackedAtOf, stackIdOf } from "@reelpass/shared/stacks";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { readInBatches } from "../../platform/db/in-batches.ts";
import type { Author } from "../../sync/peer.ts";
import type { Projection } from "./amend.ts";
import { amend, newEditsOf } from "./amend.ts";
import type { Authored } from "./record-facts.ts";
import { viewOfWriter } from "./writer-view.ts";

interface Place {
  stackId: string;
  stackedAt: number;
  /** Neither removed nor in the trash. */
  isLive: boolean;
}

/** A version leaving a stack: for another, or with no `to` for the trash or for good. */
interface Departure {
  videoId: string;
  stackedAt: number;
  at: number;
  to?: string;
}

/** What a commit did to stacks, which their links must follow. */
export interface StackChanges {
  /** The stacks that have lost a version, each with who did it. */
  shrunk: Map<string, Author>;
  /** By stack: its last versions to leave, oldest first, if they went to another stack. */
  movedAway: Map<string, string[]>;
  /** By video: the ended stack that it was separated from. */
  separatedFrom: Map<string, string>;
}

/** A video as it last stood, even if it has been removed: it may have joined its stack in the same commit. */
export function lastValueOf(document: TeamDocument, id: string) {
  const edits = document.editsOf(id).filter(({ value }) => !isRemoval(value));
  const folded = foldVideo(document.videos.get(id), edits);
  return folded.state === "live" ? folded.value : undefined;
}

function readRows(
  { change: { sql } }: Projection,
  column: "id" | "stackId",
  values: Iterable<string>,
  teamId?: string,
) {
  return readInBatches(values, (batch) =>
    sql
      .selectFrom("videos")
      .select(["id", "teamId", "stackId", "stackedAt", "removed", "trashId", "creatorId", "addedBy"])
      .where(column, "in", batch)
      .$if(teamId !== undefined, (query) => query.where("teamId", "=", teamId ?? "")),
  );
}

type Row = Awaited<ReturnType<typeof readRows>>[number];

const placeOfRow = (row: Row): Place => ({ ...row, isLive: !row.removed && !row.trashId });

/** One video in this commit: where it was, its new edits, and where it is now. */
function readHistory(projection: Projection, [id, author]: Authored, before: Row | undefined) {
  const { document } = projection;
  const value = lastValueOf(document, id);
  const first = foldVideo(document.videos.get(id), []);
  const born = first.state === "live" ? { id, value: first.value } : undefined;
  const start = before
    ? placeOfRow(before)
    : born && { stackId: stackIdOf(born), stackedAt: stackedAtOf(born), isLive: true };
  const isRemoved = foldVideo(document.videos.get(id), document.editsOf(id)).state === "removed";
  const stackId = value ? stackIdOf({ id, value }) : start?.stackId;
  const trashId = value?.trashId ?? null;
  const edits = newEditsOf(projection, id);
  return start && stackId
    ? [{ id, author, before, start, edits, stackId, trashId, isLive: !isRemoved && !trashId }]
    : [];
}

type History = ReturnType<typeof readHistory>[number];

function* departuresOf({ id: videoId, start, edits }: History): Generator<[string, Departure]> {
  let { stackId, stackedAt, isLive } = start;
  for (const edit of edits) {
    const { at, set } = edit;
    const to = typeof set.stackId === "string" && set.stackId !== stackId ? set.stackId : undefined;
    const isDiscarded = isRemoval(edit) || Boolean(set.trashId);
    if (isLive && (to || isDiscarded)) {
      yield [stackId, { videoId, stackedAt, at, to: isDiscarded ? undefined : to }];
    }
    stackId = to ?? stackId;
    stackedAt = typeof set.stackedAt === "number" ? set.stackedAt : stackedAt;
    isLive = !isDiscarded && (isLive || set.trashId === null);
  }
}

function lastToMove(departures: Departure[]): string[] {
  const inOrder = departures.toSorted(
    (first, second) => first.at - second.at || Number(!first.to) - Number(!second.to),
  );
  const to = inOrder.at(-1)?.to;
  const together = inOrder.filter((departure) => to && departure.to === to);
  together.sort((first, second) => first.stackedAt - second.stackedAt);
  return [...new Set(together.map(({ videoId }) => videoId))];
}

type Edit = History["edits"][number];

/** The stack that this edit ended, if any. An older extension does not say, so its view of the stack decides. */
function stackEndedBy(
  projection: Projection,
  video: History,
  edit: Edit,
  liveIn: (stackId: string) => string[],
) {
  const { endsStack, trashId } = edit.set;
  if (!isRemoval(edit) && !(trashId && trashId === video.trashId)) {
    return undefined;
  }
  if (endsStack !== undefined) {
    return typeof endsStack === "string" ? endsStack : undefined;
  }
  const { wasOffline, placeOf } = viewOfWriter(projection, edit.author, { map: "edits", ...edit }, video.id);
  const stackId = wasOffline ? placeOf(video.id)?.stackId : undefined;
  const wasThere = (id: string) => id !== video.id && placeOf(id)?.stackId === stackId;
  const survivors = stackId ? liveIn(stackId) : [];
  // The walk over every video is for a version that the author saw, and that a teammate has since moved or deleted.
  return survivors.length > 0 &&
    !survivors.some(wasThere) &&
    ![...projection.document.videos.keys()].some(wasThere)
    ? stackId
    : undefined;
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key) ?? [];
  list.push(item);
  lists.set(key, list);
}

/** The stacks that have ended and not been restored since, each with who ended it in this commit, if anyone did. */
function findEnded(
  projection: Projection,
  videos: History[],
  rows: Row[],
  liveIn: (stackId: string) => string[],
) {
  const ended = new Map<string, Edit | undefined>(rows.map(({ stackId }) => [stackId, undefined]));
  for (const { stackId } of rows.filter((row) => placeOfRow(row).isLive)) {
    ended.delete(stackId);
  }
  const edits = videos.flatMap((video) => video.edits.map((edit) => ({ video, edit })));
  for (const { video, edit } of edits.sort((first, second) => first.edit.at - second.edit.at)) {
    const stackId = stackEndedBy(projection, video, edit, liveIn);
    if (stackId) {
      ended.set(stackId, edit);
    } else if (
      edit.set.trashId === null &&
      (video.isLive || !video.before?.trashId || video.trashId !== video.before.trashId)
    ) {
      ended.delete(video.start.stackId);
      ended.delete(video.stackId);
    }
  }
  return ended;
}

/** Call it before the videos' rows are written. */
export async function endStacks(projection: Projection, touched: Authored[]): Promise<StackChanges> {
  const { change } = projection;
  const stored = new Map(
    (await readRows(projection, "id", new Map(touched).keys())).map((row) => [row.id, row]),
  );
  const videos = touched
    .filter(([id]) => (stored.get(id)?.teamId ?? change.teamId) === change.teamId && !stored.get(id)?.removed)
    .flatMap((video) => readHistory(projection, video, stored.get(video[0])));
  const changes: StackChanges = { shrunk: new Map(), movedAway: new Map(), separatedFrom: new Map() };
  const departures = new Map<string, Departure[]>();
  const stackIds = new Set<string>();
  for (const video of videos) {
    const { id, author, before, start, stackId, isLive, edits } = video;
    for (const [from, departure] of departuresOf(video)) {
      append(departures, from, departure);
      changes.shrunk.set(from, author);
    }
    if (start.isLive && (!isLive || stackId !== start.stackId)) {
      changes.shrunk.set(start.stackId, author);
    }
    if (stackId !== (before?.stackId ?? id)) {
      stackIds.add(stackId);
    }
    for (const { set } of edits.filter((edit) => typeof edit.set.endsStack === "string")) {
      stackIds.add(String(set.endsStack));
    }
  }
  for (const [stackId, list] of departures) {
    changes.movedAway.set(stackId, lastToMove(list));
  }

  const rows = await readRows(projection, "stackId", [...stackIds, ...changes.shrunk.keys()], change.teamId);
  const histories = new Map(videos.map((video) => [video.id, video]));
  const live = new Map<string, string[]>();
  for (const { id, stackId, isLive } of [
    ...rows.filter(({ id }) => !histories.has(id)).map((row) => ({ ...placeOfRow(row), id: row.id })),
    ...videos,
  ]) {
    if (isLive) {
      append(live, stackId, id);
    }
  }
  const rowsById = new Map(rows.map((row) => [row.id, row]));
  for (const [stackId, ending] of findEnded(projection, videos, rows, (id) => live.get(id) ?? [])) {
    changes.movedAway.delete(stackId);
    const set = { stackId: newId() };
    for (const videoId of live.get(stackId) ?? []) {
      const row = rowsById.get(videoId);
      const adder = histories.get(videoId)?.author;
      const author = ending?.author ?? adder;
      const addedBy = row?.stackId === stackId ? (row.addedBy ?? row.creatorId) : adder?.userId;
      if (author && addedBy) {
        amend(projection, [{ author, target: videoId, set }]);
        changes.shrunk.set(stackId, author);
        changes.separatedFrom.set(videoId, stackId);
        change.record({ type: "version.separated", videoId, addedBy });
      }
    }
  }
  return changes;
}
