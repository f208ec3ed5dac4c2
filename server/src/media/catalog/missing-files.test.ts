import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, rmdir } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { serverWithVideo } from "../../testing/stored-video.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";
import { tusAs } from "../../testing/tus.ts";

const NAMES = ["video", "poster", "download"];

it.each([
  ["is renamed", false, false],
  ["is renamed, across a restart", false, true],
  ["leaves an empty mount point", true, false],
  ["leaves an empty mount point, across a restart", true, true],
])("answers 503 while the media folder %s, and plays afterwards", async (_, leavesFolder, restarts) => {
  const { server, media, video, statusOf } = await serverWithVideo();
  await rename(media, `${media}-away`);
  if (leavesFolder) {
    await mkdir(media);
  }
  if (restarts) {
    await server.restart();
  }
  expect(await Promise.all(NAMES.map(statusOf))).toEqual([503, 503, 503]);
  expect((await tusAs(server.owner).create(await server.owner.addVideo(), 100)).status).toBe(503);
  await server.running.sweep();
  expect(await video()).toMatchObject({ status: "ready", error: null });
  expect(server.logs.join("")).toContain(
    `The media folder ${media} is ${leavesFolder ? "empty" : "missing"}`,
  );
  expect(existsSync(media) && (await readdir(media))).toEqual(leavesFolder && []);

  await (leavesFolder && rmdir(media));
  await rename(`${media}-away`, media);
  expect(await Promise.all(NAMES.map(statusOf))).toEqual([200, 200, 200]);
});

it("keeps an upload's progress, a waiting job and a removal while the folder is away", async () => {
  const server = await testServer();
  const { owner } = server;
  const media = join(server.data, "media");
  const clip = await readFile(clipPath());
  const tus = tusAs(owner);
  const [halfId, waitingId, removedId] = [
    await owner.addVideo(),
    await owner.addVideo({ path: clipPath() }),
    await owner.addVideo({ path: clipPath() }),
  ];
  const { path } = await tus.create(halfId, clip.length);
  await tus.patch(path, 0, clip.subarray(0, 30_000));
  await server.sql.updateTable("videos").set({ status: "failed" }).where("id", "=", waitingId).execute();

  await rename(media, `${media}-away`);
  expect((await tus.patch(path, 30_000, clip.subarray(30_000))).status).toBe(503);
  await owner.client.videos.remove({ videoId: removedId });
  await owner.client.videos.retry({ videoId: waitingId });
  await expect.poll(() => server.logs.join("")).toContain("a job failed");
  await server.running.sweep();
  await rename(`${media}-away`, media);

  expect((await tus.patch(path, 30_000, clip.subarray(30_000))).status).toBe(204);
  for (const videoId of [halfId, waitingId]) {
    await expect.poll(() => owner.client.videos.get({ videoId })).toMatchObject({ status: "ready" });
  }
  await server.running.sweep();
  expect((await readdir(media)).filter((name) => name.startsWith(removedId))).toEqual([]);
});

it("makes a lost playable copy again", async () => {
  const { media, statusOf, keyOf } = await serverWithVideo();
  await rm(join(media, await keyOf("playable")));
  expect(await statusOf("video")).toBe(404);
  await expect.poll(() => statusOf("video")).toBe(200);
});

it("plays again by itself when a lost original comes back", async () => {
  const { server, media, video, statusOf, keyOf } = await serverWithVideo();
  const original = join(media, await keyOf("original"));
  await rename(original, join(server.data, "elsewhere"));
  expect(await statusOf("download")).toBe(404);
  await server.running.sweep();
  expect(await video()).toMatchObject({
    status: "failed",
    error: expect.stringContaining("no longer on the server"),
  });
  await rename(join(server.data, "elsewhere"), original);
  await server.running.sweep();
  await expect.poll(() => Promise.all(NAMES.map(statusOf))).toEqual([200, 200, 200]);
});
