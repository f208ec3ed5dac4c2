import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expectAccessible } from "../support/accessibility.ts";
import { CHROMIUM_OPTIONS } from "../support/chromium.ts";
import { expectToPlay } from "../support/media.ts";
import { clipPath, PASSWORD } from "../support/server.ts";
import { openSettings } from "../support/settings.ts";
import { enterPassword, expect, play } from "../support/test.ts";
import { pickFromLinkMenu, pickFromVideoMenu } from "../support/video-page.ts";
import {
  cardOf,
  isControlled,
  openPage,
  PHONE,
  pickFromCardMenu,
  shareFile,
  signInOnWeb,
  syncState,
  test,
  uploadField,
} from "../support/web-library.ts";

const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - 360);

test("a newcomer goes from the printed address to a shared file, with nothing installed", {
  tag: "@journey",
}, async ({ server, newBrowser, page: recipient }) => {
  const { page, context } = await newBrowser();
  await page.goto(/\S+\/join\/\S+/.exec(server.process.output)[0]);
  await page.getByRole("link", { name: "Continue in this browser" }).click();
  await page.getByLabel("Your name").fill("Producer");
  await page.getByLabel("Email").fill("producer@example.com");
  await page.getByLabel("Password").fill(PASSWORD);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Join", exact: true }).click();
  await expect(syncState(page)).toHaveText("Synced");
  await expect(page.getByRole("link", { name: "Get the extension" })).toBeVisible();

  const token = await shareFile(page, clipPath());
  await expectToPlay(recipient, `${server.url}/share/${token}`, { duration: 12 });
  await expect(cardOf(page, "clip")).toContainText(/With the client.*Watched/);
  await expect(page.locator("img.poster")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "Links" }).click();
  await expect(page.locator(".links-row")).toContainText("1 view");
  await pickFromLinkMenu(page.locator(".links-row"), "Edit link…");
  await page.getByLabel("Password").fill("open sesame");
  await page.getByRole("button", { name: "Save" }).click();
  await enterPassword(recipient, "open sesame");
  await play(recipient);

  await page.getByRole("link", { name: "clip" }).click();
  await play(page);
  await pickFromVideoMenu(page, "Add a version…");
  await page.getByRole("dialog").locator("input[type=file]").setInputFiles(clipPath("clip.webm"));
  await page.getByRole("dialog").getByRole("button", { name: /^Add/ }).last().click();
  await expect(recipient.getByRole("button", { name: /version 2/i })).toBeVisible();
  for (const place of ["members", "account"]) {
    await openSettings(page, place);
    await expect(page.getByRole("listitem").first()).toBeVisible();
    await expectAccessible(page);
  }

  await isControlled(page);
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.map(({ errorId }) => errorId).filter((id) => id !== "in-incognito")).toEqual(
    [],
  );
  const cached = await page.evaluate(async () => {
    const lists = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return lists.flat().map(({ url }) => new URL(url).pathname);
  });
  expect(cached.filter((path) => !path.startsWith("/assets/"))).toEqual(["/app"]);

  const shareTab = await context.newPage();
  await shareTab.goto(`${server.url}/share/${token}`);
  expect(await shareTab.evaluate(() => navigator.serviceWorker.controller)).toBeNull();
});

test("it opens offline, takes a file and changes links there, and syncs when it is back", async ({
  server,
  owner,
  newBrowser,
  page: recipient,
}) => {
  const mistake = await owner.addLink({ title: "Sent by mistake" });
  const { page, line } = await newBrowser(owner);
  await isControlled(page);
  await expect(page.locator("img.poster")).toHaveCount(1);
  line.cut();
  await page.reload();
  await expect(syncState(page)).toContainText("Offline");
  await openPage(page, "links");
  await pickFromLinkMenu(page.locator(".links-row"), "Delete link…");
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(page.getByText("Deletion not in force yet")).toBeVisible();
  await openPage(page, "videos");
  const token = await shareFile(page, clipPath("clip.webm"));
  await expect(page.getByText("Goes live when you're back online")).toBeVisible();
  await expect(page.locator("img.poster")).toHaveCount(2);

  const warning = page.waitForEvent("dialog").then((dialog) => dialog.accept().then(() => dialog.type()));
  await page.reload();
  expect(await warning).toBe("beforeunload");
  await expect(page.getByText("Goes live when you're back online")).toBeVisible();
  expect([await server.statusOf(mistake.token), await server.statusOf(token)]).toEqual(["ok", "missing"]);

  line.mend();
  await expect(syncState(page)).toHaveText("Synced", { timeout: 60_000 });
  expect(await server.statusOf(mistake.token)).toBe("missing");
  await expectToPlay(recipient, `${server.url}/share/${token}`, { duration: 6 });
});

