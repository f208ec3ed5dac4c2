// Drives watching together, on the share page and in the library.
import { expect } from "@playwright/test";
import { pickFromVideoMenu } from "./video-page.ts";

export const barOf = (page) => page.getByRole("region", { name: "Watch together" });

/** Starts a session from a member's video page, for the link with this label. */
export async function startSession(page, label = "Only the team") {
  await pickFromVideoMenu(page, "Watch together…");
  await page.getByRole("radio", { name: label }).check();
  await page.getByRole("button", { name: "Start", exact: true }).click();
  await expect(barOf(page)).toContainText("You are presenting");
}

export async function join(page) {
  await barOf(page).getByRole("button", { name: /^Join/ }).click();
  await expect(barOf(page).getByRole("button", { name: /^Who is here/ })).toBeVisible();
}

/** Picks an item from the session's menu, and then one from the page that it opens. */
export async function pickFromSessionMenu(page, item, choice?) {
  await page.getByRole("button", { name: "Options for watching together" }).click();
  await page.getByRole("menuitem", { name: item }).click();
  await (choice && page.getByRole("menuitemradio", { name: choice }).click());
}
