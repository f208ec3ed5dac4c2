import { newId, newToken } from "@reelpass/shared/ids";
import { prehash, sealHash } from "@reelpass/shared/password";
import bcrypt from "bcryptjs";
import { expect, it } from "vitest";
import * as Y from "yjs";
import { syncClient } from "../../testing/sync-client.ts";
import { testServer } from "../../testing/test-server.ts";

async function connected(server, person = server.owner) {
  const device = syncClient(server.url, person);
  await device.followFacts();
  return device;
}

it("keeps a team's token, link id and video from every other team, even after removal", async () => {
  const server = await testServer();
  const { owner } = server;
  const [kept, gone] = [await owner.addLink({ title: "Ours" }), await owner.addLink()];
  await owner.client.shareLinks.remove(gone);
  const thief = await connected(server, await owner.outsider());
  const own = thief.addVideo({ title: "Theirs" });
  thief.addVideo({ title: "Taken over" }, kept.videoId);
  const attempts = [
    thief.addLink(own, { token: kept.token }),
    thief.addLink(own, { token: gone.token }),
    thief.addLink(own, {}, kept.linkId),
    thief.addLink(kept.videoId),
  ];
  await thief.saved();
  expect(attempts.map(({ id }) => thief.fact("link", id).problem)).toEqual([
    "Its token is already in use",
    "Its token is already in use",
    "Its id is already in use",
    "Its video is not in this team",
  ]);
  thief.addEdit(kept.linkId, { removed: true });
  thief.addEdit(kept.videoId, { removed: true });
  await thief.saved();
  for (const { token } of attempts.slice(1)) {
    expect(await server.statusOf(token)).toBe("missing");
  }
  expect((await (await server.guest(kept.token))("GET", "/grant/video")).body.title).toBe("Ours");
  expect(await owner.client.shareLinks.list(kept)).toHaveLength(1);
});

it("never reopens a removed link, whatever is then done to the document", async () => {
  const server = await testServer();
  const device = await connected(server);
  const { id, ...record } = device.addLink(device.addVideo());
  const removal = device.addEdit(id, { removed: true });
  await device.saved();
  for (const attempt of [
    () => device.addEdit(id, { removed: false }, Date.now() + 1000),
    () => device.edits.delete(removal),
    () => device.links.set(id, record),
    () => device.links.set(newId(), record),
  ]) {
    attempt();
    await device.saved();
    expect(await server.statusOf(record.token)).toBe("missing");
  }
  expect(device.fact("link", id).removed).toBe(true);
});

it("closes a broken record with a problem, and syncs the rest", async () => {
  const server = await testServer();
  const device = await connected(server);
  const videoId = device.addVideo();
  const [good, ...broken] = device.doc.transact(() => {
    device.links.set(newId(), new Y.Map([["token", newToken()]]));
    device.links.set("__proto__", 5);
    device.videos.set(newId(), null);
    device.edits.set(newId(), "nonsense");
    return [
      device.addLink(videoId, { fromTheFuture: { kept: true } }),
      device.addLink(videoId, { expiresAt: "never" }),
      device.addLink(videoId, { password: "plain text" }),
      device.addLink(videoId, { password: undefined }),
      device.addLink(videoId, { label: "x".repeat(201) }),
      device.addLink(videoId, {}, "short id"),
      device.addLink(device.addVideo({ title: 7 })),
    ];
  });
  await device.saved();
  expect(await server.statusOf(good.token)).toBe("ok");
  for (const { id, token } of broken) {
    expect([await server.statusOf(token), device.fact("link", id).problem]).toEqual([
      "missing",
      expect.any(String),
    ]);
  }
  expect(device.closes).toEqual([]);
});

it("takes a password sealed on a device, but not one copied from another link", async () => {
  const server = await testServer();
  const device = await connected(server);
  const id = newId();
  const password = await sealHash(
    bcrypt.hashSync(await prehash("open sesame"), 10),
    id,
    server.owner.publicKey,
  );
  const videoId = device.addVideo();
  const [link, copy] = [device.addLink(videoId, { password }, id), device.addLink(videoId, { password })];
  await device.saved();
  expect((await server.askGrant(link.token, "open sesame")).ok).toBe(true);
  expect(await server.statusOf(copy.token)).toBe("missing");
});

it("opens a link once its video arrives, and removes it with the video", async () => {
  const server = await testServer();
  const device = await connected(server);
  const link = device.addLink(newId());
  await device.saved();
  expect(await server.statusOf(link.token)).toBe("missing");
  device.addVideo({}, link.videoId);
  await device.saved();
  expect(await server.statusOf(link.token)).toBe("ok");
  device.addEdit(link.videoId, { removed: true });
  const late = device.addLink(link.videoId);
  await device.saved();
  expect([link, late].map(({ id }) => device.fact("link", id).removed)).toEqual([true, true]);
});

it("keeps the first creator when someone else rewrites the record", async () => {
  const server = await testServer();
  const link = await server.owner.addLink();
  const device = await connected(server, await server.owner.invite("member"));
  device.links.set(link.linkId, { ...device.links.get(link.linkId), label: "Mine now" });
  await device.saved();
  expect(await server.owner.client.shareLinks.list(link)).toMatchObject([{ creatorName: "Owner" }]);
});
