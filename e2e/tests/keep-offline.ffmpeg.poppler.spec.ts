import { join } from "node:path";
import { confirmKeeping, countKeptPieces, DOWNLOADED, keepDialog, untilKept } from "../support/kept.ts";
import { writeKinds } from "../support/kinds.ts";
import { ffmpeg } from "../support/media.ts";
import { numberInClip } from "../support/numbered.ts";
import { pickPlayerChoice } from "../support/player-pages.ts";
import { FIRST_CUT, MOMENTS, SECOND_CUT } from "../support/re-edit.ts";
import { openComment, pickFrom, pickPlayerOption, pickVersion } from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { expect, play, timeOf, videoOn } from "../support/test.ts";
import { pickFromVideoMenu } from "../support/video-page.ts";
import { cardOf, isControlled, openPage, signInOnWeb, syncState, test } from "../support/web-library.ts";

test.describe.configure({ timeout: 240_000 });

const RATE = 24_000 / 1001;
const CAPTIONS = "WEBVTT\n\n00:00.000 --> 00:10.000\nGood morning\n";

const frameOn = (page) => videoOn(page).evaluate(numberInClip);
const rowOf = (page, text) => page.locator(".thread", { hasText: text });
const isOnCopy = (page) => videoOn(page).evaluate((video) => video.currentSrc.startsWith("blob:"));
const untilPicture = (page) =>
  expect.poll(() => videoOn(page).evaluate((video) => video.readyState > 1 && !video.seeking)).toBe(true);

async function openVideo(page, videoId) {
  await openPage(page, "videos");
  await expect(videoOn(page)).toHaveCount(0);
  await openPage(page, `video/${videoId}`);
}

async function untilReady(owner, ...videoIds) {
  for (const videoId of videoIds) {
    const statusOf = async () => (await owner.client.videos.get({ videoId })).status;
    await expect.poll(statusOf, DOWNLOADED).toBe("ready");
  }
}

/** A project with the numbered clip, its captions and a comment on frame 100. */
async function addProject(owner) {
  const { projectId } = await owner.client.projects.create({ teamId: owner.teamId, title: "Brewery" });
  const videoId = await owner.addVideo({ title: "Numbers", path: clipPath("numbered.mp4"), projectId });
  await owner.client.captions.set({ videoId, language: "en", content: CAPTIONS });
  await owner.call("POST", `/videos/${videoId}/comments`, { text: "Here", timestampSeconds: 100.5 / RATE });
  const { path } = await owner.call("POST", `/videos/${videoId}/tickets`);
  await expect
    .poll(async () => (await owner.call("GET", `${path}/playback`)).thumbnails, DOWNLOADED)
    .toBeTruthy();
  return { projectId, videoId };
}

async function keepProject(page, projectId, count) {
  await openPage(page, `project/${projectId}`);
  await expect(page.getByRole("article")).toHaveCount(count);
  await expect(page.getByRole("link", { name: "Offline" })).toHaveCount(0);
  await pickFrom(page, "Project actions", "Keep offline…");
  await confirmKeeping(page);
  await untilKept(page, count);
}

/** Plays, seeks and steps through the numbered clip, and ends on frame 101. */
async function reviewNumbers(page, videoId) {
  await openVideo(page, videoId);
  await play(page);
  await openComment(rowOf(page, "Here"));
  await expect.poll(() => frameOn(page)).toBe(100);
  await pickPlayerOption(page, "Captions");
  await expect(page.locator(".player-cue")).toHaveText("Good morning");
  await page.locator(".timeline").hover();
  const sheet = page.locator(".timeline-preview img");
  await expect.poll(() => sheet.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await page.getByRole("heading", { level: 1 }).click();
  for (const [key, frame] of [
    ["ArrowRight", 101],
    ["ArrowRight", 102],
    ["ArrowLeft", 101],
  ]) {
    await page.keyboard.press(key);
    await expect.poll(() => frameOn(page)).toBe(frame);
  }
}

async function drawAndComment(page, text) {
  const { x, y, width, height } = await videoOn(page).boundingBox();
  await page.getByRole("button", { name: "Draw", exact: true }).click();
  await page.getByRole("button", { name: "Draw a box" }).click();
  await page.mouse.move(x + 0.4 * width, y + 0.4 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.6 * width, y + 0.6 * height, { steps: 3 });
  await page.mouse.up();
  await page.getByRole("textbox", { name: "Comment", exact: true }).fill(text);
  await page.getByRole("button", { name: "Send", exact: true }).click();
  await expect(rowOf(page, text)).toBeVisible();
}

async function signOutAndExpectNoCopies(page) {
  expect(await countKeptPieces(page)).toBeGreaterThan(0);
  await openPage(page, "videos");
  await pickFrom(page, /^Account and settings/, "Sign out…");
  await expect(page.getByRole("dialog")).toContainText("including the videos kept offline");
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page.getByRole("navigation", { name: "Library" })).toBeHidden();
  await expect.poll(() => countKeptPieces(page)).toBe(0);
}

