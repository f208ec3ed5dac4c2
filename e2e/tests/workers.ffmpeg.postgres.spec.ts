import { join } from "node:path";
import { controlledFfmpeg, isRunning, makeClip } from "../../server/src/testing/clips.ts";
import { reelpass } from "../support/cli.ts";
import { expectToPlay } from "../support/media.ts";
import { clipPath, runUntil, startServer } from "../support/server.ts";
import { test } from "../support/shared-storage.ts";
import { expect } from "../support/test.ts";

test("two workers share the jobs, and one finishes what the other was killed in the middle of @idle", async ({
  storage,
  folder,
  page,
}) => {
  const ffmpeg = await controlledFfmpeg(folder);
  const path = await makeClip(folder, clipPath(), "pcm.mov", "-c:v copy -c:a pcm_s16le");
  const server = await startServer(join(folder, "server"), [
    ...storage,
    "--jobs",
    "0",
    "--ffmpeg",
    "no-such-program",
  ]);
  const flags = [...storage, "--ffmpeg", ffmpeg.program, "--log-level", "debug"];
  const workers = await Promise.all(
    ["one", "two"].map((name) => runUntil(/running/, ["worker", "--data", join(folder, name), ...flags])),
  );
  const runsOf = ({ log }) =>
    log
      .split("\n")
      .filter((line) => line.includes('"job started"') && line.includes('"convert"'))
      .map((line) => JSON.parse(line));
  try {
    const owner = await server.owner();
    await ffmpeg.slowDown();
    const link = await owner.addLink({ path });
    await expect.poll(ffmpeg.pids).toHaveLength(1);
    await ffmpeg.mend();
    await expect.poll(() => workers.flatMap(runsOf)).toHaveLength(1);
    const [busy, free] = runsOf(workers[0]).length > 0 ? workers : workers.toReversed();
    const second = await owner.addLink({ path });
    await expect.poll(() => owner.client.videos.get(second)).toMatchObject({ status: "ready" });

    await busy.stop("SIGKILL");
    await expect
      .poll(() => owner.client.videos.get(link), { timeout: 60_000 })
      .toMatchObject({ status: "ready" });
    expect(runsOf(free)).toMatchObject([
      { subjectId: second.videoId, attempts: 1 },
      { subjectId: link.videoId, attempts: 2 },
    ]);
    await expectToPlay(page, link.url, { duration: 3 });
    expect(await free.stop()).toBe(0);
    expect(await reelpass(["check", ...storage, "--data", server.data])).toMatchObject({ code: 0 });
  } finally {
    await Promise.all([server, ...workers].map((running) => running.stop("SIGKILL")));
    for (const pid of (await ffmpeg.pids()).filter(isRunning)) {
      process.kill(pid, "SIGKILL");
    }
  }
});

test("a worker says what it needs", async ({ folder }) => {
  expect(await reelpass(["worker", "--data", folder])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("set --database"),
  });
});
