import { readdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { DAY } from "@reelpass/shared/time";
import { expect, it, onTestFinished } from "vitest";
import { reelpass } from "../../../../e2e/support/cli.ts";
import { startServer } from "../../app/start-server.ts";
import { readSettings } from "../../platform/config/settings.ts";
import { controlledFfmpeg, isRunning, makeClip } from "../../testing/clips.ts";
import { framesOf } from "../../testing/numbered-clips.ts";
import { makeLargeClip, offlineDevice, untilIdle } from "../../testing/offline.ts";
import { caller, clipPath, temporaryFolder, testServer } from "../../testing/test-server.ts";

const SMALLER = { quality: "smaller" };

/** A ready video that is worth a smaller copy, on a server whose runs of ffmpeg for such copies can be controlled. */
async function withLargeVideo(flags = {}) {
  const folder = await temporaryFolder();
  const ffmpeg = await controlledFfmpeg(folder, "prev_forced_t");
  const server = await testServer({ ffmpeg: ffmpeg.program, ...flags });
  const { owner } = server;
  const videoId = await owner.addVideo({ path: await makeLargeClip(folder) });
  await untilIdle(server);
  const device = offlineDevice(server.url, owner, videoId);
  const turnOff = () => owner.call("PUT", `/teams/${owner.teamId}/offline-policy`, { isAllowed: false });
  return { server, owner, videoId, folder, ffmpeg, device, turnOff };
}

it("estimates a smaller copy, makes it once on request, and shares the other files with full quality", async () => {
  const { server, ffmpeg, device } = await withLargeVideo({ "stream-cache": "1kB" });
  const [estimated, full] = [await device.size(), await device.ask()];
  expect(estimated.smaller.isEstimate).toBe(true);
  expect(await ffmpeg.pids()).toEqual([]);

  expect(await device.ask(SMALLER)).toEqual({ status: "preparing" });
  const manifest = await device.settle(SMALLER);
  expect(manifest).toMatchObject({ quality: "smaller", playbackVersion: full.playbackVersion });
  expect(manifest.files.map(({ role }) => role)).toEqual(["poster", "thumbnails", "media"]);
  expect(manifest.files.slice(0, 2)).toEqual(full.files.slice(0, 2));
  expect(manifest.playback.thumbnails).toEqual({
    url: manifest.files[1].url,
    count: 2,
    columns: 2,
    seconds: 1,
  });
  const bytes = manifest.files.reduce((sum, { size }) => sum + size, 0);
  expect((await device.size()).smaller).toEqual({ bytes, isEstimate: false });
  expect(bytes).toBeLessThan(estimated.smaller.bytes);

  // The stream cache's limit is not theirs, or a copy that is larger than it could never be fetched.
  await server.running.sweep();
  expect((await device.get(manifest.playback.playbackUrl)).bytes).toHaveLength(manifest.files[2].size);
  expect(await ffmpeg.pids()).toHaveLength(1);
});

it("offers none of a video that is small already, nor of a sound, which has its waveform", async () => {
  const server = await testServer();
  const deviceFor = async (path) =>
    offlineDevice(server.url, server.owner, await server.owner.addVideo({ path }));
  const small = await deviceFor(clipPath());
  const sound = await deviceFor(await makeClip(server.data, clipPath(), "sound.wav", "-vn"));
  for (const device of [small, sound]) {
    expect(await device.settle(SMALLER)).toMatchObject({ status: "ready", quality: "full" });
    expect((await device.size()).smaller).toBeNull();
  }
  const { playback } = await sound.ask();
  expect(playback).toMatchObject({ kind: "audio", files: [{ type: expect.stringMatching(/^audio\/mp4/) }] });
  expect((await sound.get(playback.waveformUrl)).bytes).toHaveLength(4096);
});

it("converts a new upload while a smaller copy is being made, and stops that when its video is deleted", async () => {
  const { server, owner, videoId, folder, ffmpeg, device } = await withLargeVideo({ jobs: "1" });
  await ffmpeg.slowDown();
  await device.ask(SMALLER);
  await expect.poll(ffmpeg.pids).toHaveLength(1);
  const next = await owner.addVideo({
    path: await makeClip(folder, clipPath(), "pcm.mov", "-c:v copy -c:a pcm_s16le"),
  });
  await expect
    .poll(() => owner.client.videos.get({ videoId: next }), { timeout: 40_000 })
    .toMatchObject({ status: "ready" });
  expect(await device.ask(SMALLER)).toEqual({ status: "preparing" });
  expect((await ffmpeg.pids()).map(isRunning)).toEqual([true]);

  await owner.client.videos.remove({ videoId });
  await expect.poll(async () => (await ffmpeg.pids()).map(isRunning)).toEqual([false]);
  expect(await server.storedFiles("smaller")).toEqual([]);
});

it("refuses a copy that lacks a frame, says why, and tries again only when asked to", async () => {
  const { owner, videoId, ffmpeg, device } = await withLargeVideo();
  await ffmpeg.instead('exec ffmpeg -t 1.94 "$@"');
  expect(await device.settle(SMALLER)).toEqual({
    status: "unavailable",
    reason: "copyFailed",
    message: expect.stringMatching(/the copy has 49 frames.*the original 50 frames/),
  });
  const video = await owner.client.videos.get({ videoId });
  expect([video.status, video.error, video.copyNote]).toEqual(["ready", null, undefined]);
  expect(await device.ask()).toMatchObject({ status: "ready", quality: "full" });

  await ffmpeg.mend();
  expect(await device.ask(SMALLER)).toMatchObject({ reason: "copyFailed" });
  expect(await device.ask({ ...SMALLER, retry: true })).toEqual({ status: "preparing" });
  expect(await framesOf(await device.saveSmallerCopy())).toHaveLength(50);
});

it("says that it is delayed by a fault of the server's, and makes it once that has passed", async () => {
  const { server, ffmpeg, device } = await withLargeVideo();
  await ffmpeg.instead("echo No space left on device >&2; exit 1");
  await expect
    .poll(() => device.ask(SMALLER))
    .toEqual({ status: "preparing", note: expect.stringContaining("trying again") });
  expect(server.logs.join("")).toContain("No space left");
  await ffmpeg.mend();
  expect(await device.settle(SMALLER)).toMatchObject({ status: "ready", quality: "smaller" });
});

it("deletes a copy that nobody has wanted for a week, and makes it again under a new id, as it does a lost one", async () => {
  const { server, device } = await withLargeVideo();
  const first = (await device.settle(SMALLER)).playback.playbackUrl;
  for (const [days, status] of [
    [6, 200],
    [6, 200],
    [8, 404],
  ]) {
    server.advance(days * DAY);
    await server.running.sweep();
    expect((await device.get(first)).status).toBe(status);
  }
  const second = (await device.settle(SMALLER)).playback.playbackUrl;

  const [{ key }] = await server.storedFiles("smaller");
  await rm(join(server.data, "media", key));
  expect((await device.get(second)).status).toBe(404);
  const third = (await device.settle(SMALLER)).playback.playbackUrl;
  expect([new Set([first, second, third]).size, (await device.get(third)).status]).toEqual([3, 200]);
});

it("drops the copy with a lost original, and never serves it for the upload that replaces that", async () => {
  const { server, owner, videoId, device } = await withLargeVideo();
  const before = (await device.settle(SMALLER)).playback.playbackUrl;
  const [{ key }] = await server.storedFiles("original");
  await rm(join(server.data, "media", key));
  await owner.call("GET", `/videos/${videoId}/video`);
  expect(await server.storedFiles("smaller")).toEqual([]);

  await owner.client.videos.upload({ videoId, path: clipPath("numbered.mp4") });
  expect(await framesOf(await device.saveSmallerCopy())).toHaveLength(
    (await framesOf(clipPath("numbered.mp4"))).length,
  );
  expect((await device.get(before)).status).toBe(404);
});

it("deletes the team's copies, and stops one that is being made, when an admin turns the feature off", async () => {
  const { server, owner, ffmpeg, device, turnOff } = await withLargeVideo();
  await device.settle(SMALLER);
  const [{ key }] = await server.storedFiles("smaller");
  await ffmpeg.slowDown();
  const other = offlineDevice(server.url, owner, await owner.addVideo({ path: clipPath() }));
  await expect.poll(() => other.ask({ needsH264: true })).toEqual({ status: "preparing" });
  await expect.poll(ffmpeg.pids).toHaveLength(2);

  await turnOff();
  await expect.poll(async () => (await ffmpeg.pids()).filter(isRunning)).toEqual([]);
  await expect.poll(() => readdir(join(server.data, "media"))).not.toContain(key);
});

it("leaves the copy out of the team's usage and of a backup, which holds the admin's switch", async () => {
  const { server, owner, folder, device } = await withLargeVideo();
  const usage = async () => (await owner.call("GET", "/admin/teams")).body;
  const before = await usage();
  await device.settle(SMALLER);
  expect(await usage()).toEqual(before);

  const other = await owner.outsider();
  const policy = `/teams/${other.teamId}/offline-policy`;
  await other.call("PUT", policy, { isAllowed: false });
  const [backup, data] = [join(folder, "backup"), await temporaryFolder()];
  expect((await reelpass(["backup", backup, ...server.storageFlags])).code).toBe(0);
  expect((await reelpass(["restore", backup, "--data", data])).code).toBe(0);
  const stored = await readdir(join(data, "media"));
  expect(stored).toContain((await server.storedFiles("original"))[0].key);
  expect(stored).not.toContain((await server.storedFiles("smaller"))[0].key);
  const restored = await startServer(readSettings({ data, port: "0", "log-level": "silent" }, {}));
  onTestFinished(restored.close);
  expect((await caller(restored.url, other.deviceToken)("GET", policy)).body).toEqual({ isAllowed: false });
});

it("makes a copy of a video that was uploaded before the server had ffmpeg", async () => {
  const folder = await temporaryFolder();
  const { program } = await controlledFfmpeg(folder);
  const server = await testServer({ ffmpeg: `${program}-later` });
  const videoId = await server.owner.addVideo({ path: await makeLargeClip(folder) });
  const device = offlineDevice(server.url, server.owner, videoId);
  await untilIdle(server);
  expect((await device.size()).smaller).toBeNull();
  await rename(program, `${program}-later`);
  expect(await device.settle(SMALLER)).toMatchObject({ status: "ready", quality: "smaller" });
});
