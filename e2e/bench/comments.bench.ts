import { expect, play, test } from "../support/test.ts";
import { inTurns, percentile, report } from "./measure.ts";

/** The gaps between the page's frames while its list of threads is scrolled down and up for two seconds. */
async function scrollingFrames(list) {
  const gaps = [];
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < 120; frame++) {
    list.scrollTop += frame < 60 ? 60 : -60;
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps;
}

test("the share page with 2,000 comments", async ({ owner, page }) => {
  async function contender(count) {
    const { url, videoId } = await owner.addLink();
    for (let index = 0; index < count; index++) {
      const note = { text: `Note ${index}.`, timestampSeconds: (index / count) * 12, shownToAll: true };
      await owner.call("POST", `/videos/${videoId}/comments`, note);
    }
    return async () => {
      await page.goto(url);
      await expect(page.getByText(`${count.toLocaleString("en")} threads`)).toBeVisible();
      await play(page);
      return percentile(await page.locator(".threads").evaluate(scrollingFrames), 0.95);
    };
  }
  const { many, few } = await inTurns(5, { many: await contender(2000), few: await contender(40) });
  report("Scrolling 2,000 comments during playback, p95 between frames", "ms", many, ["40 comments", few]);
});