test("a kept project is reviewed with the server gone and the browser restarted", async ({
  server,
  owner,
  folder,
  newDevice,
}) => {
  const { projectId, videoId } = await addProject(owner);
  const kinds = {};
  for (const [kind, path] of Object.entries(await writeKinds(folder))) {
    kinds[kind] = await owner.addVideo({ title: kind, path, projectId });
  }
  const firstId = await owner.addVideo({ title: "Film", path: FIRST_CUT, projectId });
  await owner.call("POST", `/videos/${firstId}/comments`, {
    text: "Slower",
    timestampSeconds: MOMENTS.bars.before,
  });
  const secondId = await owner.addVideo({ title: "Film", path: SECOND_CUT, versionOf: firstId });
  await owner.addVideo({ title: "Elsewhere" });
  await untilReady(owner, secondId, ...Object.values(kinds));
  const mapStatus = async () => (await owner.client.videos.getChanges({ videoId: secondId })).status;
  await expect.poll(mapStatus, DOWNLOADED).toBe("ready");

  const device = await newDevice();
  device.context.on("weberror", (error) => device.errors.push(error.error().message));
  let page = await signInOnWeb(await device.context.newPage(), device.line.url, owner);
  await isControlled(page);
  await keepProject(page, projectId, 5);

  await test.step("online, the copy plays with no request for media", async () => {
    const asked = [];
    page.on("request", (request) => asked.push(request.url()));
    await openVideo(page, videoId);
    await play(page);
    expect(await isOnCopy(page)).toBe(true);
    expect(asked.filter((url) => /\/tickets|\/offline/.test(url))).toEqual([]);
  });

  await server.stop();
  // Harder than a line that fails: no request is ever answered.
  device.line.hang();
  await device.restart();
  device.context.on("weberror", (error) => device.errors.push(error.error().message));
  page = await device.open(`${device.line.url}/app`);
  await expect(cardOf(page, "Elsewhere")).toContainText("Does not play offline");
  await expect(cardOf(page, "Numbers").getByRole("img", { name: "Kept offline" })).toBeVisible();

  await test.step("a still, a PDF and a sound open", async () => {
    const picture = page.locator(".page-picture > img.is-loaded");
    await openVideo(page, kinds.image);
    await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBe(60);
    await openVideo(page, kinds.document);
    await page.getByLabel("Go to page").fill("2");
    await page.keyboard.press("Enter");
    await expect(picture).toHaveAttribute("alt", "Page 2");
    await openVideo(page, kinds.audio);
    await expect(page.getByRole("slider", { name: "Seek" })).toHaveAttribute("aria-valuetext", /of 0:02$/);
    await page.keyboard.press("k");
    await expect.poll(() => timeOf(page)).toBeGreaterThan(0.2);
  });

  await test.step("an earlier comment is at its place, and its own version points to the kept one", async () => {
    await openVideo(page, secondId);
    await untilPicture(page);
    await openComment(rowOf(page, "Slower"));
    await expect(page.getByRole("timer")).toHaveText("00:00:08:00");
    await expect(page.getByRole("img", { name: "Before" })).toBeVisible();
    await pickVersion(page, 1);
    await expect(page.getByText("This version is not kept offline.")).toBeVisible();
    await page.getByRole("button", { name: "Open version 2, which is kept" }).click();
    await untilPicture(page);
  });

  await reviewNumbers(page, videoId);
  await drawAndComment(page, "From the train");

  await test.step("a still is saved, and the report has its frames", async () => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      pickPlayerOption(page, "Save this frame"),
    ]);
    expect(download.suggestedFilename()).toBe("Numbers 00-00-04-05.png");
    await pickFromVideoMenu(page, "Print comments…");
    const frames = page.getByRole("dialog").locator(".report img");
    await expect
      .poll(async () => Promise.all((await frames.all()).map((each) => each.evaluate(numberInClip))))
      .toEqual([100, 101]);
    await page.keyboard.press("Escape");
  });

  await test.step("the comment lands on its frame, though a new version came first", async () => {
    await server.start();
    const newerId = await owner.addVideo({ title: "Numbers", versionOf: videoId });
    device.line.mend();
    const sent = async () =>
      (await owner.call("GET", `/videos/${videoId}/comments`)).find(({ text }) => text === "From the train");
    await expect.poll(sent, DOWNLOADED).toMatchObject({ drawing: [{ tool: "box" }] });
    expect(Math.floor((await sent()).timestampSeconds * RATE + 0.01)).toBe(101);
    expect(await frameOn(page)).toBe(101);
    await openVideo(page, newerId);
    await expect(page.getByRole("link", { name: "Kept offline" })).toBeVisible(DOWNLOADED);
  });

  await signOutAndExpectNoCopies(page);
});

