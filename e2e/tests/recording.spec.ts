import { stat } from "node:fs/promises";
import {
  clickAway,
  FAKE_DEVICES,
  openRecorder,
  press,
  recorderFrom,
  untilRecorded,
} from "../support/recorder.ts";
import { test } from "../support/sharing.ts";
import { copiedToken, expect, play, quickShare, videoOn } from "../support/test.ts";

const CANVAS = `<canvas width="600" height="300"></canvas><script>
  const context = document.querySelector("canvas").getContext("2d");
  setInterval(() => {
    context.fillStyle = "hsl(" + Date.now() / 10 % 360 + " 90% 50%)";
    context.fillRect(0, 0, 600, 300);
  }, 100);
</script>`;

async function startRecording(device, source, what) {
  const recorder = await openRecorder(device, source, what);
  await press(recorder, "Start recording");
  await untilRecorded(recorder, 2);
  return recorder;
}

const filesOn = (page) =>
  page.evaluate(async () => Array.fromAsync((await navigator.storage.getDirectory()).keys()));

/** Plays a link, and gives the video's length and whether it is in colour and has sound. */
async function watch(page, server, token) {
  await page.goto(`${server.url}/share/${token}`);
  await play(page);
  return videoOn(page).evaluate((video) => {
    const context = new OffscreenCanvas(16, 9).getContext("2d");
    context.drawImage(video, 0, 0, 16, 9);
    const pixel = context.getImageData(2, 2, 1, 1).data.slice(0, 3);
    const isColoured = Math.max(...pixel) - Math.min(...pixel) > 60;
    return { duration: video.duration, isColoured, hasSound: video.webkitAudioDecodedByteCount > 0 };
  });
}

test("records a tab with the microphone, leaves out a pause, and shares it after a preview", {
  tag: "@journey",
}, async ({ newDevice, owner, site, server, page }) => {
  const device = await newDevice(owner, { args: FAKE_DEVICES });
  // Devices are listed by name only once they have been allowed.
  await device.context.grantPermissions(["microphone"]);
  const source = await device.open(site.page(CANVAS, { title: "Prototype | Acme" }));
  const recorder = await openRecorder(device, source);
  await recorder.getByLabel("Microphone", { exact: true }).selectOption("Fake Audio Input 2");
  await recorder.waitForFunction(() => document.querySelector("meter")?.value > 0);
  await press(recorder, "Start recording");
  await expect(recorder.getByRole("timer")).toContainText("Recording starts in");
  await untilRecorded(recorder, 2);
  await expect.poll(device.badge).toBe("REC");
  await press(recorder, "Pause");
  await expect(recorder.getByText(/^Paused at/)).toBeVisible();
  const pausedAt = await source.evaluate(() => Date.now());
  await source.waitForFunction((since) => Date.now() - since > 3000, pausedAt);
  await press(recorder, "Resume");
  await untilRecorded(recorder, 3);
  await press(recorder, "Stop");
  await expect(recorder.getByRole("slider", { name: "End" })).toBeVisible();
  expect(await owner.links()).toEqual([]);
  const counted = await (await device.library()).getByText(/^0:\d\d, not shared yet/).textContent();
  await recorder.bringToFront();
  await press(recorder, "Share");
  const seen = await watch(page, server, await copiedToken(recorder));
  expect(seen).toMatchObject({ isColoured: true, hasSound: true });
  expect(seen.duration).toBeGreaterThan(1.5);
  expect(seen.duration).toBeLessThan(Number(counted.slice(2, 4)) + 2);
  expect(await owner.links()).toMatchObject([{ videoTitle: "Prototype" }]);
});

