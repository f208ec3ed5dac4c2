import { expectAccessible } from "../support/accessibility.ts";
import { test } from "../support/mail.ts";
import { expect, play, videoOn } from "../support/test.ts";
import { pickFromLinkMenu } from "../support/video-page.ts";
import { isControlled } from "../support/web-library.ts";

test("a link that is limited offline opens with a mailed code, under a watermark, until its viewer is taken off", {
  tag: "@journey",
}, async ({ server, owner, mailbox, newBrowser, page }) => {
  await owner.addVideo();
  const { page: library, line } = await newBrowser(owner);
  await isControlled(library);
  line.cut();
  await library.getByRole("button", { name: "Actions for Launch cut" }).click();
  await library.getByRole("menuitem", { name: "Share…" }).click();
  await library.getByLabel("Only for named people").check();
  await expect(library.getByLabel("Show its title and poster")).toHaveCount(0);
  const addresses = library.getByLabel("Addresses, or whole domains");
  await addresses.fill("Client <CLIENT@example.com>; studio.example");
  await library.getByLabel("Lay each viewer's address").check();
  await library.getByLabel("Password").fill("open sesame");
  await library.getByRole("button", { name: "Create link" }).click();
  await expect(library.getByRole("alert")).toContainText("“studio.example” is not an email address");
  await expectAccessible(library);
  await addresses.fill("Client <CLIENT@example.com>; @studio.example");
  await library.getByRole("button", { name: "Create link" }).click();
  const token = (await library.getByLabel("Link", { exact: true }).inputValue()).split("/").at(-1);
  line.mend();

  await page.goto(`${server.url}/share/${token}`);
  await page.getByLabel("Your email").fill("client@example.com");
  await page.keyboard.press("Enter");
  await expect.poll(() => mailbox.codeFor("client@example.com")).toBeTruthy();
  await page.getByLabel("Code from the email").fill(mailbox.codeFor("client@example.com"));
  await page.getByLabel("Password").fill("wrong");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Your code is still good");
  await expectAccessible(page);
  await page.getByLabel("Password").fill("open sesame");
  await page.keyboard.press("Enter");
  await play(page);
  await page.keyboard.press("f");
  await expect
    .poll(() =>
      page.evaluate(() => document.fullscreenElement?.querySelector(".watermark span")?.textContent),
    )
    .toMatch(/^client@example.com\d{4}-\d\d-\d\d \d\d:\d\d:\d\d UTC$/);
  await expect.poll(() => videoOn(page).evaluate((video) => video.disablePictureInPicture)).toBe(true);
  await page.keyboard.press("f");
  // The comment box is mounted again as it leaves the player.
  await expect(page.locator(".player .composer")).toHaveCount(0);
  await page.getByLabel("Your name").fill("Client");
  await page.getByRole("textbox", { name: "Comment" }).fill("Signed");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("article")).toContainText("client@example.com");

  await pickFromLinkMenu(library.getByRole("dialog"), "History and views");
  await expect(library.getByRole("list", { name: "Viewers" })).toContainText("Client (client@example.com)");
  await library.keyboard.press("Escape");
  await pickFromLinkMenu(library.getByRole("dialog", { name: /^Share/ }), "Edit link…");
  await expect(addresses).toHaveValue("client@example.com\n@studio.example");
  await addresses.fill("@studio.example");
  await library.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("heading", { name: "Your email is no longer on the list" })).toBeVisible();
  await expect(page.getByLabel("Your email")).toBeVisible();
  await expect(videoOn(page)).toHaveCount(0);
});

test("a browser that knows the password gets in while a stranger has locked the link, until the sender ends its access", async ({
  server,
  owner,
  newBrowser,
  page,
}) => {
  const { url, token } = await owner.addLink({ password: "open sesame" });
  async function enter() {
    await page.getByLabel("Password").fill("open sesame");
    await page.keyboard.press("Enter");
  }
  await page.goto(url);
  await enter();
  await expect(videoOn(page)).toBeVisible();
  await page.evaluate((key) => localStorage.removeItem(key), `reelpass:grant:${token}`);
  for (let guess = 0; guess < 5; guess++) {
    await server.askGrant(token, "wrong");
  }
  await page.reload();
  await enter();
  await play(page);

  const { page: library } = await newBrowser(owner);
  await library.getByRole("link", { name: "Inbox" }).click();
  await library.getByRole("link", { name: /was locked after wrong passwords/ }).click();
  await pickFromLinkMenu(library.getByRole("list", { name: "Links" }), "History and views");
  await library.getByRole("button", { name: "End access" }).click();
  await expect(page.getByRole("heading", { name: "Your access has ended" })).toBeVisible();
  await page.reload();
  await enter();
  await expect(page.getByRole("heading", { name: "Your access has ended" })).toBeVisible();
});
