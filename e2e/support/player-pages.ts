// Drives the pages of the player's menu: Quality, Sound, Captions, Zoom and Guides.
import { expect } from "@playwright/test";
import { playerMenu } from "./review.ts";

async function openPlayerPage(page, name) {
  await playerMenu(page).click();
  await page.getByRole("menuitem", { name }).click();
  await expect(page.getByRole("group", { name })).toBeVisible();
}

export async function pickPlayerChoice(page, name, item) {
  await openPlayerPage(page, name);
  await page.getByRole("menuitemradio", { name: item, exact: true }).click();
  await expect(page.getByRole("menu")).toHaveCount(0);
}

export async function playerChoices(page, name) {
  await openPlayerPage(page, name);
  const texts = await page.getByRole("menuitemradio").allTextContents();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("menu")).toHaveCount(0);
  return texts;
}
