import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { reelpass } from "../support/cli.ts";
import { finishReview } from "../support/guest-page.ts";
import { clipPath } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { copiedToken, dropAsVersion, expect, play, quickShare, videoOn } from "../support/test.ts";
import { pickFromVideoMenu } from "../support/video-page.ts";

const lengthOn = (page) => async () => Math.round(await videoOn(page).evaluate((video) => video.duration));
const NOTE = { authorName: "Guest", timestampSeconds: 4 };

test("a file dropped on a video offline becomes its next version, which an open page offers without stopping", {
  tag: "@journey",
}, async ({ device, owner, page }) => {
  const link = await owner.addLink({ label: "Client" });
  await owner.addLink({ videoId: link.videoId, label: "Archive", versions: "pinned" });
  await page.goto(link.url);
  await page.getByLabel("Your name").fill("Guest");
  await page.getByRole("textbox", { name: "Comment" }).fill("Too dark");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("article")).toContainText("Too dark");
  await finishReview(page, "Approve");
  const library = device.home;
  const card = library.getByRole("article", { name: "Launch cut" });
  await expect(card.getByText("Approved", { exact: true })).toBeVisible();
  await play(page);
  const playing = await videoOn(page).evaluateHandle((video) => Object.assign(video, { loop: true }));

  device.line.cut();
  await dropAsVersion(card, clipPath("clip.webm"));
  await expect(library.getByRole("dialog", { name: "Add version 2" })).toContainText(
    /1 link will show the new version.*: .Client.\./,
  );
  await library.getByRole("checkbox", { name: /Show earlier comments on .*Client/ }).check();
  await library.getByRole("button", { name: "Add version" }).click();
  await expect(card.getByText("v2")).toBeVisible();
  await expect(card.getByText("Approved", { exact: true })).toHaveCount(0);
  await library.getByRole("link", { name: "Launch cut" }).click();
  await expect(library.getByText("Approved on v1")).toBeVisible();
  await expect(library.getByRole("article")).toContainText("Too dark");
  device.line.mend();

  await expect(page.getByRole("button", { name: "Open version 2" })).toBeVisible();
  expect(
    await playing.evaluate(async (video) => [
      video.isConnected,
      video.paused,
      (await fetch(video.src)).status,
    ]),
  ).toEqual([true, false, 200]);
  await page.getByRole("button", { name: "Open version 2" }).click();
  await expect.poll(lengthOn(page)).toBe(6);
  await expect(page.getByRole("article")).toContainText("Too dark");
  await expect(page.getByRole("button", { name: "Finish review" })).toBeVisible();

  await pickFromVideoMenu(library, "Remove this version");
  await library.getByRole("button", { name: "Take it out" }).click();
  await page.getByRole("button", { name: "Open the current version" }).click();
  await expect.poll(lengthOn(page)).toBe(12);
  await pickFromVideoMenu(library, "Add a version");
  await library.getByRole("dialog").getByRole("button", { name: "Launch cut" }).click();
  await library.getByRole("button", { name: "Add version" }).click();
  await expect.poll(async () => (await owner.client.videos.get(link)).version).toBe(2);
});

test("back on its page, the popup counts a video's open comments, and offers a new cut as version 2", async ({
  site,
  folder,
  owner,
  server,
  popupAt,
  sentFile,
  recipientSees,
}) => {
  await copyFile(clipPath(), join(folder, "latest.mp4"));
  const address = site.page('<video src="/latest.mp4" width="640" controls></video>', {
    headers: { "content-security-policy": "default-src 'self'" },
  });
  const token = await quickShare(await popupAt(address));
  // The link can go live before the file is copied, and the page and its file are about to change.
  await sentFile(token);
  await expect.poll(async () => (await server.askGrant(token)).ok).toBe(true);
  const { grantToken } = await server.askGrant(token);
  await owner.client.comments.createForShareGrant({ grantToken, ...NOTE, text: "Move this" });

  let popup = await popupAt(address);
  await expect(popup.getByRole("button", { name: "Comments" })).toHaveText("Comments 1 open");

  await copyFile(clipPath("clip.webm"), join(folder, "latest.mp4"));
  popup = await popupAt(address);
  await expect(popup.getByRole("button", { name: /^Share as/ })).toHaveText([
    "Share as version 2",
    "Share as a separate video",
  ]);
  expect(await quickShare(popup, "Share as version 2")).toBe(token);
  await expect.poll(async () => (await owner.client.videos.getByShareGrant({ grantToken })).version).toBe(2);
  await recipientSees(token, { duration: 6 });

  popup = await popupAt(
    site.page('<video src="/clip.mp4" controls></video>', { path: new URL(address).pathname }),
  );
  expect(await quickShare(popup, "Share as version 3")).toBe(token);
  popup = await popupAt(
    `${site.page('<video src="/clip.webm" controls></video>', { path: new URL(address).pathname })}?episode=2`,
  );
  await expect(popup.getByRole("button", { name: /^Share( as|$)/ })).toHaveText(["Share"]);
  expect(await owner.links()).toHaveLength(1);
  expect((await popup.evaluate(() => chrome.permissions.getAll())).origins).toEqual([]);
});

