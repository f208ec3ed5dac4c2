import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createDeferred } from "../../client/src/deferred.ts";
import { pickFromPageMenu } from "../support/guest-page.ts";
import { clipPath } from "../support/server.ts";
import { enterPassword, expect, play, test, timeOf, videoOn } from "../support/test.ts";
import { paddedClip, uploadsAt } from "../support/uploads.ts";

const heading = (page, name) => page.getByRole("heading", { name });
const viewsOf = async (owner) => (await owner.links())[0].viewCount;

test("a reload asks for no password, and neither it nor a preview counts a view", {
  tag: "@journey",
}, async ({ owner, page, request }) => {
  const { url } = await owner.addLink({ password: "open sesame" });
  const violations = [];
  page.on(
    "console",
    (message) => message.text().includes("Content Security Policy") && violations.push(message.text()),
  );
  await request.head(url);
  expect(
    await (await request.get(url, { headers: { "user-agent": "Slackbot-LinkExpanding" } })).text(),
  ).not.toContain("Launch cut");
  await page.goto(url);
  await enterPassword(page, "not it");
  await expect(page.getByRole("alert")).toContainText("That password is wrong");
  expect(await viewsOf(owner)).toBe(0);
  await enterPassword(page, "open sesame");
  await play(page);
  await page.reload();
  await play(page);
  expect([await viewsOf(owner), violations]).toEqual([1, []]);
});

test("five wrong passwords show the lock with the time left", async ({ owner, server, page }) => {
  const { url, token } = await owner.addLink({ password: "open sesame", path: null });
  await Promise.all([1, 2, 3, 4].map(() => server.askGrant(token, "wrong")));
  await page.goto(url);
  await enterPassword(page, "wrong");
  await expect(heading(page, "Locked after too many wrong passwords")).toBeVisible();
  await expect(page.getByRole("timer")).toHaveText(/^9:[45]\d$/);
});

test.describe(() => {
  test.use({ serverFlags: ["--token-limit", "1"] });

  test("a limited link says how long to wait, and carries on by itself", async ({ owner, server, page }) => {
    const { url, token } = await owner.addLink();
    await server.askGrant(token);
    await page.clock.install();
    await page.goto(url);
    await expect(heading(page, "Too many tries just now")).toBeVisible();
    await expect(page.getByRole("timer")).toHaveText(/^0:[2-5]\d$/);
    // A restart empties the server's counters, as the end of the minute would.
    await server.stop();
    await server.start();
    await page.clock.fastForward(60_000);
    await expect(videoOn(page)).toBeVisible();
  });
});

test("the page goes from expired through uploading to playing by itself", async ({ owner, server, page }) => {
  const { url, linkId, videoId } = await owner.addLink({
    path: null,
    expiresAt: 1,
    allowDownload: true,
    title: "<i>Cut</i> №2",
  });
  await page.goto(url);
  await expect(heading(page, "This link has expired")).toBeVisible();
  await owner.client.shareLinks.update({ linkId, expiresInDays: 1 });
  await expect(heading(page, "This file is still uploading")).toBeVisible();

  const clip = await readFile(clipPath());
  const uploads = uploadsAt(server.url, owner);
  const path = await uploads.create(videoId, clip.length);
  await uploads.patch(path, 0, clip.subarray(0, 40_000));
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", "40000");
  await uploads.patch(path, 40_000, clip.subarray(40_000));
  await play(page);

  await expect(heading(page, "<i>Cut</i> №2")).toBeVisible();
  const downloading = page.waitForEvent("download");
  await pickFromPageMenu(page, "Download");
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("_i_Cut__i_ №2.mp4");
  expect((await readFile(await download.path())).equals(clip)).toBe(true);
});

