import { readFile } from "node:fs/promises";
import { expectAccessible } from "../support/accessibility.ts";
import { finishReview } from "../support/guest-page.ts";
import {
  commentAction,
  openComment,
  pickFrom,
  pickPlayerOption,
  preferTimecode,
  showToAllGuests,
  timerOn,
  versionMenu,
} from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { openSettings } from "../support/settings.ts";
import { enterPassword, expect, play, sendAndLoseAnswer, test, timeOf, videoOn } from "../support/test.ts";
import { pickFromLinkMenu, pickFromVideoMenu } from "../support/video-page.ts";

const commentBox = (page) => page.getByRole("textbox", { name: "Comment" });
const thread = (page, text) => page.getByRole("article").filter({ hasText: text });
const stateOf = (page, name) => videoOn(page).evaluate((video, property) => video[property], name);

/** The number burnt into the frame on show, read from its row of bits. */
function frameOn(page) {
  return videoOn(page).evaluate((video) => {
    const context = new OffscreenCanvas(320, 180).getContext("2d");
    context.drawImage(video, 0, 0);
    const bits = [0, 1, 2, 3, 4, 5, 6, 7].map((bit) =>
      context.getImageData(bit * 40 + 20, 20, 1, 1).data[0] > 128 ? 2 ** bit : 0,
    );
    return video.seeking || video.readyState < 2 ? null : bits.reduce((sum, bit) => sum + bit);
  });
}

async function arrive(page, url, name = "Guest") {
  await page.goto(url);
  await page.getByLabel("Your name").fill(name);
  await page.getByRole("heading", { level: 1 }).click();
  await expect.poll(() => stateOf(page, "readyState")).toBeGreaterThan(1);
}

async function commentByKeys(page, text) {
  await page.keyboard.press("c");
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
  await expect(thread(page, text)).toBeVisible();
  // The socket can deliver the comment before its request is answered, and the box keeps the keys until then.
  await expect(commentBox(page)).not.toBeFocused();
}

async function press(page, key, times = 1) {
  for (let count = 0; count < times; count++) {
    await page.keyboard.press(key);
  }
}

test("at 23.976 fps, comments on frames 1, 24 and the last return to those frames after a reload", async ({
  owner,
  page,
}) => {
  const { url } = await owner.addLink({ path: clipPath("numbered.mp4") });
  await arrive(page, url);
  await press(page, "ArrowRight");
  await expect.poll(() => frameOn(page)).toBe(1);
  await commentByKeys(page, "one");
  await press(page, "Shift+ArrowRight", 2);
  await press(page, "ArrowRight", 4);
  await press(page, "ArrowLeft");
  await expect.poll(() => frameOn(page)).toBe(24);
  await commentByKeys(page, "twenty-four");
  await press(page, "l", 3);
  await expect.poll(() => stateOf(page, "ended")).toBe(true);
  await commentByKeys(page, "last");

  await expect(timerOn(page)).toHaveText(/^0:(09|10)$/);
  await pickPlayerOption(page, "Show timecode");
  await page.reload();
  for (const [text, frame, timecode] of [
    ["last", 239, "00:00:09:23"],
    ["one", 1, "00:00:00:01"],
    ["twenty-four", 24, "00:00:01:00"],
  ]) {
    await page.getByText(text, { exact: true }).click();
    await expect.poll(() => frameOn(page)).toBe(frame);
    await expect(page.getByRole("timer", { name: "Timecode" })).toHaveText(timecode);
  }
  await page.locator(".markers button").last().click();
  await expect.poll(() => frameOn(page)).toBe(239);

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await commentAction(thread(page, "twenty-four"), "Copy a link to this moment");
  await expect(thread(page, "twenty-four")).toContainText("Copied");
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect.poll(() => frameOn(page)).toBe(24);
});

