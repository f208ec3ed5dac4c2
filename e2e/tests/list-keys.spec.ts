import { pickFrom } from "../support/review.ts";
import { expect, test, videoOn } from "../support/test.ts";
import { openPage, signInOnWeb } from "../support/web-library.ts";

test("the list's keys work from a checkbox and from full screen, and the markers follow the filter", async ({
  server,
  owner,
  page,
}) => {
  const videoId = await owner.addVideo();
  for (const timestampSeconds of [2, 5, 8]) {
    await owner.call("POST", `/videos/${videoId}/comments`, { text: "Trim this", timestampSeconds });
  }
  await signInOnWeb(page, server.url, owner);
  await openPage(page, `video/${videoId}`);
  const markers = page.locator(".markers button");
  await expect(markers).toHaveCount(3);
  await expect.poll(() => videoOn(page).evaluate((video) => video.readyState)).toBeGreaterThan(1);

  await pickFrom(page, /^Show: /, "Select several");
  await page.getByRole("checkbox", { name: "Select #T2" }).press("Space");
  await expect(page.getByText("1 selected")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("checkbox")).toHaveCount(0);

  await page.keyboard.press("n");
  await expect(page.locator(".thread.is-selected")).toContainText("#T1");
  await page.keyboard.press("x");
  await pickFrom(page, /^Show: /, "Open");
  await expect(markers).toHaveCount(2);

  await page.keyboard.press("n");
  await page.keyboard.press("f");
  await expect(page.getByRole("button", { name: "Write a comment" })).toBeVisible();
  await page.keyboard.press("r");
  await expect(page.getByRole("textbox", { name: "Reply" })).toBeFocused();
});
