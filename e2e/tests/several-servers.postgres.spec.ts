import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { newId } from "@reelpass/shared/ids";
import { createClient } from "../../server/dist/client.js";
import { unindexedClip } from "../../server/src/testing/clips.ts";
import { queryOnce } from "../setup/postgres.js";
import { reelpass } from "../support/cli.ts";
import { openLine } from "../support/line.ts";
import { openLivePage } from "../support/live-page.ts";
import { test } from "../support/pair.ts";
import { connectToTeam, linkTo } from "../support/seed.ts";
import { clipPath, PASSWORD, startServer } from "../support/server.ts";
import { expect } from "../support/test.ts";
import { paddedClip, uploadsAt } from "../support/uploads.ts";

const onEither = ({ a, b }, count, ask) =>
  Promise.all(Array.from({ length: count }, (_, index) => ask(index % 2 ? a : b)));

test("edits, grants, deletions and uploads cross between two servers", { tag: "@journey" }, async ({
  pair: { a, b, owner },
}) => {
  const member = await owner.invite("member", "Member");
  const [onA, onB] = [await connectToTeam(a.url, owner), await connectToTeam(b.url, member)];
  const { videoId, linkId, token } = await owner.addLink({ path: null });
  for (let index = 0; index < 50; index++) {
    onA.doc.getMap("links").set(newId(), linkTo(videoId));
    onB.doc.getMap("links").set(newId(), linkTo(videoId));
    await Promise.all([onA.saved(), onB.saved()]);
  }
  await expect
    .poll(() => [onA, onB].map(({ doc }) => doc.getMap("links").size), { timeout: 3000 })
    .toEqual([101, 101]);
  expect(await owner.links()).toHaveLength(101);

  const video = paddedClip(14_000_000);
  const [viaA, viaB] = [uploadsAt(a.url, owner), uploadsAt(b.url, owner)];
  const path = await viaA.create(videoId, video.length);
  await viaA.patch(path, 0, video.subarray(0, 9_000_000));
  expect(await viaB.offsetOf(path)).toBe(9_000_000);
  await viaB.patch(path, 9_000_000, video.subarray(9_000_000));
  await expect.poll(async () => (await owner.client.videos.get({ videoId })).status).toBe("ready");
  expect((await viaA.download(videoId)).equals(video)).toBe(true);

  const headers = {
    authorization: `Bearer ${(await a.askGrant(token)).grantToken}`,
    range: "bytes=8999990-9000009",
  };
  const play = ({ url }) => fetch(`${url}/api/v1/media/${linkId}/video`, { headers });
  expect(Buffer.from(await (await play(b)).arrayBuffer())).toEqual(video.subarray(8_999_990, 9_000_010));
  await owner.client.shareLinks.remove({ linkId });
  expect([(await play(a)).status, (await play(b)).status]).toEqual([401, 401]);

  const closed = new Promise((resolve) => onB.provider.once("closed", ({ code }) => resolve(code)));
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${member.user.id}`);
  expect(await Promise.race([closed, new Promise((resolve) => setTimeout(resolve, 3000))])).toBe(4403);
  onA.close();
  onB.close();
});

test("a stalled upload on one server gives way to its retry on the other @idle", async ({
  pair: { a, b, owner },
}) => {
  const { videoId } = await owner.addLink({ path: null });
  const video = paddedClip(1_000_000);
  const viaB = uploadsAt(b.url, owner);
  const path = await viaB.create(videoId, video.length);
  const headers = {
    authorization: `Bearer ${owner.deviceToken}`,
    "tus-resumable": "1.0.0",
    "upload-offset": "0",
    "content-type": "application/offset+octet-stream",
  };
  const body = new ReadableStream({ start: (controller) => controller.enqueue(video.subarray(0, 300_000)) });
  fetch(a.url + path, { method: "PATCH", headers, body, duplex: "half" }).catch(() => undefined);
  await expect
    .poll(async () => (await owner.client.videos.get({ videoId })).uploadedBytes)
    .toBeGreaterThan(0);
  const offset = await viaB.offsetOf(path);
  expect((await viaB.patch(path, offset, video.subarray(offset))).status).toBe(204);
  expect((await viaB.download(videoId)).equals(video)).toBe(true);
});

test("a video gets its playable copy in the shared store, and its files go when it is removed", async ({
  pair: { b, owner },
  folder,
  media,
}) => {
  const { videoId, token } = await owner.addLink({
    path: await unindexedClip(folder, clipPath("clip.webm")),
  });
  const grant = await b.askGrant(token);
  await expect.poll(async () => (await owner.client.videos.getByShareGrant(grant)).status).toBe("ready");
  expect((await media.names()).length).toBeGreaterThanOrEqual(3);
  await owner.client.videos.remove({ videoId });
  await expect.poll(media.names).toEqual([]);
});

test("a page on one server is pushed what is written on the other, and misses nothing while its own is down", async ({
  pair: { b, owner },
  page,
}) => {
  const { videoId, linkId, token } = await owner.addLink();
  const comment = (text) =>
    owner.call("POST", `/videos/${videoId}/comments`, { text, timestampSeconds: 1, shownToAll: true });
  const { pushes } = await openLivePage(page, `${b.url}/share/${token}`);
  const first = await comment("From the other server");
  await expect(page.getByRole("article")).toHaveText([/From the other server/]);
  expect(pushes.join("")).toContain("From the other server");

  await b.stop("SIGKILL");
  await comment("While it was down");
  await owner.call("DELETE", `/videos/${videoId}/comments/${first.id}`);
  await b.start();
  await expect(page.getByRole("article")).toHaveText([/While it was down/]);
  await owner.client.shareLinks.remove({ linkId });
  await expect(page.getByText("This link is not available")).toBeVisible();
});

test("the limits and the five-guess lock hold for both servers together", async ({ pair }) => {
  const count = (results, wanted) => results.filter(({ reason }) => reason === wanted).length;
  const guarded = await pair.owner.addLink({ path: null, password: "right" });
  const guesses = await onEither(pair, 40, (server) => server.askGrant(guarded.token, "wrong"));
  expect([count(guesses, "wrongPassword"), count(guesses, "locked")]).toEqual([5, 35]);
  const open = await pair.owner.addLink({ path: null });
  const views = await onEither(pair, 70, (server) => server.askGrant(open.token));
  expect([count(views, undefined), count(views, "rateLimited")]).toEqual([60, 10]);
  expect(await pair.owner.client.shareLinks.list(open)).toMatchObject([{ viewCount: 60 }]);
});

test("nothing is lost when the LISTEN connections drop, or a server is killed", async ({
  pair: { a, b, owner },
  database,
}) => {
  const { videoId } = await owner.addLink({ path: null });
  const [onA, onB] = [await connectToTeam(a.url, owner), await connectToTeam(b.url, owner)];
  const add = () => onA.doc.getMap("links").set(newId(), linkTo(videoId));
  // Sooner than the heartbeat, which would hide a listener that never came back.
  const expectOnB = (size) => expect.poll(() => onB.doc.getMap("links").size, { timeout: 3000 }).toBe(size);
  const listeners =
    "pg_stat_activity where application_name = 'reelpass listener' and datname = current_database()";
  expect(await queryOnce(database, `select pg_terminate_backend(pid) from ${listeners}`)).toHaveLength(2);
  add();
  await expectOnB(2);
  add();
  await onA.saved();
  await a.stop("SIGKILL");
  onA.close();
  await expectOnB(3);
  onB.doc.getMap("links").set(newId(), linkTo(videoId));
  await onB.saved();
  onB.close();
  await a.start();
  expect(await owner.links()).toHaveLength(4);
});

test("with the database down nothing is confirmed and no one is let in, and the server recovers by itself", async ({
  database,
  folder,
}) => {
  const line = await openLine(database);
  const server = await startServer(join(folder, "a"), [
    "--database",
    database.replace(/127[\d.]+:\d+/, new URL(line.url).host),
  ]);
  const owner = await server.owner();
  const { videoId, linkId, token } = await owner.addLink({ password: "right" });
  const headers = { authorization: `Bearer ${(await server.askGrant(token, "right")).grantToken}` };
  const statuses = () =>
    Promise.all(
      [`/api/v1/media/${linkId}/video`, "/healthz"].map(
        async (path) => (await fetch(server.url + path, { headers })).status,
      ),
    );
  const device = await connectToTeam(server.url, owner, { maxBackoffTime: 200 });
  try {
    line.cut();
    const link = linkTo(videoId);
    device.doc.getMap("links").set(newId(), link);
    await expect(device.saved()).rejects.toMatchObject({ code: 4503 });
    expect([await statuses(), (await server.askGrant(token, "right")).error.code]).toEqual([
      [503, 503],
      "unavailable",
    ]);
    line.mend();
    await expect.poll(() => server.statusOf(link.token)).toBe("ok");
    expect([await statuses(), (await server.askGrant(token, "right")).ok]).toEqual([[200, 200], true]);
  } finally {
    device.close();
    await server.stop("SIGKILL");
    line.close();
  }
});

test("restore moves a SQLite install to PostgreSQL, and a backup of that moves it back", async ({
  server,
  owner,
  storage,
  folder,
}) => {
  const { videoId, token } = await owner.addLink({ password: "right" });
  await owner.call("POST", `/videos/${videoId}/comments`, {
    text: "Moved",
    timestampSeconds: 1.5,
    shownToAll: true,
  });
  const device = await connectToTeam(server.url, owner);
  device.doc.transact(() =>
    Array.from({ length: 1200 }, () => device.doc.getMap("links").set(newId(), linkTo(videoId))),
  );
  await device.saved();
  device.close();

  let from = ["--data", server.data];
  for (const [name, flags] of [
    ["postgres", storage],
    ["sqlite", []],
  ]) {
    const to = ["--data", join(folder, name), ...flags];
    expect(await reelpass(["backup", join(folder, `${name}-backup`), ...from])).toMatchObject({
      code: 0,
      stderr: "",
    });
    expect(await reelpass(["restore", join(folder, `${name}-backup`), ...to])).toMatchObject({
      code: 0,
      stderr: "",
    });
    const moved = await startServer(join(folder, name), flags);
    try {
      const { deviceToken } = await createClient({ serverUrl: moved.url }).accounts.signIn({
        email: owner.email,
        password: PASSWORD,
      });
      const client = createClient({ serverUrl: moved.url, deviceToken });
      expect(await client.shareLinks.list({ videoId })).toHaveLength(1201);
      const grant = await client.shareLinks.issueAccessGrant({ token, password: "right" });
      expect(await client.comments.getThreadedForShareGrant(grant)).toMatchObject([
        { text: "Moved", timestampSeconds: 1.5 },
      ]);
      expect((await uploadsAt(moved.url, owner).download(videoId)).equals(await readFile(clipPath()))).toBe(
        true,
      );
    } finally {
      await moved.stop("SIGKILL");
    }
    from = to;
  }
});

test("a file uploaded to one server is attached, served and deleted by the other", async ({
  pair: { a, b, owner },
  media,
}) => {
  const { videoId } = await owner.addLink({ path: null });
  const ask = ({ url }, method, path, body?, type = "application/json") =>
    fetch(`${url}/api/v1/videos/${videoId}${path}`, {
      method,
      body,
      headers: { authorization: `Bearer ${owner.deviceToken}`, "content-type": type },
    });
  const stored = async () => (await media.names()).filter((name) => name.startsWith(videoId));
  const [first, repeat] = await Promise.all(
    [a, b].map(async (server) =>
      (await ask(server, "POST", "/attachments?name=a.txt", "Words", "text/plain")).json(),
    ),
  );
  expect([repeat, (await stored()).length]).toEqual([first, 1]);
  const comment = JSON.stringify({ text: "See this", general: true, attachmentIds: [first.id] });
  const { id } = await (await ask(b, "POST", "/comments", comment)).json();
  expect(await (await ask(a, "GET", `/comments/${id}/attachments/${first.id}`)).text()).toBe("Words");
  await ask(b, "DELETE", `/comments/${id}`);
  await expect.poll(stored).toEqual([]);
});
