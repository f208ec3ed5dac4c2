import { addLinks, writeToTeam } from "../support/seed.ts";
import { expect } from "../support/test.ts";
import { test } from "../support/web-library.ts";
import { inTurns, percentile, report } from "./measure.ts";

const FRAMES = 240;

/** Scrolls down and up by 40 px a frame, and gives the times between frames. */
async function scrollFrames(scroller, count) {
  const times = [];
  let [last, step] = [await new Promise(requestAnimationFrame), 40];
  while (times.length < count) {
    const before = scroller.scrollTop;
    scroller.scrollTop += step;
    step *= scroller.scrollTop === before ? -1 : 1;
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}

test("the grid with 10,000 videos", async ({ owner, server, newBrowser }) => {
  /** Adds videos until the team has `count`, and measures a new browser's grid. */
  async function measure(from, count) {
    await writeToTeam(server.url, owner, (doc) => {
      for (let index = from; index < count; index++) {
        addLinks(doc, 1, index * 10);
      }
    });
    const { page, context } = await newBrowser(owner, { viewport: { width: 1440, height: 900 } });
    await expect(page.getByRole("tab", { name: `All ${count.toLocaleString("en")}` })).toBeVisible({
      timeout: 60_000,
    });
    const session = await context.newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const busyMs = async () =>
      (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
        .value * 1000;
    async function round() {
      await page.reload();
      const opening = await page.waitForFunction(
        () => document.querySelector(".video-tile") && performance.now(),
      );
      await expect(page.getByLabel("Sync state")).toHaveText("Synced", { timeout: 60_000 });
      const start = await busyMs();
      const frames = await page.locator(".card-scroller").evaluate(scrollFrames, FRAMES);
      return {
        open: await opening.jsonValue(),
        frame: percentile(frames, 0.95),
        cpu: ((await busyMs()) - start) / FRAMES,
      };
    }
    const medians = await inTurns(5, { round });
    await page.close();
    return medians.round;
  }
  const small = await measure(0, 30);
  const large = await measure(30, 10_000);
  report(
    "Scrolling a grid of 10,000 videos, p95 between frames",
    "ms",
    large.frame,
    ["30 videos", small.frame],
    { atMost: 1.1 },
  );
  report("… the page's CPU time for each frame", "ms", large.cpu, ["30 videos", small.cpu]);
  report("… from a reload to its first card", "ms", large.open, ["30 videos", small.open]);
});