test("the extension plays and compares what it keeps with the server gone and the browser restarted", async ({
  server,
  owner,
  device,
}) => {
  const { projectId, videoId } = await addProject(owner);
  await keepProject(device.home, projectId, 1);
  const newerId = await owner.addVideo({ title: "Numbers", versionOf: videoId });
  await untilReady(owner, newerId);
  await openVideo(device.home, newerId);
  await expect(device.home.getByRole("link", { name: "Kept offline" })).toBeVisible(DOWNLOADED);
  await openVideo(device.home, videoId);
  await pickFromVideoMenu(device.home, "Keep offline…");
  await expect(keepDialog(device.home)).toContainText("The browser offers");
  await confirmKeeping(device.home);
  await untilKept(device.home, 2);

  await server.stop();
  await device.restart();
  const page = await device.library();
  await reviewNumbers(page, videoId);
  await page.getByRole("button", { name: "Compare" }).click();
  await expect
    .poll(() => videoOn(page).evaluateAll((all) => all.filter(({ readyState }) => readyState > 1).length))
    .toBe(2);
  await signOutAndExpectNoCopies(page);
});

test("the player keeps its frame as the line and the copies come and go", async ({
  owner,
  folder,
  newBrowser,
}) => {
  await ffmpeg(
    folder,
    `-t 3 -i ${clipPath("numbered.mp4")} -vf scale=1920:1080,noise=alls=12:allf=t -preset ultrafast -b:v 12M large.mp4`,
  );
  const videoId = await owner.addVideo({ path: join(folder, "large.mp4") });
  await untilReady(owner, videoId);
  const { page, line } = await newBrowser(owner);
  const note = page.getByText("This is the smaller copy");
  const player = () =>
    videoOn(page).evaluate((video) => ({
      isLarge: video.videoHeight === 1080,
      isSame: video === window.first,
    }));
  async function expectFrame(isCopy, isLarge) {
    await expect
      .poll(
        async () => ({ ...(await player()), isCopy: await isOnCopy(page), frame: await frameOn(page) }),
        DOWNLOADED,
      )
      .toEqual({ isCopy, isLarge, isSame: true, frame: 40 });
    await expect(note).toHaveCount(isLarge ? 0 : 1);
  }
  await openPage(page, `video/${videoId}/t=${(40.5 / RATE).toFixed(3)}`);
  await videoOn(page).evaluate((video) => Object.assign(window, { first: video }) && undefined);
  // A busy machine could otherwise pass for a slow connection, which gets the stream.
  await pickPlayerChoice(page, "Quality", "Original");

  await pickFromVideoMenu(page, "Keep offline…");
  await confirmKeeping(page, "Smaller copy");
  await expect(page.getByRole("link", { name: "Smaller copy kept offline" })).toBeVisible(DOWNLOADED);
  await expectFrame(false, true);
  line.cut();
  await expectFrame(true, false);
  line.mend();
  await expect(syncState(page)).toHaveText("Synced", DOWNLOADED);
  await expectFrame(false, true);

  await pickFromVideoMenu(page, "Stop keeping offline");
  await pickFromVideoMenu(page, "Keep offline…");
  await confirmKeeping(page, "Full quality");
  await expectFrame(true, true);
  await pickFromVideoMenu(page, "Stop keeping offline");
  // A toast stays for as long as the pointer is on it.
  await page.getByRole("button", { name: "Undo" }).hover();
  await expectFrame(false, true);

  await test.step("a video that is playing goes on from the copy when the line is lost", async () => {
    await page.getByRole("button", { name: "Undo" }).click();
    await expectFrame(true, true);
    await pickFromVideoMenu(page, "Stop keeping offline");
    await expectFrame(false, true);
    await pickPlayerOption(page, "Loop");
    await play(page);
    await pickFromVideoMenu(page, "Keep offline…");
    await confirmKeeping(page, "Full quality");
    await expect(page.getByRole("link", { name: "Kept offline", exact: true })).toBeVisible(DOWNLOADED);
    line.cut();
    await expect.poll(() => isOnCopy(page)).toBe(true);
    const before = await timeOf(page);
    await expect.poll(() => timeOf(page)).not.toBe(before);
    expect(await videoOn(page).evaluate((video) => video.paused)).toBe(false);
  });
});
