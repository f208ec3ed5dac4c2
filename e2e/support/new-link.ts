import { copiedToken, expect } from "./test.ts";

/** Unfolds the links of a popup's video, which has an open one. */
export async function showLinks(popup) {
  const toggle = popup.getByRole("button", { name: "Manage links" });
  if ((await toggle.getAttribute("aria-expanded")) === "false") {
    await toggle.click();
  }
  await expect(popup.getByRole("list", { name: "Links" })).toBeVisible();
}

/** Makes another link in a popup whose video has one, leaving the form as it starts, and gives its token. */
export async function newLink(popup) {
  await showLinks(popup);
  await popup.getByRole("button", { name: "New link…" }).click();
  await popup.getByRole("button", { name: "Create link" }).click();
  await expect(popup.getByRole("button", { name: "Create link" })).toBeHidden();
  return copiedToken(popup);
}
