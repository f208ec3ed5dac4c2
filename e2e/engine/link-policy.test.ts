import { rm } from "node:fs/promises";
import { newId } from "@reelpass/shared/ids";
import { DAY } from "@reelpass/shared/time";
import { IDBFactory } from "fake-indexeddb";
import { expect, it } from "vitest";
import { SENDER, startMailbox } from "../../server/src/testing/mailbox.ts";
import { clipPath, temporaryFolder, testServer } from "../../server/src/testing/test-server.ts";
import { reelpass } from "../support/cli.ts";
import { engineDevice } from "./engine-device.ts";
import { olderExtension } from "./older-extension.ts";

const QUICK = { isQuickShare: true };
const EMBED = { title: "Cut 2", sourceKey: "cut-2", source: { kind: "embed", provider: "vimeo", id: "2" } };

async function studio(flags = {}) {
  const server = await testServer({ ffmpeg: "no-such-program", ...flags });
  const { owner } = server;
  const { teamId } = owner;
  const path = `/teams/${teamId}/link-policy`;
  return {
    ...{ server, owner, teamId, path },
    videoId: await owner.addVideo(),
    shareLinks: owner.client.shareLinks,
    setRules: (rules) => owner.call("PATCH", path, { rules }),
    async newDevice() {
      const device = await engineDevice(server, owner);
      await device.settled();
      return { device, links: device.shareLinksOf(teamId) };
    },
  };
}

/** Waits until the device has a notice for its user. */
const told = (device) => expect.poll(async () => (await device.readSyncState()).kind).toBe("attention");

async function editAs({ client }, target, set, at = Date.now()) {
  await client.synced();
  client.doc.getMap("edits").set(newId(), { target, at, set });
  await client.saved();
}

/** Backs the server up, and returns a function that restores that backup. */
async function backUp(server) {
  const backup = `${await temporaryFolder()}/backup`;
  expect(await reelpass(["backup", backup, ...server.storageFlags])).toMatchObject({ code: 0 });
  return () =>
    server.restart(async () => {
      await rm(server.data, { recursive: true });
      expect(await reelpass(["restore", backup, ...server.storageFlags])).toMatchObject({ code: 0 });
    });
}

/** Copies a device's data as version 4 of its database held it: with the cursor past a policy that it ignored. */
async function asEarlierRelease({ db }) {
  // Loaded late, since Dexie looks for IndexedDB as it loads.
  const { Dexie } = await import("dexie");
  const indexedDB = new IDBFactory();
  const earlier = new Dexie(db.name, { indexedDB, IDBKeyRange });
  const tables = db.tables.filter(({ name }) => name !== "projects");
  const keysOf = ({ primKey, indexes }) => [primKey, ...indexes].map(({ src }) => src).join();
  earlier.version(4).stores(Object.fromEntries(tables.map(({ name, schema }) => [name, keysOf(schema)])));
  for (const table of tables) {
    const rows = await table.toArray();
    await earlier.table(table.name).bulkPut(rows.map(({ linkPolicy: _, ...row }) => row));
  }
  earlier.close();
  return indexedDB;
}

it("holds a link made offline before a rule, tells its sender, and opens it at the same address", async () => {
  const { server, videoId, setRules, newDevice } = await studio();
  const { device, links } = await newDevice();
  device.line.cut();
  const { linkId, token } = await links.create({ videoId, preview: true });
  await setRules({ protection: "password" });
  device.line.mend();
  await device.restartWorker();
  await told(device);
  expect(await server.statusOf(token)).toBe("missing");
  expect((await server.askGrant(token)).grantToken).toBeNull();
  expect(await (await fetch(`${server.url}/share/${token}`)).text()).not.toContain("Launch cut");
  expect(await device.db.notices.toArray()).toMatchObject([
    { message: expect.stringContaining(`${token}, closed until it has a password`) },
  ]);

  await links.update({ linkId, password: "pw" });
  await device.settled();
  expect((await server.askGrant(token, "pw")).grantToken).toEqual(expect.any(String));
  expect(await device.db.notices.toArray()).toEqual([]);
});

it("applies the defaults and rules offline", async () => {
  const { owner, path, videoId, newDevice } = await studio();
  const defaults = { expiresInDays: null, allowDownload: true, comments: "off" };
  await owner.call("PATCH", path, { defaults, rules: { longestLifeDays: 14 } });
  const { device, links } = await newDevice();
  device.line.cut();
  await expect(links.create({ videoId })).rejects.toThrow("an expiry within 14 days");
  const { linkId } = await links.create({ videoId, ...QUICK });
  const [link] = await links.list({ videoId });
  expect(link).toMatchObject({ allowDownload: true, comments: "off" });
  expect((link.expiresAt - Date.now()) / DAY).toBeCloseTo(14, 1);
  await expect(links.update({ linkId, expiresInDays: 15 })).rejects.toThrow("14 days");
});

