import { makeWith } from "../../server/src/testing/numbered-clips.ts";
import { startFirefox } from "../support/firefox.ts";
import { numberOnShow } from "../support/numbered.ts";
import { expect, test } from "../support/test.ts";

test("Firefox plays the file and the stream, frame for frame", async ({ owner, folder }) => {
  const line = "NUMBERED -f lavfi -i sine=d=7:r=48000 -c:v libx264 -g 37";
  const { url } = await owner.addLink({ path: await makeWith(folder, "cut.mp4", line, { size: "640x360" }) });
  const browser = await startFirefox();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    const onVideo = (read, ...args) => page.$eval("video", read, ...args);
    await page.waitForSelector("[aria-label=Quality]");
    for (const [quality, height, isStream] of [
      ["original", 360, false],
      ["240", 240, true],
    ]) {
      await page.select("[aria-label=Quality]", quality);
      await expect
        .poll(() => onVideo((video) => [video.videoHeight, video.currentSrc.startsWith("blob:")]))
        .toEqual([height, isStream]);
      for (const frame of [100, 99, 0, 174, 49]) {
        await onVideo((video, time) => void Object.assign(video, { currentTime: time }), (frame + 0.5) / 25);
        await expect.poll(() => onVideo(numberOnShow)).toBe(frame);
      }
      // Across the join of two segments.
      await onVideo((video) => void Object.assign(video, { muted: true }).play());
      await expect.poll(() => onVideo((video) => video.currentTime)).toBeGreaterThan(2.5);
      await onVideo((video) => video.pause());
    }
  } finally {
    await browser.close();
  }
});
