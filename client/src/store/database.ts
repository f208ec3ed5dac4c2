// Everything that the device knows. Pages read it with live queries and add to the outbox;
// only the engine talks to the sync server.

import type { TeamComment } from "@reelpass/shared/comments";
import type { FactOf } from "@reelpass/shared/facts";
import { Dexie, type EntityTable, type Table } from "dexie";
import { scoped } from "../platform.ts";
import type { KeptChoice, KeptPiece, KeptVideo, PieceKey } from "./kept-types.ts";
import { declareVersions } from "./migrations.ts";
import { watchTransactions } from "./open-transactions.ts";
import type {
  Activity,
  CollectionRow,
  LinkRow,
  Notice,
  OutboxItem,
  PlacementRow,
  ProjectRow,
  ReadMark,
  Recording,
  Session,
  StoredCutMap,
  Team,
  VideoRow,
  WaitingComment,
} from "./row-types.ts";
import type { StoredBlob } from "./stored-blob.ts";
import type { Transfer } from "./transfer.ts";

export * from "./row-queries.ts";
export * from "./row-types.ts";

export const db = new Dexie(scoped("reelpass"), {
  chromeTransactionDurability: "strict",
  cache: "disabled",
}) as Dexie & {
  session: EntityTable<Session, "key">;
  teams: EntityTable<Team, "id">;
  /** The Yjs updates that the server is known to have. Unconfirmed writes are only in the outbox. */
  updates: EntityTable<{ seq: number; teamId: string; version: number; data: Uint8Array }, "seq">;
  outbox: EntityTable<OutboxItem, "seq">;
  videos: Table<VideoRow, [string, string]>;
  links: Table<LinkRow, [string, string]>;
  collections: Table<CollectionRow, [string, string]>;
  projects: Table<ProjectRow, [string, string]>;
  placements: Table<PlacementRow, [string, string]>;
  transfers: EntityTable<Transfer, "videoId">;
  posters: EntityTable<{ videoId: string; teamId: string; image: StoredBlob }, "videoId">;
  comments: EntityTable<TeamComment & { teamId: string }, "id">;
  commentOutbox: EntityTable<WaitingComment, "seq">;
  /** Bytes and not Blobs, which a private WebKit window refuses. */
  fileBytes: EntityTable<{ id: string; bytes: ArrayBuffer }, "id">;
  verdicts: EntityTable<FactOf<"verdict"> & { teamId: string }, "id">;
  cutMaps: EntityTable<StoredCutMap, "id">;
  activity: EntityTable<Activity, "id">;
  /** The part of the activity that is newer than its video's read mark. */
  unread: EntityTable<Activity, "id">;
  readMarks: EntityTable<ReadMark, "videoId">;
  notices: EntityTable<Notice, "id">;
  recordings: EntityTable<Recording, "id">;
  keptChoices: Table<KeptChoice, string>;
  keptVideos: Table<KeptVideo, string>;
  keptPieces: Table<KeptPiece, PieceKey>;
};

export const betweenTransactions = watchTransactions(db);

declareVersions(db);

/** Increments and returns the team's revision. Call it inside the transaction that writes the rows. */
export async function nextRevision(teamId: string): Promise<number> {
  const team = await db.teams.get(teamId);
  if (!team) {
    throw new Error("This team is no longer on this device.");
  }
  await db.teams.update(teamId, { revision: team.revision + 1 });
  return team.revision + 1;
}

export async function countWaitingChanges(): Promise<number> {
  return (await db.outbox.count()) + (await db.commentOutbox.count());
}
