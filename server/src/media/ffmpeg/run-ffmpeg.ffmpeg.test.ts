import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { run } from "../../testing/clips.ts";
import { temporaryFolder } from "../../testing/test-server.ts";
import { memoryCapFor, withMemoryCap } from "./memory-cap.ts";
import { FfmpegError, runProgram } from "./run-ffmpeg.ts";

it.each([
  [255, "", "server"],
  [255, "[h264 @ 0x1] error while decoding MB 3 4", "server"],
  [255, "[in#0 @ 0x1] Error opening input: Operation not permitted", "unclear"],
  [255, "[dec:theora @ 0x1] Error while opening decoder: Operation not permitted", "unclear"],
  [183, "Error opening input files: Invalid data found when processing input", "input"],
  [244, "Error while filtering: Cannot allocate memory", "server"],
])("takes exit code %i with %j for a fault that is %s", (code, line, fault) => {
  expect(new FfmpegError(code, null, [line]).fault).toBe(fault);
});

it.runIf(process.platform === "linux")("lets a program allocate up to its cap, and no more", async () => {
  const [block, pixels] = [2 ** 28, 1920 * 1080];
  const most = Math.floor(memoryCapFor(pixels) / block);
  // The blocks are never written to, so they take no real memory.
  const hoard = `const kept = []; try { while (kept.length < ${2 * most}) kept.push(Buffer.allocUnsafe(${block})) } catch {} console.log(kept.length)`;
  const program = join(await temporaryFolder(), "hoard");
  await writeFile(program, `#!/bin/sh\nexec "${process.execPath}" -e '${hoard}'`, { mode: 0o755 });
  const { output } = await runProgram(program, [], {
    signal: new AbortController().signal,
    niceness: 0,
    pixels,
  });
  expect(Number(output)).toSatisfy((blocks) => blocks <= most && blocks >= most - 2);
});

it.runIf(process.platform === "linux")("starts ffmpeg's threads on a host with large stacks", async () => {
  const encode = "-v error -f lavfi -i color=d=0.1 -c:v libx264 -threads 8 -f null -".split(" ");
  const command = withMemoryCap("ffmpeg", encode, 0).flat();
  const raise = `ulimit -s ${memoryCapFor(0) / 1024 / 4} 2>/dev/null; exec "$@"`;
  expect((await run("/bin/sh", ["-c", raise, "sh", ...command])).stderr).toBe("");
});
