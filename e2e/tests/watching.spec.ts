import { readFile } from "node:fs/promises";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { expectAccessible } from "../support/accessibility.ts";
import { pickPlayerOption, preferTimecode, timerOn } from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { expect, test, timeOf, videoOn } from "../support/test.ts";
import { pickFromVideoMenu } from "../support/video-page.ts";

const largeButton = (page) => page.getByRole("button", { name: "Play video" });
const commentBox = (page) => page.getByRole("textbox", { name: "Comment" });
const isPaused = (page) => videoOn(page).evaluate((video) => video.paused);

/** A key as the browser reports it, for layouts and input methods that Playwright does not have. */
async function sendKey(page, key) {
  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchKeyEvent", { type: "keyDown", ...key });
  await session.send("Input.dispatchKeyEvent", { type: "keyUp", ...key });
  await session.detach();
}

const SAFARI_ENTER = { key: "Enter", code: "Enter", text: "\r", windowsVirtualKeyCode: 229 };
const SAFARI_ESCAPE = { key: "Escape", code: "Escape", windowsVirtualKeyCode: 229 };

test("the page names its sender and its end, holds the verdict back, and offers a large play button", async ({
  owner,
  page,
}) => {
  const { url, videoId } = await owner.addLink({ path: null, expiresAt: Date.UTC(2099, 5, 15, 12) });
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(url);
  await expect(page.getByText("From Owner")).toBeVisible();
  await expect(page.getByText(/^until Jun 1[56], 2099/)).toBeVisible();
  await page.getByRole("button", { name: "Finish review" }).click();
  const send = page.getByRole("button", { name: "Send review" });
  await expect(send).toBeDisabled();
  await expect(send).toHaveAccessibleDescription("You can decide once the whole file has arrived.");
  await expectAccessible(page);

  await owner.client.videos.upload({ videoId, path: clipPath() });
  await expect(send).toBeEnabled();
  await page.keyboard.press("Escape");
  await expect(largeButton(page)).toBeVisible();
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await largeButton(page).click();
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0.3);
  await videoOn(page).evaluate((video) => Object.assign(video, { currentTime: 0 }).pause());
  await expect(timerOn(page)).toHaveText("0:00");
  await expect(largeButton(page)).toHaveCount(0);

  await page.reload();
  await expect(largeButton(page)).toBeVisible();
  await pickPlayerOption(page, "Next frame");
  await expect(largeButton(page)).toHaveCount(0);
});

test("the page, the library and the exports count from the file's timecode, and tell of lost sound", async ({
  owner,
  server,
  device,
  page,
}) => {
  const { url, videoId } = await owner.addLink({ path: clipPath("numbered.mp4") });
  await expect.poll(async () => (await owner.client.videos.get({ videoId })).status).toBe("ready");
  new Sqlite(join(server.data, "reelpass.db"))
    .exec(`update videos set "startTimecode" = '23:59:59:00', "soundNote" = 'Its sound cannot be played.'`)
    .close();
  // Any change to the captions tells devices how the video stands.
  await owner.client.captions.remove({ videoId, language: "en" });
  await owner.call("POST", `/videos/${videoId}/comments`, {
    text: "Note",
    timestampSeconds: 2.002,
    shownToAll: true,
  });

  const { home } = device;
  await preferTimecode(page);
  await page.goto(url);
  await home.getByRole("link", { name: "Launch cut" }).click();
  for (const screen of [page, home]) {
    await expect(screen.getByRole("timer", { name: "Timecode" })).toHaveText("23:59:59:00");
    await expect(screen.getByRole("article")).toContainText("00:00:01:00");
    await expect(screen.getByRole("note")).toHaveText("Its sound cannot be played.");
  }

  await pickFromVideoMenu(home, "Export comments");
  await home.getByLabel("Format").selectOption("edl");
  const start = home.getByLabel("Timecode of the first frame");
  await expect(start).toHaveValue("23:59:59:00");
  await home.getByLabel("Frame rate").fill("29.97");
  await expect(home.getByLabel("Your timeline counts in")).toHaveValue("false");
  await home.getByLabel("Frame rate").fill("23.976");
  await sendKey(home, SAFARI_ENTER);
  await expect(home.getByRole("dialog")).toBeVisible();
  const downloading = home.waitForEvent("download");
  await home.getByRole("button", { name: "Export", exact: true }).click();
  const edl = await readFile(await (await downloading).path(), "utf8");
  expect(edl).toContain("00:00:01:00 00:00:01:01");
  const served = await page.request.get(`${server.url}/api/v1/videos/${videoId}/comments/export?format=edl`, {
    headers: { authorization: `Bearer ${owner.deviceToken}` },
  });
  expect(await served.text()).toBe(edl);
});

