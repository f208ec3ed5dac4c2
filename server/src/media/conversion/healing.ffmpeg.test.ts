import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { MINUTE } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { controlledFfmpeg, isRunning, makeClip } from "../../testing/clips.ts";
import { clipPath, temporaryFolder, testServer } from "../../testing/test-server.ts";

async function converting() {
  const folder = await temporaryFolder();
  const ffmpeg = await controlledFfmpeg(folder);
  const server = await testServer({ ffmpeg: ffmpeg.program });
  const path = await makeClip(folder, clipPath(), "pcm.mov", "-c:v copy -c:a pcm_s16le");
  const stateOf =
    (videoId, person = server.owner) =>
    () =>
      person.client.videos.get({ videoId });
  const failures = () => server.logs.filter((line) => line.includes("a job failed"));
  async function skipBackoff() {
    server.advance(15 * MINUTE);
    server.running.services.database.announce({ type: "jobs" });
  }
  const failedEvents = () =>
    server.sql.selectFrom("events").selectAll().where("type", "=", "video.failed").execute();
  return { server, owner: server.owner, folder, ffmpeg, path, stateOf, failures, skipBackoff, failedEvents };
}

/** Once it has opened its output, ffmpeg catches signals itself. */
async function untilEncoding(ffmpeg) {
  await expect.poll(ffmpeg.pids).toHaveLength(1);
  const [pid] = await ffmpeg.pids();
  await expect.poll(() => readFile(`${ffmpeg.program}.progress`, "utf8")).toContain("progress=continue");
  return pid;
}

it.each([
  ["SIGKILL", "was ended by SIGKILL"],
  ["SIGTERM", "exited with 255"],
])("converts again after ffmpeg gets %s, and logs it", async (signal, logged) => {
  const { owner, ffmpeg, path, stateOf, failures, failedEvents } = await converting();
  await ffmpeg.instead(
    'exec ffmpeg -progress "$0.progress" -stats_period 0.1 -stream_loop -1 -readrate 10 "$@"',
  );
  const videoId = await owner.addVideo({ path });
  const pid = await untilEncoding(ffmpeg);
  await ffmpeg.mend();
  process.kill(pid, signal);
  await expect.poll(stateOf(videoId)).toMatchObject({ status: "ready", duration: expect.closeTo(3, 0) });
  expect([failures(), await failedEvents()]).toEqual([[expect.stringContaining(logged)], []]);
});

it.each([
  [
    "a full disk",
    'echo "av_interleaved_write_frame(): No space left on device" >&2; exit 1',
    "No space left",
  ],
  [
    "a read error that looks like damage",
    'echo "Input/output error: Invalid data found when processing input" >&2; exit 1',
    "Input/output",
  ],
  ["a crash", "kill -SEGV $$", "SIGSEGV"],
  ["a broken installation", 'echo "libx264.so: cannot open" >&2; exit 127', "libx264.so"],
])("never blames the file for %s, however often it comes", async (_, fault, logged) => {
  const { owner, ffmpeg, path, stateOf, failures, skipBackoff, failedEvents } = await converting();
  await ffmpeg.instead(fault);
  const videoId = await owner.addVideo({ path });
  await expect.poll(() => skipBackoff().then(() => failures().length)).toBeGreaterThan(4);
  expect(failures()[0]).toContain(logged);
  expect(await stateOf(videoId)()).toMatchObject({ status: "processing", error: null });
  await ffmpeg.mend();
  await expect.poll(() => skipBackoff().then(stateOf(videoId))).toMatchObject({ status: "ready" });
  expect(await failedEvents()).toEqual([]);
});

it("does not blame the file while ffmpeg fails on a good clip too", async () => {
  const { owner, ffmpeg, path, stateOf, failures, skipBackoff } = await converting();
  await writeFile(ffmpeg.program, "#!/bin/sh\necho Strange >&2\nexit 1\n");
  const videoId = await owner.addVideo({ path });
  await expect.poll(() => skipBackoff().then(() => failures().length)).toBeGreaterThan(4);
  expect(await stateOf(videoId)()).toMatchObject({ status: "processing" });
});

it("blames the file for an unexplained failure only on the third try, and Retry then converts it", async () => {
  const { owner, ffmpeg, path, stateOf, skipBackoff } = await converting();
  await ffmpeg.instead("echo Strange >&2; exit 1");
  const videoId = await owner.addVideo({ path });
  await expect
    .poll(() => skipBackoff().then(stateOf(videoId)))
    .toMatchObject({ status: "failed", error: expect.stringContaining("damaged") });
  expect(await ffmpeg.pids()).toHaveLength(3);

  await ffmpeg.mend();
  expect(await owner.client.videos.retry({ videoId })).toMatchObject({ error: null });
  await expect.poll(stateOf(videoId)).toMatchObject({ status: "ready" });
  await expect(owner.client.videos.retry({ videoId })).rejects.toMatchObject({
    status: 409,
    code: "notFailed",
  });
});

it("fails a damaged file at once, with ffmpeg's words in the log", async () => {
  const { server, owner, folder, stateOf, failures } = await converting();
  const path = join(folder, "noise.avi");
  const bytes = await readFile(await makeClip(folder, clipPath(), "whole.avi", "-c:v mjpeg -an"));
  await writeFile(path, bytes.fill(7, 16));
  await expect
    .poll(stateOf(await owner.addVideo({ path })))
    .toMatchObject({ status: "failed", error: expect.stringContaining("damaged") });
  expect([failures(), server.logs.join("")]).toEqual([[], expect.stringContaining("matches no streams")]);
});

it("lets no team's long conversions hold up another's, and stops one whose video is deleted", async () => {
  const { owner, folder, ffmpeg, path, stateOf, failures } = await converting();
  await ffmpeg.slowDown();
  const [first, second] = [await owner.addVideo({ path }), await owner.addVideo({ path })];
  await expect.poll(ffmpeg.pids).toHaveLength(1);
  const [slow] = await ffmpeg.pids();
  await ffmpeg.mend();

  const other = await owner.outsider();
  const remuxed = await makeClip(folder, clipPath(), "copied.mkv", "-c copy");
  for (const [person, clip] of [
    [other, remuxed],
    [other, path],
    [owner, remuxed],
  ]) {
    await expect
      .poll(stateOf(await person.addVideo({ path: clip }), person))
      .toMatchObject({ status: "ready" });
  }
  expect(isRunning(slow)).toBe(true);

  await owner.client.videos.remove({ videoId: first });
  await expect.poll(() => isRunning(slow)).toBe(false);
  await expect.poll(stateOf(second)).toMatchObject({ status: "ready" });
  expect(failures()).toEqual([]);
});
