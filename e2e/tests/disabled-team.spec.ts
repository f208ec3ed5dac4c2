import { videoPlace } from "@reelpass/shared/paths";
import { reelpass } from "../support/cli.ts";
import { clipPath, PASSWORD } from "../support/server.ts";
import { chooseAction } from "../support/settings.ts";
import { expect } from "../support/test.ts";
import { cardOf, shareFile, syncState, test } from "../support/web-library.ts";

const button = (place, name) => place.getByRole("button", { name, exact: true });

/** Holds back the page's next such request. Gives a function that lets it go, and resolves with the answer's status. */
async function holdNext(page, method, url, cause) {
  const held = new Promise((resolve) => {
    let isHolding = true;
    void page.context().route(url, (route) => {
      if (!isHolding || route.request().method() !== method) {
        return route.fallback();
      }
      isHolding = false;
      return resolve(route);
    });
  });
  await cause();
  const route = await held;
  return async () => {
    await route.continue();
    return (await route.request().response()).status();
  };
}

test("an upload and a comment that are on their way when the team is disabled arrive after Enable", async ({
  owner,
  newBrowser,
}) => {
  const videoId = await owner.addVideo();
  const { page } = await newBrowser(await owner.invite("member", "Editor"));
  // The first card replaces the empty page's file field.
  await expect(cardOf(page, "Launch cut")).toBeVisible();
  const setDisabled = (disabled) => owner.call("PATCH", `/admin/teams/${owner.teamId}`, { disabled });
  const sendBytes = await holdNext(page, "PATCH", /\/uploads\//, () =>
    shareFile(page, clipPath("clip.webm")),
  );
  await page.goto(new URL(videoPlace(videoId), page.url()).href);
  await page.getByRole("textbox", { name: "Comment", exact: true }).fill("Too dark");
  const sendComment = await holdNext(page, "POST", /\/comments$/, () => page.keyboard.press("Enter"));

  await setDisabled(true);
  expect([await sendBytes(), await sendComment()]).toEqual([403, 403]);
  await expect(syncState(page)).toHaveText("Team disabled");
  await setDisabled(false);
  await expect(syncState(page)).toHaveText("Synced");
  await expect
    .poll(() => owner.call("GET", `/videos/${videoId}/comments`))
    .toMatchObject([{ text: "Too dark" }]);
  await expect
    .poll(async () => (await owner.client.videos.list({ teamId: owner.teamId })).videos)
    .toMatchObject([{ status: "ready" }, { status: "ready" }]);
});

test("a member leaves a disabled team, and one with no owner is enabled by naming one, on screen or by command", async ({
  server,
  owner,
  newBrowser,
}) => {
  const run = (...args) => reelpass([...args, "--data", server.data]);
  const tenant = await owner.invite("member", "Tenant");
  await run("account", tenant.email, "--allow-teams");
  const member = await owner.invite("member", "Editor");
  for (const name of ["Harbour", "Brewery"]) {
    const { id } = await tenant.call("POST", "/teams", { name });
    const { invite } = await tenant.call("POST", `/teams/${id}/invites`, { role: "viewer" });
    await member.call("POST", `/invites/${invite}/accept`);
  }
  const [{ page }, { page: theirs }] = [await newBrowser(owner), await newBrowser(member)];
  const rolesOf = async ({ call }) =>
    (await call("GET", "/account")).teams.map(({ name, role }) => `${role} of ${name}`);

  await run("team", "Harbour", "--disable");
  await button(theirs, "Leave…").click();
  await button(theirs, "Leave").click();
  await expect(syncState(theirs)).toHaveText("Synced");
  await run("team", "Brewery", "--disable");
  await tenant.call("DELETE", "/account", { password: PASSWORD });

  expect(await run("team", "Brewery", "--enable")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Name a new owner"),
  });
  expect((await run("team", "Brewery", "--enable", "--owner", member.email.toUpperCase())).code).toBe(0);
  expect(await rolesOf(member)).toEqual(["member of Owner's team", "owner of Brewery"]);

  await page.getByRole("button", { name: /^Account and settings/ }).click();
  await page.getByRole("menuitem", { name: "Server" }).click();
  await chooseAction(page, "Harbour", "Enable");
  await page.getByLabel("The new owner's email").fill("nobody@example.com");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("account");
  await page.getByLabel("The new owner's email").fill(owner.email);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect(await rolesOf(owner)).toEqual(["owner of Owner's team", "owner of Harbour"]);
});
