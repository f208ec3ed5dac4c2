import { join } from "node:path";
import { throttle, watchForFrame } from "../support/first-frame.ts";
import { ffmpeg } from "../support/media.ts";
import { expect, test } from "../support/test.ts";
import { inTurns, report } from "./measure.ts";

async function timeToFrame(browser, url) {
  const page = await browser.newPage();
  await page.addInitScript(watchForFrame);
  await throttle(page, 10);
  // A new context's renderer is still starting, which would be counted as loading.
  await page.waitForTimeout(1000);
  await page.goto(url, { waitUntil: "commit" });
  const time = await page.evaluate(() => window.firstFrame);
  await page.waitForTimeout(1000);
  const bytes = await page.evaluate((before) => {
    const scripts = performance
      .getEntriesByType("resource")
      .filter(({ name, responseEnd }) => name.endsWith(".js") && responseEnd < before);
    // The page itself counts, since it holds a script.
    return [...performance.getEntriesByType("navigation"), ...scripts].reduce(
      (sum, entry) => sum + entry.encodedBodySize,
      0,
    );
  }, time);
  expect(await page.locator("video").evaluate((video) => video.videoHeight)).toBe(720);
  await page.close();
  return { time, kilobytes: bytes / 1000 };
}

test("share link to first frame", async ({ browser, server, owner, site, folder }) => {
  await ffmpeg(
    folder,
    "-f lavfi -i testsrc2=duration=30:size=1280x720:rate=30 -f lavfi -i sine=duration=30 -preset veryfast -b:v 2500k -movflags +faststart cut.mp4",
  );
  const { url, token, videoId } = await owner.addLink({ path: join(folder, "cut.mp4") });
  // Its poster and thumbnails are made first, so that they take the processor from neither page.
  await expect
    .poll(async () => (await owner.client.videos.getByShareGrant(await server.askGrant(token))).thumbnails)
    .not.toBe(null);
  const bareUrl = site.page('<video src="/cut.mp4" preload="auto" controls></video>');
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Job" });
  await owner.client.videos.update({ videoId, collectionId });
  const grouped = await owner.client.collections.createLink({ collectionId });
  const { reelpass, bare, collection } = await inTurns(9, {
    collection: () => timeToFrame(browser, `${grouped.url}?v=${videoId}`),
    reelpass: () => timeToFrame(browser, url),
    bare: () => timeToFrame(browser, bareUrl),
  });
  report(
    "Share link to first frame, cold cache, 10 Mbit/s and 50 ms",
    "ms",
    reelpass.time,
    ["a bare `<video>`", bare.time],
    { atMost: 1.1 },
  );
  report("… of a collection's first video", "ms", collection.time, ["a bare `<video>`", bare.time], {
    atMost: 1.1,
  });
  report("Compressed script before that frame", "kB", reelpass.kilobytes, undefined, { under: 150 });
});
