import { copiedToken, expect } from "./test.ts";

/** Makes another link in a popup whose video has one, leaving the form as it starts, and gives its token. */
export async function newLink(popup) {
  await popup.getByRole("button", { name: "New link…" }).click();
  await popup.getByRole("button", { name: "Create link" }).click();
  await expect(popup.getByRole("button", { name: "Create link" })).toBeHidden();
  return copiedToken(popup);
}
