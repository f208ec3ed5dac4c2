// Each sample is a server's data folder and a device that has unsent work for it, both written by one build.
import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { request } from "@reelpass/shared/http-client";
import { describe, expect, it, onTestFinished } from "vitest";
import { startServer } from "../../server/src/app/start-server.ts";
import { readSettings } from "../../server/src/platform/config/settings.ts";
import { createClient } from "../../server/src/sdk/index.ts";
import { ACCOUNT_PASSWORD, temporaryFolder } from "../../server/src/testing/test-server.ts";
import { loadEngine } from "../engine/engine-device.ts";
import { LINK_PASSWORD, readShown } from "./read-shown.ts";
import { rebuild } from "./rebuild-indexeddb.ts";

async function open(name) {
  const read = (file) => readFile(join(import.meta.dirname, name, file), "utf8");
  const { madeAt, shown } = JSON.parse(await read("expected.json"));
  const data = await temporaryFolder();
  await cp(join(import.meta.dirname, name, "data"), data, { recursive: true });
  // The clock goes on from when the sample was made, or its trash would be emptied.
  const age = Date.now() - madeAt;
  const server = await startServer(readSettings({ data, port: "0", "log-level": "silent" }, {}), {
    now: () => Date.now() - age,
  });
  onTestFinished(server.close);
  const account = await createClient({ serverUrl: server.url }).accounts.signIn({
    email: "person1@example.com",
    password: ACCOUNT_PASSWORD,
  });
  const client = createClient({ serverUrl: server.url, ...account });
  const teamId = account.teams[0].id;
  const { videos } = await client.videos.list({ teamId });
  const idOf = (wanted) => videos.find(({ title }) => title === wanted).videoId;
  const token = account.deviceToken;
  const get = (path) => request(server.url, "GET", path, { token });
  return { server, client, teamId, shown, idOf, get, read, token };
}

const SAMPLES = [
  "release-0.2.0",
  "schema-9",
  "schema-10",
  "schema-13",
  "schema-15",
  "schema-16",
  "schema-19",
  "schema-20",
];

describe.each(SAMPLES)("%s", (name) => {
  it("opens with every link showing what it showed, and with its comments, captions and webhook", async () => {
    const { client, teamId, shown, get } = await open(name);
    expect(await readShown(client, teamId)).toEqual(shown);
    const links = await client.shareLinks.listForTeam({ teamId });
    expect(links).toContainEqual(expect.objectContaining({ audience: ["@example.org"], watermark: true }));
    const grant = await client.shareLinks.issueAccessGrant({
      ...links.find(({ hasPassword }) => hasPassword),
      password: LINK_PASSWORD,
    });
    expect(await client.comments.getThreadedForShareGrant(grant)).toMatchObject([{ text: "Louder" }]);
    expect(
      await client.captions.get({ ...(await client.videos.getByShareGrant(grant)), language: "en" }),
    ).toContain("Hello");
    expect(await get(`/teams/${teamId}/webhooks`)).toMatchObject([{ events: ["link.locked"] }]);
  });

  it("sends the device's waiting link, stacking and comment, and no link widens by them", async () => {
    const { server, client, teamId, shown, idOf, get, read } = await open(name);
    const device = await loadEngine(await rebuild(await read("indexeddb.json")));
    await device.updateSession({ serverUrl: server.url });
    onTestFinished(device.keepInSync());
    device.keepSendingComments();
    await expect.poll(device.readSyncState).toMatchObject({ kind: "synced" });
    // A link that was following its stack before the upgrade goes on doing so.
    const Stacked = shown.Stacked.includes("Rough") ? [...shown.Stacked, "Spare"] : shown.Stacked;
    expect(await readShown(client, teamId)).toEqual({ ...shown, Stacked, Offline: ["Film 2"] });
    expect(await device.shareLinksOf(teamId).list({ videoId: idOf("Spare") })).toMatchObject([
      { versions: "pinned" },
    ]);
    expect((await get(`/videos/${idOf("Film 2")}/comments`)).map(({ text }) => text).sort()).toEqual([
      "Louder",
      "Unsent",
    ]);
    // The device had the guest's thread before it was numbered.
    await expect
      .poll(async () =>
        (await device.db.comments.where({ videoId: idOf("Film 2") }).toArray())
          .flatMap(({ parentId, series, number }) => (parentId ? [] : series + number))
          .sort(),
      )
      .toEqual(["A1", "T1"]);
    const next = { authorName: "Guest", text: "Next", timestampSeconds: 2 };
    const link = (await client.shareLinks.listForTeam({ teamId })).find(({ label }) => label === "Newest");
    const grant = await client.shareLinks.issueAccessGrant({ ...link, password: LINK_PASSWORD });
    await client.comments.createForShareGrant({ ...grant, ...next });
    expect(await get(`/videos/${idOf("Film 2")}/comments`)).toContainEqual(
      expect.objectContaining({ text: "Next", series: "A", number: 2 }),
    );
  });
});

