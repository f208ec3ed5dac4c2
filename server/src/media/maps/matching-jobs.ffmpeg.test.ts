import { rename, rm, writeFile } from "node:fs/promises";
import { getPriority } from "node:os";
import { join } from "node:path";
import { changedParts } from "@reelpass/shared/rounds/changed-parts";
import { MINUTE } from "@reelpass/shared/time";
import { expect, it, onTestFinished } from "vitest";
import { reelpass } from "../../../../e2e/support/cli.ts";
import { startServer } from "../../app/start-server.ts";
import { readSettings } from "../../platform/config/settings.ts";
import { createClient } from "../../sdk/index.ts";
import { controlledFfmpeg, isRunning, makeClip } from "../../testing/clips.ts";
import { clipPath, temporaryFolder } from "../../testing/test-server.ts";
import { versionStack } from "../../testing/version-stack.ts";
import { handleMissingFile } from "../catalog/missing-files.ts";

const CLIP = clipPath("cut-1.mp4");

/** A stack of one version, on a server whose runs of ffmpeg for fingerprints can be held up or broken. */
async function controlled(flags = {}) {
  const folder = await temporaryFolder();
  const ffmpeg = await controlledFfmpeg(folder, "framecrc");
  const stack = await versionStack([CLIP], { ffmpeg: ffmpeg.program, ...flags });
  const untilPublished = (...lines) => expect.poll(stack.published).toEqual(lines);
  return { ...stack, folder, ffmpeg, untilPublished };
}

it("moves comments to their shots in a new cut, and gives their old frames", async () => {
  const { owner, ids, addVersion, comment, untilPublished } = await controlled();
  for (const timestampSeconds of [1, 3, 7, 9]) {
    await comment(ids[0], { timestampSeconds });
  }
  const videoId = await addVersion(clipPath("cut-2.mp4"));
  await untilPublished("1>2 ready");
  const threads = await owner.client.comments.listEarlier({ videoId });
  expect(threads.map(({ place }) => `${place.state} ${place.timestampSeconds}`)).toEqual([
    "same 4",
    "same 8",
    "changed 10",
    "cut null",
  ]);
  expect(changedParts(await owner.client.videos.getChanges({ videoId })).map(({ kind }) => kind)).toEqual([
    "new",
    "moved",
    "changed",
    "cut",
  ]);
  const still = await fetch(threads[0].stillUrl, {
    headers: { authorization: `Bearer ${owner.deviceToken}` },
  });
  expect(still.headers.get("content-type")).toBe("image/jpeg");
});

it("fingerprints each version of a stack once, and again only if the file is lost or damaged", async () => {
  const { server, owner, ids, ffmpeg, addVersion, untilIdle, untilPublished, comment } = await controlled();
  await untilIdle();
  expect(await ffmpeg.pids()).toEqual([]);
  await comment(ids[0]);
  await addVersion(CLIP);
  await addVersion(CLIP);
  await untilPublished("1>2 ready", "1>3 ready", "2>3 ready");
  expect(await ffmpeg.pids()).toHaveLength(3);
  const [thread] = await owner.client.comments.listEarlier({ videoId: ids[2] });
  expect(thread.place).toEqual({ state: "same", timestampSeconds: 1, endSeconds: null });

  const files = await server.storedFiles("fingerprint");
  const [first, second] = ids.map((id) => files.find(({ videoId }) => videoId === id));
  await rm(join(server.data, "media", first.key));
  await writeFile(join(server.data, "media", second.key), Buffer.alloc(second.size));
  await expect
    .poll(() => owner.client.videos.getChanges({ videoId: ids[0], from: ids[1] }))
    .toMatchObject({ status: "ready", spans: [{ kind: "same" }] });
  expect(await ffmpeg.pids()).toHaveLength(5);
});

it("converts and plays new videos while a fingerprint takes long, and stops that when its video is deleted", async () => {
  const { server, owner, ids, folder, ffmpeg, addVersion, published, untilIdle } = await controlled({
    jobs: "1",
  });
  await ffmpeg.slowDown();
  await addVersion(null);
  await expect.poll(ffmpeg.pids).toHaveLength(1);
  const [pid] = await ffmpeg.pids();
  const videoId = await owner.addVideo({ path: await makeClip(folder, CLIP, "old.avi", "-c:v mpeg4") });
  await expect
    .poll(() => server.storedFiles("thumbnails"))
    .toContainEqual(expect.objectContaining({ videoId }));
  expect([getPriority(pid), await published()]).toEqual([19, ["1>2 pending"]]);

  await owner.client.videos.remove({ videoId: ids[0] });
  await expect.poll(() => isRunning(pid)).toBe(false);
  await untilIdle();
  expect(await published()).toEqual([]);
});

