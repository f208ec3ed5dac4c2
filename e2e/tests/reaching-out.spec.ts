import { fileURLToPath } from "node:url";
import { SENDER, startMailbox } from "../../server/src/testing/mailbox.ts";
import { startReceiver } from "../../server/src/testing/receiver.ts";
import { expectAccessible } from "../support/accessibility.ts";
import { reelpass } from "../support/cli.ts";
import { pickFromPageMenu } from "../support/guest-page.ts";
import { test } from "../support/mail.ts";
import { chooseAction, openSettings } from "../support/settings.ts";
import { enterPassword, expect } from "../support/test.ts";
import { PHONE, signInOnWeb, syncState } from "../support/web-library.ts";

test.use({ serverFlags: ["--webhook-allow", "127.0.0.1"] });

test("a guest who leaves an address is mailed the reply, though the server is killed and the mail server away", {
  tag: "@idle",
}, async ({ server, owner, mailbox, page }) => {
  test.setTimeout(180_000);
  const { url, videoId } = await owner.addLink();
  await page.goto(`${url}?t=3`);
  await page.getByLabel("Your name").fill("Client");
  await page.getByRole("textbox", { name: "Comment" }).fill("Is this final?");
  await page.getByRole("button", { name: "Send", exact: true }).click();
  await pickFromPageMenu(page, "Email me replies and new versions");
  await page.getByLabel("Email", { exact: true }).fill("client@example.com");
  await page.keyboard.press("Enter");
  await expect.poll(() => mailbox.codeFor("client@example.com")).toBeTruthy();
  await page.getByLabel("Code from the email").fill(mailbox.codeFor("client@example.com"));
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("They go to client@example.com");

  await mailbox.stop();
  const [{ id: parentId }] = await owner.call("GET", `/videos/${videoId}/comments`);
  await owner.call("POST", `/videos/${videoId}/comments`, { text: "Not yet", parentId });
  await owner.call("POST", `/teams/${owner.teamId}/invites`, { role: "member", email: "new@example.com" });
  await server.stop("SIGKILL");
  await server.start();
  await expect.poll(() => server.process.log).toContain("The mail server cannot be reached");
  await mailbox.start();
  await expect.poll(() => mailbox.to("client@example.com").length, { timeout: 100_000 }).toBe(2);
  expect(mailbox.to("new@example.com")).toHaveLength(1);

  const { html } = mailbox.to("client@example.com")[1];
  const follow = async (name) => {
    await page.goto("about:blank");
    await page.setContent(html);
    await page.getByRole("link", { name }).click();
  };
  await follow("Owner replied on “Launch cut”");
  await expect(page.getByRole("timer", { name: "Time" })).toHaveText("0:03");
  await follow("Stop these emails");
  await page.getByRole("button", { name: "Stop the emails" }).click();
  await expect(page.getByRole("heading", { name: "The emails have stopped" })).toBeVisible();
});

test("someone who forgot their password sets a new one by mail, chooses their mail and invites another", async ({
  server,
  owner,
  mailbox,
  newBrowser,
}) => {
  const { page } = await newBrowser(undefined, PHONE);
  await page.goto(`${server.url}/app`);
  await page.getByLabel("Email").fill(owner.email);
  await page.getByRole("button", { name: "I forgot my password" }).click();
  await expect.poll(() => mailbox.messages).toHaveLength(1);
  await signInOnWeb(page, server.url, await owner.invite("member", "Editor"));
  await page.goto(/http\S+/.exec(mailbox.messages[0].text)[0]);
  await expect(page.getByRole("alert")).toContainText(`This link is for ${owner.email}`);
  await expect(page.getByLabel("New password")).toHaveCount(0);
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Sign out" }).click();
  await expect(page.getByRole("list", { name: "will be signed out" })).toBeVisible();
  await page.getByLabel("New password").fill("a new password");
  await page.keyboard.press("Enter");
  await expect(syncState(page)).toHaveText("Synced");

  await openSettings(page, "account");
  await page.getByLabel("Verdicts").uncheck();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Saved.")).toBeVisible();
  await page.reload();
  await expect(page.getByLabel("Replies")).toBeChecked();
  await expect(page.getByLabel("Verdicts")).not.toBeChecked();

  await openSettings(page, "members");
  await page.getByLabel("Email to invite").fill("new@example.com");
  await page.getByRole("button", { name: "Send invite" }).click();
  await expect.poll(() => mailbox.to("new@example.com")).toHaveLength(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("an admin adds a webhook and the team's look, which stays readable in the palest colour", async ({
  owner,
  newBrowser,
  page: recipient,
}) => {
  const receiver = await startReceiver();
  const { url } = await owner.addLink({ password: "open sesame" });
  const { page } = await newBrowser(owner);
  await openSettings(page, "settings");
  await page.getByRole("button", { name: "Add a webhook" }).click();
  await page.getByLabel("Address").fill(receiver.url);
  await page.getByRole("button", { name: "Add", exact: true }).click();
  await expect(page.getByLabel("Its signing secret")).toHaveValue(/^whsec_/);
  await chooseAction(page, receiver.url, "Send test");
  await expect(page.getByText("It answered 200.")).toBeVisible();
  await chooseAction(page, receiver.url, "Deliveries");
  await expect(page.getByRole("list", { name: "Deliveries" })).toContainText("webhook.test delivered");
  await page.keyboard.press("Escape");
  receiver.close();

  await page
    .getByLabel("Choose a logo…")
    .setInputFiles(fileURLToPath(new URL("../../server/web/icon-192.png", import.meta.url)));
  await expect(page.getByAltText("The logo")).toBeVisible();
  await page.getByRole("textbox", { name: "Name", exact: true }).fill("<Studio>");
  await page.getByLabel("Colour").fill("#ffff99");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText("Saved.")).toBeVisible();
  await expectAccessible(page);

  await recipient.goto(url);
  await expect(recipient.getByRole("button", { name: "Open", exact: true })).toHaveCSS(
    "background-color",
    /^rgb\((\d+), \1, \d+\)$/,
  );
  await expectAccessible(recipient);
  await enterPassword(recipient, "open sesame");
  await expect(recipient.locator("header .brand-mark")).toHaveText("<Studio>");
  await expect
    .poll(() => recipient.locator(".brand-mark img").evaluate((image) => image.naturalWidth))
    .toBe(192);
  await expectAccessible(recipient);
});

test("test-mail sends a message, or says what is wrong", async ({ mailbox }) => {
  const guarded = await startMailbox({
    authOptional: false,
    onAuth: (_auth, _session, done) => done(new Error("Wrong password")),
  });
  const run = (url) => reelpass(["test-mail", "me@example.com", "--smtp-url", url, "--mail-from", SENDER]);
  expect(await run(mailbox.url)).toMatchObject({ code: 0 });
  expect(mailbox.to("me@example.com")).toHaveLength(1);
  const refused = await run(guarded.url.replace("//", "//user:hunter2@"));
  await guarded.stop();
  expect(refused.stderr).not.toContain("hunter2");
  mailbox.refusal = [550, "No such user"];
  for (const [result, cause] of [
    [refused, "refused the sign-in"],
    [await run(guarded.url), "cannot be reached"],
    [await run(mailbox.url.replace("smtp", "smtps")), "does not speak TLS"],
    [await run(mailbox.url), "refused the recipient (550 No such user)"],
    [
      await reelpass(["test-mail", "me@example.com", "--smtp-url", mailbox.url]),
      "both --smtp-url and --mail-from",
    ],
  ]) {
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
  }
});
