import { DAY } from "@reelpass/shared/time";
import { showLinks } from "../support/new-link.ts";
import { PASSWORD } from "../support/server.ts";
import { chooseAction, openSettings } from "../support/settings.ts";
import { copiedToken, expect, quickShare, test } from "../support/test.ts";
import { pickFromLinkMenu } from "../support/video-page.ts";
import { addLinkFromCard, openPage } from "../support/web-library.ts";

const syncState = (device) => device.home.getByLabel("Sync state");
const linkRows = (device) => device.home.locator(".links-row");

async function goOffline(...devices) {
  for (const device of devices) {
    device.line.cut();
    await expect(syncState(device)).toContainText("Offline");
  }
}

async function goOnline(...devices) {
  for (const device of devices) {
    device.line.mend();
    await expect(syncState(device)).toHaveText("Synced");
  }
}

async function editLink(device, label, change) {
  await openPage(device.home, "links");
  await pickFromLinkMenu(linkRows(device).filter({ hasText: label }), "Edit link…");
  const dialog = device.home.getByRole("dialog");
  await change(dialog);
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(dialog).toHaveCount(0);
}

async function deleteLink(device, label) {
  await openPage(device.home, "links");
  await pickFromLinkMenu(linkRows(device).filter({ hasText: label }), "Delete link…");
  await device.home.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
}

async function addLink(device, label) {
  const token = await addLinkFromCard(device.home, label);
  await openPage(device.home, "links");
  await expect(linkRows(device).filter({ hasText: label })).toBeVisible();
  return token;
}

async function switchTeam({ home }, name) {
  await home.getByRole("button", { name: /^Team: / }).click();
  await home.getByRole("menuitemradio", { name }).click();
  await expect(home.getByRole("button", { name: `Team: ${name}` })).toBeVisible();
}

test("two fresh offline devices each add the first link for one video, and both links remain", async ({
  owner,
  newDevice,
  site,
}) => {
  const devices = [await newDevice(owner), await newDevice(await owner.invite("member", "Member"))];
  const url = site.page('<video src="/clip.mp4" controls></video>');
  await goOffline(...devices);
  const tokens = [];
  for (const device of devices) {
    device.source = await device.open(url);
    tokens.push(await quickShare(await device.popupOn(device.source)));
  }
  await goOnline(...devices);
  expect((await owner.links()).map(({ token }) => token)).toEqual(tokens);
  for (const device of devices) {
    const popup = await device.popupOn(device.source);
    await showLinks(popup);
    await expect(popup.getByRole("listitem")).toHaveText([/Member · 0 views/, /Owner · 0 views/]);
  }
});

test("offline edits from two devices merge: other fields hold, the later password wins, deletion beats all", {
  tag: "@journey",
}, async ({ owner, server, newDevice }) => {
  const { videoId } = await owner.addLink({ path: null, label: "Both" });
  const guarded = await owner.addLink({ videoId, label: "Guarded", password: "sunday" });
  await owner.addLink({ videoId, label: "Deleted first" });
  await owner.addLink({ videoId, label: "Deleted last" });
  const [monday, tuesday] = [await newDevice(owner), await newDevice(await owner.invite("member", "Member"))];
  await goOffline(monday, tuesday);

  await editLink(monday, "Both", (form) => form.getByLabel("Expires").selectOption("30"));
  await editLink(monday, "Guarded", (form) => form.getByLabel("Remove the password").check());
  await deleteLink(monday, "Deleted last");
  await editLink(tuesday, "Both", (form) => form.getByLabel("Password").fill("both"));
  await editLink(tuesday, "Guarded", (form) => form.getByLabel("New password").fill("tuesday"));
  await editLink(tuesday, "Deleted last", (form) => form.getByLabel("Allow downloads").check());
  await deleteLink(tuesday, "Deleted first");
  await editLink(monday, "Deleted first", (form) => form.getByLabel("Allow downloads").check());
  await expect(linkRows(monday).filter({ hasText: "Deleted last" })).toContainText(
    "Deletion not in force yet",
  );
  await expect(linkRows(tuesday).filter({ hasText: "Guarded" })).toContainText(
    "New password not in force until you're back online",
  );
  await expect(syncState(monday)).toHaveText("Offline, 4 changes waiting");

  await goOnline(tuesday, monday);
  const links = await owner.links();
  expect(links).toMatchObject([
    { label: "Both", hasPassword: true },
    { label: "Guarded", hasPassword: true },
  ]);
  expect((links[0].expiresAt - Date.now()) / DAY).toBeCloseTo(30, 1);
  expect((await server.askGrant(guarded.token, "tuesday")).ok).toBe(true);
  for (const device of [monday, tuesday]) {
    await expect(linkRows(device)).toHaveText([
      /Guarded Password.*with no end date.*1 view/,
      /Both Password.*until [^·]*M\./,
    ]);
  }
  await pickFromLinkMenu(linkRows(monday).first(), "History and views");
  await expect(monday.home.getByRole("dialog")).toContainText("1 view. Last viewed");
  await expect(monday.home.getByRole("list", { name: "Changes" }).getByRole("listitem")).toHaveText([
    /^Member set a new password/,
    /^Owner removed the password/,
    /^Owner created the link/,
  ]);
});

