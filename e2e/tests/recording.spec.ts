import { stat } from "node:fs/promises";
import { test } from "../support/sharing.ts";
import { copiedToken, expect, play, quickShare, videoOn } from "../support/test.ts";

const CANVAS = `<canvas width="600" height="300"></canvas><script>
  const context = document.querySelector("canvas").getContext("2d");
  setInterval(() => {
    context.fillStyle = "hsl(" + Date.now() / 10 % 360 + " 90% 50%)";
    context.fillRect(0, 0, 600, 300);
  }, 100);
</script>`;
const DEVICES = ["--use-fake-device-for-media-stream", "--auto-accept-camera-and-microphone-capture"];

async function startRecording(device, source, button, { hasMicrophone = false } = {}) {
  const popup = await device.popupOn(source);
  await popup.getByRole("button", { name: "Record…" }).click();
  await popup.getByLabel("With my microphone").setChecked(hasMicrophone);
  const opening = device.context.waitForEvent("page", (page) => page.url().includes("recorder.html"));
  await popup.getByRole("button", { name: button }).click();
  const recorder = await opening;
  await expect(recorder.getByText(/^Recording 0:0[3-9]/)).toBeVisible();
  return recorder;
}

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

test("records a tab with the microphone, leaves out a pause, and copies the link on Stop", {
  tag: "@journey",
}, async ({ newDevice, owner, site, server, page }) => {
  const device = await newDevice(owner, { args: DEVICES });
  const source = await device.open(site.page(CANVAS, { title: "Prototype | Acme" }));
  const recorder = await startRecording(device, source, "Record this tab", { hasMicrophone: true });
  await expect.poll(device.badge).toBe("REC");
  await recorder.getByRole("button", { name: "Pause" }).click();
  await expect(recorder.getByText(/^Paused at/)).toBeVisible();
  const pausedAt = await source.evaluate(() => Date.now());
  await source.waitForFunction((since) => Date.now() - since > 4000, pausedAt);
  await recorder.getByRole("button", { name: "Resume" }).click();
  const shown = Number((await recorder.getByText(/^Recording 0:/).textContent()).slice(-2));
  await recorder.getByRole("button", { name: "Stop" }).click();
  const seen = await watch(page, server, await copiedToken(recorder));
  expect(seen).toMatchObject({ isColoured: true, hasSound: true });
  expect(seen.duration).toBeGreaterThan(1.5);
  expect(seen.duration).toBeLessThan(shown + 3.5);
  expect(await owner.links()).toMatchObject([{ videoTitle: "Prototype" }]);
});

test("a recording can be discarded or stopped from the popup, and outlives a crash", async ({
  device,
  owner,
  site,
  server,
  page,
}) => {
  const source = await device.open(site.page(CANVAS));
  const recorder = await startRecording(device, source, "Record this tab");
  let popup = await device.popupOn(source);
  await popup.getByRole("button", { name: "Discard" }).click();
  await popup.getByRole("alert").getByRole("button", { name: "Discard" }).click();
  await expect.poll(() => recorder.isClosed()).toBe(true);
  await expect
    .poll(() =>
      device.home.evaluate(
        async () => (await Array.fromAsync((await navigator.storage.getDirectory()).keys())).length,
      ),
    )
    .toBe(0);
  expect(await owner.links()).toEqual([]);

  await startRecording(device, source, "Record this tab");
  popup = await device.popupOn(source);
  expect(await watch(page, server, await quickShare(popup, "Stop"))).toMatchObject({ isColoured: true });

  const doomed = await startRecording(device, source, "Record this tab");
  // A crash loses the pieces that are still on their way to the disk, and a busy machine has more of those.
  await expect(doomed.getByText(/^Recording 0:0[6-9]/)).toBeVisible();
  await device.crash();
  const library = await device.library();
  await expect(library.getByText(/^Interrupted, with 0:\d\d kept/)).toBeVisible();
  await expect.poll(device.badge).toBe("!");
  const seen = await watch(page, server, await quickShare(library));
  expect([seen.isColoured, seen.duration > 1.5]).toEqual([true, true]);
});

test("records the screen", async ({ newDevice, owner, site, server, page }) => {
  const device = await newDevice(owner, {
    args: ["--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream"],
  });
  const recorder = await startRecording(device, await device.open(site.page("Words")), "Record the screen");
  expect(await watch(page, server, await quickShare(recorder, "Stop"))).toMatchObject({ isColoured: true });
});

test("never records a protected video", async ({ device, site }) => {
  const source = await device.open(site.page(`${CANVAS}<video src="/clip.mp4" preload="none"></video>`));
  const recorder = await startRecording(device, source, "Record this tab");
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

test("a recording ends when its member is removed from the team, and can be saved", async ({
  newDevice,
  owner,
  site,
}) => {
  const member = await owner.invite("member", "Editor");
  const device = await newDevice(member);
  const recorder = await startRecording(device, await device.open(site.page(CANVAS)), "Record this tab");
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