test("links open with the punctuation of the sentence that they came in", async ({ owner, server, page }) => {
  const { url } = await owner.addLink();
  for (const [typed, seconds] of [
    [".", 0],
    ["/?t=4).", 4],
  ]) {
    await page.goto(url + typed);
    await expect(timerOn(page)).toHaveText(`0:0${seconds}`);
  }
  // A link to a moment is for looking at that frame.
  await expect(largeButton(page)).toHaveCount(0);
  await page.goto(
    `${(await owner.call("POST", `/teams/${owner.teamId}/invites`, { role: "member" })).url}/.`,
  );
  await expect(page.getByRole("heading", { name: /^Join / })).toBeVisible();
  await page.goto(`${server.url}/shar/ed`);
  await expect(page.getByRole("heading", { name: "There is no page at this address" })).toBeVisible();
  await expectAccessible(page);
});

test("a Russian layout drives the player, Japanese is typed in peace, and an address can be clicked", async ({
  owner,
  site,
  page,
}) => {
  await page.goto((await owner.addLink()).url);
  await expect(largeButton(page)).toBeVisible();
  await sendKey(page, { key: "л", code: "KeyK" });
  expect(await isPaused(page)).toBe(false);

  const name = page.getByLabel("Your name");
  await name.focus();
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "たなか", selectionStart: 3, selectionEnd: 3 });
  await sendKey(page, { key: "Enter", code: "Enter" });
  await page.keyboard.insertText("田中");
  await sendKey(page, SAFARI_ENTER);
  await expect(name).toBeFocused();
  await page.keyboard.press("Enter");

  const address = site.page("<h1>Reference</h1>");
  await page.keyboard.insertText("これ");
  await sendKey(page, SAFARI_ENTER);
  await sendKey(page, SAFARI_ESCAPE);
  await page.keyboard.insertText(`（${address}）。javascript:alert(1)`);
  await expect(commentBox(page)).toHaveValue(`これ（${address}）。javascript:alert(1)`);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("article")).toHaveText([/これ（http.*田中/]);

  const link = page.getByRole("article").getByRole("link");
  await expect(link).toHaveText([address]);
  const opening = page.context().waitForEvent("page");
  await link.click();
  const opened = await opening;
  await expect(opened.getByRole("heading")).toHaveText("Reference");
  expect(await opened.evaluate(() => [document.referrer, window.opener])).toEqual(["", null]);
  await expectAccessible(page);
});

test("all three tools draw by keyboard alone, and leave the video where it is", async ({ owner, page }) => {
  const { url, videoId } = await owner.addLink();
  await page.goto(url);
  await expect(largeButton(page)).toBeVisible();
  await page.getByLabel("Your name").fill("Guest");
  async function press(keys) {
    for (const key of keys.split(" ")) {
      await page.keyboard.press(key);
    }
  }
  await press("Tab Tab Tab Tab Enter");
  const picture = page.getByRole("application");
  await expect(picture).toBeFocused();
  await expect(picture).toHaveAccessibleDescription(/Arrow keys move.*Enter starts a stroke/);
  await expect(page.locator(".drawing-cursor")).toBeVisible();
  await expect(largeButton(page)).toHaveCount(0);

  await press("Enter Shift+ArrowRight ArrowDown");
  await expect(picture.getByRole("status")).toHaveText("60% across, 51% down");
  await expectAccessible(page);
  await press("Enter d Space Shift+ArrowUp Shift+ArrowUp Space");
  await expect(picture.getByRole("status")).toHaveText("Arrow drawn. The drawing has 2 strokes.");
  await press("d Enter ArrowLeft Escape Enter ArrowRight Enter Backspace");
  await press("Enter Shift+ArrowLeft Shift+ArrowDown Enter Escape");
  await page.keyboard.type("Here\n");
  await expect(page.getByRole("article")).toContainText("Drawing");
  expect([await isPaused(page), (await timeOf(page)) < 0.04]).toEqual([true, true]);

  const [{ drawing }] = await owner.call("GET", `/videos/${videoId}/comments`);
  expect(drawing.map(({ tool, points }) => `${tool} ${points.join(" ")}`)).toEqual([
    "pen 0.5,0.5 0.6,0.5 0.6,0.51",
    "arrow 0.6,0.51 0.6,0.31",
    "box 0.6,0.31 0.5,0.41",
  ]);
});