test("a device whose clock is a day off makes a 7-day link that lasts 7 days", async ({
  owner,
  server,
  device,
}) => {
  await owner.addLink({ path: null });
  // The device and the server now disagree by a day, which the device can learn only from its socket.
  await server.stop();
  await expect(syncState(device)).toContainText("Offline");
  await server.start({
    NODE_OPTIONS: `--import=data:text/javascript,Date.now=(now=>()=>now()-${DAY})(Date.now)`,
  });
  await expect(syncState(device)).toHaveText("Synced");
  await goOffline(device);
  await addLink(device, "Skewed");
  await goOnline(device);
  const { serverTime } = await owner.client.accounts.get();
  expect((Date.now() - serverTime) / DAY).toBeCloseTo(1, 2);
  expect(
    ((await owner.links()).find(({ label }) => label === "Skewed").expiresAt - serverTime) / DAY,
  ).toBeCloseTo(7, 2);
});

test("a stopped worker catches up with no click, an idle socket stays up, and a server restart is survived @idle", async ({
  owner,
  server,
  device,
}) => {
  test.setTimeout(180_000);
  const { linkId } = await owner.addLink({ path: null });
  // Read through a page of the extension's that starts nothing, unlike the library.
  const probe = await device.open(`chrome-extension://${device.id}/manifest.json`);
  const storedLabel = () =>
    probe.evaluate(async () => {
      const settled = (request) =>
        new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const database = await settled(indexedDB.open("reelpass"));
      return (await settled(database.transaction("links").objectStore("links").getAll()))[0]?.value.label;
    });
  await device.home.close();
  await device.stopWorker();
  await owner.client.shareLinks.update({ linkId, label: "While stopped" });
  await expect.poll(storedLabel, { timeout: 60_000 }).toBe("While stopped");
  expect(device.line.socketsOpened).toBe(2);

  // Longer than both y-websocket's and the browser's patience with silence.
  await probe.waitForTimeout(36_000);
  expect(device.line.socketsOpened).toBe(2);

  await server.stop();
  await server.start();
  await owner.client.shareLinks.update({ linkId, label: "After restart" });
  await expect.poll(storedLabel).toBe("After restart");
});

test("a member demoted or removed while offline is told what was not applied, and can write again once promoted", async ({
  owner,
  server,
  newDevice,
}) => {
  const { token } = await owner.addLink({ path: null, label: "Kept" });
  const member = await owner.invite("member", "Member");
  const device = await newDevice(member);
  const { home } = device;
  const memberPath = `/teams/${owner.teamId}/members/${member.user.id}`;
  await goOffline(device);
  const refused = await addLink(device, "Refused");
  await deleteLink(device, "Kept");
  await owner.call("PATCH", memberPath, { role: "viewer" });
  device.line.mend();

  await expect(home.getByRole("alert").getByRole("listitem")).toHaveText([
    "Create the link “Refused” to “Launch cut”",
    "Delete the link “Kept” to “Launch cut”",
  ]);
  await expect(linkRows(device)).toHaveText([/Kept.*with no end date/]);
  await expect(linkRows(device)).not.toContainText("Deletion not in force");
  for (const [place, subject, items] of [
    ["links", "Kept", ["History and views"]],
    ["videos", "Launch cut", ["See its links…", "Keep offline…"]],
  ]) {
    await openPage(home, place);
    await home.getByRole("button", { name: `Actions for ${subject}` }).click();
    await expect(home.getByRole("menuitem")).toHaveText(items);
    await home.keyboard.press("Escape");
    await expect(home.getByRole("checkbox")).toHaveCount(0);
  }
  await expect.poll(device.badge).toBe("!");
  await home.getByRole("button", { name: "Dismiss" }).click();
  await expect(home.getByRole("alert")).toHaveCount(0);

  await owner.call("PATCH", memberPath, { role: "member" });
  await expect(home.getByRole("checkbox")).toHaveCount(1);
  const accepted = await addLink(device, "Accepted");
  await expect.poll(() => server.statusOf(accepted)).toBe("ok");
  expect([await server.statusOf(token), await server.statusOf(refused)]).toEqual(["ok", "missing"]);

  await goOffline(device);
  await deleteLink(device, "Accepted");
  await owner.call("DELETE", memberPath);
  device.line.mend();
  await expect(home.getByRole("alert")).toContainText(
    /no longer in Owner's team.*Delete the link “Accepted”/,
  );
  await expect(linkRows(device)).toHaveCount(0);
});

