// One walk through every screen. `pnpm pictures` takes its screenshots on the same walk.

import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { walkTogether } from "../pictures/together.ts";
import { test } from "../pictures/walk.ts";
import { confirmKeeping, DOWNLOADED, keepDialog } from "../support/kept.ts";
import { pickFrom } from "../support/review.ts";
import { DIST } from "../support/server.ts";
import { openSettings } from "../support/settings.ts";
import { dropFiles, enterPassword, expect, quickShare } from "../support/test.ts";
import { cardOf, openPage, PHONE, pickFromCardMenu, signInOnWeb, syncState } from "../support/web-library.ts";

const DESKTOP = { viewport: { width: 1440, height: 900 } };
/** Has room for all of the film's comments, in the README's opening picture. */
const WHOLE_LIST = { width: 1680, height: 1040 };
const FILM = "Brewery image film";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const heading = (page, name) => page.getByRole("heading", { name, exact: true });
const rowsOf = (page, name) => page.getByRole("list", { name, exact: true }).getByRole("listitem");

const untilFrames = (page, count = 1) =>
  page.waitForFunction(
    (wanted) =>
      [...document.querySelectorAll("video")].filter((video) => video.readyState > 1 && !video.seeking)
        .length >= wanted,
    count,
  );

async function signIn(page, { libraryUrl, email, password }) {
  await page.goto(libraryUrl);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await button(page, "Sign in").click();
  await expect(syncState(page)).toHaveText("Synced", { timeout: 60_000 });
  await expect(cardOf(page, FILM)).toContainText("4 open");
  await expect(page.locator("span.poster")).toHaveCount(0);
}

