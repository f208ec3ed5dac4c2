// Writes what the server has sent into the tables that pages read.

import type { Fact } from "@reelpass/shared/facts";
import { newClientId } from "@reelpass/shared/ids";
import type { Entry } from "@reelpass/shared/records";
import { TEAM_DOCUMENT_VERSION, type TeamDocument } from "@reelpass/shared/team-document";
import type { TeamMember } from "@reelpass/shared/team-members";
import * as Y from "yjs";
import { db, nextRevision, type OutboxItem, ROW_TABLES, rowsSince } from "../store/database.ts";
import { withRoom } from "../store/make-room.ts";
import { tableOf } from "../store/outbox.ts";
import { type AnyRow, emptyRow, foldRow, type TableName } from "../store/rows.ts";
import { serverNow } from "../store/session.ts";
import { listUnsent } from "../store/unsent-videos.ts";
import { forgetCutMaps, mirrorCutMaps } from "./mirror-cut-maps.ts";
import { mirrorLinkPolicy, reportHeld } from "./mirror-link-policy.ts";
import { mirrorOfflinePolicy } from "./mirror-offline-policy.ts";
import { mirrorReceived } from "./mirror-received.ts";
import { forgetReviews, inferFirstViews, mirrorReviews } from "./mirror-reviews.ts";
import { reportLost } from "./report-lost.ts";

const COMPACT_AFTER_ROWS = 500;

/** All that has arrived since the last checkpoint. */
interface PendingCheckpoint {
  updates: Uint8Array[];
  facts: Fact[];
  cursor?: string;
  members?: TeamMember[];
  /** Whether the server restarted its facts from the beginning, as after a restore. */
  factsStartOver?: boolean;
  /** Outbox items that are finished with, whether confirmed or refused. */
  settled: OutboxItem[];
  /** Why some of those were refused, and which. */
  refusal?: { message: string; items: OutboxItem[] };
}

export function emptyCheckpoint(): PendingCheckpoint {
  return { updates: [], facts: [], settled: [] };
}

function rowKeyOf(fact: Fact, document: TeamDocument): [TableName, string] | undefined {
  switch (fact.kind) {
    case "video":
    case "media":
    case "retention":
      return ["videos", fact.id];
    case "link":
    case "views":
    case "lock":
      return ["links", fact.id];
    case "collection":
      return ["collections", fact.id];
    case "edit": {
      const table = (["videos", "links", "collections", "projects"] as const).find((name) =>
        document[name].has(fact.target),
      );
      return [table ?? "links", fact.target];
    }
    default:
      // Stored by mirrorReviews, mirrorCutMaps or mirrorLinkPolicy, or from a newer server.
      return undefined;
  }
}

function withFact(row: AnyRow, fact: Fact): AnyRow {
  const added =
    fact.kind === "edit"
      ? { authors: { ...row.facts.authors, [fact.id]: fact.authorName } }
      : { [fact.kind]: fact };
  return { ...row, facts: { ...row.facts, ...added } } as AnyRow;
}

async function storeUpdates(teamId: string, document: TeamDocument, updates: Uint8Array[]): Promise<void> {
  const isLong = (await db.updates.where({ teamId }).count()) >= COMPACT_AFTER_ROWS;
  if (isLong) {
    await db.updates.where({ teamId }).delete();
  }
  const data = isLong ? Y.encodeStateAsUpdate(document.doc) : Y.mergeUpdates(updates);
  await db.updates.add({ teamId, version: TEAM_DOCUMENT_VERSION, data });
}

/** Deletes removed videos' local data, but offers unsent ones for saving. Call it while their rows still have titles. */
async function forgetVideos(videoIds: string[]): Promise<void> {
  const unsent = videoIds.length > 0 ? await listUnsent((_, id) => videoIds.includes(id)) : [];
  if (unsent.length > 0) {
    await db.notices.add({
      message: "A video was deleted before its upload had finished.",
      changes: [],
      unsent,
    });
  }
  await db.transfers.bulkDelete(videoIds);
  await db.posters.bulkDelete(videoIds);
  await forgetCutMaps(videoIds);
  await Promise.all(videoIds.map((videoId) => forgetReviews({ videoId })));
}