test("the player answers to Space, J, K, L and F, and to its speed and loop controls", async ({
  owner,
  page,
}) => {
  await arrive(page, `${(await owner.addLink()).url}?t=0:06`);
  await press(page, " ");
  await expect.poll(() => timeOf(page)).toBeGreaterThan(6.2);
  await press(page, "l");
  expect(await stateOf(page, "playbackRate")).toBe(2);
  await press(page, "k");
  expect([await stateOf(page, "paused"), await stateOf(page, "playbackRate")]).toEqual([true, 1]);
  await press(page, "j", 2);
  // A rewind ends by itself at the start, where K would play.
  await expect.poll(() => timeOf(page), { intervals: [50] }).toBeLessThan(5);
  await press(page, "k");
  await press(page, "f");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.id)).toBe("player");
  await press(page, "f");
  await page.getByRole("button", { name: "enter fullscreen" }).click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.id)).toBe("player");
  await pickFrom(page, /^Speed/, "0.5×");
  await pickPlayerOption(page, "Loop");
  expect([await stateOf(page, "playbackRate"), await stateOf(page, "loop")]).toEqual([0.5, true]);

  // Space plays after a click on a button, and presses one that was reached by keyboard.
  await press(page, " ");
  expect([await stateOf(page, "paused"), await stateOf(page, "loop")]).toEqual([false, true]);
  await page.locator("media-play-button").click();
  await press(page, " ");
  expect(await stateOf(page, "paused")).toBe(false);
  await page.getByRole("button", { name: /^Speed/ }).press("Tab");
  await press(page, " ");
  await expect.poll(() => stateOf(page, "muted")).toBe(true);
  expect(await stateOf(page, "paused")).toBe(false);

  await press(page, "c");
  await expect(page.locator(":fullscreen textarea")).toBeFocused();
  await page.keyboard.type("From full screen");
  await expect(commentBox(page)).toBeInViewport({ ratio: 1 });
  await press(page, "Enter");
  await expect(page.locator(":fullscreen .markers button")).toHaveCount(1);
});

test("a menu changes nothing until an item is chosen, and then gives the keys back to the player", async ({
  owner,
  page,
}) => {
  const path = clipPath("numbered.mp4");
  const { url, videoId } = await owner.addLink({ path, versions: "all" });
  await owner.addVideo({ path, versionOf: videoId });
  await arrive(page, url);
  await versionMenu(page).press("Enter");
  await expect(page.getByRole("menuitemradio", { name: "Version 1" })).toBeFocused();
  await expect(versionMenu(page)).toHaveText("Version: v2");
  await press(page, "Enter");
  await expect(versionMenu(page)).toHaveText("Version: v1");
  await expect.poll(() => frameOn(page)).toBe(0);

  await press(page, "ArrowRight", 2);
  await expect.poll(() => frameOn(page)).toBe(2);
  await press(page, " ");
  await expect.poll(() => frameOn(page)).toBeGreaterThan(2);
  await expect(page.getByRole("menu")).toHaveCount(0);
  await expect(versionMenu(page)).toHaveText("Version: v1");
});

test("typing pauses and pins, a range and a drawing are kept, and the drawing fits a phone", {
  tag: "@journey",
}, async ({ owner, page }) => {
  await preferTimecode(page);
  await arrive(page, (await owner.addLink()).url);
  await play(page);
  await commentBox(page).pressSequentially("Here");
  expect(await stateOf(page, "paused")).toBe(true);
  const pinned = await page.getByRole("timer", { name: "Timecode" }).textContent();

  /** Where the picture itself is, inside its letterbox. */
  const picture = async () => {
    const box = await videoOn(page).boundingBox();
    const width = Math.min(box.width, (box.height * 16) / 9);
    const height = (width * 9) / 16;
    return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
  };
  const { x, y, width, height } = await picture();
  await page.getByRole("button", { name: "Draw", exact: true }).click();
  for (const [tool, from, to] of [
    ["Draw a box", 0.25, 0.75],
    ["Draw an arrow", 0.4, 0.5],
    ["Draw with a pen", 0.5, 0.6],
  ]) {
    await page.getByRole("button", { name: tool }).click();
    await page.mouse.move(x + from * width, y + from * height);
    await page.mouse.down();
    await page.mouse.move(x + to * width, y + to * height, { steps: 4 });
    await page.mouse.up();
  }
  await videoOn(page).evaluate((video) => Object.assign(video, { currentTime: 8.01 }));
  await page.getByRole("button", { name: "End here" }).click();
  await page.getByRole("button", { name: "Send", exact: true }).click();
  await expect(thread(page, "Here")).toContainText(`${pinned} – 00:00:08:00`);
  const [stored] = await owner.call("GET", `/videos/${(await owner.links())[0].videoId}/comments`);
  expect(stored.drawing.map(({ tool, points }) => [tool, points.length])).toEqual([
    ["box", 2],
    ["arrow", 2],
    ["pen", 5],
  ]);

  await page.setViewportSize({ width: 360, height: 740 });
  await page.reload();
  await expect(thread(page, "Here")).toBeVisible();
  await expect(page.locator(".drawing path")).toHaveCount(0);
  await thread(page, "Here").getByRole("button", { name: pinned }).click();
  const drawn = await page.locator(".drawing path").boundingBox();
  const small = await picture();
  const shares = [
    (drawn.x - small.x) / small.width,
    (drawn.y - small.y) / small.height,
    drawn.width / small.width,
    drawn.height / small.height,
  ];
  expect(shares).toEqual([0.25, 0.25, 0.5, 0.5].map((share) => expect.closeTo(share, 1.3)));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});