for (const password of [undefined, "open sesame"]) {
  test(`when the grant ends during a pause, a link ${password ? "with" : "without"} a password keeps its place`, async ({
    owner,
    page,
  }) => {
    const { url, linkId } = await owner.addLink({ password });
    const unlock = () => password && enterPassword(page, password);
    await page.goto(url);
    await unlock();
    await play(page);
    await videoOn(page).evaluate((video) => {
      video.pause();
      video.currentTime = 7.5;
    });
    // Setting a password ends the link's grants, just as their 24 hours do.
    await page.context().setOffline(true);
    await owner.client.shareLinks.update({ linkId, password: "another" });
    await owner.client.shareLinks.update({ linkId, password: password ?? null });
    await page.context().setOffline(false);
    await unlock();
    await expect.poll(() => viewsOf(owner)).toBe(2);
    await expect.poll(() => timeOf(page)).toBeCloseTo(7.5, 1);
    await play(page);
  });
}

test("/watch takes a grant and moves to the clean address, whose video opens for nobody else", async ({
  owner,
  server,
  page,
  request,
}) => {
  const { url, token } = await owner.addLink({ password: "open sesame" });
  const { grantToken } = await server.askGrant(token, "open sesame");
  await page.goto(`${server.url}/watch?grant=${grantToken}`);
  await expect(page).toHaveURL(url);
  await play(page);
  expect((await request.get(await videoOn(page).evaluate((video) => video.currentSrc))).status()).toBe(401);
  await expect(videoOn(page)).toHaveAttribute("controlslist", /nodownload/);
  await page.goto(`${server.url}/watch?grant=nonsense`);
  await expect(heading(page, "This address no longer works")).toBeVisible();
});

test("an MP4 with its index at the end starts without its middle being sent", async ({
  owner,
  page,
  folder,
}) => {
  const padded = paddedClip(40_000_000);
  const indexAt = padded.indexOf("moov") - 4;
  const index = Buffer.from(padded.subarray(indexAt, indexAt + padded.readUInt32BE(indexAt)));
  padded.write("free", indexAt + 4);
  await writeFile(join(folder, "index-last.mp4"), Buffer.concat([padded, index]));
  const { url } = await owner.addLink({ path: join(folder, "index-last.mp4") });
  const session = await page.context().newCDPSession(page);
  let received = 0;
  session.on("Network.dataReceived", ({ dataLength }) => {
    received += dataLength;
  });
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 0,
    downloadThroughput: 1_250_000,
    uploadThroughput: -1,
  });
  await page.goto(url);
  await play(page);
  expect(received).toBeLessThan(padded.length / 2);
});

test("Play works before the second script has come, and the video plays on when it does", async ({
  owner,
  page,
}) => {
  const scripts = createDeferred();
  await page.route("**/assets/*.js", (route) => scripts.promise.then(() => route.continue()));
  await page.goto((await owner.addLink()).url, { waitUntil: "commit" });
  await expect.poll(() => videoOn(page).evaluate((video) => video.readyState)).toBeGreaterThan(1);
  await videoOn(page).evaluate((video) => {
    video.loop = true;
  });
  await videoOn(page).press("Space");
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0);

  scripts.resolve();
  await expect(page.getByRole("textbox", { name: "Comment", exact: true })).toBeVisible();
  await expect(page.getByRole("button", { name: /^pause$/i })).toBeVisible();
  expect(await videoOn(page).evaluate(({ paused, controls }) => ({ paused, controls }))).toEqual({
    paused: false,
    controls: false,
  });
});

test("a page whose second script fails to load says so, and a reload brings back the draft", async ({
  owner,
  page,
}) => {
  const comment = page.getByRole("textbox", { name: "Comment", exact: true });
  await page.goto((await owner.addLink()).url);
  await comment.fill("Half a thought");

  await page.route("**/assets/*.js", (route) => route.fulfill({ status: 404 }));
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("This page did not finish loading");

  await page.unrouteAll();
  await page.getByRole("button", { name: "Reload" }).press("Enter");
  await expect(comment).toHaveValue("Half a thought");
});

test("the home page offers both builds", async ({ server, page, request }) => {
  await page.goto(server.url);
  for (const name of ["Download for Chrome", "Download for Firefox"]) {
    const zip = await (
      await request.get(await page.getByRole("link", { name }).evaluate((link) => link.href))
    ).body();
    expect([zip.toString("latin1", 0, 2), zip.includes("manifest.json")]).toEqual(["PK", true]);
  }
});