async function refold(
  teamId: string,
  document: TeamDocument,
  table: TableName,
  changes: Map<string, Fact[]>,
): Promise<void> {
  const ids = [...changes.keys()];
  const revision = await nextRevision(teamId);
  const stored = await tableOf(table).bulkGet(ids.map((id) => [teamId, id]));
  const waiting = new Map<string, Entry[]>();
  const withWaiting = stored.flatMap((row) => (row?.waiting.length ? [row.id] : []));
  const items = await db.outbox.where("target").anyOf(withWaiting).sortBy("seq");
  for (const { target, entry } of items.filter((item) => item.table === table)) {
    waiting.set(target, [...(waiting.get(target) ?? []), entry]);
  }
  const rows = ids.map((id, index) => {
    const row = (changes.get(id) ?? []).reduce(withFact, stored[index] ?? emptyRow(teamId, id));
    return {
      ...foldRow(
        table,
        row,
        table === "placements" ? undefined : document[table].get(id),
        document.editsOf(id),
        waiting.get(id) ?? [],
      ),
      revision,
    };
  });
  if (table === "videos") {
    await forgetVideos(
      rows.flatMap(({ id, value }, index) => (value === null && stored[index]?.value ? [id] : [])),
    );
  }
  await tableOf(table).bulkPut(rows);
}

/** Stores what has arrived in one transaction, so that the document, the cursor, the outbox and the rows agree. */
export function checkpoint(
  teamId: string,
  document: TeamDocument,
  pending: PendingCheckpoint,
): Promise<void> {
  const touched = document.takeTouched();
  const changes = Object.fromEntries(ROW_TABLES.map((table) => [table, new Map()])) as Record<
    TableName,
    Map<string, Fact[]>
  >;
  const markChanged = (table: TableName, id: string, ...facts: Fact[]) =>
    changes[table].set(id, [...(changes[table].get(id) ?? []), ...facts]);
  for (const fact of pending.facts) {
    const rowKey = rowKeyOf(fact, document);
    if (rowKey) {
      markChanged(...rowKey, fact);
    }
  }
  for (const { table, target } of pending.settled) {
    markChanged(table, target);
  }

  async function store(): Promise<void> {
    const team = await db.teams.get(teamId);
    if (!team) {
      return;
    }
    if (pending.updates.length > 0) {
      await storeUpdates(teamId, document, pending.updates);
    }
    await db.outbox.bulkDelete(pending.settled.map(({ seq }) => seq));
    if (pending.refusal) {
      const { message, items } = pending.refusal;
      const unsent = await listUnsent((_, id) => items.some(({ entry }) => entry.id === id));
      await db.notices.add({ message, changes: items.map(({ description }) => description), unsent });
      await db.transfers.bulkDelete(items.map(({ entry }) => entry.id));
    }
    const startsOver = pending.factsStartOver && team.factsCursor !== "";
    if (startsOver) {
      team.newsSince = await serverNow();
      await db.teams.update(teamId, { newsSince: team.newsSince, clientId: newClientId() });
      await forgetReviews({ teamId });
      await db.cutMaps.where({ teamId }).delete();
    }
    const firstViews = await inferFirstViews(teamId, pending.facts);
    for (const table of ROW_TABLES) {
      const old = startsOver ? await rowsSince(tableOf(table), teamId).toArray() : [];
      await tableOf(table).bulkPut(old.map((row) => ({ ...row, facts: {} })));
      for (const id of [...touched[table], ...old.map((row) => row.id)]) {
        markChanged(table, id);
      }
      if (changes[table].size > 0) {
        await refold(teamId, document, table, changes[table]);
      }
    }
    await reportLost(teamId, pending.refusal ? [] : pending.settled);
    await mirrorLinkPolicy(teamId, pending.facts, Boolean(startsOver));
    await mirrorOfflinePolicy(teamId, pending.facts, Boolean(startsOver));
    await mirrorReceived(teamId, pending.facts, Boolean(startsOver));
    await reportHeld(teamId, pending.refusal ? [] : pending.settled, pending.facts);
    await mirrorReviews(team, pending.facts, firstViews);
    await mirrorCutMaps(teamId, pending.facts);
    if (pending.members) {
      await db.teams.update(teamId, { members: pending.members });
    }
    if (pending.cursor) {
      await db.teams.update(teamId, { factsCursor: pending.cursor });
    }
  }
  // A failure stops the sync, and with it every upload and comment.
  return withRoom(() => db.transaction("rw", db.tables, store));
}