test("a collection made in the library opens as a grid behind one password, and follows changes at once", {
  tag: "@journey",
}, async ({ device, owner, server, page }) => {
  await owner.addVideo({ title: "Teaser" });
  await owner.addVideo({ title: "Trailer", path: clipPath("clip.webm") });
  const library = device.home;
  await library.getByRole("button", { name: "Actions for Teaser" }).click();
  await library.getByRole("menuitem", { name: "Add to collection" }).click();
  await library.getByLabel("Name of the new collection").fill("Spring <campaign>");
  await library.getByRole("button", { name: "Save" }).click();
  await library.getByRole("link", { name: "Spring <campaign>" }).click();
  await library.getByRole("button", { name: "Share", exact: true }).click();
  await library.getByLabel("Password").fill("open sesame");
  await library.getByRole("button", { name: "Create link" }).click();

  await page.goto(`${server.url}/share/${await copiedToken(library)}`);
  await library.getByRole("button", { name: "Close" }).click();
  await page.getByLabel("Password").fill("open sesame");
  await page.keyboard.press("Enter");
  const tiles = page.getByRole("list", { name: "Files" }).getByRole("link");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Spring <campaign>");
  await expect(tiles).toHaveText(["Teaser0:12New"]);
  await library.getByRole("button", { name: "Add videos" }).click();
  await library.getByRole("dialog").getByRole("button", { name: "Trailer" }).click();
  await library.getByRole("button", { name: "Add 1 video" }).click();
  await library.getByRole("button", { name: "Actions for Trailer" }).click();
  await library.getByRole("menuitem", { name: "Move up" }).click();
  await expect(tiles).toHaveText(["Trailer0:06New", "Teaser0:12New"]);

  await tiles.first().click();
  await play(page);
  await page.getByLabel("Your name").fill("Guest");
  await finishReview(page, "Approve");
  await page.getByRole("link", { name: "Next file" }).click();
  await expect.poll(lengthOn(page)).toBe(12);
  await page.reload();
  await expect(page.getByText("2 of 2")).toBeVisible();
  await library.getByRole("button", { name: "Actions for Teaser" }).click();
  await library.getByRole("menuitem", { name: "Take out of the collection" }).click();
  await expect(page.getByRole("heading", { name: "This file is no longer available" })).toBeVisible();
  await page.getByRole("button", { name: "See all files" }).click();
  await expect(tiles).toHaveText(["Trailer0:06Approved"]);
  await expect(videoOn(page)).toHaveCount(0);
  await page.goBack();
  await expect.poll(lengthOn(page)).toBe(6);
});

test("a script adds a version behind the link that it sent, and fills a collection", async ({
  server,
  owner,
}) => {
  const env = { REELPASS_SERVER: server.url, REELPASS_TOKEN: owner.deviceToken };
  const share = (...args) => reelpass(["share", clipPath(), ...args], { env });
  const first = (await share()).stdout.trim();
  const second = await share("--version-of", first);
  expect([second.stdout.trim(), second.stderr]).toEqual([
    first,
    expect.stringContaining(`This link will show it: ${first}`),
  ]);
  const grouped = [
    await share("--collection", "Nightly", "--title", "A"),
    await share("--collection", "Nightly", "--title", "B"),
  ];
  expect(grouped[1].stdout).toBe(grouped[0].stdout);
  expect(await owner.links()).toMatchObject([
    { url: first },
    { videoTitle: "Nightly", collectionId: expect.any(String) },
  ]);
  const listed = (await reelpass(["videos"], { env })).stdout.trim().split("\n");
  expect(listed.map((line) => line.slice(23))).toEqual([
    "B: version 1, ready, in Nightly",
    "A: version 1, ready, in Nightly",
    "clip: version 2, ready",
    "clip: version 1, ready",
  ]);

  const guarded = await owner.addLink({ password: "open sesame", expiresAt: 1 });
  await owner.addLink({ videoId: guarded.videoId, label: "Internal" });
  const next = await share("--version-of", guarded.url);
  expect(next.stderr).toContain(`the same protection as ${guarded.url}`);
  expect(await server.statusOf(next.stdout.trim().split("/").at(-1))).toBe("requiresPassword");
  await owner.client.videos.trash(guarded);
  await owner.client.videos.restore(guarded);
  const afterRestore = await share("--version-of", guarded.videoId);
  expect(await server.statusOf(afterRestore.stdout.trim().split("/").at(-1))).toBe("requiresPassword");
  expect(await share("--versions", "some")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("must be latest, all or pinned"),
  });
});
