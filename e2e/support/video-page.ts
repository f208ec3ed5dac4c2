const pageOf = (place) => place.page?.() ?? place;

/** Chooses an item from the menu in the bar of a video's page. */
export async function pickFromVideoMenu(page, name) {
  await page.getByRole("button", { name: "Video actions" }).click();
  await page.getByRole("menuitem", { name }).click();
}

/** Chooses an item from the menu of the first link in a page, a popup or a row. */
export async function pickFromLinkMenu(place, name) {
  await place
    .getByRole("button", { name: /^Actions for / })
    .first()
    .click();
  await pageOf(place).getByRole("menuitem", { name }).click();
}