it("shares a version through an older link, or through a new one that keeps its password", async () => {
  const { server, teamId, videoId, shareLinks, setRules, newDevice } = await studio();
  const old = await shareLinks.create({ videoId, password: "pw" });
  await setRules({ protection: "password", longestLifeDays: 3 });
  const { device, links } = await newDevice();
  async function shareVersion() {
    const { url } = await device.shareVersion(await device.readVideo(teamId, videoId), EMBED, QUICK);
    await device.settled();
    const token = url.split("/").at(-1);
    expect(await server.statusOf(token)).toBe("requiresPassword");
    return token;
  }
  expect(await shareVersion()).toBe(old.token);
  await device.expireLinks(teamId, [old.linkId]);
  expect(await shareVersion()).not.toBe(old.token);
  await expect(links.update({ linkId: old.linkId, expiresInDays: 4 })).rejects.toThrow("3 days");
});

it("holds a collection's link until it names an audience", async () => {
  const mailbox = await startMailbox();
  const { server, owner, teamId, setRules, newDevice } = await studio({
    "smtp-url": mailbox.url,
    "mail-from": SENDER,
  });
  const { collectionId } = await owner.client.collections.create({ teamId, title: "Spring" });
  await setRules({ protection: "audience" });
  const { device, links } = await newDevice();
  const { linkId, token } = await links.create({ collectionId, ...QUICK });
  await told(device);
  expect(await server.statusOf(token)).toBe("missing");
  await links.update({ linkId, audience: "@example.com" });
  await device.settled();
  expect(await server.statusOf(token)).toBe("requiresEmail");
  await mailbox.stop();
});

it("gives an older extension the reason, whatever dates it writes", async () => {
  const { server, owner, videoId, setRules } = await studio();
  await setRules({ longestLifeDays: 7 });
  const older = olderExtension(server, owner);
  for (const createdAt of [1, Date.now() + 99 * DAY]) {
    const { linkId, token } = await older.addLink(videoId, { createdAt, expiresAt: Date.now() + 100 * DAY });
    expect(await server.statusOf(token)).toBe("missing");
    const fact = await server.sql
      .selectFrom("facts")
      .select("body")
      .where("id", "=", linkId)
      .executeTakeFirst();
    expect(JSON.parse(fact.body).problem).toContain("require an expiry within 7 days");
    await editAs(older, linkId, { expiresAt: Date.now() + 7 * DAY });
    expect(await server.statusOf(token)).toBe("ok");
  }
});

it("counts the life of a link made offline from its arrival", async () => {
  const { server, owner, videoId, setRules } = await studio();
  await setRules({ longestLifeDays: 7 });
  const older = olderExtension(server, owner);
  await older.goOffline();
  const { token } = await older.addLink(videoId, { expiresAt: Date.now() + 9 * DAY });
  server.advance(3 * DAY);
  await older.goOnline();
  expect(await server.statusOf(token)).toBe("ok");
});

it("ends the grants of an older link that a synced edit extends, even a backdated one", async () => {
  const { server, owner, videoId, shareLinks, setRules } = await studio();
  const { linkId, token } = await shareLinks.create({ videoId, expiresInDays: 60 });
  const guest = await server.guest(token);
  await setRules({ longestLifeDays: 7 });
  const older = olderExtension(server, owner);
  await editAs(older, linkId, { label: "Client", comments: "off" });
  expect((await guest("GET", "/grant/video")).status).toBe(200);
  await editAs(older, linkId, { expiresAt: null }, 1);
  expect((await guest("GET", "/grant/video")).status).toBe(401);
  await shareLinks.update({ linkId, expiresInDays: 7 });
  expect(await server.statusOf(token)).toBe("ok");
  expect((await guest("GET", "/grant/video")).status).toBe(401);
});

it("judges a mended record like a new link, and a synced reopening like any other", async () => {
  const { server, owner, videoId, shareLinks, setRules } = await studio();
  const closed = await shareLinks.create({ videoId });
  await owner.client.videos.trash({ videoId });
  await owner.client.videos.restore({ videoId });
  await setRules({ protection: "password" });
  const older = olderExtension(server, owner);
  const broken = await older.addLink(videoId, { comments: "maybe" });
  await editAs(older, broken.linkId, { comments: "on", heldFor: null });
  await editAs(older, closed.linkId, { closedBy: null }, Date.now() + DAY);
  expect([await server.statusOf(broken.token), await server.statusOf(closed.token)]).toEqual([
    "missing",
    "missing",
  ]);
});