it("restores what is in a sample's trash, with its link", async () => {
  const { client, teamId } = await open("schema-9");
  const [trashed] = (await client.videos.list({ teamId, trashed: true })).videos;
  await client.videos.restore({ videoId: trashed.videoId, reopenLinks: true });
  expect(await readShown(client, teamId)).toMatchObject({ Closed: ["Trashed"] });
});

it("keeps a sample's project with its video, and still applies its link rule", async () => {
  const { client, teamId, idOf } = await open("schema-13");
  const projects = await client.projects.list({ teamId });
  expect(projects).toMatchObject([{ title: "Campaign" }]);
  const { videos } = await client.videos.list({ teamId, projectId: projects[0].projectId });
  expect(videos.map(({ title }) => title).sort()).toEqual(["Film", "Film 2"]);
  expect(await client.linkPolicy.get({ teamId })).toMatchObject({ rules: { protection: "either" } });
  await expect(client.shareLinks.create({ videoId: idOf("Film 2") })).rejects.toThrow(
    "a password or an audience",
  );
});

it("keeps a sample's team-only reply, assignee and files, and sends the file that waits on its device", async () => {
  const { server, client, idOf, read } = await open("schema-15");
  const device = await loadEngine(await rebuild(await read("indexeddb.json")));
  await device.updateSession({ serverUrl: server.url });
  onTestFinished(device.keepInSync());
  device.keepSendingComments();
  await expect.poll(device.readSyncState).toMatchObject({ kind: "synced" });
  const videoId = idOf("Film 2");
  const [unsent, louder] = await client.comments.list({ videoId });
  const [reply] = louder.replies;
  expect(reply).toMatchObject({ internal: true, mentions: [louder.assigneeId] });
  const textOf = async ({ id: commentId, attachments: [{ id: attachmentId }] }) =>
    new Response(await client.comments.getAttachment({ videoId, commentId, attachmentId })).text();
  expect([await textOf(reply), await textOf(unsent)]).toEqual(["+3 dB", "Warmer"]);
});

it("keeps a sample's cut map and chosen place, for the team and for the link that carries them", async () => {
  const { server, client, teamId, idOf } = await open("schema-16");
  const videoId = idOf("Spot 2");
  const expected = [
    { text: "Placed", place: { timestampSeconds: 2, byHand: true } },
    { text: "Matched", place: { state: "same", timestampSeconds: 4 } },
  ];
  expect(await client.comments.listEarlier({ videoId })).toMatchObject(expected);
  const link = (await client.shareLinks.listForTeam({ teamId })).find(({ label }) => label === "Rounds");
  const { grantToken: token } = await client.shareLinks.issueAccessGrant(link);
  expect(await request(server.url, "GET", "/grant/comments/earlier", { token })).toMatchObject(expected);
  // The opposite direction is not stored, so it is matched from the sample's fingerprints.
  await expect
    .poll(() => client.videos.getChanges({ videoId: idOf("Spot"), from: videoId }))
    .toMatchObject({ spans: expect.arrayContaining([expect.objectContaining({ start: 0, fromStart: 3 })]) });
});

