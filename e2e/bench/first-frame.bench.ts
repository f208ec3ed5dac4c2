import { join } from "node:path";
import { ffmpeg } from "../support/media.ts";
import { expect, test } from "../support/test.ts";
import { inTurns, report } from "./measure.ts";

/** Notes when any video first presents a frame, and the script that had come by then. */
function watchForFrame() {
  window.firstFrame = new Promise((resolve) => {
    new MutationObserver(() =>
      document.querySelector("video")?.requestVideoFrameCallback(() => resolve(performance.now())),
    ).observe(document, {
      childList: true,
      subtree: true,
    });
  });
}

async function timeToFrame(browser, url) {
  const page = await browser.newPage();
  await page.addInitScript(watchForFrame);
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 50,
    downloadThroughput: 1_250_000,
    uploadThroughput: 1_250_000,
  });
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

test("share link to first frame", async ({ browser, owner, site, folder }) => {
  await ffmpeg(
    folder,
    "-f lavfi -i testsrc2=duration=30:size=1280x720:rate=30 -f lavfi -i sine=duration=30 -preset veryfast -b:v 2500k -movflags +faststart cut.mp4",
  );
  const { url } = await owner.addLink({ path: join(folder, "cut.mp4") });
  const bareUrl = site.page('<video src="/cut.mp4" preload="auto" controls></video>');
  const { reelpass, bare } = await inTurns(9, {
    reelpass: () => timeToFrame(browser, url),
    bare: () => timeToFrame(browser, bareUrl),
  });
  report(
    "Share link to first frame, cold cache, 10 Mbit/s and 50 ms",
    "ms",
    reelpass.time,
    ["a bare `<video>`", bare.time],
    { atMost: 2 },
  );
  report("Compressed script before that frame", "kB", reelpass.kilobytes, undefined, { under: 150 });
});
