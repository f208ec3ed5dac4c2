import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { request } from "@reelpass/shared/http-client";
import { expectAccessible } from "../support/accessibility.ts";
import { reelpass } from "../support/cli.ts";
import { PASSWORD, startServer } from "../support/server.ts";
import { chooseAction, openSettings } from "../support/settings.ts";
import { expect } from "../support/test.ts";
import { pickFromLinkMenu } from "../support/video-page.ts";
import { syncState, test } from "../support/web-library.ts";

test("the operator's commands reach a running server, and a disabled team's device keeps its changes", async ({
  server,
  owner,
  newBrowser,
}) => {
  const run = (...args) => reelpass([...args, "--data", server.data]);
  const member = await owner.invite("member", "Editor\u001b[2J");
  const link = await owner.addLink({ label: "Deleted meanwhile" });
  const kept = await owner.client.shareLinks.create({ videoId: link.videoId });
  const { page } = await newBrowser(member);
  expect((await run("accounts")).stdout).toBe(
    `${owner.email}  Owner: 1 team, operator\n${member.email}  Editor [2J: 1 team\n`,
  );

  expect((await run("team", "Owner's team", "--disable", "--quota", "5GB")).stdout).toMatch(
    /2 members, .* of 5 GB, disabled\n$/,
  );
  await expect(page.getByRole("alert")).toContainText("has disabled this team");
  await page.getByRole("link", { name: "Links" }).click();
  await pickFromLinkMenu(page.getByRole("listitem").filter({ hasText: "Deleted meanwhile" }), "Delete link…");
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(page.getByText("until the team is enabled again")).toBeVisible();
  await openSettings(page, "members");
  await expect(page.getByRole("main")).toContainText("has disabled this team");
  await expect(page.getByText("needs a connection")).toHaveCount(0);
  await run("team", owner.teamId, "--enable");
  await expect(syncState(page)).toHaveText("Synced");
  expect([await server.statusOf(link.token), await server.statusOf(kept.token)]).toEqual(["missing", "ok"]);
  await expect(page.getByText("has disabled this team")).toHaveCount(0);

  await run("account", member.email, "--disable");
  await expect(page.getByText("has disabled this account")).toBeVisible();
  for (const [args, cause] of [
    [["account", member.email, "--delete"], "Add --yes"],
    [["account", owner.email, "--delete", "--yes"], "only owner"],
    [["account", "nobody@example.com"], "No account"],
    [["team", owner.teamId, "--quota", "lots"], "--quota must be"],
  ]) {
    expect(await run(...args)).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
  }
  await run("account", member.email, "--delete", "--yes");
  await run("team", owner.teamId, "--delete", "--yes");
  expect([(await run("teams")).stdout, JSON.parse((await run("accounts", "--json")).stdout).length]).toEqual([
    "There are none.\n",
    1,
  ]);
  await expect.poll(async () => (await run("check")).stdout).toContain("Checked 0 files");
});

test("an upgraded server lets anyone create teams until it is told otherwise, and says so", async ({
  folder,
  server: fresh,
}) => {
  const data = join(folder, "upgraded");
  await cp(new URL("../formats/backup-1", import.meta.url), data, { recursive: true });
  for (const [flags, isOpen] of [
    [[], true],
    [["--team-creation", "allowed"], false],
  ]) {
    const server = await startServer(data, flags);
    const account = await request(server.url, "POST", "/devices", {
      body: { email: "owner@example.com", password: PASSWORD },
    });
    await server.stop();
    expect([account.canCreateTeams, server.process.output.includes("any account can create teams")]).toEqual([
      isOpen,
      isOpen,
    ]);
  }
  expect(fresh.process.output).not.toContain("can create teams");
});

test("the admin screen, a script's token, the audit log, and deleting a team and an account", async ({
  server,
  owner,
  newBrowser,
}) => {
  const member = await owner.invite("member", "Editor");
  const link = await member.addLink({ label: "Client" });
  const [{ page }, { page: theirs }] = [await newBrowser(owner), await newBrowser(member)];
  async function saved(place, name) {
    const [download] = await Promise.all([
      place.waitForEvent("download"),
      place.getByRole("button", { name }).click(),
    ]);
    return readFile(await download.path(), "utf8");
  }

  await openSettings(theirs, "members");
  await theirs.getByLabel("Token's name").fill("Render farm");
  await theirs.keyboard.press("Enter");
  const env = {
    REELPASS_SERVER: server.url,
    REELPASS_TOKEN: await theirs.getByLabel("The token, shown").inputValue(),
  };
  expect((await reelpass(["links"], { env })).stdout).toContain(link.url);
  await chooseAction(theirs, "Render farm", "Revoke");
  await expect(theirs.getByText("Render farm")).toHaveCount(0);
  await openSettings(theirs, "account");
  expect(JSON.parse(await saved(theirs, "Export it")).links).toHaveLength(1);
  await expect(theirs.getByRole("button", { name: "Create team" })).toHaveCount(0);
  await expect(theirs.getByRole("navigation", { name: "Settings" }).getByRole("link")).toHaveText([
    "Account",
    "Members",
  ]);

  await openSettings(page, "account");
  await page.getByRole("link", { name: "Server", exact: true }).click();
  await chooseAction(page, "Editor", "May create teams");
  await expect(page.getByRole("list", { name: "Accounts" })).toContainText("may create teams");
  await chooseAction(page, "Owner's team", "Quota…");
  await page.getByLabel("Gigabytes").fill("2.5");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("list", { name: "Teams" })).toContainText("of 2.5 GB");
  await expectAccessible(page);
  await chooseAction(page, "Editor", "Disable…");
  await expect(page.getByRole("dialog")).toContainText("Disable Editor?");
  expect((await owner.call("GET", "/admin/accounts"))[1].disabled).toBe(false);
  await page.getByRole("button", { name: "Disable", exact: true }).click();
  await expect(theirs.getByText("has disabled this account")).toBeVisible();
  await chooseAction(page, "Editor", "Enable");

  await theirs.getByRole("button", { name: "Delete my account…" }).click();
  await theirs.getByLabel("Your password").fill(PASSWORD);
  await theirs.keyboard.press("Enter");
  await expect(theirs.getByRole("button", { name: "I have an invite link" })).toBeVisible();

  await openSettings(page, "settings");
  await page.getByRole("button", { name: "Show the log" }).click();
  await expect(page.getByRole("list", { name: "Audit log" })).toContainText(
    "Deleted account made the link Client to “Launch cut”",
  );
  expect(await saved(page, "Export CSV")).toMatch(/^\uFEFF"Time".*"token.removed"/s);
  await owner.client.shareLinks.remove(link);
  await page.getByLabel("Trash a video this many days").fill("3");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Saved.")).toBeVisible();
  await page.getByRole("link", { name: "Videos", exact: true }).click();
  await expect(page.getByText("It will move to the trash on")).toBeVisible();

  await openSettings(page, "settings");
  await page.getByRole("button", { name: "Delete this team…" }).click();
  await page.getByLabel("to go on").fill("Owner's team");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("navigation", { name: "Settings" }).getByRole("link")).toHaveText([
    "Account",
    "Server",
  ]);
  await expect(syncState(page)).toHaveText("Synced");
});
