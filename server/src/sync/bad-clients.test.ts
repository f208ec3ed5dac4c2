import { LIMITS } from "@reelpass/shared/limits";
import { writeSaved, writeSync } from "@reelpass/shared/wire";
import { expect, it } from "vitest";
import * as Y from "yjs";
import { lowerLimit } from "../testing/lower-limit.ts";
import { documentWriter, rawSocket, syncClient } from "../testing/sync-client.ts";
import { testServer } from "../testing/test-server.ts";

/** Two updates from one client, the second resting on the first. */
function twoUpdates() {
  const doc = new Y.Doc();
  const updates = [];
  doc.on("update", (update) => updates.push(update));
  const { addVideo, addLink } = documentWriter(doc);
  const link = addLink(addVideo());
  return { doc, link, updates };
}

it.each([
  ["a garbage frame", 4400, Uint8Array.of(77, 255, 255)],
  ["an empty frame", 4400, new Uint8Array()],
  ["a text frame", 4400, "hello"],
  ["a broken state vector", 4400, writeSync("stateVector", Uint8Array.of(9, 1))],
  ["a truncated update", 4400, writeSync("update", twoUpdates().updates[0].slice(0, -12))],
  ["an oversized message", 4413, new Uint8Array(LIMITS.messageBytes + 1)],
])("closes only the sender of %s, with the final code %i", async (_, code, frame) => {
  const { owner, url, statusOf } = await testServer();
  const bystander = syncClient(url, owner);
  await bystander.synced();
  const { socket, closed } = await rawSocket(url, owner);
  socket.send(frame);
  expect(await closed).toBe(code);
  const link = bystander.addLink(bystander.addVideo());
  await bystander.saved();
  expect([await statusOf(link.token), bystander.closes, bystander.videos.size]).toEqual(["ok", [], 1]);
});

it("drops an update that comes before its predecessor, and asks its sender to sync again", async () => {
  const { owner, url, statusOf } = await testServer();
  const { doc, link, updates } = twoUpdates();
  const { socket, received } = await rawSocket(url, owner);
  const count = (type) =>
    received.filter((frame) => frame[0] === type && (type > 0 || frame[1] === 0)).length;
  socket.send(writeSync("update", updates[1]));
  socket.send(writeSaved(1));
  await expect.poll(() => count(0)).toBe(2);

  // Had the early update been kept, its predecessor would now set it free.
  const other = syncClient(url, owner);
  Y.applyUpdate(other.doc, updates[0]);
  await other.saved();
  expect([await statusOf(link.token), other.links.size, count(100)]).toEqual(["missing", 0, 0]);

  socket.send(writeSync("answer", Y.encodeStateAsUpdate(doc)));
  await expect.poll(() => count(100)).toBe(1);
  expect(await statusOf(link.token)).toBe("ok");
});

it("stops asking a client whose answers never fill the gap", async () => {
  const { owner, url } = await testServer();
  const { socket, closed } = await rawSocket(url, owner);
  const answer = () => socket.send(writeSync("answer", twoUpdates().updates[1]));
  socket.on("message", answer);
  answer();
  expect(await closed).toBe(4400);
});

it("refuses links past the team's limit, and still lets links be changed", async () => {
  lowerLimit("linksPerTeam", 2);
  const { owner, url, statusOf } = await testServer();
  const { videoId, linkId } = await owner.addLink();
  await owner.addLink({ videoId });
  const device = syncClient(url, owner);
  const link = device.addLink(videoId);
  await expect.poll(() => device.closes).toEqual([4413]);
  expect(await statusOf(link.token)).toBe("missing");
  expect((await owner.call("POST", `/videos/${videoId}/links`, {})).body.error.message).toContain(
    "at most 2 links",
  );
  expect((await owner.call("PATCH", `/links/${linkId}`, { label: "Still works" })).status).toBe(200);
});

it("refuses to grow a full document, except to remove a link", async () => {
  const server = await testServer();
  const { owner } = server;
  const { linkId, token } = await owner.addLink({ label: "x".repeat(200) });
  lowerLimit("documentBytes", server.running.services.rooms.of(owner.teamId).log.bytes);
  expect((await owner.call("PATCH", `/links/${linkId}`, { label: "More" })).status).toBe(413);
  await owner.client.shareLinks.remove({ linkId });
  expect(await server.statusOf(token)).toBe("missing");
});

it("does not encode the document for each of a flood of requests", async () => {
  const { owner, url } = await testServer();
  const { socket, received } = await rawSocket(url, await owner.invite("viewer"));
  for (let count = 0; count < 2000; count++) {
    socket.send(writeSync("stateVector", Uint8Array.of(0)));
  }
  socket.send(writeSaved(1));
  await expect.poll(() => received.some(([type]) => type === 100)).toBe(true);
  expect(received.length).toBeLessThan(100);
});
