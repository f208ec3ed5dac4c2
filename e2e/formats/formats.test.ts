// The samples beside this file were each written by the first version to have their format. They never change, and must always open.
import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { foldLink, foldVideo } from "@reelpass/shared/fold";
import { request } from "@reelpass/shared/http-client";
import { TeamDocument } from "@reelpass/shared/team-document";
import { expect, it, onTestFinished } from "vitest";
import { startServer } from "../../server/src/app/start-server.ts";
import { readSettings } from "../../server/src/platform/config/settings.ts";
import { createClient } from "../../server/src/sdk/index.ts";
import { syncClient } from "../../server/src/testing/sync-client.ts";
import { clipPath, temporaryFolder } from "../../server/src/testing/test-server.ts";
import { loadEngine } from "../engine/engine-device.ts";
import { reelpass } from "../support/cli.ts";
import { rebuild } from "./rebuild-indexeddb.ts";

/** The clock goes on from just after the newest sample, or what they hold would expire. */
const AGE = Date.now() - Date.parse("2026-12-25");

const sample = (name) => join(import.meta.dirname, name);

async function expectWholeServer(data, linkRecords = 2) {
  const server = await startServer(readSettings({ data, port: "0", "log-level": "silent" }, {}), {
    now: () => Date.now() - AGE,
  });
  onTestFinished(server.close);
  const account = await createClient({ serverUrl: server.url }).accounts.signIn({
    email: "owner@example.com",
    password: "correct horse battery",
  });
  const [{ id: teamId }] = account.teams;
  const { shareLinks, videos, comments } = createClient({ serverUrl: server.url, ...account });
  const links = await shareLinks.listForTeam({ teamId });
  expect(links.filter(({ collectionId }) => !collectionId)).toMatchObject([
    { label: "Edited", videoTitle: "Sample", creatorName: "Owner", viewCount: 1, allowDownload: true },
  ]);
  const grant = await shareLinks.issueAccessGrant({ token: links[0].token, password: "open sesame" });
  const played = await fetch((await videos.getByShareGrant(grant)).playbackUrl, {
    headers: { authorization: `Bearer ${grant.grantToken}` },
  });
  expect(Buffer.from(await played.arrayBuffer()).equals(await readFile(clipPath("clip.webm")))).toBe(true);
  expect(await comments.getThreadedForShareGrant(grant)).toMatchObject([
    { text: "A note", drawing: [{ tool: "box" }], replies: [{ text: "A reply" }] },
  ]);
  const device = syncClient(server.url, account, { teamId });
  await device.synced();
  expect(device.links.size).toBe(linkRecords);
  const readTeam = (path) =>
    request(server.url, "GET", `/teams/${teamId}/${path}`, { token: account.deviceToken });
  return { links, shareLinks, videos, comments, grant, readTeam };
}

it("opens a version 1 database, which a backup's folder also is", async () => {
  const data = await temporaryFolder();
  await cp(sample("backup-1"), data, { recursive: true });
  await expectWholeServer(data);
});

it("opens a version 2 database", async () => {
  const data = await temporaryFolder();
  await cp(sample("data-folder-2"), data, { recursive: true });
  await expectWholeServer(data);
});

it("opens a version 4 database, with its captions, versions and collection", async () => {
  const data = await temporaryFolder();
  await cp(sample("data-folder-4"), data, { recursive: true });
  const { links, shareLinks, videos, comments, grant } = await expectWholeServer(data, 3);
  expect((await videos.getByShareGrant(grant)).captions).toMatchObject([{ language: "en" }]);
  const grouped = await shareLinks.issueAccessGrant(links[1]);
  expect(await videos.getByShareGrant(grouped)).toMatchObject({
    collectionTitle: "Job",
    title: "Second cut",
    versions: [{}, {}],
  });
  expect(await comments.getThreadedForShareGrant(grouped)).toMatchObject([
    { text: "Carried", copiedFrom: { version: 1 } },
  ]);
});

