import { newToken } from "@reelpass/shared/ids";
import { expect, it, onTestFinished, vi } from "vitest";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { largeCollection } from "../../testing/large-collection.ts";
import { lowerLimit } from "../../testing/lower-limit.ts";
import { testServer } from "../../testing/test-server.ts";

const ofType = ({ messages }, type) => messages.filter((message) => message.type === type);

/** Runs `act` and then three rounds of updates, and counts the rows that the server has read meanwhile. */
async function rowsReadBy({ running, owner }, act?) {
  const { database } = running.services;
  const lookUps = vi.spyOn(database, "lookUp");
  const queries = vi.spyOn(database.sql.getExecutor(), "executeQuery");
  const rounds = () => lookUps.mock.calls.filter(([query]) => query.name === "headOf").length;
  await act?.();
  for (let round = 0; round < 3; round++) {
    const before = rounds();
    database.announce({ type: "team", teamId: owner.teamId });
    await expect.poll(rounds).toBeGreaterThan(before);
  }
  const rows = queries.mock.settledResults.flatMap(({ value }) => value?.rows ?? []);
  const count = rows.length + lookUps.mock.calls.length;
  lookUps.mockRestore();
  queries.mockRestore();
  return count;
}

it("reads no list for an idle page or a comment, and sends a page that asks for it only the change", async () => {
  const server = await testServer();
  const { client } = server.owner;
  const link = await largeCollection(server, 1000);
  const { collectionId, videoIds } = link;
  await server.running.sweep();
  const guest = await guestOf(server, link);
  const page = await liveSocket(server.url, guest, "videoChanges=true");
  const older = await liveSocket(server.url, guest);
  await expect
    .poll(() => [page, older].map((live) => ofType(live, "videos")[0]?.videos.length))
    .toEqual([1000, 1000]);
  expect((await server.anyone("GET", "/server")).body.features).toContain("videoChanges");

  const before = page.bytes;
  expect(await rowsReadBy(server)).toBeLessThan(200);
  expect(await rowsReadBy(server, () => guest.post("Note", { videoId: videoIds[500] }))).toBeLessThan(200);
  for (const [index, change] of [
    () => client.videos.update({ videoId: videoIds[7], title: "Renamed" }),
    () => client.collections.update({ collectionId, videoIds: [videoIds[900]] }),
    () => client.videos.trash({ videoId: videoIds[3] }),
  ].entries()) {
    await change();
    await expect.poll(() => ofType(page, "videoChanges").length).toBe(index + 2);
  }
  expect(ofType(page, "videoChanges")).toMatchObject([
    { removed: [], changed: [{ index: 500, video: { state: "commented" } }] },
    { removed: [], changed: [{ index: 7, video: { title: "Renamed" } }] },
    { removed: [], changed: [{ index: 0, video: { videoId: videoIds[900] } }] },
    { removed: [videoIds[3]], changed: [] },
  ]);
  expect(page.bytes - before).toBeLessThan(1500);
  await expect.poll(() => ofType(older, "videos").length).toBe(5);
  expect(ofType(older, "videos").at(-1).videos).toEqual((await guest.call("GET", "/videos")).body);
  expect(ofType(older, "videoChanges")).toEqual([]);
});

it("reads only the version that has changed, however many others have a socket", async () => {
  const server = await testServer();
  const { owner } = server;
  const link = await owner.addLink({ versions: "all" });
  const videoIds = [link.videoId];
  while (videoIds.length < 30) {
    videoIds.push(await owner.addVideo({ versionOf: link.videoId }));
  }
  await server.running.sweep();
  const guest = await guestOf(server, link);
  const pages = await Promise.all(videoIds.map((id) => liveSocket(server.url, guest, `videoId=${id}`)));
  await expect.poll(() => pages.every((page) => ofType(page, "comments").length === 1)).toBe(true);

  // Reading each version's stack once would be 900 rows.
  expect(await rowsReadBy(server)).toBeLessThan(200);
  expect(await rowsReadBy(server, () => guest.post("Note", { videoId: videoIds[4] }))).toBeLessThan(200);
  expect(pages.flatMap((page, index) => (ofType(page, "comments").length > 1 ? index : []))).toEqual([4]);
  expect(await rowsReadBy(server, () => owner.addVideo({ title: "Unrelated" }))).toBeLessThan(200);
});

it("holds back whole lists from a socket that is over its limit, and then sends the newest", async () => {
  const server = await testServer();
  const link = await largeCollection(server, 3);
  const guest = await guestOf(server, link);
  const older = await liveSocket(server.url, guest);
  const page = await liveSocket(server.url, guest, "videoChanges=true");
  await expect.poll(() => ofType(older, "videos").length + ofType(page, "videos").length).toBe(2);
  const { tokenHash } = await server.sql.selectFrom("grants").selectAll().executeTakeFirst();
  await server.running.services.limiters.guests.charge("listed", { tokenHash }, 200_000 - 6);

  await server.owner.client.videos.update({ videoId: link.videoIds[0], title: "Renamed" });
  await expect.poll(() => ofType(page, "videoChanges").length).toBe(1);
  expect((await guest.call("GET", "/videos")).status).toBe(429);
  expect(ofType(older, "videos")).toHaveLength(1);
  vi.setSystemTime(Date.now() + 61_000);
  onTestFinished(() => void vi.useRealTimers());
  await expect.poll(() => ofType(older, "videos")[1]?.videos[0].title).toBe("Renamed");
});

it("caps a guest's sockets across grants, and an IP address's across guests", async () => {
  lowerLimit("audience", 51);
  const server = await testServer({ "trust-proxy": "loopback" });
  const link = await server.owner.addLink();
  const key = newToken();
  const grantFor = async (guestKey) =>
    (await server.askGrant(link.token, undefined, { "reelpass-guest": guestKey })).grantToken;
  const grants = [await grantFor(key), await grantFor(key)];
  async function outcomeOf(guest, address = "192.0.2.1") {
    const live = await liveSocket(server.url, guest, "", { "x-forwarded-for": address });
    await expect
      .poll(() => live.messages.length > 0 || live.socket.readyState === live.socket.CLOSED)
      .toBe(true);
    return live.messages.length > 0 ? "open" : live.closed;
  }
  const own = await Promise.all(
    Array.from({ length: 100 }, (_, index) =>
      liveSocket(server.url, { grantToken: grants[index % 2], key }, "", { "x-forwarded-for": "192.0.2.1" }),
    ),
  );
  // Neither a new grant nor a new key alone makes a new guest.
  expect(await outcomeOf({ grantToken: await grantFor(newToken()), key })).toBe(4413);
  expect(await outcomeOf({ grantToken: await grantFor(key) })).toBe(4413);

  const colleague = { grantToken: await grantFor(newToken()) };
  expect([await outcomeOf(colleague), await outcomeOf(colleague), await outcomeOf(colleague)]).toEqual([
    "open",
    "open",
    4413,
  ]);
  expect(await outcomeOf(colleague, "192.0.2.2")).toBe("open");
  own[0].socket.close();
  await expect.poll(() => outcomeOf({ grantToken: grants[0], key })).toBe("open");
});
