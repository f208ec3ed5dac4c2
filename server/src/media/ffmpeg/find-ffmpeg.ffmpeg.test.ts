import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { temporaryFolder } from "../../testing/test-server.ts";
import { createFfmpegFinder } from "./find-ffmpeg.ts";

const quiet = { warn() {}, error() {} };

/** A place for a script that stands in for ffmpeg, and counts its runs. */
async function scriptedFfmpeg() {
  const path = join(await temporaryFolder(), "ffmpeg");
  return {
    path,
    install: (line) => writeFile(path, `#!/bin/sh\necho >> "$0.runs"\n${line}\n`, { mode: 0o755 }),
    runs: async () => (await readFile(`${path}.runs`)).length,
  };
}

it("runs ffmpeg once however many finders ask, and again when it is replaced", async () => {
  const { path, install, runs } = await scriptedFfmpeg();
  await install('exec ffmpeg "$@"');
  const finders = [1, 2, 3].map(() => createFfmpegFinder(path, quiet));
  for (const build of await Promise.all(finders.map(({ find }) => find()))) {
    expect([build.decodable.has("h264"), build.keepFrames[0]]).toEqual([true, "-fps_mode"]);
  }
  expect(await runs()).toBe(1);

  await install('echo "  libavformat    58. 76.100 / 58. 76.100" >&2');
  expect((await finders[0].find()).keepFrames[0]).toBe("-vsync");
  expect(await runs()).toBe(2);
});

it("finds an ffmpeg that is installed later, and does not remember a failed run", async () => {
  const { path, install } = await scriptedFfmpeg();
  const { find } = createFfmpegFinder(path, quiet);
  expect(await find()).toBe(undefined);
  await install('[ -e "$0.mended" ]');
  await expect(find()).rejects.toThrow("Command failed");
  await writeFile(`${path}.mended`, "");
  expect(await find()).toMatchObject({ path, ffprobe: expect.stringContaining("ffprobe") });
});
