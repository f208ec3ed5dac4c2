import { newId } from "@reelpass/shared/ids";
import { MINUTE } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { changeTeam } from "../platform/db/team/change-team.ts";
import { syncClient } from "../testing/sync-client.ts";
import { testServer } from "../testing/test-server.ts";

it("takes a stock client's offline writes, relays them, and keeps them across a restart", async () => {
  const server = await testServer();
  const member = await server.owner.invite("member", "Member");
  const [writer, reader] = [syncClient(server.url, member), syncClient(server.url, server.owner)];
  const videoId = writer.addVideo();
  const link = writer.addLink(videoId, { creatorName: "Forged", viewCount: 99 });
  await writer.saved();
  await expect.poll(() => reader.links.get(link.id)?.token).toBe(link.token);
  writer.provider.disconnect();
  reader.provider.disconnect();
  await server.restart();
  expect((await member.call("GET", `/videos/${videoId}/links`)).body).toMatchObject([
    { creatorName: "Member", viewCount: 0 },
  ]);
  const fresh = syncClient(server.url, server.owner);
  await expect.poll(() => fresh.links.has(link.id)).toBe(true);
});

it("sends a stock client only the messages that it knows", async () => {
  const { owner, url, running, askGrant } = await testServer();
  const device = syncClient(url, owner);
  await device.synced();
  await askGrant((await owner.addLink()).token);
  running.services.rooms.beat();
  await device.saved();
  expect([device.pages, device.closes]).toEqual([[], []]);
});

it("lets a viewer read, and applies none of its inserts or deletions", async () => {
  const { owner, url, statusOf } = await testServer();
  const { linkId, videoId, token } = await owner.addLink();
  const viewer = syncClient(url, await owner.invite("viewer"));
  await viewer.saved();
  expect(viewer.links.has(linkId)).toBe(true);
  viewer.links.delete(linkId);
  const link = viewer.addLink(videoId);
  viewer.askSaved();
  await viewer.followFacts();
  expect([await statusOf(token), await statusOf(link.token), viewer.confirmed]).toEqual([
    "ok",
    "missing",
    [1],
  ]);
});

it("gives another team's token and a bad token nothing but a final close code", async () => {
  const { owner, url } = await testServer();
  await owner.addLink();
  for (const [person, code] of [
    [await owner.outsider(), 4403],
    [{ deviceToken: "nonsense" }, 4401],
  ]) {
    const device = syncClient(url, person, { teamId: owner.teamId });
    await expect.poll(() => device.closes).toEqual([code]);
    expect([device.provider.shouldConnect, device.links.size]).toEqual([false, 0]);
  }
});

it("streams facts, and after a cursor only what is new", async () => {
  const { owner, url, askGrant } = await testServer();
  const { linkId, token } = await owner.addLink({ password: "right" });
  const first = syncClient(url, owner);
  await first.followFacts();
  expect(first.pages[0]).toMatchObject({ role: "owner", fromStart: true, more: false });
  expect(first.fact("link", linkId)).toMatchObject({ creatorName: "Owner", problem: null, removed: false });
  await askGrant(token, "right");
  await expect.poll(() => first.fact("views", linkId)?.viewCount).toBe(1);
  const { cursor } = first.pages.at(-1);

  await Promise.all([1, 2, 3, 4, 5].map(() => askGrant(token, "wrong")));
  const second = syncClient(url, owner);
  await second.followFacts(cursor);
  expect(second.pages).toMatchObject([
    { fromStart: false, facts: [{ kind: "lock", id: linkId }, { kind: "news" }] },
  ]);

  const lost = syncClient(url, owner);
  await lost.followFacts(`${newId()}:${cursor.split(":")[1]}`);
  expect(lost.pages[0].fromStart).toBe(true);
});

it("pages a long stream of facts without losing one", async () => {
  const { owner, url } = await testServer();
  const device = syncClient(url, owner);
  const videoId = device.addVideo();
  device.doc.transact(() => Array.from({ length: 4500 }, () => device.addLink(videoId)));
  await device.saved();
  await device.followFacts();
  await expect.poll(() => device.pages.at(-1).more).toBe(false);
  expect(new Set(device.pages.flatMap((page) => page.facts.map((fact) => fact.id))).size).toBe(4501);
});

it("sends large facts in several pages, from any of which a device can resume", async () => {
  const { owner, url, running } = await testServer();
  const spans = Array(5000).fill({ kind: "same", start: 0, end: 1, fromStart: 0, fromEnd: 1 });
  await changeTeam(running.services, owner.teamId, async ({ publish }) => {
    for (const id of "abcdefghi") {
      publish({ kind: "cutMap", id, status: "ready", spans });
    }
  });
  async function pagesFrom(cursor) {
    const device = syncClient(url, owner);
    await device.followFacts(cursor);
    await expect.poll(() => device.pages.at(-1).more).toBe(false);
    return device.pages.map((page) => ({ ...page, facts: page.facts.map(({ id }) => id).join("") }));
  }
  const pages = await pagesFrom("");
  expect(pages).toMatchObject([
    { facts: "abcd", fromStart: true },
    { facts: "efgh", fromStart: false },
    { facts: "i", fromStart: false },
  ]);
  expect(await pagesFrom(pages[0].cursor)).toMatchObject([{ facts: "efgh" }, { facts: "i" }]);
});

it("compacts the log and unloads an idle document, losing nothing", async () => {
  const server = await testServer();
  const { rooms } = server.running.services;
  const member = { ...server.owner, userId: server.owner.user.id, name: "Owner" };
  const value = { title: "Clip", createdAt: 1, source: { kind: "upload" } };
  for (let index = 0; index < 600; index++) {
    await rooms.of(member.teamId).write(member, () => [{ map: "videos", id: newId(), value }]);
  }
  expect((await server.sql.selectFrom("teamUpdates").select("seq").execute()).length).toBeLessThan(100);
  await rooms.of(member.teamId).settled();
  server.advance(2 * MINUTE);
  rooms.beat();
  expect(rooms.count().documents).toBe(0);
  const device = syncClient(server.url, server.owner);
  await expect.poll(() => device.videos.size).toBe(600);
});

it("holds a small document while it is being written, but not for devices that only connect", async () => {
  const server = await testServer();
  const { linkId } = await server.owner.addLink();
  await server.restart();
  const { rooms } = server.running.services;
  const device = syncClient(server.url, server.owner);
  await device.saved();
  expect(device.links.has(linkId)).toBe(true);
  await expect.poll(() => rooms.count()).toEqual({ sockets: 1, documents: 0 });
  device.addEdit(linkId, { label: "Later" });
  await device.saved();
  await rooms.of(server.owner.teamId).settled();
  rooms.beat();
  expect(rooms.count().documents).toBe(1);
});

it("neither relays nor confirms a write whose commit fails, and takes it once it can", async () => {
  const server = await testServer();
  const [writer, reader] = [syncClient(server.url, server.owner), syncClient(server.url, server.owner)];
  await Promise.all([writer.synced(), reader.synced()]);
  await server.sql.schema.alterTable("links").renameTo("linksAway").execute();
  const link = writer.doc.transact(() => writer.addLink(writer.addVideo()));
  writer.askSaved();
  await expect.poll(() => writer.closes.length).toBeGreaterThan(1);
  expect([writer.closes[0], writer.confirmed, reader.links.size, reader.videos.size]).toEqual([
    4503,
    [],
    0,
    0,
  ]);
  await server.sql.schema.alterTable("linksAway").renameTo("links").execute();
  await expect.poll(() => reader.links.has(link.id)).toBe(true);
  expect(await server.statusOf(link.token)).toBe("ok");
});