it("opens a version 6 database, with its audience, brand, webhook, token and audit log", async () => {
  const data = await temporaryFolder();
  await cp(sample("data-folder-6"), data, { recursive: true });
  const { links, shareLinks, readTeam } = await expectWholeServer(data, 4);
  expect(links[2]).toMatchObject({ label: "Named", audience: ["@example.org"], watermark: true });
  expect(await shareLinks.issueAccessGrant(links[2])).toMatchObject({ ok: false });
  expect(await readTeam("brand")).toMatchObject({ name: "Studio", accent: "#0a7d5a" });
  expect(await readTeam("webhooks")).toMatchObject([{ events: ["video.failed"], format: "slack" }]);
  expect(await readTeam("tokens")).toMatchObject([{ name: "Render farm", role: "member" }]);
  expect(await readTeam("retention")).toEqual({ days: 30 });
  expect((await readTeam("audit")).entries).toContainEqual(
    expect.objectContaining({ action: "link.created" }),
  );
});

it("restores a version 1 backup", async () => {
  const data = await temporaryFolder();
  expect(await reelpass(["restore", sample("backup-1"), "--data", data])).toMatchObject({
    code: 0,
    stderr: "",
  });
  await expectWholeServer(data);
});

it("folds a version 1 team document", async () => {
  const document = new TeamDocument([await readFile(sample("team-document-1.bin"))]);
  const foldAll = (map, fold) => [...map].map(([id, record]) => fold(record, document.editsOf(id)));
  expect(foldAll(document.videos, foldVideo)).toMatchObject([
    { value: { title: "Sample", source: { kind: "upload" } } },
  ]);
  expect(
    foldAll(document.links, foldLink).sort((first, second) => first.state.localeCompare(second.state)),
  ).toMatchObject([
    {
      state: "live",
      value: { label: "Edited", allowDownload: true, password: expect.stringMatching(/^v1\./) },
    },
    { state: "removed" },
  ]);
});

it("opens a version 1 IndexedDB, with the changes that were waiting in it", async () => {
  const { db, readSession, readSyncState, shareLinksOf, readComments } = await loadEngine(
    await rebuild(await readFile(sample("indexeddb-1.json"), "utf8")),
  );
  const [[team], [video]] = [await db.teams.toArray(), await db.videos.toArray()];
  expect(await shareLinksOf(team.id).list({ videoId: video.id })).toMatchObject([
    { label: "Waiting" },
    { label: "Edited", hasPassword: true, viewCount: 1 },
  ]);
  expect((await readComments(video.id, await readSession())).map(({ text }) => text).sort()).toEqual([
    "A note",
    "A reply",
    "Unsent",
  ]);
  expect((await readSyncState()).text).toBe("Offline, 2 changes waiting");
  expect(new TeamDocument((await db.updates.toArray()).map(({ data }) => data)).links.size).toBe(2);
});

it("opens a version 2 IndexedDB, with a waiting version, collection and recording", async () => {
  const { db, readCollections, readItems, readSyncState } = await loadEngine(
    await rebuild(await readFile(sample("indexeddb-2.json"), "utf8")),
  );
  const [team] = await db.teams.toArray();
  const [collection] = await readCollections(team.id);
  expect(await readItems(team.id, collection.id)).toMatchObject([
    { versions: [{ value: { title: "Sample" } }, { value: { title: "Second cut" } }] },
  ]);
  expect(await db.recordings.toArray()).toMatchObject([{ title: "Walkthrough", seconds: 3 }]);
  expect(await readSyncState()).toMatchObject({ kind: "attention", waiting: 7 });
});

it("opens a version 3 IndexedDB, with its activity and a read mark that is not yet sent", async () => {
  const { db, readActivity } = await loadEngine(
    await rebuild(await readFile(sample("indexeddb-3.json"), "utf8")),
  );
  const [team] = await db.teams.toArray();
  expect((await readActivity(team.id, 1))[0]).toMatchObject({ kind: "comment", quote: "Read" });
  expect(await db.readMarks.where({ isUnsent: 1 }).count()).toBeGreaterThan(0);
  expect(await db.unread.count()).toBe(0);
});
