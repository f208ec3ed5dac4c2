import { appendFile, readdir, readFile, rm } from "node:fs/promises";
import { request } from "node:http";
import { join } from "node:path";
import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { clipPath, testServer } from "../../testing/test-server.ts";
import { tusAs } from "../../testing/tus.ts";

const clip = await readFile(clipPath());

async function halfUploaded(flags = {}) {
  const server = await testServer(flags);
  const link = await server.owner.addLink({ allowDownload: true });
  const guest = await server.guest(link.token);
  const tus = tusAs(server.owner);
  const { path } = await tus.create(link.videoId, clip.length);
  await tus.patch(path, 0, clip.subarray(0, 30_000));
  return {
    server,
    link,
    tus,
    path,
    guest,
    video: async () => (await guest("GET", "/grant/video")).body,
    files: () => readdir(join(server.data, "media")),
  };
}

it("shows progress, serves nothing partial, and resumes after a restart byte for byte", async () => {
  const { server, link, tus, path, guest, video } = await halfUploaded();
  await expect
    .poll(video)
    .toMatchObject({ status: "uploading", uploadedBytes: 30_000, size: clip.length, playbackUrl: null });
  expect((await guest("GET", `/media/${link.linkId}/download`)).status).toBe(404);
  await server.restart();
  expect(await tus.offsetOf(path)).toBe(30_000);
  expect((await tus.patch(path, 10, clip.subarray(10))).status).toBe(409);
  expect((await tus.patch(path, 30_000, clip.subarray(30_000))).status).toBe(204);
  const response = await fetch((await video()).downloadUrl, {
    headers: { authorization: `Bearer ${guest.grantToken}` },
  });
  expect(Buffer.from(await response.arrayBuffer()).equals(clip)).toBe(true);
  expect((await tus.create(link.videoId, 5)).body.error.code).toBe("alreadyUploaded");
});

it.each(["breaks", "goes silent"])("keeps what came of a piece whose connection %s", async (fate) => {
  const { server, tus, path, video } = await halfUploaded();
  const headers = {
    authorization: `Bearer ${server.owner.deviceToken}`,
    "tus-resumable": "1.0.0",
    "content-type": "application/offset+octet-stream",
    "content-length": clip.length - 30_000,
    "upload-offset": 30_000,
  };
  const sending = request(`${server.url}/api/v1${path}`, { method: "PATCH", headers });
  sending.on("error", () => undefined).write(clip.subarray(30_000, 35_000));
  await expect.poll(video).toMatchObject({ uploadedBytes: 35_000 });
  if (fate === "breaks") {
    sending.destroy();
  }
  expect(await tus.offsetOf(path)).toBe(35_000);
  expect((await tus.patch(path, 35_000, clip.subarray(35_000))).status).toBe(204);
  await expect.poll(video).toMatchObject({ status: "ready" });
  expect((await readFile(join(server.data, "media", path.split("/").at(-1)))).equals(clip)).toBe(true);
  expect(server.logs.join("")).not.toContain("could not store");
  sending.destroy();
});

it("finishes an upload whose last byte was stored just before a crash", async () => {
  const { server, tus, path, video } = await halfUploaded();
  await appendFile(join(server.data, "media", path.split("/").at(-1)), clip.subarray(30_000));
  expect(await tus.offsetOf(path)).toBe(clip.length);
  await expect.poll(video).toMatchObject({ status: "ready" });
});

it("refuses a web page named as a video, keeps none of it, and then takes the real file", async () => {
  const { server, link, tus, guest, video, files } = await halfUploaded();
  const page = Buffer.from("<!doctype html><script>alert(1)</script>");
  const answer = await tus.patch((await tus.create(link.videoId, page.length)).path, 0, page);
  expect([answer.status, answer.text]).toEqual([415, expect.stringContaining("a web page, not a video")]);
  expect(await video()).toMatchObject({ status: "failed", playbackUrl: null, downloadUrl: null });
  expect((await guest("GET", `/media/${link.linkId}/video`)).status).toBe(404);
  expect(await files()).toEqual([]);
  await server.owner.client.videos.upload({ videoId: link.videoId, path: clipPath("clip.webm") });
  await expect.poll(video).toMatchObject({ status: "ready", error: null });
});

it("refuses an empty file, one over the limit and one over the quota before any byte is sent", async () => {
  const { server, tus } = await halfUploaded({ "max-video-size": "1MB", "team-quota": "1.05MB" });
  const videoId = await server.owner.addVideo();
  const refusal = async (size) => JSON.parse((await tus.create(videoId, size)).text).error.message;
  expect(await refusal(0)).toBe("The file is empty.");
  expect(await refusal(2_500_000)).toBe("The video is 2.5 MB, over this server's limit of 1 MB.");
  expect(await refusal(1_000_000)).toContain("does not fit in the team's");
  expect((await tus.create(videoId, 900_000)).status).toBe(201);
});

it("writes to no upload but the one that the guard checked", async () => {
  const { server, tus, path } = await halfUploaded();
  const outsider = await server.owner.outsider();
  const own = await tusAs(outsider).create(await outsider.addVideo(), clip.length);
  await tusAs(outsider).patch(`${own.path}?next=${path}`, 30_000, Buffer.from("spoilt"));
  expect(await tus.offsetOf(path)).toBe(30_000);
});

it("frees the space of an abandoned upload and of a removed video", async () => {
  const { server, link, video, files } = await halfUploaded();
  await expect.poll(video).toMatchObject({ uploadedBytes: 30_000 });
  server.advance(6 * DAY);
  await server.running.sweep();
  expect(await files()).not.toEqual([]);
  server.advance(2 * DAY);
  await server.running.sweep();
  expect(await files()).toEqual([]);

  await server.owner.client.videos.upload({ videoId: link.videoId, path: clipPath() });
  await server.owner.client.videos.remove(link);
  await expect.poll(files).toEqual([]);
});

it("says when a video's bytes are gone, and takes them again", async () => {
  const { server, link, guest, video, files } = await halfUploaded();
  const upload = () => server.owner.client.videos.upload({ videoId: link.videoId, path: clipPath() });
  await upload();
  await expect.poll(video).toMatchObject({ status: "ready" });
  await Promise.all((await files()).map((name) => rm(join(server.data, "media", name), { force: true })));
  expect((await guest("GET", `/media/${link.linkId}/video`)).status).toBe(404);
  expect(await video()).toMatchObject({ status: "failed", error: expect.stringContaining("uploaded again") });
  await upload();
  await expect.poll(video).toMatchObject({ status: "ready" });
});