test("a recording can be discarded or stopped from the popup, and outlives its window and a crash", async ({
  device,
  owner,
  site,
  server,
  page,
}) => {
  const source = await device.open(site.page(CANVAS));
  const recorder = await startRecording(device, source);
  let popup = await device.popupOn(source);
  await press(popup, "Discard");
  await clickAway(popup.getByRole("alert").getByRole("button", { name: "Discard" }));
  await expect.poll(() => recorder.isClosed()).toBe(true);
  await expect.poll(() => filesOn(device.home)).toEqual([]);

  const stopped = await startRecording(device, source);
  await clickAway((await device.popupOn(source)).getByRole("button", { name: "Stop", exact: true }));
  await expect(stopped.getByRole("slider", { name: "End" })).toBeVisible();
  await stopped.close();
  popup = await device.popupOn(source);
  await expect(popup.getByText(/^0:\d\d, not shared yet/)).toBeVisible();

  // A crash loses the pieces that are still on their way to the disk, and a busy machine has more of those.
  await untilRecorded(await startRecording(device, source), 5);
  await device.crash();
  const library = await device.library();
  const card = library.getByRole("region").filter({ hasText: /Interrupted, with 0:\d\d kept/ });
  await expect(card).toBeVisible();
  await expect.poll(device.badge).toBe("!");
  expect(await owner.links()).toEqual([]);
  const preview = await recorderFrom(device, card.getByRole("button", { name: "Preview" }));
  await expect(preview.getByRole("slider", { name: "End" })).toBeVisible();
  const seen = await watch(page, server, await quickShare(preview));
  expect([seen.isColoured, seen.duration > 1.5]).toEqual([true, true]);
});

test("records the screen", async ({ newDevice, owner, site, server, page }) => {
  const device = await newDevice(owner, {
    args: ["--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream"],
  });
  const recorder = await startRecording(device, await device.open(site.page("Words")), "Record the screen");
  await press(recorder, "Stop");
  expect(await watch(page, server, await quickShare(recorder))).toMatchObject({ isColoured: true });
});

test("never records a protected video", async ({ device, site }) => {
  const source = await device.open(site.page(`${CANVAS}<video src="/clip.mp4" preload="none"></video>`));
  const recorder = await startRecording(device, source);
  await source.evaluate(async () => {
    const wish = [{ videoCapabilities: [{ contentType: 'video/webm; codecs="vp9"' }] }];
    const access = await navigator.requestMediaKeySystemAccess("org.w3.clearkey", wish);
    await document.querySelector("video").setMediaKeys(await access.createMediaKeys());
  });
  await expect(recorder.getByRole("alert")).toContainText("protected by DRM, so the recording ended there");
  await recorder.close();
  const popup = await device.popupOn(source);
  await popup.getByRole("button", { name: "Record…" }).click();
  await expect(popup.getByText("protected by DRM, so it cannot be recorded")).toBeVisible();
  await expect(popup.getByRole("button", { name: /^Record/ })).toHaveCount(0);
});

test("signing out ends a recording, and leaves none of it on the device", async ({ device, site }) => {
  const recorder = await startRecording(device, await device.open(site.page(CANVAS)));
  const library = await device.library();
  await library.getByRole("button", { name: "Account and settings" }).click();
  await library.getByText("Sign out…").click();
  await expect(library.getByText("lost if you sign out now: 1 video")).toBeVisible();
  await press(library, "Sign out");
  await expect(recorder.getByRole("alert")).toContainText("the recording ended and was deleted");
  await expect.poll(() => filesOn(recorder)).toEqual([]);
});

test("a recording ends when its member is removed from the team, and can be saved", async ({
  newDevice,
  owner,
  site,
}) => {
  const member = await owner.invite("member", "Editor");
  const device = await newDevice(member);
  const recorder = await startRecording(device, await device.open(site.page(CANVAS)));
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${member.user.id}`);
  await expect(recorder.getByRole("alert")).toContainText("Open the library to save it");
  await device.crash();
  const home = await device.library();
  const [download] = await Promise.all([
    home.waitForEvent("download"),
    home.getByRole("button", { name: /^Save / }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/\.webm$/);
  expect((await stat(await download.path())).size).toBeGreaterThan(1000);
});