it("opens the cut map on a sample's device, and sends the place that waits there", async () => {
  const { server, client, idOf, read } = await open("schema-16");
  const videoId = idOf("Spot 2");
  const device = await loadEngine(await rebuild(await read("indexeddb.json")));
  const { status, spans } = await client.videos.getChanges({ videoId });
  expect(status).toBe("ready");
  expect(await device.db.cutMaps.where({ videoId }).toArray()).toMatchObject([{ status, spans }]);
  await device.updateSession({ serverUrl: server.url });
  onTestFinished(device.keepInSync());
  device.keepSendingComments();
  await expect
    .poll(() => client.comments.listEarlier({ videoId }))
    .toContainEqual(expect.objectContaining({ text: "Matched", places: { [videoId]: null } }));
});

it("matches the versions of a sample from before cut maps when they are first opened", async () => {
  const { client, idOf } = await open("schema-15");
  await expect
    .poll(() => client.videos.getChanges({ videoId: idOf("Film 2") }))
    .toMatchObject({ status: "ready", spans: [{ kind: "same" }] });
});

it("keeps a sample's kinds, a comment's page, a received file and the wait for approval", async () => {
  const { server, client, teamId, idOf, get } = await open("schema-19");
  const link = (await client.shareLinks.listForTeam({ teamId })).find(({ label }) => label === "Artwork");
  const grant = await client.shareLinks.issueAccessGrant(link);
  const shown = (title) => client.videos.getByShareGrant({ ...grant, videoId: idOf(title) });
  const still = await shown("Still");
  expect(still).toMatchObject({
    kind: "image",
    pages: [{ width: 64, height: 32 }],
    downloadUrl: null,
    allowUploads: true,
  });
  const page = await fetch(still.pages[0].url, { headers: { authorization: `Bearer ${grant.grantToken}` } });
  expect(page.status).toBe(200);
  expect(await shown("Board")).toMatchObject({
    kind: "document",
    pages: [{}, {}],
    downloadNeedsApproval: true,
  });
  expect(await client.comments.list({ videoId: idOf("Board") })).toMatchObject([{ text: "Wider", page: 2 }]);
  const [file] = (await get(`/teams/${teamId}/received`)).files;
  expect(await (await fetch(new URL(file.downloadUrl, server.url))).text()).toBe("OTTO");
});

it("keeps a sample's smaller copy and its switch for offline copies, which is on for an older team", async () => {
  const { server, teamId, idOf, get, token } = await open("schema-20");
  const body = { quality: "smaller", needsH264: true };
  const manifest = await request(server.url, "POST", `/videos/${idOf("Film 2")}/offline`, { token, body });
  expect(manifest).toMatchObject({ status: "ready", quality: "smaller" });
  const vault = (await get("/account")).teams.find(({ name }) => name === "Vault");
  expect(await get(`/teams/${vault.id}/offline-policy`)).toEqual({ isAllowed: false });
  expect(await get(`/teams/${teamId}/offline-policy`)).toEqual({ isAllowed: true });

  const older = await open("schema-19");
  expect(await older.get(`/teams/${older.teamId}/offline-policy`)).toEqual({ isAllowed: true });
});

it("opens the video that a sample's device keeps, whose files are still those that the server lists", async () => {
  const { server, idOf, read, token } = await open("schema-20");
  const videoId = idOf("Film 2");
  const device = await loadEngine(await rebuild(await read("indexeddb.json")));
  const { openKept } = await import("../../client/src/kept/open-kept.ts");
  const { playback, release } = await openKept(videoId);
  onTestFinished(release);
  const bytesAt = async (url, headers = {}) =>
    Buffer.from(await (await fetch(url, { headers })).arrayBuffer());
  const served = await bytesAt(`${server.url}/api/v1/videos/${videoId}/video`, {
    authorization: `Bearer ${token}`,
  });
  expect(await bytesAt(playback.playbackUrl)).toEqual(served);
  expect(String(await bytesAt(playback.captions[0].url))).toContain("Hello");

  const { files } = await request(server.url, "POST", `/videos/${videoId}/offline`, {
    token,
    body: { quality: "full" },
  });
  expect((await device.db.keptVideos.get(videoId)).copy.files).toEqual(files);
  expect(await device.db.teams.filter(({ forbidsKeeping }) => forbidsKeeping).toArray()).toMatchObject([
    { name: "Vault" },
  ]);
});
