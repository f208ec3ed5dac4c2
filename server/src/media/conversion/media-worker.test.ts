import { readdir, readlink } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { clipPath, temporaryFolder } from "../../testing/test-server.ts";
import { measureFootage, remux } from "./media-worker.ts";

async function openFiles() {
  const descriptors = await readdir("/proc/self/fd");
  // The listing's own descriptor is closed by now.
  return Promise.all(descriptors.map((name) => readlink(`/proc/self/fd/${name}`).catch(() => undefined)));
}

it("copies every frame to the new container", async () => {
  const to = join(await temporaryFolder(), "copy.mp4");
  await remux({ from: clipPath(), to, type: "video/mp4" });
  expect((await measureFootage(to)).frames).toBe((await measureFootage(clipPath())).frames);
});

it.runIf(process.platform === "linux")("closes its output when a track cannot be copied", async () => {
  const to = join(await temporaryFolder(), "copy.webm");
  await expect(remux({ from: clipPath(), to, type: "video/webm" })).rejects.toThrow("cannot be copied");
  expect(await openFiles()).not.toContain(to);
});
