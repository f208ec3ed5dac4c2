import { FIRST_CUT, MOMENTS, SECOND_CUT } from "../support/re-edit.ts";
import { openComment } from "../support/review.ts";
import { expect, timeOf } from "../support/test.ts";
import { cardOf, PHONE, test } from "../support/web-library.ts";

/** In the page. The mean difference between Before and Now, in levels of 255. */
function differenceOf(pair) {
  const [before, now] = [...pair.querySelectorAll("img, canvas")].map((picture) => {
    const context = new OffscreenCanvas(320, 180).getContext("2d");
    context.drawImage(picture, 0, 0, 320, 180);
    return context.getImageData(0, 0, 320, 180).data;
  });
  return before.reduce((sum, level, index) => sum + Math.abs(level - now[index]), 0) / before.length;
}

test("a member sees a shot before and now, places a comment by hand, and plays only the changes", async ({
  owner,
  server,
  newBrowser,
}) => {
  const { bars, card } = MOMENTS;
  const { videoId: firstId, token } = await owner.addLink({ path: FIRST_CUT });
  const { grantToken } = await server.askGrant(token);
  for (const [text, timestampSeconds] of Object.entries({ Slower: bars.before, Shorter: card.before })) {
    const note = { authorName: "Client", text, timestampSeconds };
    await owner.client.comments.createForShareGrant({ grantToken, ...note });
  }
  await owner.addVideo({ path: SECOND_CUT, versionOf: firstId });
  const { page } = await newBrowser(owner);
  await cardOf(page, "Launch cut").getByRole("link", { name: "Launch cut" }).click();
  const button = (name) => page.getByRole("button", { name, exact: true });
  const row = page.getByRole("article").filter({ hasText: "Slower" });
  const pair = row.getByRole("button", { name: /^Enlarge before and now/ });
  async function difference() {
    await expect(pair.locator("img, canvas")).toHaveCount(2);
    return pair.evaluate(differenceOf);
  }

  await expect(row).toContainText("Same as v1", { timeout: 60_000 });
  await openComment(row);
  expect(await difference()).toBeLessThan(12);

  // On a phone the list has room for only a part of the row.
  await page.setViewportSize(PHONE.viewport);
  await button("Comment actions").click();
  await page.getByRole("menuitem", { name: "Place by hand…" }).click();
  await expect(button("Comment actions")).toBeFocused();
  await expect(button("Place here")).toBeInViewport();
  await page.setViewportSize({ width: 1100, height: 700 });
  await page.locator(".change-strip > .is-new").click();
  await button("Place here").click();
  await expect(page.getByRole("article").first()).toContainText(/00:00:00:00.*Slower.*Placed by hand/);
  await expect.poll(difference).toBeGreaterThan(24);

  // The player is not at this place, so Now comes from a hidden video.
  await button("Undo").click();
  await expect(row).toContainText(/00:00:08:00.*Same as v1/);
  await expect.poll(difference).toBeLessThan(12);

  await page.locator(".player video").evaluate((video) => Object.assign(video, { playbackRate: 4 }));
  await button("Play only the changes").click();
  await expect.poll(() => timeOf(page.locator(".player"))).toBeGreaterThan(10.9);
  await expect(button("Play only the changes")).toBeVisible();
  const played = await page.locator(".player video").evaluate(({ played, paused }) => ({
    stretches: played.length,
    paused,
  }));
  expect(played.paused).toBe(true);
  expect(played.stretches).toBeGreaterThan(1);
});
