// The three sync servers behind one shape, each with its own stock client.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { newId } from "@reelpass/shared/ids";
import WebSocket from "ws";
import { connectToTeam } from "../support/seed.ts";
import { startServer } from "../support/server.ts";
import { startPeer } from "./measure.ts";
import * as stockClients from "./peers/stock-clients.js";

const { HocuspocusProvider, HocuspocusProviderWebsocket, Y } = stockClients;

/** Longer than the two seconds that Hocuspocus waits before it stores a document. */
export const HOCUSPOCUS_STORE_DELAY = 3500;

async function reelpass(folder) {
  const server = await startServer(join(folder, newId()));
  const owner = await server.owner();
  return {
    pid: () => server.process.pid,
    newTeam: async () => (await owner.call("POST", "/teams", { name: "Team" })).id,
    connect: (teamId) => connectToTeam(server.url, { ...owner, teamId }, {}, stockClients),
    restart: () => server.stop().then(() => server.start()),
    stop: server.stop,
  };
}

async function connectToHocuspocus(url, name) {
  const doc = new Y.Doc();
  const websocketProvider = new HocuspocusProviderWebsocket({
    url: url.replace("http", "ws"),
    WebSocketPolyfill: WebSocket,
  });
  let provider;
  await new Promise((onSynced) => {
    provider = new HocuspocusProvider({ websocketProvider, name, document: doc, onSynced });
    provider.attach();
  });
  return {
    doc,
    async saved() {
      while (provider.hasUnsyncedChanges) {
        await sleep(5);
      }
    },
    close() {
      provider.destroy();
      websocketProvider.destroy();
      doc.destroy();
    },
  };
}

async function hocuspocus(folder) {
  const database = join(folder, `${newId()}.db`);
  let peer = await startPeer("hocuspocus", database);
  return {
    pid: () => peer.pid,
    newTeam: newId,
    connect: (name) => connectToHocuspocus(peer.url, name),
    async restart() {
      await sleep(HOCUSPOCUS_STORE_DELAY);
      await peer.stop();
      peer = await startPeer("hocuspocus", database);
    },
    stop: () => peer.stop(),
  };
}

/** It stores nothing, so it cannot restart or confirm. */
async function stock() {
  const peer = await startPeer("y-websocket");
  return {
    pid: () => peer.pid,
    newTeam: newId,
    connect: async (teamId) => ({
      ...(await connectToTeam(peer.url, { teamId }, {}, stockClients)),
      saved: () => sleep(0),
    }),
    restart: () => undefined,
    stop: peer.stop,
  };
}

export async function startSyncServers(folder) {
  return { reelpass: await reelpass(folder), hocuspocus: await hocuspocus(folder), stock: await stock() };
}