test("several tabs share one connection, and one carries on with what another left unsent", async ({
  server,
  owner,
  newBrowser,
  page: recipient,
}) => {
  await owner.addLink();
  const { page: first, context, line } = await newBrowser(owner);
  const [second, third] = [await context.newPage(), await context.newPage()];
  for (const [index, tab] of [second, third].entries()) {
    await tab.goto(`${line.url}/app`);
    await pickFromCardMenu(cardOf(tab, "Launch cut"), "Share…");
    await tab.getByRole("button", { name: "New link" }).click();
    await tab.getByLabel("Label").fill(`Tab ${index + 2}`);
  }
  await Promise.all([second, third].map((tab) => tab.getByRole("button", { name: "Create link" }).click()));
  await expect.poll(async () => (await owner.links()).length).toBe(3);
  await openPage(first, "links");
  await expect(first.locator(".links-row")).toHaveCount(3);
  await third.getByRole("dialog").getByRole("button", { name: "Close" }).click();
  expect(line.socketsOpened).toBe(1);

  line.cut();
  const token = await shareFile(third, clipPath("clip.webm"));
  await first.close();
  line.mend();
  await expect(syncState(second)).toHaveText("Synced", { timeout: 60_000 });
  await expectToPlay(recipient, `${server.url}/share/${token}`, { duration: 6 });
  expect(line.socketsOpened).toBe(2);
});

test("signing out warns of what is unsent, and leaves nothing on the device", async ({
  owner,
  newBrowser,
}) => {
  await owner.addLink();
  const { page, line } = await newBrowser(owner);
  const rowCount = () =>
    page.evaluate(async () => {
      const done = (request) =>
        new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
      let count = 0;
      for (const { name } of await indexedDB.databases()) {
        const database = await done(indexedDB.open(name));
        for (const table of database.objectStoreNames) {
          count += await done(database.transaction(table).objectStore(table).count());
        }
        database.close();
      }
      return count;
    });
  await expect(page.locator("img.poster")).toHaveCount(1);
  line.cut();
  await shareFile(page, clipPath("clip.webm"));
  await expect(page.locator("img.poster")).toHaveCount(2);
  expect(await rowCount()).toBeGreaterThan(5);
  await page.getByRole("button", { name: /^Account and settings/ }).click();
  await page.getByRole("menuitem", { name: "Sign out…" }).click();
  await expect(page.getByRole("dialog")).toContainText(/lost if you sign out now: \d changes? and 1 video/);
  await page.getByRole("dialog").getByRole("button", { name: "Sign out" }).click();
  await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await expect.poll(rowCount).toBe(0);
});