it("keeps a held link closed when the rules are relaxed, until a member opens it", async () => {
  const { server, owner, path, videoId, shareLinks, setRules } = await studio();
  await setRules({ protection: "password" });
  const { linkId, token } = await olderExtension(server, owner).addLink(videoId);
  await expect(shareLinks.reopen({ linkId })).rejects.toMatchObject({ code: "linkPolicy" });
  await setRules({ protection: "none" });
  await shareLinks.update({ linkId, label: "Client" });
  await owner.client.videos.trash({ videoId });
  await owner.client.videos.restore({ videoId, reopenLinks: true });
  expect(await server.statusOf(token)).toBe("missing");
  expect((await owner.call("GET", `${path}/shortfalls`)).body).toEqual([
    { linkId, breaks: [], isHeld: true },
  ]);
  await shareLinks.reopen({ linkId });
  expect(await server.statusOf(token)).toBe("ok");
});

it("keeps a link held through a restore that loses the rule", async () => {
  const { server, teamId, videoId, setRules, newDevice } = await studio();
  const { device, links } = await newDevice();
  const restore = await backUp(server);
  await setRules({ protection: "password" });
  const [held, fixed] = [
    await links.create({ videoId, ...QUICK }),
    await links.create({ videoId, ...QUICK }),
  ];
  await told(device);
  await links.update({ linkId: fixed.linkId, password: "pw" });
  await expect.poll(() => device.countWaitingChanges()).toBe(0);
  await restore();
  await device.restartWorker();
  await expect.poll(() => server.statusOf(fixed.token)).toBe("requiresPassword");
  expect(await server.statusOf(held.token)).toBe("missing");
  await expect.poll(async () => (await device.db.teams.get(teamId)).linkPolicy).toBeUndefined();
});

it("keeps a link held through a restore, after a reopening or an edit that fell short", async () => {
  const { server, owner, videoId, shareLinks, setRules, newDevice } = await studio();
  const reopened = await shareLinks.create({ videoId });
  await owner.client.videos.trash({ videoId });
  await owner.client.videos.restore({ videoId });
  const { device } = await newDevice();
  const restore = await backUp(server);
  await setRules({ protection: "password" });
  const older = olderExtension(server, owner);
  const shortened = await older.addLink(videoId);
  await editAs(older, shortened.linkId, { expiresAt: Date.now() + DAY }, Date.now() + 1000);
  await editAs(older, reopened.linkId, { closedBy: null }, Date.now() + 1000);
  const last = await older.addLink(videoId, { expiresAt: 1 });
  await expect.poll(() => device.readLinksById(owner.teamId, [last.linkId])).not.toEqual([undefined]);
  await older.goOffline();
  await restore();
  await device.restartWorker();
  await expect.poll(() => server.statusOf(last.token)).toBe("expired");
  expect([await server.statusOf(shortened.token), await server.statusOf(reopened.token)]).toEqual([
    "missing",
    "missing",
  ]);
});

it("gets the policy that was set while the device still ran an earlier release", async () => {
  const { server, owner, teamId, videoId, setRules, newDevice } = await studio();
  await setRules({ protection: "password" });
  const { device } = await newDevice();
  const besides = { indexedDB: await asEarlierRelease(device), line: device.line };
  const updated = await engineDevice(server, owner, { besides });
  await updated.findNewTeams();
  await expect(updated.shareLinksOf(teamId).create({ videoId })).rejects.toThrow("a password");
});

it("does not promise that a held link comes back from the trash", async () => {
  const { server, owner, teamId, videoId, shareLinks, setRules, newDevice } = await studio();
  const { linkId } = await shareLinks.create({ videoId });
  await setRules({ protection: "password" });
  await olderExtension(server, owner).addLink(videoId);
  await owner.client.videos.trash({ videoId });
  const { device } = await newDevice();
  const { effects } = await device.previewChange(teamId, { type: "restore", id: videoId, reopenLinks: true });
  expect(effects).toMatchObject([{ linkId }]);
});

it("takes protection from a held link, but not once its record is broken", async () => {
  const { server, owner, videoId, shareLinks, setRules } = await studio();
  const { linkId } = await shareLinks.create({ videoId, password: "pw", expiresInDays: 1 });
  await setRules({ longestLifeDays: 7 });
  const older = olderExtension(server, owner);
  await editAs(older, linkId, { expiresAt: null });
  const copy = () => shareLinks.create({ videoId, protectLike: linkId, expiresInDays: 7 });
  expect(await server.statusOf((await copy()).token)).toBe("requiresPassword");
  await editAs(older, linkId, { comments: "maybe" });
  await expect(copy()).rejects.toMatchObject({ status: 404 });
});

it("has the command line name the rule, and leave no video behind", async () => {
  const { server, owner, teamId, setRules } = await studio();
  await setRules({ protection: "password" });
  const env = { REELPASS_SERVER: server.url, REELPASS_TOKEN: owner.deviceToken };
  const { code, stderr } = await reelpass(["share", clipPath(), "--title", "Refused"], { env });
  expect([code, stderr]).toEqual([1, expect.stringContaining("rules require a password")]);
  expect((await owner.call("GET", `/teams/${teamId}/videos`)).text).not.toContain("Refused");
});
