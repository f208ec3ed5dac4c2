// What one commit did to each video: where it was, each step that its new edits took, and where it is now.

import { foldVideo, isRemoval } from "@reelpass/shared/fold";
import { stackedAtOf, stackIdOf } from "@reelpass/shared/stacks";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { readInBatches } from "../../platform/db/in-batches.ts";
import type { Author } from "../../sync/peer.ts";
import { newEditsOf, type Projection } from "./amend.ts";
import type { Authored } from "./record-facts.ts";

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

/** A video as it last stood, even if it has been removed: it may have joined its stack in the same commit. */
export function lastValueOf(document: TeamDocument, id: string) {
  const edits = document.editsOf(id).filter(({ value }) => !isRemoval(value));
  const folded = foldVideo(document.videos.get(id), edits);
  return folded.state === "live" ? folded.value : undefined;
}

export function readRows(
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

export type Row = Awaited<ReturnType<typeof readRows>>[number];

export const placeOfRow = (row: Row): Place => ({ ...row, isLive: !row.removed && !row.trashId });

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

export type History = ReturnType<typeof readHistory>[number];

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

export function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key) ?? [];
  list.push(item);
  lists.set(key, list);
}

/** Reads the histories of the touched videos that may still change. Call it before their rows are written. */
export async function readHistories(projection: Projection, touched: Authored[]): Promise<History[]> {
  const { teamId } = projection.change;
  const stored = new Map(
    (await readRows(projection, "id", new Map(touched).keys())).map((row) => [row.id, row]),
  );
  return touched
    .filter(([id]) => (stored.get(id)?.teamId ?? teamId) === teamId && !stored.get(id)?.removed)
    .flatMap((video) => readHistory(projection, video, stored.get(video[0])));
}

export function readDepartures(videos: History[]) {
  /** The stacks that have lost a version, each with who did it. */
  const shrunk = new Map<string, Author>();
  const departures = new Map<string, Departure[]>();
  for (const video of videos) {
    const { author, start, stackId, isLive } = video;
    for (const [from, departure] of departuresOf(video)) {
      append(departures, from, departure);
      shrunk.set(from, author);
    }
    // A record that was rewritten or deleted has no edit to show for it.
    if (start.isLive && (!isLive || stackId !== start.stackId)) {
      shrunk.set(start.stackId, author);
    }
  }
  /** By stack: its last versions to leave, oldest first, if they went to another stack. */
  const movedAway = new Map([...departures].map(([stackId, list]) => [stackId, lastToMove(list)]));
  return { shrunk, movedAway };
}
