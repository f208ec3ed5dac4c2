import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { DAY } from "@reelpass/shared/time";
import { newLink, showLinks } from "../support/new-link.ts";
import { clipPath, PASSWORD, runUntil } from "../support/server.ts";
import {
  copiedToken,
  enterPassword,
  expect,
  play,
  quickShare,
  test,
  timeOf,
  videoOn,
} from "../support/test.ts";
import { pickFromLinkMenu } from "../support/video-page.ts";

const PLAYER = '<video src="/clip.mp4" controls autoplay></video>';

test("a new user joins, shares a page's video behind a password, sees the view, and takes it back", {
  tag: "@journey",
}, async ({ server, site, newDevice, page: recipient }) => {
  const device = await newDevice();
  const joinPage = await device.open(server.joinLink);
  await expect(joinPage.getByRole("heading", { name: "Set up your first team" })).toBeVisible();
  let popup = await device.popupOn(joinPage);
  await expect(popup.getByLabel("Invite link")).toHaveValue(server.joinLink);
  await popup.getByLabel("Your name").fill("Reviewer");
  await popup.getByLabel("Email").fill("reviewer@example.com");
  await popup.getByLabel("Password").fill(PASSWORD);
  await popup.getByRole("button", { name: "Join" }).click();
  await expect(popup.getByLabel("Sync state")).toHaveText("Synced");

  const source = await device.open(site.page(`${PLAYER}<input>`));
  await expect.poll(() => timeOf(source)).toBeGreaterThan(0);
  popup = await device.popupOn(source);
  await expect(popup.getByRole("region", { name: "Launch cut" })).toContainText("0:12");
  await expect(popup.locator("img.poster")).toBeVisible();
  await popup.getByRole("button", { name: "Options" }).click();
  await popup.getByLabel("Password").fill("open sesame");
  await popup.getByRole("button", { name: "Create link" }).click();
  const token = await copiedToken(popup);
  await device.closePopup();
  await source.getByRole("textbox").press("ControlOrMeta+V");
  const url = await source.getByRole("textbox").inputValue();
  expect(url).toBe(`${server.url}/share/${token}`);

  await recipient.goto(url);
  await enterPassword(recipient, "open sesame");
  await expect(videoOn(recipient)).toBeVisible();
  site.close();
  await play(recipient);
  const timeline = recipient.locator("media-time-range");
  await timeline.click({ position: { x: (await timeline.boundingBox()).width * 0.6, y: 10 } });
  await expect.poll(() => timeOf(recipient)).toBeGreaterThan(6);
  await recipient.getByRole("button", { name: "More options" }).click();
  await expect(recipient.getByRole("menu")).toBeVisible();
  await expect(recipient.getByText("Download")).toHaveCount(0);
  await recipient.keyboard.press("Escape");
  await videoOn(recipient).evaluate((video) =>
    Object.assign(window, { playing: Object.assign(video, { loop: true }) }).playing.play(),
  );

  popup = await device.popupOn(source);
  await expect(popup.getByText(/^Password · 1 view · until/)).toBeVisible();
  await showLinks(popup);
  await expect(popup.getByRole("list", { name: "Links" })).toContainText(/Password.*Reviewer · 1 view ·/);
  await pickFromLinkMenu(popup, "Delete link");
  await popup.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(recipient.getByRole("heading", { name: "This link is not available" })).toBeVisible();
  expect(await recipient.evaluate(() => [window.playing.paused, window.playing.readyState])).toEqual([
    true,
    0,
  ]);
});

test("Quick Share makes a 7-day link without downloads, and sharing again uploads nothing", {
  tag: "@journey",
}, async ({ device, owner, site, server, page }) => {
  const source = await device.open(site.page('<video src="/clip.webm" controls></video>'));
  const first = await quickShare(await device.popupOn(source));
  await page.goto(`${server.url}/share/${first}`);
  await play(page);
  // Synced, with the first view unread.
  await expect.poll(device.badge).toBe("1");
  const sentBefore = device.line.sentBytes;

  await source.reload();
  const popup = await device.popupOn(source);
  await expect(popup.locator("button.primary")).toHaveText(["Copy link"]);
  const second = await newLink(popup);
  await expect.poll(async () => (await owner.links()).map(({ token }) => token)).toEqual([first, second]);
  await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
  const links = await owner.links();
  expect(links[1]).toMatchObject({ videoId: links[0].videoId, allowDownload: false, hasPassword: false });
  expect((links[1].expiresAt - Date.now()) / DAY).toBeCloseTo(7, 2);
  expect(device.line.sentBytes - sentBefore).toBeLessThan((await readFile(clipPath("clip.webm"))).length / 2);

  await pickFromLinkMenu(popup, "Edit link");
  await popup.getByLabel("Allow downloads").check();
  await popup.getByLabel("Label").fill("<b>Client</b>");
  await popup.getByRole("button", { name: "Save" }).click();
  await expect(popup.getByText("<b>Client</b>", { exact: true })).toBeVisible();
  await expect
    .poll(async () => (await owner.links())[1])
    .toEqual({ ...links[1], allowDownload: true, label: "<b>Client</b>" });
});

