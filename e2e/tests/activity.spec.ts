import { expectAccessible } from "../support/accessibility.ts";
import { expect, play, timeOf, videoOn } from "../support/test.ts";
import { test } from "../support/web-library.ts";

const itemsIn = (page) => page.getByRole("list", { name: "Activity" }).getByRole("listitem");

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
    await library.getByRole("link", { name: "Activity" }).click();
    await library.getByLabel("Notify me on this device").click();
    await expect(library.getByLabel("Notify me on this device")).toBeChecked();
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
    await expect(itemsIn(library)).toHaveText([
      /<b>Guest<\/b>. commented on .* at 0:07NewToo dark/,
      /Client.* had its first viewNew/,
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
  await expect(web.getByText("New", { exact: true })).toHaveCount(0);
  await opened.close();

  await teammate.call("POST", `/videos/${videoId}/comments`, { text: "Agreed", parentId: id });
  await expect.poll(device.badge).toBe("1");
  const { page: later } = await newBrowser(owner);
  await expect(later.getByRole("link", { name: "Activity" })).toHaveText("Activity 1");
  await expect(itemsIn(web).first()).toContainText("Agreed");
  line.cut();
  await web.getByRole("button", { name: "Mark all as read" }).click();
  await expect(web.getByText("New", { exact: true })).toHaveCount(0);
  line.mend();
  await expect.poll(device.badge).toBe("");

  const { page: theirs } = await newBrowser(teammate);
  await expect(theirs.getByRole("link", { name: "Activity" })).toHaveText("Activity 3");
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
  await page.getByRole("button", { name: "Sender sees your viewing" }).click();
  await expect(page.getByText("Your IP address is not stored")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: /^Email me/ })).toHaveCount(0);
  await page.getByLabel("Your name").fill("Client");
  await play(page);
  await expect.poll(() => timeOf(page)).toBeGreaterThan(7.3);
  await videoOn(page).evaluate((video) => video.pause());
  await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Download" }).click()]);
  const parts = async () => (await owner.call("GET", `/videos/${videoId}/watched`)).parts.join("");
  await expect.poll(parts).toMatch(/^0{50}1{10,}0*$/);

  await expect(web.locator(".link-row")).toContainText("3 views");
  await web.getByRole("button", { name: "History and views" }).click();
  await expect(web.getByRole("list", { name: "Viewers" })).toHaveText(
    /^Client .*(Reached \d\d%|to the end) · Downloaded$/,
  );
  await expectAccessible(web);
  await web.keyboard.press("Escape");
  await web.getByRole("link", { name: "Launch cut" }).click();
  await web.getByRole("button", { name: "Parts watched" }).click();
  await expect(web.getByRole("dialog").getByRole("img", { name: /^1 at 0:06, 1 at 0:07/ })).toBeVisible();
});
