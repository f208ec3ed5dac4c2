import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { expect, onTestFinished, vi } from "vitest";
import WebSocket from "ws";
import { ACCOUNT_PASSWORD } from "../../server/src/testing/test-server.ts";
import { openLine } from "../support/line.ts";

vi.stubGlobal("WebSocket", WebSocket);
vi.stubGlobal("navigator", { userAgent: "Test" });

/** A fresh copy of the client's store and sync code, on an IndexedDB of its own. */
export async function loadEngine(indexedDB = new IDBFactory()) {
  const { Dexie } = await import("dexie");
  Dexie.dependencies.indexedDB = indexedDB;
  vi.resetModules();
  const modules = [
    "store/database",
    "store/session",
    "store/share-links",
    "store/videos",
    "store/stacks",
    "store/sharing",
    "store/trash",
    "store/collections",
    "store/projects",
    "store/comments",
    "store/activity",
    "store/sync-state",
    "engine/start-engine",
    "sync/keep-in-sync",
    "sync/send-comments",
  ];
  const engine = {};
  for (const name of modules) {
    Object.assign(
      engine,
      await import(/* @vite-ignore */ new URL(`../../client/src/${name}.ts`, import.meta.url).pathname),
    );
  }
  return engine;
}

/**
 * The extension without a browser, signed in to a real server over a line that can be cut. It can instead start
 * as a `copyOf` another's profile, or run `besides` another on the very same one.
 */
export async function engineDevice(server, { email }, { copyOf = undefined, besides = undefined } = {}) {
  const indexedDB = besides?.indexedDB ?? new IDBFactory();
  const engine = await loadEngine(indexedDB);
  const line = besides?.line ?? (await openLine(server.url));
  if (copyOf) {
    const { db } = copyOf;
    const tables = await db.transaction("r", db.tables, () =>
      Promise.all(db.tables.map((table) => table.toArray())),
    );
    for (const [index, { name }] of db.tables.entries()) {
      await engine.db.table(name).bulkPut(tables[index]);
    }
    await engine.updateSession({ serverUrl: line.url });
  } else if (!besides) {
    await engine.openSession(line.url, "/devices", { email, password: ACCOUNT_PASSWORD });
  }
  let stop = engine.keepInSync();
  async function close() {
    await stop();
    line.close();
  }
  onTestFinished(close);
  return {
    ...engine,
    indexedDB,
    line,
    close,
    /** All that the worker held in memory is lost. */
    async restartWorker() {
      await stop();
      await engine.db.teams.toCollection().modify({ connection: "connecting" });
      stop = engine.keepInSync();
    },
    settled: () => expect.poll(async () => (await engine.readSyncState()).kind).toBe("synced"),
  };
}