test("an owner invites someone who has an account, who accepts from the popup, switches teams and leaves", async ({
  owner,
  device,
  newDevice,
}) => {
  await owner.addLink({ path: null, label: "First team's" });
  const other = await newDevice(await owner.invite("viewer", "Colleague"));
  const { home } = device;
  await openSettings(home, "account");
  await home.getByLabel("Team name").fill("Second team");
  await home.getByRole("button", { name: "Create team" }).click();
  await expect(home.getByText("You are now in Second team.")).toBeVisible();
  await openSettings(home, "members");
  const invite = home.getByRole("button", { name: "Create invite link" });
  await invite.click();
  await chooseAction(home, "Anyone with the link", "Withdraw");
  await expect(home.getByRole("list", { name: "Open invites" }).getByRole("listitem")).toHaveCount(0);
  await invite.click();

  const joinPage = await other.open(`${other.line.url}/join/${await copiedToken(home)}`);
  await expect(joinPage.getByRole("heading", { name: "Join Second team" })).toBeVisible();
  const popup = await other.popupOn(joinPage);
  await popup.getByRole("button", { name: "Accept the invite" }).click();
  await expect(popup.getByLabel("Team").locator("option:checked")).toHaveText("Second team");
  await other.closePopup();
  await expect(other.home.getByText("Drop a video to get a link")).toBeVisible();
  await switchTeam(other, "Owner's team");
  await openPage(other.home, "links");
  await expect(linkRows(other)).toHaveText([/First team's/]);

  await home.reload();
  await home.getByRole("button", { name: "Role of Owner" }).click();
  await home.getByRole("menuitemradio", { name: /^Member/ }).click();
  await home.getByRole("button", { name: "Step down" }).click();
  await expect(home.getByRole("alert")).toContainText("A team needs an owner");
  await home.keyboard.press("Escape");
  await home.getByRole("button", { name: "Role of Colleague" }).click();
  await home.getByRole("menuitemradio", { name: /^Admin/ }).click();
  await switchTeam(other, "Second team");
  await openSettings(other.home, "members");
  await expect(other.home.getByLabel("Role to invite").locator("option")).toHaveText(["Viewer", "Member"]);
  await chooseAction(other.home, "Colleague", "Leave…");
  await other.home.getByRole("dialog").getByRole("button", { name: "Leave" }).click();
  await other.home.getByRole("button", { name: "Team: Owner's team" }).click();
  await expect(other.home.getByRole("menuitem")).toHaveText(["Members"]);
  await expect(other.home.getByRole("menuitemradio")).toHaveCount(0);
  await expect(syncState(other)).toHaveText("Synced");
});

test("a device signed out from afar keeps its waiting changes, and signing out warns and then clears it", async ({
  owner,
  server,
  device,
  newDevice,
}) => {
  await owner.addLink({ path: null });
  const laptop = await newDevice(owner);
  await goOffline(laptop);
  const token = await addLink(laptop, "Waiting");
  await openSettings(device.home, "account");
  await device.home
    .getByRole("list", { name: "Devices" })
    .getByRole("button", { name: /^Actions for / })
    .last()
    .click();
  await device.home.getByRole("menuitem", { name: "Sign out device" }).click();
  await expect(device.home.getByRole("list", { name: "Devices" }).getByRole("listitem")).toHaveCount(2);
  laptop.line.mend();
  await expect(laptop.home.getByRole("alert")).toContainText("This device was signed out");
  await laptop.home.getByLabel("Email").fill(owner.email);
  await laptop.home.getByLabel("Password").fill(PASSWORD);
  await laptop.home.getByRole("button", { name: "Sign in" }).click();
  await expect.poll(() => server.statusOf(token)).toBe("ok");

  await goOffline(laptop);
  await addLink(laptop, "Lost");
  await openSettings(laptop.home, "account");
  await laptop.home.getByRole("button", { name: "Sign out", exact: true }).click();
  await expect(laptop.home.getByRole("dialog")).toContainText("lost if you sign out now: 1 change");
  await laptop.home.getByRole("dialog").getByRole("button", { name: "Sign out" }).click();
  await expect(laptop.home.getByRole("heading", { name: "Join your team" })).toBeVisible();
  const storedRows = await laptop.home.evaluate(async () => {
    const settled = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await settled(indexedDB.open("reelpass"));
    return Promise.all(
      [...database.objectStoreNames].map((name) =>
        settled(database.transaction(name).objectStore(name).count()),
      ),
    );
  });
  expect(new Set(storedRows)).toEqual(new Set([0]));

  await owner.call("POST", `/teams/${owner.teamId}/tokens`, { name: "Render farm" });
  await device.home.getByRole("button", { name: "Change password…" }).click();
  await expect(device.home.getByRole("list", { name: "will keep working" })).toContainText("Render farm");
  await device.home.getByLabel("Revoke them too").check();
  await device.home.getByLabel("Current password").fill(PASSWORD);
  await device.home.getByLabel("New password").fill("a newer password");
  await device.home.getByRole("button", { name: "Change password", exact: true }).click();
  await expect(device.home.getByText("signed out, 1 token revoked.")).toBeVisible();
  await expect(device.home.getByRole("list", { name: "Devices" }).getByRole("listitem")).toHaveText([
    /This device/,
  ]);
});
