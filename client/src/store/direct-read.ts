// Reads the device's rows with IndexedDB's own API, for a page that cannot wait for Dexie to load. It keeps no copy
// of them, so it cannot be stale, and it never creates, upgrades or writes the database.

import { inVersionOrder, stackIdOf } from "@reelpass/shared/stacks";
import { scoped } from "../platform.ts";
import { exists, isKept, isListed } from "./row-states.ts";
import type { CollectionRow, LinkRow, PlacementRow, VideoRow } from "./row-types.ts";
import type { ShareQueries } from "./share-queries.ts";

/** The version in migrations.ts whose tables and indexes this file knows. IndexedDB's own number is ten times it. */
export const KNOWN_VERSION = 9;

/** Dexie announces each committed write to the origin's other pages on this channel. */
const CHANGE_CHANNEL = "x-storagemutated-1";

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Opens the database. Undefined if there is none yet, or it has another version. */
export async function openDirectly(): Promise<IDBDatabase | undefined> {
  const request = indexedDB.open(scoped("reelpass"));
  request.onupgradeneeded = () => request.transaction?.abort();
  const database = await resultOf(request).catch((error: DOMException) =>
    error.name === "AbortError" ? undefined : Promise.reject(error),
  );
  if (database && Math.floor(database.version / 10) === KNOWN_VERSION) {
    database.onversionchange = () => database.close();
    return database;
  }
  database?.close();
  return undefined;
}

/** Starts a read-only transaction. Its reads see one instant, as long as nothing else is awaited between them. */
export function readDirectly(database: IDBDatabase, tables: string[]) {
  const transaction = database.transaction(tables);
  const table = (name: string) => transaction.objectStore(name);
  return {
    get: <Row>(name: string, key: IDBValidKey) => resultOf<Row | undefined>(table(name).get(key)),
    all: <Row>(name: string) => resultOf<Row[]>(table(name).getAll()),
    count: (name: string) => resultOf(table(name).count()),
    where: <Row>(name: string, index: string, key: IDBValidKey | IDBKeyRange) =>
      resultOf<Row[]>(table(name).index(index).getAll(key)),
    has: async (name: string, index: string, key: IDBValidKey) =>
      (await resultOf(table(name).index(index).getKey(key))) !== undefined,
  };
}

export type DirectReader = ReturnType<typeof readDirectly>;

/** The tables that `directShareQueries` reads. */
export const SHARE_TABLES = ["videos", "links", "placements", "collections"];

/** Answers as `shareQueries` does. */
export function directShareQueries({ get, where }: DirectReader): ShareQueries {
  return {
    async readVideosBy(teamId, field, wanted) {
      return (await where<VideoRow>("videos", `value.${field}`, wanted))
        .filter(isListed)
        .filter((video) => video.teamId === teamId && isKept(video))
        .sort((first, second) => second.value.createdAt - first.value.createdAt);
    },
    async readStack(teamId, stackId) {
      const [first, others] = await Promise.all([
        get<VideoRow>("videos", [teamId, stackId]),
        where<VideoRow>("videos", "value.stackId", stackId),
      ]);
      return inVersionOrder(
        [first, ...others.filter(({ id }) => id !== stackId)]
          .filter(isListed)
          .filter((video) => video.teamId === teamId && stackIdOf(video) === stackId),
      );
    },
    async readLinks(teamId, targetId) {
      const range = IDBKeyRange.bound([teamId, targetId, 0], [teamId, targetId, Number.POSITIVE_INFINITY]);
      const rows = await where<LinkRow>("links", "[teamId+value.videoId+value.createdAt]", range);
      return rows.filter(exists).reverse();
    },
    async readCollectionOf(teamId, stackId) {
      const id = (await get<PlacementRow>("placements", [teamId, stackId]))?.value?.collectionId;
      const collection = id ? await get<CollectionRow>("collections", [teamId, id]) : undefined;
      return isListed(collection) ? collection : undefined;
    },
  };
}

/** Calls back after another page or the worker has written to the database. Returns a function that stops it. */
export function watchWrites(onWrite: () => void): () => void {
  const channel = new BroadcastChannel(CHANGE_CHANNEL);
  channel.onmessage = onWrite;
  return () => channel.close();
}
