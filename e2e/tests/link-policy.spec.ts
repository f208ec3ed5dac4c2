import { expectAccessible } from "../support/accessibility.ts";
import { test } from "../support/mail.ts";
import { clipPath } from "../support/server.ts";
import { expect } from "../support/test.ts";

test("an admin sets rules and fixes an older link, and a dropped file's link waits for its password", async ({
  owner,
  newBrowser,
}) => {
  const statusOf = async (token) => (await owner.client.shareLinks.getByToken({ token })).status;
  const older = await owner.addLink({ label: "Agency" });
  const { page, line } = await newBrowser(owner);
  await page.goto(`${line.url}/app#settings`);
  await page.getByLabel("Every link needs").selectOption("A password");
  await page.getByLabel("Longest life, in days").fill("14");
  await page.getByRole("button", { name: "Save rules" }).click();
  await expect(page.getByRole("list", { name: "Links that fall short" })).toContainText(
    "Needs a password and an expiry within 14 days",
  );
  expect(await statusOf(older.token)).toBe("ok");
  await expectAccessible(page);

  await page.getByRole("button", { name: "Fix Agency" }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByLabel("Expires")).toHaveValue("14");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(dialog).toContainText("rules require a password for this link");
  await expectAccessible(page);
  await dialog.getByLabel("Password").fill("open sesame");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Every open link meets the rules.")).toBeVisible();
  await expect.poll(() => statusOf(older.token)).toBe("requiresPassword");

  await page.goto(`${line.url}/app#videos`);
  await page.getByRole("main").getByLabel("Upload", { exact: true }).setInputFiles(clipPath());
  const token = (await page.getByLabel("Link", { exact: true }).inputValue()).split("/").at(-1);
  await expect(page.getByText(`${token}, closed until it has a password`)).toBeVisible();
  expect(await statusOf(token)).toBe("missing");
  await page.getByRole("button", { name: "Add a password" }).click();
  await dialog.getByLabel("Password").fill("open sesame");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => statusOf(token)).toBe("requiresPassword");
  await expect(page.getByText(`${token}, closed until it has a password`)).toBeHidden();
});