test("with the server down, a link is copied at once, outlives the browser and the source, and goes live by itself", {
  tag: "@journey",
}, async ({ device, server, site, folder, page: recipient }) => {
  device.line.cut();
  const popup = await device.popupOn(await device.open(site.page(PLAYER)));
  await popup.getByRole("button", { name: "Options" }).click();
  await popup.getByLabel("Password").fill("never-stored-in-the-clear");
  await popup.getByLabel("Label").fill("stored-in-the-clear-label");
  await popup.getByRole("button", { name: "Create link" }).click();
  const token = await copiedToken(popup);
  await expect(popup.getByText("Goes live when you're back online")).toBeVisible();
  await expect(popup.getByText("Kept on this device")).toBeVisible();
  await expect(popup.getByLabel("Sync state")).toHaveText("Offline, 2 changes waiting");
  await expect.poll(device.badge).toBe("3");
  await recipient.goto(`${server.url}/share/${token}`);
  await expect(recipient.getByRole("heading", { name: "This link is not available" })).toBeVisible();

  site.close();
  await device.restart();
  device.line.mend();
  await enterPassword(recipient, "never-stored-in-the-clear");
  await play(recipient);
  // Synced, with the first view unread.
  await expect.poll(device.badge).toBe("1");
  const filesKept = async () =>
    (await Array.fromAsync((await navigator.storage.getDirectory()).keys())).length;
  await expect.poll(async () => (await device.worker()).evaluate(filesKept)).toBe(0);

  const files = (await readdir(folder, { recursive: true, withFileTypes: true })).filter((entry) =>
    entry.isFile(),
  );
  const contents = await Promise.all(
    files.map((file) => readFile(join(file.parentPath, file.name)).catch(() => Buffer.alloc(0))),
  );
  const isOnDisk = (text) =>
    contents.some((bytes) => bytes.includes(text) || bytes.includes(Buffer.from(text, "utf16le")));
  expect([isOnDisk("stored-in-the-clear-label"), isOnDisk("never-stored-in-the-clear")]).toEqual([
    true,
    false,
  ]);
});

test("when the clipboard refuses, the link is shown selected and no copy is claimed", async ({
  device,
  site,
}) => {
  const popup = await device.popupOn(await device.open(site.page(PLAYER)));
  await popup.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("Denied", "NotAllowedError"));
  });
  await popup.getByRole("button", { name: "Share", exact: true }).click();
  const link = popup.getByLabel("Link", { exact: true });
  await expect(link).toBeFocused();
  expect(await link.evaluate((input) => input.value.slice(input.selectionStart, input.selectionEnd))).toMatch(
    /^http.*\/share\/\w{32}$/,
  );
  await expect(popup.getByText("Copied")).toHaveCount(0);
});

test("a link picked to end tomorrow at 23:30 in Chicago ends at the instant that the popup shows", async ({
  newDevice,
  owner,
  site,
}) => {
  const timeZone = "America/Chicago";
  const device = await newDevice(owner, { env: { TZ: timeZone } });
  const tomorrow = new Date(Date.now() + DAY).toLocaleDateString("en-CA", { timeZone });
  const popup = await device.popupOn(await device.open(site.page(PLAYER)));
  await popup.getByRole("button", { name: "Options" }).click();
  await popup.getByLabel("Expires").selectOption("date");
  await popup.getByLabel(`Date and time (${timeZone})`).fill("2020-01-01T00:00");
  await popup.getByRole("button", { name: "Create link" }).click();
  await expect(popup.getByRole("alert")).toHaveText("Pick a date and time in the future.");
  await popup.getByLabel("Date and time").fill(`${tomorrow}T23:30`);
  await popup.getByRole("button", { name: "Create link" }).click();

  await expect.poll(owner.links).toHaveLength(1);
  const end = new Date((await owner.links())[0].expiresAt);
  expect(end.toLocaleString("sv-SE", { timeZone })).toBe(`${tomorrow} 23:30:00`);
  const day = end.toLocaleDateString("en-US", { timeZone, month: "short", day: "numeric" });
  await expect(popup.getByRole("list", { name: "Links" })).toContainText(
    new RegExp(`until ${day},.* 11:30\\sPM`),
  );
});

test("the demo prints a link and a password that play the sample", { tag: "@journey" }, async ({ page }) => {
  const demo = await runUntil(/Ctrl\+C/, ["demo"]);
  try {
    await page.goto(/Share link: (\S+)/.exec(demo.output)[1]);
    await enterPassword(page, /Password: (\S+)/.exec(demo.output)[1]);
    await play(page);
    await page.goto(/As the client: (\S+)/.exec(demo.output)[1]);
    await expect(page.getByText("See what became of your 8 comments")).toBeVisible();
  } finally {
    expect(await demo.stop("SIGINT")).toBe(0);
  }
});

test("neither build asks for access to any site at install", { tag: "@journey" }, async () => {
  for (const browser of ["chrome", "firefox"]) {
    const path = new URL(`../../extension/.output/${browser}-mv3/manifest.json`, import.meta.url);
    const manifest = JSON.parse(await readFile(path, "utf8"));
    expect([manifest.host_permissions, manifest.content_scripts]).toEqual([undefined, undefined]);
    expect(manifest.permissions).toContain("activeTab");
    expect(manifest.permissions.join()).not.toMatch(/\btabs|cookies|webRequest|<all_urls>|:\/\//);
  }
});
