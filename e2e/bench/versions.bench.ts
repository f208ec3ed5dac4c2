import { join } from "node:path";
import { marked, test } from "../support/players.ts";
import { withoutMatching } from "../support/review.ts";
import { inTurns, percentile, report } from "./measure.ts";

test("a collection of 500 videos, beside one of 20", async ({ browser, owner }) => {
  async function opener(count) {
    const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Job" });
    for (let index = 0; index < count; index++) {
      const videoId = await owner.addVideo({ title: `Cut ${index}`, collectionId, path: null });
      await owner.call("PUT", `/videos/${videoId}/poster`, poster);
    }
    const { url } = await owner.client.collections.createLink({ collectionId });
    return async () => {
      const page = await browser.newPage();
      await page.addInitScript(() => {
        window.opened = new Promise((resolve) => {
          const look = () =>
            document.querySelector(".tile") && requestAnimationFrame(() => resolve(performance.now()));
          new MutationObserver(look).observe(document, { childList: true, subtree: true });
        });
      });
      await page.waitForTimeout(1000);
      await page.goto(url, { waitUntil: "commit" });
      return page.evaluate(() => window.opened).finally(() => page.close());
    };
  }
  const page = await browser.newPage({ viewport: { width: 640, height: 360 } });
  const poster = new Blob([await page.screenshot({ type: "jpeg" })], { type: "image/jpeg" });
  await page.close();
  const { few, many } = await inTurns(9, { few: await opener(20), many: await opener(500) });
  report("Link to a collection of 500 videos, until its grid shows", "ms", many, ["20 videos", few], {
    atMost: 1.2,
  });
});

test("two versions side by side", async ({ page, owner, folder, make }) => {
  await make("", `${marked("red", 400, { seconds: 20, size: "1280x720" })} -r 25 one.mp4`);
  await make("", `${marked("blue", 800, { seconds: 24, size: "960x540" })} -r 30 two.mp4`);
  const link = await owner.addLink({ path: join(folder, "one.mp4"), versions: "all" });
  await owner.addVideo({ path: join(folder, "two.mp4"), versionOf: link.videoId });
  await withoutMatching(page);
  await page.goto(link.url);
  await page.getByRole("button", { name: "Compare" }).click();
  await page.getByRole("button", { name: "Play", exact: true }).click();
  const drifts = await page.evaluate(async () => {
    const [first, second] = document.querySelectorAll("video");
    const samples = [];
    while (first.currentTime < 15) {
      await new Promise(requestAnimationFrame);
      samples.push(...(first.paused ? [] : [1000 * Math.abs(first.currentTime - second.currentTime)]));
    }
    return samples;
  });
  report(
    "Comparing 25 and 30 frames a second: drift between the two, p99",
    "ms",
    percentile(drifts, 0.99),
    ["one frame", 1000 / 30],
    { atMost: 1 },
  );
  report("… at its worst", "ms", Math.max(...drifts), ["one frame", 1000 / 30], { atMost: 1 });
});
