import { expect, it, vi } from "vitest";
import { KNOWN_VERSION, openDirectly } from "../../client/src/store/direct-read.ts";
import { readDeviceSnapshot, readVideoSnapshot } from "../../extension/src/ui/instant/snapshot.ts";
import { readPreviousShares } from "../../extension/src/ui/popup/previous-shares.ts";
import { clipPath, testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice, loadEngine } from "./engine-device.ts";

const FOUND = { sourceKey: "launch-cut", title: "Launch cut" };

/** A device whose team has shared the page's video. `read` gives what the instant popup would show. */
async function sharedBefore() {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const link = await owner.addLink({ path: clipPath() });
  const device = await engineDevice(server, owner);
  const { shareQueries } = await import("../../client/src/store/share-queries.ts");
  const key = [owner.teamId, link.videoId];
  await expect.poll(async () => (await device.db.videos.get(key))?.facts.media?.status).toBe("ready");
  await device.settled();
  await device.close();
  const { size } = (await device.db.videos.get(key)).facts.media;
  await device.db.videos.update(key, {
    "value.sourceKey": FOUND.sourceKey,
    "value.contentKey": `${size}:hash`,
  });
  vi.stubGlobal("indexedDB", device.indexedDB);
  const database = await openDirectly();
  async function read() {
    const snapshot = await readDeviceSnapshot(database);
    return snapshot && readVideoSnapshot(database, snapshot, FOUND);
  }
  expect((await read()).link.id).toBe(link.linkId);
  return { ...link, device, read, shareQueries, teamId: owner.teamId };
}

it.each([
  ["its link is deleted", ({ device, teamId, linkId }) => device.removeLinks(teamId, [linkId])],
  ["its link has ended", ({ device, teamId, linkId }) => device.expireLinks(teamId, [linkId])],
  [
    "the server's clock has passed its end",
    async ({ device, teamId, linkId }) => {
      await device.db.links.update([teamId, linkId], { "value.expiresAt": Date.now() + 1e6 });
      await device.updateSession({ clockOffset: 2e6 });
    },
  ],
  [
    "it is in the trash",
    ({ device, teamId, videoId }) => device.applyChange(teamId, { type: "trash", videoIds: [videoId] }),
  ],
  [
    "a new password is not in force yet",
    ({ device, teamId, linkId }) =>
      device.shareLinksOf(teamId).update({ linkId, password: "for the client" }),
  ],
  [
    "another team is current",
    async ({ device, teamId }) => {
      await device.db.teams.put({ ...(await device.db.teams.get(teamId)), id: "other" });
      await device.updateSession({ currentTeamId: "other" });
    },
  ],
  ["the device's token is refused", ({ device }) => device.updateSession({ deviceToken: null })],
  ["the member has signed out", ({ device }) => device.clearDevice()],
])("offers no link to a video once %s, with no worker running", async (_, change) => {
  const shared = await sharedBefore();
  await change(shared);
  expect((await shared.read())?.link).toBeUndefined();
});

it("reads the same versions, links and collection as the full popup", async () => {
  const { device, teamId, videoId, read, shareQueries } = await sharedBefore();
  const collectionId = await device.createCollection(teamId, "Spring");
  await device.placeVideo(await device.readVideo(teamId, videoId), collectionId);
  await device.shareLinksOf(teamId).create({ collectionId });
  const source = { kind: "embed", provider: "vimeo", id: "2" };
  const secondId = await device.addVersion(teamId, videoId, { title: "Cut 2", sourceKey: "cut-2", source });
  await device.shareLinksOf(teamId).create({ videoId: secondId });
  await device.db.links.toCollection().modify({ "value.versions": "all", waiting: [] });

  const { shares } = await read();
  expect(shares).toEqual(await readPreviousShares(shareQueries, teamId, FOUND, true));
  expect(shares.stacks).toMatchObject([{ versions: [{}, {}], links: [{}, {}], collection: { links: [{}] } }]);
});

it("knows the database's version, and creates no database on a new device", async () => {
  const { IDBFactory } = await import("fake-indexeddb");
  vi.stubGlobal("indexedDB", new IDBFactory());
  expect(await openDirectly()).toBeUndefined();
  expect(await indexedDB.databases()).toEqual([]);
  expect((await loadEngine()).db.verno).toBe(KNOWN_VERSION);
});
