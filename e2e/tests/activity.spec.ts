import { expectAccessible } from "../support/accessibility.ts";
import { pickFromPageMenu } from "../support/guest-page.ts";
import { expect, play, timeOf, videoOn } from "../support/test.ts";
import { pickFromLinkMenu, pickFromVideoMenu } from "../support/video-page.ts";
import { test } from "../support/web-library.ts";

const linesIn = (page, name = "New") => page.getByRole("list", { name }).getByRole("listitem");

/** Chromium forgets a notification that is listed before it is on screen, so the list is taken between showings. */
async function watchNotifications(page) {
  await page.evaluate(() => {
    const { showNotification } = ServiceWorkerRegistration.prototype;
    ServiceWorkerRegistration.prototype.showNotification = async function (...notification) {
      await showNotification.apply(this, notification);
      globalThis.onScreen = (await this.getNotifications()).map(({ body, data }) => [body, data]);
    };
  });
  return () => page.evaluate(() => globalThis.onScreen);
}

test("activity is unread on each of a person's devices until one reads it, and a notification opens its comment", {
  tag: "@journey",
}, async ({ server, owner, device, newBrowser }) => {
  const { videoId, token } = await owner.addLink({ label: "Client" });
  const teammate = await owner.invite("member", "Editor");
  const { page: web, line } = await newBrowser(owner, { permissions: ["notifications"] });
  for (const library of [device.home, web]) {
    await library.getByRole("link", { name: "Inbox" }).click();
    const options = library.getByRole("button", { name: "Inbox options" });
    const notify = library.getByRole("menuitemcheckbox", { name: "Notify me on this device" });
    await options.click();
    await notify.click();
    await options.click();
    await expect(notify).toBeChecked();
    await library.keyboard.press("Escape");
  }
  const shown = await watchNotifications(web);
  await owner.call("POST", `/videos/${videoId}/comments`, { text: "My own", timestampSeconds: 1 });
  const grant = await server.askGrant(token);
  const { id } = await owner.client.comments.createForShareGrant({
    ...grant,
    authorName: "<b>Guest</b>",
    text: "Too dark",
    timestampSeconds: 7,
  });
  for (const library of [device.home, web]) {
    await expect(linesIn(library)).toHaveText([
      /<b>Guest<\/b> left a comment Launch cut Too dark/,
      /Client.* was opened for the first time Launch cut/,
    ]);
  }
  await expectAccessible(web);
  const place = `#video/${videoId}/${id}`;
  await expect.poll(device.notifications).toEqual([place]);
  await expect.poll(shown).toEqual([["Too dark", place]]);

  // No driver can click a notification, so the event is raised in its place.
  const opening = device.context.waitForEvent("page");
  await (await device.worker()).evaluate(
    (notificationId) => chrome.notifications.onClicked.dispatch(notificationId),
    place,
  );
  const opened = await opening;
  await expect(opened.getByRole("timer", { name: "Timecode" })).toHaveText("00:00:07:00");
  await expect(linesIn(web)).toHaveCount(0);
  await expect(linesIn(web, "Earlier")).toHaveCount(2);
  await opened.close();

  await teammate.call("POST", `/videos/${videoId}/comments`, { text: "Agreed", parentId: id });
  await expect.poll(device.badge).toBe("1");
  const { page: later } = await newBrowser(owner);
  await expect(later.getByRole("link", { name: "Inbox" })).toHaveText("Inbox 1");
  await expect(linesIn(web).first()).toContainText("Agreed");
  line.cut();
  await web.getByRole("button", { name: "Mark all as read" }).click();
  await expect(linesIn(web)).toHaveCount(0);
  line.mend();
  await expect.poll(device.badge).toBe("");

  // The owner's two comments are one line, beside the guest's comment and the first view.
  await owner.call("POST", `/videos/${videoId}/comments`, { text: "And another", timestampSeconds: 2 });
  const { page: theirs } = await newBrowser(teammate);
  await expect(theirs.getByRole("link", { name: "Inbox" })).toHaveText("Inbox 3");
  await theirs.getByRole("link", { name: "Inbox" }).click();
  await theirs.getByRole("link", { name: "left 2 comments" }).click();
  await expect(theirs.getByRole("timer", { name: "Timecode" })).toHaveText("00:00:01:00");
});

test("the sender sees who watched which parts, without their own visits, and the viewer is told so", async ({
  owner,
  device,
  newBrowser,
  page,
}) => {
  const { url, videoId, linkId } = await owner.addLink({ allowDownload: true });
  const { page: web, context } = await newBrowser(owner);
  for (const own of [context, device.context]) {
    await expect.poll(async () => (await own.cookies()).map(({ name }) => name)).toContain("reelpass_member");
    const tab = await own.newPage();
    await tab.goto(url);
    await play(tab);
    await tab.close();
  }
  expect(await owner.call("GET", `/links/${linkId}/viewers`)).toEqual([]);

  await page.goto(`${url}?t=6`);
  await pickFromPageMenu(page, "What the sender sees");
  await expect(page.getByText("Your IP address is not stored")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "More options" }).click();
  await expect(page.getByRole("menuitem", { name: "Download" })).toBeVisible();
  await expect(page.getByRole("menuitem", { name: /^Email me/ })).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "More options" })).toBeFocused();
  await page.getByLabel("Your name").fill("Client");
  await play(page);
  await expect.poll(() => timeOf(page)).toBeGreaterThan(7.3);
  await videoOn(page).evaluate((video) => video.pause());
  await Promise.all([page.waitForEvent("download"), pickFromPageMenu(page, "Download")]);
  const parts = async () => (await owner.call("GET", `/videos/${videoId}/watched`)).parts.join("");
  await expect.poll(parts).toMatch(/^0{50}1{10,}0*$/);

  await web.getByRole("link", { name: "Links", exact: true }).click();
  await expect(web.locator(".links-row")).toContainText("3 views");
  await pickFromLinkMenu(web, "History and views");
  await expect(web.getByRole("list", { name: "Viewers" })).toHaveText(
    /^Client .*(Reached \d\d%|to the end) · Downloaded$/,
  );
  await expectAccessible(web);
  await web.keyboard.press("Escape");
  await web.getByRole("link", { name: "Launch cut" }).click();
  await pickFromVideoMenu(web, "Parts watched");
  await expect(web.getByRole("dialog").getByRole("img", { name: /^1 at 0:06, 1 at 0:07/ })).toBeVisible();
});
