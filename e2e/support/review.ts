// Drives the player's and the comments' menus, on the share page and in the library.
import { expect } from "@playwright/test";

export const timerOn = (page) => page.getByRole("timer");
export const versionMenu = (page) => page.getByRole("button", { name: /^Version: / });
export const playerMenu = (page) => page.getByRole("button", { name: "Player options" });

/** Makes a guest's pages open with timecode, as if they had chosen it before. */
export const preferTimecode = (page) =>
  page.context().addInitScript(() => {
    if (location.protocol.startsWith("http")) {
      localStorage.setItem("reelpass:timeFormat", "timecode");
    }
  });

/** Closes the open menu, unless picking has closed it, and waits until the keys are the page's again. */
async function leaveMenu(page) {
  if (await page.getByRole("menu").isVisible()) {
    await page.keyboard.press("Escape");
  }
  await expect(page.getByRole("menu")).toHaveCount(0);
}

/** Opens a menu by its button, and picks the item with exactly this text. */
export async function pickFrom(page, button, item) {
  await page.getByRole("button", { name: button }).click();
  const named = (role) => page.getByRole(role, { name: item, exact: true });
  await named("menuitem").or(named("menuitemradio")).or(named("menuitemcheckbox")).click();
  await leaveMenu(page);
}

export const pickVersion = (page, number) => pickFrom(page, /^Version: /, `Version ${number}`);
export const pickPlayerOption = (page, item) => pickFrom(page, "Player options", item);

/** Opens a comment's row, or the first one within `place`, which shows its replies and its actions. */
export async function openComment(place) {
  const time = place.locator(".thread-time").first();
  if ((await time.getAttribute("aria-expanded")) === "false") {
    await time.click();
  }
}

/** Picks from the menu of a comment's row, or of the first comment within `place`. */
export async function commentAction(place, name) {
  await openComment(place);
  await place.getByRole("button", { name: "Comment actions" }).first().click();
  await (place.page?.() ?? place).getByRole("menuitem", { name }).click();
}

export async function showToAllGuests(place) {
  await commentAction(place, "Show to all guests");
  await (place.page?.() ?? place).getByRole("button", { name: "Show to all guests" }).click();
}

/** Answers a share page as a server with no ffmpeg does, so that Compare stays by time. */
export const withoutMatching = (page) =>
  page.route(/\/grant\/changes\?/, (route) =>
    route.fulfill({ json: { status: "unavailable", spans: [], from: null } }),
  );
