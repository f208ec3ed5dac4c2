import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { HOUR } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { receivedBy, requestFiles, senderOf } from "../../testing/senders.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";

async function withFile(name = "Drone shot.mp4", bytes?) {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const link = await requestFiles(owner);
  const maya = await senderOf(server, link);
  const uploadPath = await maya.send(name, bytes ?? (await readFile(clipPath())));
  const [file] = await receivedBy(owner);
  const path = `/teams/${owner.teamId}/received/${file.fileId}`;
  const accept = (body = {}, person = owner) => person.call("POST", `${path}/accept`, body);
  const videos = async () => (await owner.client.videos.list({ teamId: owner.teamId })).videos;
  const stored = async () =>
    (await readdir(join(server.data, "media"))).filter((each) => !each.startsWith("."));
  return { server, owner, link, maya, file, path, uploadPath, accept, videos, stored };
}

it("accepts a file into a project once, with the same stored bytes, and shows it on no link", async () => {
  const { server, owner, maya, uploadPath, accept, videos } = await withFile();
  expect(await videos()).toEqual([]);
  const { projectId } = (await owner.call("POST", `/teams/${owner.teamId}/projects`, { title: "Brewery" }))
    .body;
  const answers = await Promise.all([accept({ projectId }), accept({ projectId })]);
  const { videoId } = answers[0].body;
  expect([answers[1].body, (await accept()).body]).toEqual([{ videoId }, { videoId }]);
  await expect
    .poll(videos, { timeout: 10_000 })
    .toMatchObject([{ videoId, title: "Drone shot", projectId, status: "ready" }]);
  expect(await server.storedFiles("original")).toMatchObject([{ key: uploadPath.split("/").at(-1) }]);
  expect([await receivedBy(owner), (await maya.call("GET", "/grant/videos")).body]).toEqual([[], []]);

  expect((await maya.call("DELETE", uploadPath)).body.error.code).toBe("alreadyHandled");
  server.advance(100 * 24 * HOUR);
  await server.running.sweep();
  const download = await fetch(`${server.url}/api/v1/videos/${videoId}/download`, {
    headers: { authorization: `Bearer ${owner.deviceToken}` },
  });
  expect(Buffer.from(await download.arrayBuffer()).equals(await readFile(clipPath()))).toBe(true);
});

it("counts an accepted file toward the team's storage once", async () => {
  const { owner, file, accept } = await withFile();
  const usedBytes = async () => (await owner.call("GET", "/admin/teams")).body[0].usedBytes;
  expect(await usedBytes()).toBe(file.size);
  await accept();
  expect(await usedBytes()).toBe(file.size);
});

it("still lets a member download a damaged video that was accepted, even after a much later retry", async () => {
  const bytes = (await readFile(clipPath())).subarray(0, 900);
  const { server, owner, accept, videos } = await withFile("Cut off.mp4", bytes);
  const { videoId } = (await accept()).body;
  const hasFailed = () => expect.poll(videos, { timeout: 10_000 }).toMatchObject([{ status: "failed" }]);
  await hasFailed();
  server.advance(100 * 24 * HOUR);
  await server.running.sweep();
  expect((await owner.call("POST", `/videos/${videoId}/retry`)).status).toBe(200);
  await hasFailed();
  const download = await fetch(`${server.url}/api/v1/videos/${videoId}/download`, {
    headers: { authorization: `Bearer ${owner.deviceToken}` },
  });
  expect(Buffer.from(await download.arrayBuffer()).equals(bytes)).toBe(true);
});

it("accepts a file as a version, which the stack's links then show", async () => {
  const { server, owner, accept } = await withFile();
  const review = await owner.addLink({ path: clipPath() });
  const guest = await server.guest(review.token);
  const { videoId } = (await accept({ versionOf: review.videoId })).body;
  await expect
    .poll(async () => (await guest("GET", "/grant/video")).body, { timeout: 10_000 })
    .toMatchObject({ videoId, version: 2, title: "Launch cut" });
});

it("leaves the file waiting when its place is refused", async () => {
  const { owner, accept, videos } = await withFile();
  expect((await accept({ projectId: "p".repeat(21) })).status).toBe(404);
  expect((await accept({ versionOf: await (await owner.outsider()).addVideo() })).status).toBe(404);
  const trashed = await owner.addVideo();
  await owner.call("POST", `/videos/${trashed}/trash`);
  expect((await accept({ versionOf: trashed })).status).toBe(409);
  expect([await videos(), await receivedBy(owner)]).toMatchObject([[], [{ canAccept: true }]]);
});

