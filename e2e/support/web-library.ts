import { openLine } from "./line.ts";
import { PASSWORD } from "./server.ts";
import { test as base, copiedToken, expect } from "./test.ts";

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export const syncState = (page) => page.getByLabel("Sync state");

/** Until then the library cannot reload offline, or load the script that hashes a password. */
export const isControlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

export async function signInOnWeb(page, serverUrl, { email }) {
  await page.goto(`${serverUrl}/app`);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(syncState(page)).toHaveText("Synced", { timeout: 60_000 });
  return page;
}

/** Opens a library page by its address, such as `videos` or `links`. */
export const openPage = (page, name) => page.evaluate((hash) => location.assign(hash), `#${name}`);

export const cardOf = (page, name) => page.getByRole("article", { name, exact: true });

/** Chooses an item from a card's menu. */
export async function pickFromCardMenu(card, name) {
  await card.getByRole("button", { name: /^Actions for / }).click();
  await card.page().getByRole("menuitem", { name }).click();
}

/** Makes another link to a video that has one, and gives its token. By default the video is the only one. */
export async function addLinkFromCard(page, label, card = page.getByRole("article")) {
  await openPage(page, "videos");
  await pickFromCardMenu(card, "Share…");
  await page.getByRole("button", { name: "New link" }).click();
  await page.getByLabel("Label").fill(label);
  await page.getByRole("button", { name: "Create link" }).click();
  const token = await copiedToken(page);
  await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
  return token;
}

/** The file input of the Videos page: Upload or, on the first run, Choose files. */
export const uploadField = (page) => page.getByLabel(/^(Upload|Choose files)$/).first();

/** Picks a file in a library, and gives its link's token. */
export async function shareFile(page, path) {
  const link = page.getByLabel("Link", { exact: true });
  const before = (await link.count()) ? await link.inputValue() : "";
  await uploadField(page).setInputFiles(path);
  await expect(link).not.toHaveValue(before);
  return (await link.inputValue()).split("/").at(-1);
}

export const test = base.extend({
  /** Opens browsers with nothing installed. Given a person, it signs them in over a `line` of their own. */
  async newBrowser({ browser, server }, use) {
    const opened = [];
    const errors = [];
    await use(async (person, options = {}) => {
      const context = await browser.newContext({ viewport: { width: 1100, height: 700 }, ...options });
      context.on("weberror", (error) => errors.push(error.error().message));
      const line = await openLine(server.url);
      const page = await context.newPage();
      opened.push({ context, line });
      await (person && signInOnWeb(page, line.url, person));
      return { context, line, page };
    });
    for (const { context, line } of opened) {
      await context.close();
      line.close();
    }
    expect(errors).toEqual([]);
  },
});
