import { expect } from "@playwright/test";
import { openPage } from "./web-library.ts";

/** The server may first have to make a smaller copy, or draw pages. */
export const DOWNLOADED = { timeout: 60_000 };

export const keepDialog = (page) => page.getByRole("dialog", { name: /^Keep .* offline$/ });

/** Confirms the open "Keep offline" dialog, once it shows the size. */
export async function confirmKeeping(page, quality?) {
  const dialog = keepDialog(page);
  await expect(dialog.getByRole("status")).toContainText(/takes? /);
  await (quality && dialog.getByRole("radio", { name: quality }).check());
  await dialog.getByRole("button", { name: "Keep offline" }).click();
  await expect(dialog).toBeHidden();
}

/** Opens the Offline page, and waits until it has so many videos, all downloaded. */
export async function untilKept(page, count) {
  await openPage(page, "offline");
  await expect(page.getByText(new RegExp(`^${count} videos? on this device`))).toBeVisible(DOWNLOADED);
  await expect(page.getByRole("main").getByRole("progressbar")).toHaveCount(0, DOWNLOADED);
}

/** Counts the pieces of kept files in the page's database. */
export function countKeptPieces(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
    const database = await done(indexedDB.open("reelpass"));
    const count = await done(database.transaction("keptPieces").objectStore("keptPieces").count());
    database.close();
    return count;
  });
}
