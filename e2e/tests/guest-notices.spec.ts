import { raiseKeyboard } from "../support/iphone.ts";
import { pickVersion } from "../support/review.ts";
import { enterPassword, expect, test } from "../support/test.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const VIEWING = "The sender sees which parts you play or view.";

test("a link without comments says that viewing is seen, and offers its download in the bar", async ({
  owner,
  page,
}) => {
  const { url } = await owner.addLink({ comments: "off", allowDownload: true });
  await page.goto(url);
  await expect(page.getByText(VIEWING)).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("Launch cut.mp4");
});

test("Finish review lists another version's draft, survives a new password, and fits a phone", async ({
  owner,
  page,
}) => {
  const title = "Brewery image film, the long cut for the trade fair";
  const { url, linkId, videoId } = await owner.addLink({ title, versions: "all" });
  await owner.addVideo({ title, versionOf: videoId });
  const dialog = page.getByRole("dialog");
  const note = dialog.getByLabel("Anything to add?");
  await page.goto(url);
  await expect(page.getByText(VIEWING)).toBeVisible();
  await page.getByRole("textbox", { name: "Comment", exact: true }).fill("Too dark");
  await pickVersion(page, 1);
  await expect(button(page, "Open version 2")).toBeVisible();
  await page.setViewportSize({ width: 360, height: 740 });
  await button(page, "Finish review").click();
  await expect(dialog.getByRole("blockquote")).toHaveText("Too dark");

  await note.fill("Nearly");
  await owner.client.shareLinks.update({ linkId, password: "open sesame" });
  await expect(page.getByRole("status")).toBeFocused();
  await page.keyboard.type(" there");
  await enterPassword(page, "open sesame");
  await button(page, "Finish review").click();
  await expect(note).toHaveValue("Nearly there");

  await dialog.getByRole("radio", { name: "Request changes" }).check();
  await dialog.getByLabel("Your name").fill("Client");
  await note.focus();
  await page.evaluate(raiseKeyboard, { height: 300, offsetTop: 0 });
  const bottomOf = (element) => element.evaluate((each) => each.getBoundingClientRect().bottom);
  await expect.poll(() => bottomOf(note)).toBeLessThan(301);
  await page.evaluate(raiseKeyboard, { height: 740, offsetTop: 0 });

  await page.route(/\/grant\/verdict/, (route) => route.abort(), { times: 1 });
  await button(page, "Send review").press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("cannot be reached");
  await expect(button(page, "Send review")).toBeFocused();
  await page.keyboard.press("Enter");
  await button(page, "Done").click();
  await expect(button(page, "More options")).toBeInViewport({ ratio: 0.99 });
});
