import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { startSignInProvider } from "../../server/src/testing/sign-in-provider.ts";
import { reelpass } from "../support/cli.ts";
import { expectToPlay } from "../support/media.ts";
import { CLI, clipPath, PASSWORD, PLAIN_ENV, startServer } from "../support/server.ts";
import { expect } from "../support/test.ts";
import { test as base, shareFile, syncState } from "../support/web-library.ts";

const test = base.extend({
  async provider({ folder: _ }, use) {
    const provider = await startSignInProvider();
    await use(provider);
    provider.close();
  },
  async server({ folder, provider }, use) {
    const server = await startServer(
      join(folder, "data"),
      Object.entries(provider.flags).map(([name, value]) => `--${name}=${value}`),
    );
    provider.serve(server.url);
    await use(server);
    await server.stop("SIGKILL");
  },
});

const asOwner = ({ email }) => ({ sub: "owner", email, email_verified: true });

test("a newcomer joins on the web by single sign-on, and what is unsent when their token ends goes after they sign in again", async ({
  server,
  owner,
  provider,
  newBrowser,
  page: recipient,
}) => {
  const { page, context } = await newBrowser();
  await page.goto((await owner.call("POST", `/teams/${owner.teamId}/invites`, { role: "member" })).url);
  await page.getByRole("link", { name: "Continue in this browser" }).click();
  // With nobody to sign in, the provider answers as for a cancelled sign-in.
  await page.getByRole("button", { name: "Use single sign-on" }).click();
  await page.getByRole("button", { name: "Continue" }).click();
  await expect(page.getByRole("alert")).toContainText("cancelled");
  await page.getByRole("button", { name: "I already have an account" }).click();
  await expect(page.getByRole("heading", { name: "Sign in to join Owner's team" })).toBeVisible();
  provider.person = { sub: "new", email: "new@example.com", email_verified: true, name: "Newcomer" };
  await page.getByRole("button", { name: "Use single sign-on" }).click();
  await page.getByRole("button", { name: "Continue" }).click();
  await expect(syncState(page)).toHaveText("Synced");
  const { userId } = (await owner.call("GET", `/teams/${owner.teamId}/members`)).find(
    ({ name }) => name === "Newcomer",
  );

  await server.stop();
  const token = await shareFile(page, clipPath());
  await expect(page.locator("img.poster")).toBeVisible();
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto("about:blank");
  await server.start();
  await reelpass(["reset-password", "new@example.com", "--data", server.data]);
  await owner.call("PATCH", `/admin/accounts/${userId}`, { disabled: true });
  await page.goto(`${server.url}/app`);
  await expect(page.getByText("This device was signed out")).toBeVisible();
  await page.getByRole("button", { name: "Use single sign-on" }).click();
  await expect(page.getByText("has disabled this account")).toBeVisible();
  await owner.call("PATCH", `/admin/accounts/${userId}`, { disabled: false });
  await context.clearCookies();
  await page.getByRole("button", { name: "Use single sign-on" }).click();
  await page.getByRole("button", { name: "Continue" }).click();
  await expectToPlay(recipient, `${server.url}/share/${token}`, { duration: 12 });
});

/** Goes through the provider, and gives the library that the popup hands over to. */
async function signOnFromPopup(device, popup) {
  // The click closes the popup that it is made in.
  await popup
    .getByRole("button", { name: "Use single sign-on" })
    .evaluate((button) => void setTimeout(() => button.click()));
  const pageAt = async (part) => {
    await expect.poll(() => device.context.pages().some((page) => page.url().includes(part))).toBe(true);
    return device.context.pages().find((page) => page.url().includes(part));
  };
  const form = (await pageAt("/interaction/")).locator("form");
  await form.evaluate((element) => void setTimeout(() => element.submit()));
  return pageAt("/library.html");
}

test("the extension signs in from its popup", { tag: "@journey" }, async ({
  server,
  owner,
  provider,
  site,
  newDevice,
}) => {
  provider.person = asOwner(owner);
  const device = await newDevice();
  const popup = await device.popupOn(await device.open(site.page("Any page")));
  await popup.getByRole("button", { name: "I already have an account" }).click();
  await popup.getByLabel("Server address").fill(server.url);
  await popup.keyboard.press("Tab");
  const library = await signOnFromPopup(device, popup);
  await expect(library.getByLabel("Its password")).toBeFocused();
  await library.keyboard.type(PASSWORD);
  await library.keyboard.press("Enter");
  await expect(syncState(library)).toHaveText("Synced");
});

test("the extension keeps an invite through a cancelled single sign-on, and a sign-in by password", async ({
  owner,
  newDevice,
}) => {
  const member = await owner.invite("member", "Editor");
  const second = await owner.call("POST", "/teams", { name: "Second" });
  const { url } = await owner.call("POST", `/teams/${second.id}/invites`, { role: "member" });
  const device = await newDevice();
  const library = await signOnFromPopup(device, await device.popupOn(await device.open(url)));
  await expect(library.getByRole("alert")).toContainText("cancelled");
  await library.getByRole("button", { name: "I already have an account" }).click();
  await library.getByLabel("Email").fill(member.email);
  await library.getByLabel("Password").fill(PASSWORD);
  await library.keyboard.press("Enter");
  await expect(library.getByRole("button", { name: /^Team: / })).toContainText("Second");
  await expect(library.getByRole("alert")).toHaveCount(0);
});

for (const [way, env] of [
  ["by itself", { SSH_CONNECTION: "" }],
  ["over SSH, with a pasted code", { SSH_CONNECTION: "yes" }],
]) {
  test(`the command line signs in ${way}`, async ({ server, owner, provider, page }) => {
    provider.person = asOwner(owner);
    const child = spawn(process.execPath, [CLI, "login", "--sso", "--print-token", "--server", server.url], {
      env: { ...PLAIN_ENV, ...env },
    });
    const [printed, exited] = [once(child.stdout, "data"), once(child, "exit")];
    await page.goto(/http\S+/.exec(await once(child.stderr, "data"))[0]);
    await page.getByRole("button", { name: "Continue" }).click();
    if (env.SSH_CONNECTION) {
      child.stdin.write(`${await page.getByLabel("Code").inputValue()}\n`);
    }
    child.stdin.write(`${PASSWORD}\n`);
    const account = await fetch(`${server.url}/api/v1/account`, {
      headers: { authorization: `Bearer ${String(await printed).trim()}` },
    });
    expect([(await account.json()).email, (await exited)[0]]).toEqual([owner.email, 0]);
  });
}
