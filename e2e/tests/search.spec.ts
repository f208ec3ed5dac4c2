import { expectAccessible } from "../support/accessibility.ts";
import { expect, timeOf } from "../support/test.ts";
import { syncState, test } from "../support/web-library.ts";

test("the search opens a caption or a comment at its moment, and says what it cannot reach offline", async ({
  owner,
  newBrowser,
}) => {
  const { videoId, url } = await owner.addLink({ title: "Café film", label: "Agency" });
  const content = "WEBVTT\n\n00:00:04.000 --> 00:00:05.000\nMeet me at the CAFÉ\n";
  await owner.client.captions.set({ videoId, language: "en", content });
  await owner.call("POST", `/videos/${videoId}/comments`, {
    text: "The cafe is too dark",
    timestampSeconds: 7,
  });
  const { page, line } = await newBrowser(owner);
  const field = page.getByRole("combobox", { name: "Search" });
  const options = page.getByRole("option");

  await expect(page.getByRole("button", { name: /^Search/ })).toBeVisible();
  await page.keyboard.press("/");
  await expect(field).toBeFocused();
  await field.fill(url);
  await expect(options).toHaveText([/^Agency/]);
  await field.fill("cafe");
  await expect(options.locator(".search-text mark")).toHaveText(["Café", "cafe", "CAFÉ"]);
  await expectAccessible(page);
  await field.press("ArrowUp");
  await field.press("Enter");
  await expect.poll(() => timeOf(page)).toBeCloseTo(4, 0);

  await page.goBack();
  line.cut();
  await expect(syncState(page)).toContainText("Offline");
  await page.getByRole("button", { name: /^Search/ }).click();
  await field.fill("cafe");
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("captions were not searched");
  await expect(options).toHaveCount(2);
  line.mend();
  await options.filter({ hasText: "too dark" }).click();
  await expect(page.getByRole("timer", { name: "Timecode" })).toHaveText("00:00:07:00");
});
