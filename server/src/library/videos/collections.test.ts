import { expect, it } from "vitest";
import { syncClient } from "../../testing/sync-client.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";

async function collected(options = {}) {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const { collectionId } = await owner.client.collections.create({
    teamId: owner.teamId,
    title: "Spring campaign",
  });
  const ids = [];
  for (const title of ["One", "Two", "Three"]) {
    ids.push(await owner.addVideo({ title, collectionId, path: clipPath() }));
  }
  const link = await owner.client.collections.createLink({ collectionId, ...options });
  const guest = await server.guest(link.token, options.password);
  const list = async () => (await guest("GET", "/grant/videos")).body;
  return {
    server,
    owner,
    collectionId,
    ids,
    link,
    guest,
    list,
    titles: async () => (await list()).map(({ title }) => title),
  };
}

it("shares a group under one password, and says where each video stands", async () => {
  const { server, owner, collectionId, ids, link, guest, list } = await collected({
    password: "open sesame",
  });
  expect([await server.statusOf(link.token), (await server.askGrant(link.token, "wrong")).reason]).toEqual([
    "requiresPassword",
    "wrongPassword",
  ]);
  await guest("POST", "/grant/comments", {
    videoId: ids[1],
    authorName: "Guest",
    text: "Note",
    timestampSeconds: 1,
  });
  await guest("PUT", "/grant/verdict", { videoId: ids[2], authorName: "Guest", verdict: "approved" });
  expect(await list()).toMatchObject([
    { videoId: ids[0], state: "new", duration: expect.closeTo(12, 0) },
    { videoId: ids[1], state: "commented" },
    { videoId: ids[2], state: "approved" },
  ]);
  expect((await guest("GET", "/grant/video")).body).toMatchObject({
    videoId: ids[0],
    collectionTitle: "Spring campaign",
    downloadUrl: null,
  });
  expect((await guest("GET", `/media/${link.linkId}/videos/${ids[1]}/download`)).status).toBe(403);

  const other = await server.guest((await owner.client.collections.createLink({ collectionId })).token);
  expect((await other("GET", "/grant/videos")).body.map(({ state }) => state)).toEqual(["new", "new", "new"]);
  const next = await owner.addVideo({ title: "Three, cut 2", versionOf: ids[2], path: clipPath() });
  expect((await list())[2]).toMatchObject({ videoId: next, version: 2, state: "new" });
  await expect(owner.client.shareLinks.update({ linkId: link.linkId, versions: "pinned" })).rejects.toThrow(
    "versions must be latest or all",
  );
});

it("follows additions, removals and a new order at once, and keeps a stack's place when its first version goes", async () => {
  const { owner, collectionId, ids, guest, titles } = await collected();
  const { videos, collections } = owner.client;
  await collections.update({ collectionId, videoIds: [ids[2], ids[0]] });
  expect(await titles()).toEqual(["Three", "One", "Two"]);
  await owner.addVideo({ title: "One again", versionOf: ids[0], path: clipPath() });
  await videos.remove({ videoId: ids[0] });
  await videos.update({ videoId: await owner.addVideo({ title: "Four" }), collectionId });
  expect(await titles()).toEqual(["Three", "One again", "Two", "Four"]);

  const elsewhere = await collections.create({ teamId: owner.teamId, title: "Autumn" });
  await videos.update({ videoId: ids[1], ...elsewhere });
  await videos.update({ videoId: ids[2], collectionId: null });
  expect(await titles()).toEqual(["One again", "Four"]);
  expect((await guest("GET", `/grant/video?videoId=${ids[2]}`)).status).toBe(404);
  await expect(collections.update({ collectionId, videoIds: [ids[1]] })).rejects.toThrow(
    "videoIds.0 is not in this collection",
  );
});

it("closes its links when it is deleted, keeps its videos, and leaves none of its words", async () => {
  const { server, owner, collectionId, ids, link, guest } = await collected();
  await owner.client.collections.remove({ collectionId });
  expect([await server.statusOf(link.token), (await guest("GET", "/grant/videos")).status]).toEqual([
    "missing",
    401,
  ]);
  expect(await owner.client.videos.get({ videoId: ids[0] })).toMatchObject({
    status: "ready",
    collectionId: null,
  });
  const device = syncClient(server.url, owner);
  await device.synced();
  expect(JSON.stringify(device.links.doc.getMap("collections"))).not.toContain("Spring");
});

it("lets no other team put a video in it, link to it or read it", async () => {
  const { server, owner, collectionId, titles } = await collected();
  const outsider = await owner.outsider();
  await expect(outsider.addVideo({ collectionId })).rejects.toMatchObject({ status: 404 });
  await expect(outsider.client.collections.get({ collectionId })).rejects.toMatchObject({ status: 404 });
  const device = syncClient(server.url, outsider);
  const videoId = device.addVideo({ title: "Smuggled" });
  device.links.doc
    .getMap("edits")
    .set("e".repeat(21), { target: videoId, at: 1, set: { collectionId, position: 0 } });
  const { token } = device.addLink(collectionId, { showsCollection: true });
  await device.saved();
  expect([await titles(), await server.statusOf(token)]).toEqual([["One", "Two", "Three"], "missing"]);
});
