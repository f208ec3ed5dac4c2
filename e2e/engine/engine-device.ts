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
    "store/collections",
    "store/comments",
    "store/sync-state",
    "sync/keep-in-sync",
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

/** The extension without a browser, signed in to a real server over a line that can be cut. */
export async function engineDevice(server, { email }) {
  const engine = await loadEngine();
  const line = await openLine(server.url);
  await engine.openSession(line.url, "/devices", { email, password: ACCOUNT_PASSWORD });
  let stop = engine.keepInSync();
  onTestFinished(async () => {
    await stop();
    line.close();
  });
  return {
    ...engine,
    line,
    /** All that the worker held in memory is lost. */
    async restartWorker() {
      await stop();
      await engine.db.teams.toCollection().modify({ connection: "connecting" });
      stop = engine.keepInSync();
    },
    settled: () => expect.poll(async () => (await engine.readSyncState()).kind).toBe("synced"),
  };
}
