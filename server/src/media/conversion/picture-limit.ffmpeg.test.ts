import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { makeWith } from "../../testing/numbered-clips.ts";
import { temporaryFolder, testServer } from "../../testing/test-server.ts";
import { isTooLarge } from "../catalog/picture-limit.ts";

/** Two frames of one pixel each, on a canvas of any size. */
function gifOf(width, height) {
  const frame = "21f904000a0000002c0000000001000100000202440100";
  const bytes = Buffer.from(`47494638396100000000800000000000ffffff${frame}${frame}3b`, "hex");
  bytes.writeUInt16LE(width, 6);
  bytes.writeUInt16LE(height, 8);
  return bytes;
}

it("allows every kind of 8K", () => {
  const sizes = [
    [7680, 4320],
    [8192, 4320],
    [4320, 8192],
  ];
  expect(sizes.filter(([width, height]) => isTooLarge({ width, height }))).toEqual([]);
});

it("refuses a picture that is too large at once, and states the limit", async () => {
  const [server, folder] = [await testServer(), await temporaryFolder()];
  const widePixels = await makeWith(folder, "wide.mov", "NUMBERED -vf setsar=100 -c:v mjpeg", {
    seconds: 0.2,
  });
  const path = join(folder, "upload");
  for (const [bytes, size] of [
    [gifOf(16_000, 16_000), "16000 × 16000"],
    [gifOf(65_535, 65_535), "65535 × 65535"],
    [gifOf(20_000, 2), "20000 × 2"],
    [await readFile(widePixels), "32000 × 180"],
  ]) {
    await writeFile(path, bytes);
    const videoId = await server.owner.addVideo({ path });
    await expect
      .poll(() => server.owner.client.videos.get({ videoId }))
      .toMatchObject({
        status: "failed",
        error: expect.stringContaining(`${size} pixels. The limit is 40 megapixels`),
      });
  }
  expect(server.logs.join("")).not.toContain("a job failed");
});
