// A stack ends when a member deletes or trashes every version of it that they can see. From then on it has no
// versions until it is restored: any that the member had not seen, and any that arrive later, become a video of
// their own. So the stack's links and its collection can never come to show them.

import { isRemoval } from "@reelpass/shared/fold";
import { newId } from "@reelpass/shared/ids";
import { amend, type Projection } from "./amend.ts";
import { viewOfWriter } from "./older-writers.ts";
import { placementOf } from "./project-placements.ts";
import type { Authored } from "./record-facts.ts";
import type { History, Row } from "./video-histories.ts";
import { append, placeOfRow, readDepartures, readHistories, readRows } from "./video-histories.ts";

/** What a commit did to stacks, which their links must follow. */
export interface StackChanges extends ReturnType<typeof readDepartures> {
  /** By video: the ended stack that it was separated from. */
  separatedFrom: Map<string, string>;
}

type Edit = History["edits"][number];

/**
 * Returns the stack that this edit ended, if any. An older extension does not name it, so it is inferred from
 * what that device had seen.
 */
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

/**
 * Whether the edit restored the video. False if the restore had no effect, and the video is still in the
 * trash as before.
 */
function isRestoreBy({ isLive, before, trashId }: History, { set }: Edit): boolean {
  return set.trashId === null && (isLive || !before?.trashId || trashId !== before.trashId);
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
    } else if (isRestoreBy(video, edit)) {
      ended.delete(video.start.stackId);
      ended.delete(video.stackId);
    }
  }
  return ended;
}

/** The ids of each stack's versions after this commit. */
function liveVersions(videos: Map<string, History>, rows: Row[]): Map<string, string[]> {
  const untouched = rows
    .filter(({ id }) => !videos.has(id))
    .map((row) => ({ ...placeOfRow(row), id: row.id }));
  const live = new Map<string, string[]>();
  for (const { id, stackId } of [...untouched, ...videos.values()].filter(({ isLive }) => isLive)) {
    append(live, stackId, id);
  }
  return live;
}

/**
 * Finds the stacks that have ended, and moves any versions still in them to a new stack in the same project.
 * Call it before the videos' rows are written.
 */
export async function endStacks(projection: Projection, touched: Authored[]): Promise<StackChanges> {
  const { change } = projection;
  const videos = await readHistories(projection, touched);
  const changes: StackChanges = { ...readDepartures(videos), separatedFrom: new Map() };
  const joined = videos
    .filter(({ id, before, stackId }) => stackId !== (before?.stackId ?? id))
    .map(({ stackId }) => stackId);
  const named = videos.flatMap(({ edits }) =>
    edits.flatMap(({ set }) => (typeof set.endsStack === "string" ? set.endsStack : [])),
  );
  const rows = await readRows(
    projection,
    "stackId",
    [...joined, ...named, ...changes.shrunk.keys()],
    change.teamId,
  );
  const histories = new Map(videos.map((video) => [video.id, video]));
  const live = liveVersions(histories, rows);
  const rowsById = new Map(rows.map((row) => [row.id, row]));
  for (const [stackId, ending] of findEnded(projection, videos, rows, (id) => live.get(id) ?? [])) {
    changes.movedAway.delete(stackId);
    const set = { stackId: newId() };
    const { projectId } = placementOf(projection.document, stackId);
    for (const videoId of live.get(stackId) ?? []) {
      const row = rowsById.get(videoId);
      const adder = histories.get(videoId)?.author;
      const author = ending?.author ?? adder;
      const addedBy = row?.stackId === stackId ? (row.addedBy ?? row.creatorId) : adder?.userId;
      if (author && addedBy) {
        amend(projection, [{ author, target: videoId, set }]);
        if (projectId && projection.document.editsOf(set.stackId).length === 0) {
          amend(projection, [{ author, target: set.stackId, set: { projectId } }]);
        }
        changes.shrunk.set(stackId, author);
        changes.separatedFrom.set(videoId, stackId);
        change.record({ type: "version.separated", videoId, addedBy });
      }
    }
  }
  return changes;
}
