import { expectAccessible } from "../support/accessibility.ts";
import { openSettings } from "../support/settings.ts";
import { expect } from "../support/test.ts";
import { test } from "../support/web-library.ts";

test("an admin turns offline copies off by keyboard, after a warning, and on again", async ({
  owner,
  newBrowser,
}) => {
  const readPolicy = () => owner.call("GET", `/teams/${owner.teamId}/offline-policy`);
  const { page } = await newBrowser(owner);
  await openSettings(page, "settings");
  const allowed = page.getByRole("checkbox", { name: "Let members keep videos offline" });
  const dialog = page.getByRole("dialog", { name: "Turn off offline copies?" });

  await allowed.press("Space");
  await expect(dialog).toContainText("when it next connects");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(allowed).toBeFocused();
  await expect(allowed).toBeChecked();
  expect(await readPolicy()).toEqual({ isAllowed: true });

  await allowed.press("Space");
  await dialog.getByRole("button", { name: "Turn off" }).press("Enter");
  await expect(allowed).not.toBeChecked();
  expect(await readPolicy()).toEqual({ isAllowed: false });

  await allowed.press("Space");
  await expect(allowed).toBeChecked();
  expect(await readPolicy()).toEqual({ isAllowed: true });
});
