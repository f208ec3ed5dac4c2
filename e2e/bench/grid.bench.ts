import { addLinks, writeToTeam } from "../support/seed.ts";
import { expect } from "../support/test.ts";
import { test } from "../support/web-library.ts";

const FRAMES = 240;

/** Scrolls down and up by 40 px a frame, and gives the times between frames, in order of length. */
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
  return times.sort((first, second) => first - second);
}

for (const count of [30, 10_000]) {
  test(`the grid with ${count} videos`, async ({ owner, server, newBrowser }) => {
    await writeToTeam(server.url, owner, (doc) => {
      for (let index = 0; index < count; index++) {
        addLinks(doc, 1, index * 10);
      }
    });
    const { page, context } = await newBrowser(owner, { viewport: { width: 1440, height: 900 } });
    const cards = page.locator(".video-tile");
    await expect(page.getByRole("tab", { name: `All ${count.toLocaleString("en")}` })).toBeVisible({
      timeout: 60_000,
    });
    await page.reload();
    const opening = await page.waitForFunction(
      () => document.querySelector(".video-tile") && performance.now(),
    );
    await expect(page.getByLabel("Sync state")).toHaveText("Synced", { timeout: 60_000 });

    const session = await context.newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const busyMs = async () =>
      (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
        .value * 1000;
    const start = await busyMs();
    const frames = await page.locator(".card-scroller").evaluate(scrollFrames, FRAMES);
    const scrolled = await busyMs();
    const mounted = await cards.count();
    const videoId = await cards.nth(12).getAttribute("data-id");
    const beforeChange = await busyMs();
    await owner.call("PATCH", `/videos/${videoId}`, { title: "Renamed" });
    await page.waitForFunction(() => document.querySelector("[aria-label=Renamed]"));
    console.table({
      "First card after a reload, ms": Math.round(await opening.jsonValue()),
      "Cards mounted": mounted,
      "Median frame, ms": frames[FRAMES / 2].toFixed(1),
      "95th percentile frame, ms": frames[FRAMES * 0.95].toFixed(1),
      "CPU per frame, ms": ((scrolled - start) / FRAMES).toFixed(1),
      "CPU for a rename from elsewhere, ms": Math.round((await busyMs()) - beforeChange),
    });
  });
}
