import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { controlledFfmpeg, isRunning, makeClip } from "../../server/src/testing/clips.ts";
import { clipPath, startServer } from "../support/server.ts";
import { expect, test } from "../support/test.ts";

/** Where nothing collects orphans, as in some containers, a dead one stays listed as a zombie. */
async function isAlive(pid) {
  const state = await readFile(`/proc/${pid}/stat`, "utf8").catch(() => "");
  return isRunning(pid) && !state.includes(") Z ");
}

test("ffmpeg ends when its server is killed", async ({ folder }) => {
  const ffmpeg = await controlledFfmpeg(folder);
  // It writes nothing to the server, and so would not end of a broken pipe.
  await ffmpeg.instead('exec ffmpeg -readrate 0.01 "$@" 2>/dev/null');
  const server = await startServer(join(folder, "killed"), ["--ffmpeg", ffmpeg.program]);
  try {
    const path = await makeClip(folder, clipPath(), "pcm.mov", "-c:v copy -c:a pcm_s16le");
    await (await server.owner()).addLink({ path });
    await expect.poll(ffmpeg.pids).toHaveLength(1);
    const [pid] = await ffmpeg.pids();
    expect(await isAlive(pid)).toBe(true);
    await server.stop("SIGKILL");
    await expect.poll(() => isAlive(pid)).toBe(false);
  } finally {
    await server.stop("SIGKILL");
  }
});
