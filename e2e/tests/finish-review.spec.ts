import { expectAccessible } from "../support/accessibility.ts";
import { pickFromPageMenu } from "../support/guest-page.ts";
import { pickVersion } from "../support/review.ts";
import { expect, test, timeOf, videoOn } from "../support/test.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });

test("Finish review takes the unsent draft along, confirms only what the server has, and doubles nothing on a retry", async ({
  owner,
  page,
}) => {
  const { url, videoId } = await owner.addLink();
  const comments = async () =>
    (await owner.call("GET", `/videos/${videoId}/comments`))
      .map(({ text, general, timestampSeconds }) => [text, general ? "general" : timestampSeconds])
      .sort();
  const verdicts = () => owner.client.videos.listVerdicts({ videoId });
  const dialog = page.getByRole("dialog");
  const box = page.getByRole("textbox", { name: "Comment", exact: true });
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(`${url}?t=3`);
  await expect.poll(() => timeOf(page)).toBeCloseTo(3, 0);
  await box.fill("Too dark");
  await button(page, "Finish review").click();
  await dialog.getByRole("radio", { name: "Request changes" }).check();
  await dialog.getByLabel("Your name").fill("Client");
  await dialog.getByLabel("Anything to add?").fill("Nearly there");
  await expect(dialog.getByRole("blockquote")).toHaveText("Too dark");

  await page.route(/\/grant\/verdict/, (route) => route.abort());
  await button(page, "Send review").click();
  await expect(dialog.getByRole("alert")).toContainText("cannot be reached");
  await expect(dialog).not.toContainText("has been told");
  await expectAccessible(page);
  await page.unrouteAll();
  await page.reload();
  await button(page, "Finish review").click();
  await expect(dialog.getByLabel("Anything to add?")).toHaveValue("Nearly there");
  await dialog.getByRole("radio", { name: "Request changes" }).check();
  await button(page, "Send review").click();
  await expect(dialog).toContainText("Owner has been told.");
  expect(await verdicts()).toMatchObject([{ authorName: "Client", verdict: "changesRequested" }]);
  expect(await comments()).toEqual([
    ["Nearly there", "general"],
    ["Too dark", 3],
  ]);
  await expect(page.getByText("would like your feedback")).toHaveCount(1);
  await button(page, "Done").click();
  await expect(page.getByText("would like your feedback")).toHaveCount(0);
  await expect(box).toHaveValue("");

  await button(page, "Changes requested").click();
  await button(page, "Withdraw my decision").click();
  await expect(dialog).toContainText("You withdrew your decision");
  expect(await verdicts()).toEqual([]);
});

test("Finish review neither doubles nor strips a comment that was on its way", async ({ owner, page }) => {
  const { url, videoId } = await owner.addLink();
  const box = page.getByRole("textbox", { name: "Comment", exact: true });
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/\/grant\/comments\?/, (route) => released.then(() => route.continue()));
  await page.goto(url);
  await page.getByLabel("Your name").fill("Client");
  await box.fill("Too dark");
  const file = { name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("Warmer") };
  await page.locator(".composer [type=file]").setInputFiles(file);
  await expect(page.getByText("notes.txt")).toBeVisible();
  await box.press("Enter");
  await button(page, "Finish review").click();
  await page.getByRole("radio", { name: "Approve" }).check();
  release();
  await expect(page.locator(".composer textarea")).toHaveValue("");
  await button(page, "Send review").click();
  await expect(page.getByRole("dialog")).toContainText("has been told");
  expect(await owner.call("GET", `/videos/${videoId}/comments`)).toMatchObject([
    { text: "Too dark", attachments: [{ name: "notes.txt" }] },
  ]);
});

test.describe(() => {
  test.use({ locale: "de-AT" });

  test("a page shows its first frame before any file, loads one language, and keeps its moment through a switch of language or version", async ({
    owner,
    page,
  }) => {
    const { url, videoId } = await owner.addLink({ versions: "all", expiresAt: Date.UTC(2099, 0, 15, 12) });
    await owner.addVideo({ versionOf: videoId });
    const languages = [];
    let release;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    await page.route("**/assets/*", async (route) => {
      languages.push(...(/\/(en|de|fr|es|pt|ja)-[\w-]+\.js$/.exec(route.request().url())?.slice(1) ?? []));
      await released;
      await route.continue();
    });
    await page.goto(url, { waitUntil: "commit" });
    // Every script, style and font is held back, so the language is not waiting for the app's script either.
    await expect.poll(() => videoOn(page).evaluate((video) => video.readyState)).toBeGreaterThan(1);
    await expect.poll(() => languages).toEqual(["de"]);
    release();
    await expect(button(page, "Abschließen")).toBeVisible();
    await expect(page.getByText("Dieser Link gilt bis 15. Jänner 2099")).toBeVisible();
    await expect(page.locator("html")).toHaveAttribute("lang", "de");
    expect(languages).toEqual(["de"]);

    await videoOn(page).evaluate((video) => {
      video.currentTime = 2;
    });
    await page.locator("textarea").fill("Zu dunkel");
    await pickFromPageMenu(page, "English");
    await expect(page.getByRole("textbox", { name: "Comment", exact: true })).toHaveValue("Zu dunkel");
    await expect(page.locator("html")).toHaveAttribute("lang", "en");
    await expect.poll(() => timeOf(page)).toBeCloseTo(2, 1);

    await pickVersion(page, 1);
    await expect
      .poll(() => videoOn(page).evaluate((video) => (video.readyState > 1 ? video.currentSrc : "")))
      .toContain(videoId);
    await expect.poll(() => timeOf(page)).toBeCloseTo(2, 1);
    expect(await videoOn(page).evaluate((video) => video.paused)).toBe(true);
    await expectAccessible(page);

    languages.length = 0;
    await page.reload();
    await expect(button(page, "Finish review")).toBeVisible();
    expect(languages).toEqual(["en"]);
  });
});
