import { makeWith } from "../../server/src/testing/numbered-clips.ts";
import { startFirefox } from "../support/firefox.ts";
import { numberOnShow } from "../support/numbered.ts";
import { expect, test } from "../support/test.ts";

test("Firefox plays the file and the stream, frame for frame", async ({ owner, folder }) => {
  const line = "NUMBERED -f lavfi -i sine=d=90:r=48000 -c:v libx264 -preset ultrafast -g 37";
  const path = await makeWith(folder, "cut.mp4", line, { size: "640x360", rate: "10", seconds: 90 });
  const { url } = await owner.addLink({ path });
  const browser = await startFirefox();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    const onVideo = (read, ...args) => page.$eval("video", read, ...args);
    for (const [quality, height, isStream] of [
      ["Original", 360, false],
      ["240p", 240, true],
    ]) {
      await page.locator('[aria-label="Player options"]').click();
      await page.locator("[role=menuitem]::-p-text(Quality)").click();
      await page.locator(`[aria-label=Quality] ::-p-text(${quality})`).click();
      await page.waitForSelector("[role=menu]", { hidden: true });
      await expect
        .poll(() => onVideo((video) => [video.videoHeight, video.currentSrc.startsWith("blob:")]))
        .toEqual([height, isStream]);
      // The second is a step back into a segment that has not been fetched.
      for (const frame of [800, 799, 0, 899, 19]) {
        await onVideo((video, time) => void Object.assign(video, { currentTime: time }), (frame + 0.5) / 10);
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