async function closeDialog(page) {
  await button(page.getByRole("dialog"), "Close").click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

/** Starts with an earlier comment open, and leaves it so. */
async function walkEarlierComment(page, check, prefix) {
  await page.getByRole("button", { name: /^Enlarge before and now/ }).click();
  await check(page, `${prefix}before-and-now`, page.getByRole("dialog").getByRole("img", { name: "Now" }));
  await closeDialog(page);
  await button(page, "Comment actions").first().click();
  await page.getByRole("menuitem", { name: "Place by hand…" }).click();
  await check(page, `${prefix}place-by-hand`, button(page, "Place here"));
  await button(page, "Cancel").click();
}

async function walkVideoPage(page, check, prefix) {
  // On the second visit no comment is marked as new.
  for (let visit = 0; visit < 2; visit++) {
    await openPage(page, "videos");
    await cardOf(page, FILM).getByRole("link", { name: FILM }).click();
    await untilFrames(page);
  }
  const size = page.viewportSize();
  await page.setViewportSize(prefix ? size : WHOLE_LIST);
  await page.getByText("Can the sun be warmer").click();
  await untilFrames(page);
  await check(page, `${prefix}video`, page.getByRole("article"));
  await page.setViewportSize(size);
  await walkEarlierComment(page, check, prefix);
  await button(page, "Share").click();
  await check(page, `${prefix}share`, rowsOf(page, "Links"));
  await button(page, "New link").click();
  await check(page, `${prefix}new-link`, button(page, "Create link"));
  await closeDialog(page);
}

async function walkOffline(page, check, prefix) {
  await openPage(page, "projects");
  await page
    .getByRole("main")
    .getByRole("link", { name: /^Brewery/ })
    .click();
  await pickFrom(page, "Project actions", "Keep offline…");
  await check(page, `${prefix}keep-offline`, keepDialog(page).getByRole("status"));
  await confirmKeeping(page);
  await page.locator(".toast").getByRole("button", { name: "Dismiss" }).click();
  await openPage(page, "offline");
  await expect(page.getByText(/^\d+ videos on this device/)).toBeVisible(DOWNLOADED);
  await check(page, `${prefix}offline`, rowsOf(page, "Brewery"));
}

async function walkSettings(page, check, prefix) {
  const landmarks = {
    account: page.getByRole("main").getByRole("listitem"),
    members: page.getByRole("main").getByRole("listitem"),
    settings: button(page, "Save rules"),
    server: button(page, "Actions for Studio"),
  };
  for (const [name, landmark] of Object.entries(landmarks)) {
    await openSettings(page, name);
    await check(page, `${prefix}${name}`, landmark);
  }
}

test.describe("axe finds nothing, and nothing scrolls sideways,", () => {
  // In order and in one worker, so that the demo is filled once.
  test.describe.configure({ mode: "default" });

  test.describe(() => {
    test.use(DESKTOP);

    test("in the library", async ({ demo, page, check, newBrowser }) => {
      test.slow();
      const sidebar = page.getByRole("navigation", { name: "Library" });
      await signIn(page, demo);
      await check(page, "library", cardOf(page, FILM));
      await button(page, "Show as a list").click();
      await check(page, "list", button(page, "Show as a grid"));
      await button(page, "Show as a grid").click();
      await pickFromCardMenu(cardOf(page, FILM), "Select");
      await page.getByRole("link", { name: "Recruiting spot" }).click({ modifiers: ["Shift"] });
      await check(page, "selection", page.getByText("3 selected"));
      await sidebar.getByRole("link", { name: /^Brewery/ }).click();
      await check(page, "project", heading(page, "Brewery"));
      await page.getByRole("button", { name: /^Search/ }).click();
      await page.getByRole("combobox", { name: "Search" }).fill("brewer");
      await check(page, "search", page.getByRole("option", { name: FILM }));
      await page.keyboard.press("Escape");
      await sidebar.getByRole("link", { name: /^Inbox/ }).click();
      await check(page, "inbox", page.getByRole("link", { name: /^Client left/ }));
      await sidebar.getByRole("link", { name: "Links" }).click();
      await check(page, "links", rowsOf(page, "Links"));
      await sidebar.getByRole("link", { name: "Bank finals" }).click();
      await check(page, "collection", rowsOf(page, "Videos"));
      await dropFiles(heading(page, "Bank finals"), `${DIST}/demo/sea.mp4`);
      await check(page, "collection-drop", page.getByText(/^1 link will show it: .Board/));
      await closeDialog(page);
      await expect(rowsOf(page, "Videos")).toHaveCount(2);
      await walkSettings(page, check, "");

      await openPage(page, "videos");
      await pickFromCardMenu(cardOf(page, "Drone selects"), "Move to trash");
      await page.locator(".toast").getByRole("button", { name: "Dismiss" }).click();
      await sidebar.getByRole("link", { name: "Trash" }).click();
      await check(page, "trash", rowsOf(page, "Trash"));

      await walkVideoPage(page, check, "");
      await button(page, "Compare").click();
      await untilFrames(page, 2);
      await check(page, "compare", button(page, "Wipe"));
      await page.goBack();
      await expect(cardOf(page, FILM).getByRole("link", { name: FILM })).toBeFocused();
      await walkOffline(page, check, "");
      await walkTogether(page, check, "", demo, newBrowser);
    });
  });

  test.describe(() => {
    test.use(PHONE);

    test("in the library on a phone", async ({ demo, page, check, newBrowser }) => {
      test.slow();
      await signIn(page, demo);
      await check(page, "phone-library", cardOf(page, FILM));
      await openPage(page, "activity");
      await check(page, "phone-inbox", page.getByRole("link", { name: /^Client left/ }));
      await openPage(page, "projects");
      await check(page, "phone-projects", page.getByRole("link", { name: "Bank finals" }));
      await openPage(page, "links");
      await check(page, "phone-links", rowsOf(page, "Links"));
      await walkSettings(page, check, "phone-");
      await walkVideoPage(page, check, "phone-");
      await walkOffline(page, check, "phone-");
      await walkTogether(page, check, "phone-", demo, newBrowser);
    });
  });

  for (const [prefix, options] of [
    ["", DESKTOP],
    ["phone-", PHONE],
  ]) {
    test.describe(() => {
      test.use(options);

      test(`on a client's pages at ${options.viewport.width} px`, async ({ demo, page, check }) => {
        await page.goto(demo.linkUrl);
        await check(page, `${prefix}password`, page.getByLabel("Password"));
        await enterPassword(page, demo.linkPassword);
        await untilFrames(page);
        await page
          .getByRole("button", { name: /Drawing$/ })
          .first()
          .click();
        await untilFrames(page);
        await check(page, `${prefix}share-page`, page.getByRole("article"));
        await button(page, "Finish review").click();
        await check(page, `${prefix}finish-review`, page.getByRole("radio", { name: "Approve" }));
        await page.goto(new URL("/demo/client", demo.linkUrl).href);
        await check(page, `${prefix}round-two`, button(page, "Go through one by one"));
        await button(page, "Go through one by one").click();
        await button(page, "Skip").click();
        await untilFrames(page);
        await check(page, `${prefix}walk-through`, page.getByRole("img", { name: "Before" }));
        await page.goto(demo.collectionUrl);
        await check(page, `${prefix}shared-collection`, page.getByRole("link", { name: "Annual report" }));
      });
    });
  }

  test("from signing in to the first link", async ({
    server,
    owner,
    newBrowser,
    site,
    folder,
    device,
    check,
  }) => {
    for (const [prefix, options] of [
      ["", DESKTOP],
      ["phone-", PHONE],
    ]) {
      const { page } = await newBrowser(undefined, options);
      await page.goto(`${server.url}/app`);
      await check(page, `${prefix}sign-in`, page.getByLabel("Email"));
      await signInOnWeb(page, server.url, owner);
      await check(page, `${prefix}first-run`, heading(page, "Drop a video to get a link"));
    }

    await copyFile(`${DIST}/demo/fields.mp4`, join(folder, "teaser.mp4"));
    const source = await device.open(
      site.page('<video src="/teaser.mp4" autoplay muted loop></video>', { title: "Spring teaser" }),
    );
    await untilFrames(source);
    const popup = await device.popupOn(source);
    await check(popup, "popup-start", button(popup, "Options"));
    await quickShare(popup);
    await device.untilCopied();
    await expect(popup.getByRole("progressbar")).toBeHidden();
    await expect(syncState(popup)).toHaveText("Synced");
    await check(popup, "popup", popup.getByLabel("Link", { exact: true }));

    await owner.client.linkPolicy.update({ teamId: owner.teamId, rules: { protection: "password" } });
    await button(popup, "New link…").click();
    await check(popup, "popup-options", popup.getByText("Your team requires a password"));
    await expect(popup.getByLabel("Label")).toBeFocused();
  });
});