test("a first comment that waits for a name is sent once the name is entered", async ({ owner, page }) => {
  await page.goto((await owner.addLink()).url);
  await commentBox(page).fill("Too dark");
  await commentBox(page).press("Enter");
  await expect(page.getByRole("alert")).toContainText("Add your name first");
  await page.getByLabel("Your name").fill("Client");
  await page.getByLabel("Your name").press("Enter");
  await expect(page.getByRole("article")).toContainText(/Too dark.*Client/s);
  await expect(commentBox(page)).toHaveValue("");
  await expect(page.getByText("Add your name first")).toHaveCount(0);
});

test("a draft survives a reload, a lost answer and an ended grant, and is posted once", async ({
  owner,
  page,
}) => {
  const { url, linkId } = await owner.addLink();
  await page.goto(url);
  await commentBox(page).fill("Keep me");
  await commentBox(page).press("Enter");
  await expect(page.getByRole("alert")).toContainText("Add your name first");
  await page.keyboard.type("Guest");
  await page.reload();
  await expect(commentBox(page)).toHaveValue("Keep me");

  await owner.client.shareLinks.update({ linkId, password: "open sesame" });
  await expect(page.getByLabel("Password")).toBeVisible();
  await expectAccessible(page);
  await enterPassword(page, "open sesame");
  await expect(commentBox(page)).toHaveValue("Keep me");
  await sendAndLoseAnswer(page);
  await expect(commentBox(page)).toHaveValue("");
  await expect(page.getByRole("article")).toHaveCount(1);

  await commentAction(page, "Edit comment");
  await page.getByLabel("New wording").fill("Reworded");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("article")).toContainText(/Reworded.*edited/);
  await commentAction(page, "Delete comment");
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(page.getByRole("article")).toHaveCount(0);

  await owner.client.shareLinks.update({ linkId, comments: "readOnly" });
  await expect(page.getByText("Comments are closed on this link.")).toBeVisible();
  await owner.client.shareLinks.update({ linkId, comments: "off" });
  await expect(page.getByRole("region", { name: "Comments" })).toHaveCount(0);
});

test("a guest's notes reach the team, who answer offline, resolve and export, and count no view", {
  tag: "@journey",
}, async ({ owner, device, page }) => {
  const { url, videoId } = await owner.addLink({ label: "Client" });
  const text = '<img src=x onerror="document.title=1"> שלום 🎬';
  await arrive(page, `${url}?t=2`, "<b>Owner</b>");
  await expect.poll(device.badge).toBe("1");
  await commentByKeys(page, text);
  await play(page);
  // Finishing pauses the clip, which must first pass 20% of its 12 seconds.
  await expect.poll(() => timeOf(page)).toBeGreaterThan(3);
  await finishReview(page, "Request changes");
  await expect.poll(device.badge).toBe("3");

  const { home } = device;
  await expect(home.getByRole("article", { name: "Launch cut" })).toContainText("1 new comment");
  await home.getByRole("link", { name: "Links" }).click();
  await expect(home.getByRole("list", { name: "Links" })).toContainText("First view");
  await pickFromLinkMenu(home, "History and views");
  await expect(home.getByRole("dialog").getByRole("img", { name: /^1 view on / })).toBeVisible();
  await expect(home.getByRole("img", { name: /^1 reached 10%, 1 reached 20%/ })).toBeVisible();
  await expectAccessible(home);
  await home.keyboard.press("Escape");
  await expectAccessible(home);

  await home.getByRole("link", { name: "Videos" }).click();
  await home.getByRole("link", { name: "Launch cut" }).click();
  await expect(home.getByText(/Changes requested by .<b>Owner<\/b>/)).toBeVisible();
  await expect(thread(home, text)).toContainText(/00:00:02:00.*<b>Owner<\/b> · Guest · #1New/);
  await expect.poll(device.badge).toBe("");
  await play(home);
  await expectAccessible(home);

  device.line.cut();
  await home.reload();
  await openComment(thread(home, text));
  await expect(thread(home, text)).toContainText(/Through .Client/);
  await thread(home, text).getByRole("button", { name: "Reply" }).click();
  await home.keyboard.type("Will fix\n");
  await thread(home, text).getByRole("button", { name: "Mark as done" }).click();
  await commentBox(home).fill("Between us");
  await commentBox(home).press("Enter");
  await expect(thread(home, "Between us")).toContainText(/Not sent yet.*Team only/);
  await expect(home.getByLabel("Sync state")).toHaveText("Offline, 3 changes waiting");
  await pickFromVideoMenu(home, "Export comments");
  await home.getByLabel("Format").selectOption("edl");
  await home.getByLabel("Timecode of the first frame").fill("10:00:00:00");
  const downloading = home.waitForEvent("download");
  await home.getByRole("button", { name: "Export", exact: true }).click();
  const edl = await readFile(await (await downloading).path(), "utf8");
  expect(edl).toContain(
    `10:00:02:01  \r\n |C:ResolveColorGreen |M:#1 <b>Owner</b> (guest): ${text} ↵ Owner: Will fix |D:1`,
  );

  device.line.mend();
  await expect(page.getByRole("article")).toHaveText([/OwnerTeam.*Will fix/]);
  await expect(thread(page, text).getByRole("button", { name: "Reopen" })).toBeVisible();
  await showToAllGuests(thread(home, "Between us"));
  await expect(page.getByRole("article")).toHaveText([/Between us/, /Will fix/]);
  await expect(thread(home, "Between us")).not.toContainText("Not sent yet");
  await commentAction(thread(home, text), "Delete comment");
  await home.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(page.getByRole("article")).toHaveText([/Between us/]);
  expect(await owner.client.shareLinks.list({ videoId })).toMatchObject([{ viewCount: 1 }]);
  await expect(page).toHaveTitle("Launch cut");
});

test("a menu stays open when a slow comment arrives", async ({ owner, page }) => {
  await arrive(page, (await owner.addLink()).url);
  const held = [];
  await page.route(/\/grant\/comments\?/, (route) =>
    route.request().method() === "POST" ? held.push(route) : route.continue(),
  );
  await commentBox(page).fill("Slow");
  await page.getByRole("button", { name: "Send", exact: true }).click();
  await page.getByRole("button", { name: "More options" }).click();
  await expect(page.getByRole("menu")).toBeVisible();
  await expect.poll(() => held.length).toBeGreaterThan(0);
  await held[0].continue();
  await expect(page.locator(".thread.is-selected")).toContainText("#1");
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("menuitem").first()).toBeFocused();
});

