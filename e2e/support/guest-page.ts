import { expect } from "./test.ts";

/** Picks an item, a version or a language from the menu in a recipient's bar. */
export async function pickFromPageMenu(page, name) {
  await page.locator(".page-bar [aria-haspopup=menu]").last().click();
  await page.getByRole("menuitem", { name }).or(page.getByRole("menuitemradio", { name })).click();
}

/** Gives a verdict, "Approve" or "Request changes", and closes the confirmation. */
export async function finishReview(page, choice) {
  await page.getByRole("button", { name: /^(Finish review|Approved|Changes requested)$/ }).click();
  await page.getByRole("radio", { name: choice }).check();
  await page.getByRole("button", { name: "Send review" }).click();
  await expect(page.getByRole("dialog")).toContainText("has been told");
  await page.getByRole("button", { name: "Done", exact: true }).click();
}
