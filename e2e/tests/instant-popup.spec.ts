import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { DIST } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { copiedToken, expect, quickShare } from "../support/test.ts";

const PLAYER = '<video src="/clip.mp4" controls></video>';
const full = (popup) => popup.locator("#root > *");
const button = (popup, name) => popup.getByRole("button", { name, exact: true });

/** Each element's place and words. */
const layoutOf = (popup) =>
  popup.evaluate(async () => {
    await document.fonts.ready;
    return [...document.querySelectorAll("main *")].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [element.localName, element.textContent, x, y, width, height].join();
    });
  });

/** Waits until the device knows that the video is ready, as the instant popup requires. */
async function untilPlayable(popup) {
  await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
  await expect(popup.getByRole("progressbar").or(popup.getByText(/^The server/))).toHaveCount(0);
}

/** Makes the full popup take over with no click, and expects that nothing moves and the focus stays. */
async function expectQuietTakeover(popup, focused) {
  await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
  await expect(full(popup)).toHaveCount(0);
  await focused.focus();
  const before = await layoutOf(popup);
  await popup.locator("main").dispatchEvent("dragenter");
  await expect(full(popup)).toBeVisible();
  await expect.poll(() => layoutOf(popup)).toEqual(before);
  await expect(focused).toBeFocused();
}

test("the instant popup is small, and gives way to the full one without losing its place, focus or a click", async ({
  site,
  owner,
  popupAt,
  sentFile,
}) => {
  const read = (path) => readFile(join(DIST, "extension", path), "utf8");
  const scripts = (await read("popup.html")).match(/[\w/-]+\.js/g);
  expect((await Promise.all(scripts.map(read))).join("").length).toBeLessThan(60_000);

  const address = site.page(PLAYER);
  let popup = await popupAt(address);
  await expectQuietTakeover(popup, button(popup, "Options"));

  popup = await popupAt(address);
  // Each popup sets this mark. With Share on offer, the full one gets ready unasked.
  await popup.waitForFunction(() => performance.getEntriesByName("ready to share").length === 2);
  await expect(full(popup)).toHaveCount(0);
  // The page itself asks for the takeover in mid-press, since a press holds it up for only two seconds.
  await popup.locator("main").evaluate((main) => {
    const askForTakeover = () => main.dispatchEvent(new Event("dragenter", { bubbles: true }));
    addEventListener("pointerdown", askForTakeover, { once: true });
  });
  await button(popup, "Share").click();
  await sentFile(await copiedToken(popup));
  await untilPlayable(popup);

  popup = await popupAt(address);
  await expectQuietTakeover(popup, button(popup, "Copy link"));

  popup = await popupAt(address);
  await button(popup, "Rename").click();
  await popup.getByLabel("Title").fill("Final cut");
  await popup.keyboard.press("Enter");
  await expect.poll(owner.links).toMatchObject([{ videoTitle: "Final cut" }]);
  await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
  popup = await popupAt(address);
  await expect(popup.getByRole("heading", { level: 2 })).toHaveText("Final cut");
});

test("the instant popup copies a link, and follows its protection until it ends", async ({
  site,
  owner,
  popupAt,
  sentFile,
}) => {
  const address = site.page(PLAYER);
  let popup = await popupAt(address);
  const token = await quickShare(popup);
  await sentFile(token);
  await untilPlayable(popup);
  const [{ linkId }] = await owner.links();

  popup = await popupAt(address);
  await expect(popup.getByText(/^No password · 0 views/)).toBeVisible();
  await owner.client.shareLinks.update({ linkId, password: "for the client" });
  await expect(popup.getByText(/^Password · 0 views/)).toBeVisible();
  await popup.evaluate(() => {
    const write = navigator.clipboard.writeText.bind(navigator.clipboard);
    navigator.clipboard.writeText = (text) => write(text).then(() => Object.assign(window, { copied: text }));
  });
  await button(popup, "Copy link").click();
  await expect.poll(() => popup.evaluate(() => window.copied)).toMatch(new RegExp(`/share/${token}$`));
  await expect(full(popup)).toHaveCount(0);

  await owner.client.shareLinks.update({ linkId, expiresAt: 1000 });
  await expect(popup.getByText("keeps the earlier link's password")).toBeVisible();
  await button(popup, "Options").click();
  await expect(popup.getByLabel("Password", { exact: true })).toHaveAttribute(
    "placeholder",
    "Same as before",
  );
});
