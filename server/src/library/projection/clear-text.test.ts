import { foldLink, foldVideo } from "@reelpass/shared/fold";
import { TeamDocument } from "@reelpass/shared/team-document";
import { HOUR } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import * as Y from "yjs";
import { rawSocket, syncClient } from "../../testing/sync-client.ts";
import { testServer } from "../../testing/test-server.ts";

const textOf = (doc) => Buffer.from(Y.encodeStateAsUpdate(doc)).toString("latin1");

it("sends no word of a deleted video or link to anyone who joins later, and stores none after an hour", async () => {
  const server = await testServer();
  const { owner, url } = server;
  const [device, offline] = [syncClient(url, owner), syncClient(url, owner)];
  const videoId = device.addVideo({
    title: "SECRET title",
    pageUrl: "https://intranet.example/SECRET",
    source: { kind: "embed", provider: "vimeo", id: "SECRET" },
  });
  const ofVideo = device.addLink(videoId, { label: "SECRET label" });
  const keptId = device.addVideo({ title: "Kept title" });
  const [lone, erased] = [device.addLink(keptId, { label: "SECRET too" }), device.addLink(keptId)];
  const kept = device.addLink(keptId, { label: "Kept label" });
  device.addEdit(videoId, { title: "SECRET new title" });
  device.addEdit(erased.id, { label: "SECRET edit" });
  await device.saved();
  await expect.poll(() => offline.links.size).toBe(4);
  offline.provider.disconnect();
  offline.addEdit(lone.id, { label: "SECRET, renamed while offline" });
  offline.addLink(videoId, { label: "SECRET, made while offline" });

  device.addEdit(videoId, { removed: true, title: "SECRET last word" });
  device.links.delete(erased.id);
  await device.saved();
  await owner.client.shareLinks.remove({ linkId: lone.id });
  offline.provider.connect();
  await offline.saved();

  const newcomer = await owner.invite("viewer");
  const document = new TeamDocument();
  await syncClient(url, newcomer, { doc: document.doc }).followFacts();
  const raw = await rawSocket(url, newcomer);
  // A request for the whole document.
  raw.socket.send(Uint8Array.of(0, 0, 1, 0));
  await expect.poll(() => Buffer.concat(raw.received).toString("latin1")).toContain("Kept label");
  expect(Buffer.concat(raw.received).toString("latin1")).not.toContain("SECRET");
  // Those who did the deleting lose the words too.
  await expect.poll(() => textOf(device.doc) + textOf(offline.doc)).not.toContain("SECRET");

  const stateOf = (map, fold, id) => fold(map.get(id), document.editsOf(id)).state;
  expect([stateOf(document.videos, foldVideo, videoId), stateOf(document.links, foldLink, lone.id)]).toEqual([
    "removed",
    "removed",
  ]);
  expect(await Promise.all([ofVideo, lone, erased, kept].map(({ token }) => server.statusOf(token)))).toEqual(
    ["missing", "missing", "missing", "ok"],
  );

  const stored = async () =>
    Buffer.concat(
      (await server.sql.selectFrom("teamUpdates").select("data").execute()).map(({ data }) => data),
    ).toString("latin1");
  expect(await stored()).toContain("SECRET");
  server.advance(HOUR);
  await expect.poll(stored).not.toContain("SECRET");
  device.addEdit(kept.id, { label: "Still syncing" });
  await device.saved();
  await server.restart();
  const later = syncClient(url, owner);
  await expect.poll(() => textOf(later.doc)).toMatch(/Still syncing/);
  expect(later.videos.get(keptId).title).toBe("Kept title");
});