test("with 2,000 comments, only those in sight are drawn, and a marker reveals its thread", async ({
  owner,
  page,
}) => {
  const { url, videoId } = await owner.addLink();
  for (let first = 0; first < 2000; first += 50) {
    const note = (index) => ({
      text: `Note ${index}.`,
      timestampSeconds: (index / 2000) * 12,
      shownToAll: true,
    });
    await Promise.all(
      Array.from({ length: 50 }, (_, index) =>
        owner.call("POST", `/videos/${videoId}/comments`, note(first + index)),
      ),
    );
  }
  await arrive(page, url);
  await expect(page.getByRole("heading", { name: "2,000 comments" })).toBeVisible();
  expect(await page.locator("*").count()).toBeLessThan(1200);
  await page.locator(".markers button").last().dispatchEvent("click");
  await expect(page.locator(".thread.is-selected").getByText(/^Note 19\d\d\.$/)).toBeInViewport();
});

test("the popup and the library's other pages pass axe, and share by keyboard alone", async ({
  device,
  site,
  owner,
}) => {
  const source = await device.open(site.page('<video src="/clip.mp4" controls></video>'));
  const popup = await device.popupOn(source);
  async function pressUntilFocused(page, key, target) {
    await expect(async () => {
      await page.keyboard.press(key);
      // A menu moves its focus in a timer, which this one follows.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      expect(await target.evaluateAll((all) => all.includes(document.activeElement))).toBe(true);
    }).toPass({ intervals: [0], timeout: 20_000 });
    await page.keyboard.press("Enter");
  }
  const tabTo = (page, name, role = "button") =>
    pressUntilFocused(page, "Tab", page.getByRole(role, { name, exact: true }));
  async function pickByKeys(page, name) {
    await tabTo(page, /^Actions for (?!the selected)/);
    await pressUntilFocused(page, "ArrowDown", page.getByRole("menuitem", { name }));
  }
  await tabTo(popup, "Share");
  await expect.poll(owner.links).toHaveLength(1);
  await pickByKeys(popup, "Edit link");
  await expectAccessible(popup);
  await device.closePopup();

  const { home } = device;
  await home.bringToFront();
  await tabTo(home, "Links", "link");
  await expect(home.getByRole("list", { name: "Links" })).toBeVisible();
  await pickByKeys(home, "Delete link");
  await tabTo(home, "Delete");
  await expect.poll(owner.links).toHaveLength(0);
  for (const [name, list] of [
    ["members", "Members"],
    ["account", "Devices"],
  ]) {
    await openSettings(home, name);
    await expect(home.getByRole("list", { name: list }).getByRole("listitem").first()).toBeVisible();
    await expectAccessible(home);
  }
});