it("finishes an acceptance that a crash interrupted", async () => {
  const { server, owner, videos } = await withFile();
  await server.sql
    .updateTable("receivedFiles")
    .set({ state: "accepting", videoId: await owner.addVideo() })
    .execute();
  await server.running.sweep();
  await expect.poll(videos, { timeout: 10_000 }).toMatchObject([{ status: "ready" }]);
});

it("offers other types only as a download that no browser shows as a page", async () => {
  const { file, accept } = await withFile("page.html", Buffer.from("<html><script>alert(1)</script>"));
  expect((await accept()).body.error.code).toBe("downloadOnly");
  expect(Object.fromEntries((await fetch(file.downloadUrl)).headers)).toMatchObject({
    "content-type": "application/octet-stream",
    "content-disposition": 'attachment; filename="page.html"',
    "x-content-type-options": "nosniff",
  });
});

it("lets a viewer only list and download, and an outsider nothing", async () => {
  const { server, owner, path, accept } = await withFile();
  const [viewer, outsider] = [await owner.invite("viewer"), await owner.outsider()];
  const [{ downloadUrl, fileId }] = await receivedBy(viewer);
  const statusOf = async (url) => (await fetch(url, { method: "HEAD" })).status;
  expect([(await accept({}, viewer)).status, (await viewer.call("DELETE", path)).status]).toEqual([403, 403]);
  expect((await outsider.call("GET", `/teams/${owner.teamId}/received`)).status).toBe(404);
  const throughOwnTeam = `/teams/${outsider.teamId}/received/${fileId}`;
  expect((await outsider.call("POST", `${throughOwnTeam}/accept`)).status).toBe(404);
  expect((await outsider.call("DELETE", throughOwnTeam)).status).toBe(404);

  expect(await statusOf(downloadUrl)).toBe(200);
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${viewer.user.id}`);
  expect(await statusOf(downloadUrl)).toBe(401);
  const [own] = await receivedBy(owner);
  server.advance(13 * HOUR);
  expect(await statusOf(own.downloadUrl)).toBe(401);
});

it("discards a file's bytes, audits it, and still shows the guest that it was sent", async () => {
  const { server, owner, maya, file, path, accept, stored } = await withFile();
  expect((await owner.call("DELETE", path)).status).toBe(200);
  await server.running.sweep();
  expect([await stored(), await receivedBy(owner)]).toEqual([[], []]);
  expect([(await fetch(file.downloadUrl)).status, (await accept()).status]).toEqual([404, 404]);
  expect(await maya.files()).toMatchObject([{ status: "sent", canWithdraw: false }]);
  const [entry] = (await owner.call("GET", `/teams/${owner.teamId}/audit`)).body.entries;
  expect(entry).toMatchObject({ actorName: "Owner", detail: "discarded a received file" });
});

it("pages through more than a hundred files", async () => {
  const { server, owner } = await withFile();
  const row = await server.sql.selectFrom("receivedFiles").selectAll().executeTakeFirst();
  const copies = Array.from({ length: 120 }, (_, index) => String(index).padStart(21, "0"));
  await server.sql
    .insertInto("receivedFiles")
    .values(copies.map((id) => ({ ...row, id, key: id })))
    .execute();
  const list = async (query) => (await owner.call("GET", `/teams/${owner.teamId}/received${query}`)).body;
  const first = await list("");
  const second = await list(`?cursor=${first.nextCursor}`);
  expect([first.files.length, second.files.length, second.nextCursor]).toEqual([100, 21, null]);
  expect(new Set([...first.files, ...second.files].map(({ fileId }) => fileId)).size).toBe(121);
});

it("erases received files with their team", async () => {
  const { server, owner, maya, stored } = await withFile();
  await maya.create(10);
  const { name } = owner.teams[0];
  expect((await owner.call("DELETE", `/teams/${owner.teamId}`, { name })).status).toBe(200);
  await expect
    .poll(() => server.sql.selectFrom("teams").selectAll().execute(), { timeout: 10_000 })
    .toEqual([]);
  expect(await stored()).toEqual([]);
});
