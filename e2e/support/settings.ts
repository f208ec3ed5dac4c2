import { expect } from "./test.ts";

/** Opens a settings page by its address: `account`, `members`, `settings` or `server`. */
export async function openSettings(page, name) {
  await page.evaluate((hash) => location.assign(hash), `#${name}`);
  await expect(
    page.getByRole("navigation", { name: "Settings" }).locator("[aria-current=page]"),
  ).toHaveAttribute("href", `#${name}`);
}

/** Chooses an item from the menu of the row with this title. */
export async function chooseAction(page, title, item) {
  await page.getByRole("button", { name: `Actions for ${title}`, exact: true }).click();
  await page.getByRole("menu").getByText(item, { exact: true }).click();
}
