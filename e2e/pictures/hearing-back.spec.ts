import { fileURLToPath } from "node:url";
import { test } from "../support/mail.ts";
import { expect, play } from "../support/test.ts";
import { PHONE } from "../support/web-library.ts";
import { SAMPLE, shoot } from "./shoot.ts";

test("activity, viewers, settings and mail", async ({ owner, mailbox, newBrowser }) => {
  const { url } = await owner.addLink({
    path: SAMPLE,
    label: "Client",
    expiresInDays: 7,
    allowDownload: true,
  });
  const { page } = await newBrowser(owner);
  await page.getByRole("link", { name: "Settings" }).click();
  await page
    .getByLabel("Choose a logo…")
    .setInputFiles(fileURLToPath(new URL("../../server/web/icon-192.png", import.meta.url)));
  await expect(page.getByAltText("The logo")).toBeVisible();
  await owner.call("PUT", `/teams/${owner.teamId}/brand`, { name: "Harbour Studio", accent: "#f08c00" });
  await shoot(page, "settings");

  for (const [name, options] of [
    ["branded-phone", PHONE],
    ["branded", {}],
  ]) {
    const { page: guest } = await newBrowser(undefined, options);
    await guest.goto(`${url}?t=4`);
    await guest.getByLabel("Your name").fill("Client");
    await play(guest);
    await guest.getByRole("textbox", { name: "Comment" }).fill("Hold this shot a little longer.");
    await guest.keyboard.press("Enter");
    await expect(guest.getByRole("article").first()).toBeVisible();
    await shoot(guest, name);
  }
  await page.getByRole("link", { name: "Activity" }).click();
  await shoot(page, "activity");
  await page.getByRole("link", { name: "Links" }).click();
  await page.getByRole("button", { name: "History and views" }).click();
  await expect(page.getByRole("list", { name: "Viewers" })).toContainText("Client");
  await shoot(page, "viewers");
  await expect.poll(() => mailbox.messages, { timeout: 90_000 }).toHaveLength(1);
  await page.goto("about:blank");
  await page.setContent(mailbox.messages[0].html);
  await shoot(page, "digest");
});