it("retries its own failure, and gives up only on a file that ffmpeg cannot read", async () => {
  const { server, ffmpeg, addVersion, published, untilPublished } = await controlled();
  await ffmpeg.instead('echo "No space left on device" >&2; exit 1');
  await addVersion(CLIP);
  await expect.poll(() => server.logs.join()).toContain("a job failed");
  expect(await published()).toEqual(["1>2 pending"]);
  await ffmpeg.mend();
  server.advance(15 * MINUTE);
  await untilPublished("1>2 ready");

  await ffmpeg.instead('echo "Invalid data found when processing input" >&2; exit 1');
  await addVersion(CLIP);
  await untilPublished("1>2 ready", "2>3 unavailable");
});

it("matches after ffmpeg is killed, and after the server is restarted partway", async () => {
  const { server, owner, ffmpeg, addVersion, published, untilPublished } = await controlled();
  await ffmpeg.slowDown();
  const videoId = await addVersion(null);
  const failedJobs = () =>
    server.sql.selectFrom("jobs").select("attempts").where("lastError", "like", "%SIGKILL%");
  // That many unexplained failures would be blamed on the file.
  for (const attempts of [1, 2, 3]) {
    await expect.poll(ffmpeg.pids).toHaveLength(attempts);
    process.kill((await ffmpeg.pids()).at(-1), "SIGKILL");
  }
  await expect.poll(ffmpeg.pids).toHaveLength(4);
  expect([await failedJobs().execute(), await published()]).toEqual([[{ attempts: 4 }], ["1>2 pending"]]);
  await server.restart(ffmpeg.mend);
  await owner.client.videos.upload({ videoId, path: CLIP });
  await untilPublished("1>2 ready");
  expect((await ffmpeg.pids()).filter(isRunning)).toEqual([]);
});

it("restores a backup's maps, and finishes the match that it interrupted", async () => {
  const { server, owner, ids, folder, ffmpeg, addVersion, untilPublished } = await controlled();
  await addVersion(CLIP);
  await untilPublished("1>2 ready");
  await ffmpeg.slowDown();
  await addVersion(CLIP);
  await expect.poll(ffmpeg.pids).toHaveLength(3);
  const [backup, data] = [join(folder, "backup"), await temporaryFolder()];
  expect((await reelpass(["backup", backup, ...server.storageFlags])).code).toBe(0);
  expect((await reelpass(["restore", backup, "--data", data])).code).toBe(0);
  const restored = await startServer(readSettings({ data, port: "0", "log-level": "silent" }, {}));
  onTestFinished(restored.close);
  const { getChanges } = createClient({ serverUrl: restored.url, deviceToken: owner.deviceToken }).videos;
  const before = await owner.client.videos.getChanges({ videoId: ids[1] });
  expect(await getChanges({ videoId: ids[1] })).toEqual(before);
  await expect.poll(() => getChanges({ videoId: ids[2] })).toMatchObject({ spans: before.spans });
});

it("matches versions that were uploaded without ffmpeg once there is one", async () => {
  const { program } = await controlledFfmpeg(await temporaryFolder());
  const { server, published, untilIdle } = await versionStack([CLIP, CLIP], { ffmpeg: `${program}-later` });
  await untilIdle();
  expect(await published()).toEqual(["1>2 unavailable"]);
  await server.restart(() => rename(program, `${program}-later`));
  await expect.poll(published).toEqual(["1>2 ready"]);
});

it("matches an older stack when it is first opened, and again when an upload is replaced", async () => {
  const { server, owner, ids, addVersion, untilIdle, untilPublished } = await controlled();
  const videoId = await addVersion(null);
  await server.sql.deleteFrom("cutMaps").execute();
  await server.sql.deleteFrom("facts").where("kind", "=", "cutMap").execute();
  await owner.client.videos.upload({ videoId, path: CLIP });
  await untilIdle();
  const changes = () => owner.client.videos.getChanges({ videoId });
  expect(await changes()).toMatchObject({ status: "pending", from: { videoId: ids[0] } });
  await untilPublished("1>2 ready");
  const before = await changes();

  const original = (await server.storedFiles("original")).find((file) => file.videoId === videoId);
  await handleMissingFile(server.running.services, { id: videoId, teamId: owner.teamId }, original.key);
  expect(await changes()).toEqual(before);
  await owner.client.videos.upload({ videoId, path: clipPath() });
  expect(await changes()).not.toEqual(before);
  await untilPublished("1>2 ready");
  expect((await changes()).spans).not.toEqual(before.spans);
});
