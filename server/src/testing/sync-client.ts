import { once } from "node:events";
import { newId } from "@reelpass/shared/ids";
import { MESSAGE, readFactsPage, readSaved, writeFactsRequest, writeSaved } from "@reelpass/shared/wire";
import { expect, onTestFinished } from "vitest";
import WebSocket from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { linkTo } from "./link-record.ts";

const protocolsFor = (person) => ["reelpass.v1", `bearer.${person.deviceToken}`];

/** A stock y-websocket client, which can also ask for the two added messages. */
export function syncClient(url, person, { teamId = person.teamId, doc = new Y.Doc() } = {}) {
  const provider = new WebsocketProvider(`${url.replace("http", "ws")}/sync`, teamId, doc, {
    protocols: protocolsFor(person),
    WebSocketPolyfill: WebSocket,
    disableBc: true,
    maxBackoffTime: 100,
  });
  let asked = 0;
  const client = {
    doc,
    provider,
    videos: doc.getMap("videos"),
    links: doc.getMap("links"),
    edits: doc.getMap("edits"),
    confirmed: [],
    pages: [],
    closes: [],
    synced: () => expect.poll(() => provider.synced).toBe(true),
    askSaved() {
      provider.ws.send(writeSaved(++asked));
      return asked;
    },
    async saved() {
      await client.synced();
      const number = client.askSaved();
      await expect.poll(() => client.confirmed).toContain(number);
    },
    async followFacts(cursor = "") {
      await client.synced();
      provider.ws.send(writeFactsRequest(cursor));
      await expect.poll(() => client.pages.length).toBeGreaterThan(0);
    },
    fact: (kind, id) =>
      client.pages.flatMap((page) => page.facts).findLast((fact) => fact.kind === kind && fact.id === id),
    ...documentWriter(doc),
  };
  provider.messageHandlers[MESSAGE.saved] = (_, decoder) => client.confirmed.push(readSaved(decoder));
  provider.messageHandlers[MESSAGE.facts] = (_, decoder) => client.pages.push(readFactsPage(decoder));
  provider.on("connection-close", (event) => event && client.closes.push(event.code));
  onTestFinished(() => {
    provider.destroy();
    doc.destroy();
  });
  return client;
}

export function documentWriter(doc) {
  return {
    addVideo(fields = {}, id = newId()) {
      doc
        .getMap("videos")
        .set(id, { title: "Clip", createdAt: Date.now(), source: { kind: "upload" }, ...fields });
      return id;
    },
    addLink(videoId, fields = {}, id = newId()) {
      const link = linkTo(videoId, fields);
      doc.getMap("links").set(id, link);
      return { id, ...link };
    },
    addEdit(target, set, at = Date.now()) {
      const id = newId();
      doc.getMap("edits").set(id, { target, at, set });
      return id;
    },
  };
}

/** A socket that sends only what the test tells it to. */
export async function rawSocket(url, person) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/sync/${person.teamId}`, protocolsFor(person));
  const received = [];
  socket.on("message", (frame) => received.push(frame));
  const closed = new Promise((resolve) => socket.on("close", resolve));
  await once(socket, "open");
  socket.on("error", () => undefined);
  onTestFinished(() => socket.terminate());
  return { socket, received, closed };
}
