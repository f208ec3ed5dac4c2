import { expect, it, vi } from "vitest";
import { createDeferred } from "../../client/src/deferred.ts";
import { ACCOUNT_PASSWORD } from "../../server/src/testing/test-server.ts";
import { keepingDevice, longClip, withKeptVideo, withVideo } from "./keeping-device.ts";

const countsOf = ({ db }) => Promise.all([db.keptVideos.count(), db.keptPieces.count()]);
const signIn = (device, { email }) =>
  device.openSession(device.line.url, "/devices", { email, password: ACCOUNT_PASSWORD });

it("removes the copies at sign-out with no network, and shows the next account none", async () => {
  const { owner, device, teamId, videoId } = await withKeptVideo();
  device.line.cut();
  await device.signOut();
  expect(await countsOf(device)).toEqual([0, 0]);
  device.line.mend();
  await signIn(device, owner);
  await device.settled();
  expect([await device.readKeptList(teamId), await device.openKept(videoId)]).toEqual([
    { groups: [], storedBytes: 0 },
    undefined,
  ]);
});

it("stores nothing of a download that arrives after a sign-out", async () => {
  const { device, videoId } = await withVideo((await longClip(9_000_000)).path);
  const late = createDeferred();
  device.onDownload = async ({ start }, send) => {
    const response = await send();
    const bytes = await response.arrayBuffer();
    if (start > 0) {
      await device.signOut();
      late.resolve();
    }
    return new Response(bytes, response);
  };
  await device.keep("video", videoId);
  await late.promise;
  await device.restartKeeping();
  expect(await countsOf(device)).toEqual([0, 0]);
});

it.each([
  [
    "the member is removed",
    ({ owner, teamId, member }) => owner.call("DELETE", `/teams/${teamId}/members/${member.user.id}`),
  ],
  ["the team is deleted", ({ owner, teamId }) => owner.call("DELETE", `/teams/${teamId}`)],
  [
    "the team is disabled",
    ({ owner, teamId }) => owner.call("PATCH", `/admin/teams/${teamId}`, { disabled: true }),
  ],
  [
    "the account is disabled",
    ({ owner, member }) => owner.call("PATCH", `/admin/accounts/${member.user.id}`, { disabled: true }),
  ],
  [
    "an admin turns it off",
    ({ owner, teamId }) => owner.call("PUT", `/teams/${teamId}/offline-policy`, { isAllowed: false }),
  ],
])("removes the copies at the next contact after %s", async (_, revoke) => {
  const made = await withKeptVideo();
  const { device, videoId } = made;
  device.line.cut();
  expect((await revoke(made)).status).toBeLessThan(300);
  expect(await device.digestOfKept(videoId)).toBeDefined();
  device.line.mend();
  await expect.poll(() => countsOf(device)).toEqual([0, 0]);
});

it("removes a revoked device's copies, and downloads them again when its owner signs back in", async () => {
  const { member, device, videoId } = await withKeptVideo();
  const { id } = (await member.call("GET", "/devices")).body.find(({ isCurrent }) => !isCurrent);
  await member.call("DELETE", `/devices/${id}`);
  await expect.poll(() => countsOf(device)).toEqual([0, 0]);
  await signIn(device, member);
  await device.untilKept(videoId);
});

it("says that an admin has turned it off, to a device that missed the fact too, until it is allowed again", async () => {
  const { owner, device, teamId, videoId } = await withKeptVideo();
  const allow = (isAllowed) => owner.call("PUT", `/teams/${teamId}/offline-policy`, { isAllowed });
  const forbids = async () => (await device.db.teams.get(teamId)).forbidsKeeping;
  await allow(false);
  await expect
    .poll(() => device.db.notices.toArray())
    .toMatchObject([{ message: expect.stringContaining("turned off") }]);
  await expect(device.keep("video", videoId)).rejects.toThrow("has turned off keeping videos offline");

  await device.db.teams.update(teamId, { forbidsKeeping: undefined, mayLackOfflinePolicy: true });
  await device.findNewTeams();
  expect(await forbids()).toBe(true);
  await device.db.teams.update(teamId, { forbidsKeeping: undefined });
  await device.keep("video", videoId);
  await expect.poll(forbids).toBe(true);

  await allow(true);
  await expect.poll(forbids).toBe(false);
  expect(await device.readKeptChoices(teamId)).toEqual([]);
});

it("explains an eviction of the whole database, and restores the choices for the same account alone", async () => {
  const items = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
  const { server, owner, member, device, teamId, videoId } = await withKeptVideo();
  const stopWatching = device.watchForEviction();
  await expect.poll(() => items.size).toBe(1);
  stopWatching();
  const [note] = items;

  const other = await keepingDevice(server, owner);
  const stopOther = other.watchForEviction();
  await expect.poll(() => items.size).toBe(0);
  stopOther();
  expect(await other.readKeptChoices(teamId)).toEqual([]);

  items.set(...note);
  const evicted = await keepingDevice(server, member);
  expect(evicted.wasEvicted()).toBe(true);
  const stop = evicted.watchForEviction();
  await evicted.untilKept(videoId);
  expect(await evicted.db.notices.toArray()).toMatchObject([
    { message: expect.stringContaining("browser cleared") },
  ]);
  await evicted.signOut();
  stop();
  expect(evicted.wasEvicted()).toBe(false);
});
