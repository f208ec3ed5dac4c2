import { join } from "node:path";
import { throttle, watchForFrame } from "../support/first-frame.ts";
import { ffmpeg } from "../support/media.ts";
import { expect, test } from "../support/test.ts";
import { inTurns, report } from "./measure.ts";

/** Ten seconds of a moving test card with grain, which the longer clips repeat. */
const TEN_SECONDS =
  "-f lavfi -i testsrc2=d=10:s=1920x1080:r=30,noise=alls=6:allf=t -f lavfi -i sine=d=10:r=48000 -ac 2";
const repeat = (folder, from, times, to) =>
  ffmpeg(folder, `-stream_loop ${times - 1} -i ${from} -c:v copy -c:a aac ${to}`);

async function newPage(browser) {
  const page = await browser.newPage();
  await page.addInitScript(watchForFrame);
  // A new context's renderer is still starting, which would be counted as loading.
  await page.waitForTimeout(1000);
  return page;
}

function timeToSeek(video, share) {
  const start = performance.now();
  video.currentTime = Math.floor(video.duration * share) + 1;
  return new Promise((resolve) => video.addEventListener("seeked", () => resolve(performance.now() - start)));
}

test("first picture of an HEVC clip, and a far seek", async ({ browser, owner, folder }) => {
  await ffmpeg(
    folder,
    `${TEN_SECONDS} -c:v libx265 -preset ultrafast -b:v 8M -x265-params log-level=none:keyint=60 -tag:v hvc1 part.mov`,
  );
  await repeat(folder, "part.mov", 12, "short.mov");
  await repeat(folder, "part.mov", 120, "long.mov");
  const converting = performance.now();
  await ffmpeg(folder, "-i short.mov -c:v libx264 -preset veryfast plain.mp4");
  const plain = ["a plain conversion of 2 minutes", (performance.now() - converting) / 1000];

  const contender = (name) => async () => {
    const link = await owner.addLink({ path: null });
    const page = await newPage(browser);
    let lastByteAt;
    await owner.client.videos.upload({
      videoId: link.videoId,
      path: join(folder, name),
      onProgress: () => {
        lastByteAt = performance.now();
      },
    });
    await page.goto(link.url, { waitUntil: "commit" });
    await page.evaluate(() => window.firstFrame);
    const first = (performance.now() - lastByteAt) / 1000;
    await page.locator("media-play-button").click();
    await page.waitForTimeout(2000);
    const seek = (await page.locator("video").evaluate(timeToSeek, 0.75)) / 1000;
    expect(await owner.client.videos.get(link)).toMatchObject({ status: "processing" });
    await page.close();
    await owner.client.videos.remove(link);
    return { first, seek };
  };
  const { short, long } = await inTurns(5, { short: contender("short.mov"), long: contender("long.mov") });
  report("Last byte of a 2-minute 1080p HEVC upload to first picture", "s", short.first, plain, {
    atMost: 0.05,
  });
  report("… of a 20-minute one", "s", long.first, plain, { atMost: 0.05 });
  report("… the same", "s", long.first, ["the 2-minute one", short.first]);
  report("A seek to a part not yet made, 2-minute clip", "s", short.seek, plain, { atMost: 0.05 });
  report("… 20-minute clip", "s", long.seek, plain, { atMost: 0.05 });
});

/** Presses play the moment that there is a video, and gives how much of the next 20 seconds it played. */
function playAtOnce() {
  window.played = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const video = document.querySelector("video");
      if (video) {
        observer.disconnect();
        video.muted = true;
        video.play().catch(() => undefined);
        setTimeout(() => resolve((100 * video.currentTime) / 20), 20_000);
      }
    });
    observer.observe(document, { childList: true, subtree: true });
  });
}

test("a 30 Mbit/s export over a 4 Mbit/s line", async ({ browser, owner, site, folder }) => {
  await ffmpeg(folder, `${TEN_SECONDS} -c:v libx264 -preset veryfast -b:v 30M -g 60 part.mp4`);
  await repeat(folder, "part.mp4", 6, "-movflags +faststart export.mp4");
  async function played(url) {
    const page = await newPage(browser);
    await page.addInitScript(playAtOnce);
    await throttle(page, 4);
    await page.goto(url, { waitUntil: "commit" });
    return page.evaluate(() => window.played).finally(() => page.close());
  }
  const { reelpass, bare } = await inTurns(3, {
    // A new upload each time, so that no segment has been made.
    async reelpass() {
      const link = await owner.addLink({ path: join(folder, "export.mp4") });
      return played(link.url).finally(() => owner.client.videos.remove(link));
    },
    bare: () => played(site.page('<video src="/export.mp4" preload="auto" controls></video>')),
  });
  report(
    "30 Mbit/s over a 4 Mbit/s line: share of the first 20 s played",
    "%",
    reelpass,
    ["a bare `<video>`", bare],
    { over: 85 },
  );
});