test("on a phone, a video is shot or received, its link sent, a comment answered and the link closed", {
  tag: "@journey",
}, async ({ server, owner, newBrowser }) => {
  const { page, context, line } = await newBrowser(undefined, PHONE);
  // A desktop browser has no share sheet.
  await context.addInitScript(() =>
    Object.assign(navigator, { share: async ({ url }) => Object.assign(window, { sent: url }) }),
  );
  await signInOnWeb(page, line.url, owner);
  await expect(page.getByRole("link", { name: "Get the extension" })).toBeHidden();
  await expect(page.getByLabel("Shoot a video…")).toHaveAttribute("capture", "environment");
  await page.getByLabel("Shoot a video…").setInputFiles(clipPath());
  await page.getByRole("button", { name: "Send…" }).tap();
  await page.waitForFunction(() => window.sent);
  const token = (await page.evaluate(() => window.sent)).split("/").at(-1);
  await expect.poll(() => server.statusOf(token)).toBe("ok");
  expect(await overflowOf(page)).toBe(0);
  await expectAccessible(page);

  const grant = await server.askGrant(token);
  const comment = { authorName: "Client", text: "Is this the last cut?", timestampSeconds: 2 };
  await owner.client.comments.createForShareGrant({ ...grant, ...comment });
  // The comment moves the card under this heading, and the player moves the list. A tap meanwhile would miss.
  await expect(page.getByRole("heading", { name: "Needs us" })).toBeVisible();
  await page.getByRole("link", { name: "clip" }).tap();
  await expect(page.locator("media-play-button")).toBeVisible();
  await page.getByRole("article").getByText(comment.text).tap();
  await page.getByRole("article").getByRole("button", { name: "Reply" }).tap();
  await page.getByRole("textbox", { name: "Reply" }).fill("Not yet");
  await page.getByRole("textbox", { name: "Reply" }).press("Enter");
  await expect
    .poll(() => owner.client.comments.getThreadedForShareGrant(grant))
    .toMatchObject([{ replies: [{ text: "Not yet" }] }]);
  expect(await overflowOf(page)).toBe(0);
  await expectAccessible(page);

  await page.getByRole("link", { name: "All videos" }).tap();
  await page.getByRole("link", { name: "Projects" }).tap();
  await page.getByRole("link", { name: "Links" }).tap();
  await pickFromLinkMenu(page.locator(".links-row"), "Delete link…");
  await page.getByRole("button", { name: "Delete", exact: true }).tap();
  await expect.poll(() => server.statusOf(token)).toBe("missing");

  // What the system does when Reelpass is chosen in its share sheet.
  await isControlled(page);
  const { share_target: target } = await (await fetch(`${server.url}/app.webmanifest`)).json();
  const sheet = await context.newPage();
  await sheet.setContent(
    `<form method="${target.method}" enctype="${target.enctype}" action="${line.url}/${target.action}">
      <input type="file" name="${target.params.files[0].name}"><button>Go</button></form>`,
  );
  await sheet.locator("input").setInputFiles(clipPath("clip.webm"));
  await sheet.getByRole("button", { name: "Go" }).tap();
  const received = sheet.getByRole("region", { name: "Received video" });
  await expect(received).toContainText("clip.webm");
  expect(await owner.links()).toEqual([]);
  await received.getByRole("button", { name: "Share" }).tap();
  await expect(received).toHaveCount(0);
  await expect
    .poll(async () => (await owner.client.videos.list(owner)).videos.map(({ status }) => status))
    .toEqual(["ready", "ready"]);
});

test("on plain HTTP it says what is missing, and the rest works in several tabs", async ({
  playwright,
  server,
  owner,
  folder,
  page: recipient,
}) => {
  const browser = await playwright.chromium.launch({
    ...CHROMIUM_OPTIONS,
    args: [
      ...CHROMIUM_OPTIONS.args,
      "--no-proxy-server",
      "--host-resolver-rules=MAP review.test 127.0.0.1, MAP * ~NOTFOUND",
    ],
  });
  try {
    const context = await browser.newContext();
    const address = server.url.replace("127.0.0.1", "review.test");
    const first = await signInOnWeb(await context.newPage(), address, owner);
    const page = await context.newPage();
    await page.goto(`${address}/app`);
    await page.getByText("This server is on plain HTTP").click();
    await expect(page.getByText("cannot open offline")).toBeVisible();
    await writeFile(join(folder, "notes.mp4"), await readFile(new URL(import.meta.url)));
    await uploadField(page).setInputFiles(join(folder, "notes.mp4"));
    await expect(page.getByRole("alert")).toContainText("not a video");
    await expectToPlay(recipient, `${server.url}/share/${await shareFile(page, clipPath())}`, {
      duration: 12,
    });

    await first.close();
    await openPage(page, "links");
    await pickFromLinkMenu(page.locator(".links-row"), "Edit link…");
    await expect(page.getByLabel("Password")).toHaveAttribute("placeholder", "Needs HTTPS");
    await page.getByLabel("Label").fill("Over HTTP");
    await page.getByRole("button", { name: "Save" }).click();
    await expect.poll(owner.links).toMatchObject([{ label: "Over HTTP" }]);
  } finally {
    await browser.close();
  }
});
