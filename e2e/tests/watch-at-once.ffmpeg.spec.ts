import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { controlledFfmpeg } from "../../server/src/testing/clips.ts";
import { makeWith } from "../../server/src/testing/numbered-clips.ts";
import { expectAccessible } from "../support/accessibility.ts";
import { throttle } from "../support/first-frame.ts";
import { numberOnShow } from "../support/numbered.ts";
import { pickPlayerChoice, playerChoices } from "../support/player-pages.ts";
import { startServer } from "../support/server.ts";
import { test as base, expect, play, timeOf, videoOn } from "../support/test.ts";
import { uploadField } from "../support/web-library.ts";

const TONE = "-f lavfi -i sine=d=12:r=48000";
const HEVC = `NUMBERED ${TONE} -c:v libx265 -preset ultrafast -x265-params log-level=none:keyint=37 -tag:v hvc1`;
const SHAPE = { seconds: 12, size: "640x360", rate: "24000/1001" };

const test = base.extend({
  /** Holds back every playable copy until `mend`, as a long conversion would. */
  async ffmpeg({ folder }, use) {
    const ffmpeg = await controlledFfmpeg(folder);
    await ffmpeg.instead('while [ -e "$0.instead" ]; do sleep 0.2; done');
    await use(ffmpeg);
  },
  async server({ folder, ffmpeg }, use) {
    const server = await startServer(join(folder, "data"), ["--ffmpeg", ffmpeg.program]);
    await use(server);
    await server.stop();
  },
});

const stateOf = (page, name) => videoOn(page).evaluate((video, property) => video[property], name);
const isStreaming = async (page) => /^blob:|m3u8/.test(await stateOf(page, "currentSrc"));
const frameOn = (page) => videoOn(page).evaluate(numberOnShow);

async function goToFrame(page, frame, rate = 24000 / 1001) {
  await videoOn(page).evaluate(
    (video, time) => Object.assign(video, { currentTime: time }),
    (frame + 0.5) / rate,
  );
  await expect.poll(() => frameOn(page)).toBe(frame);
}

test("an HEVC clip plays before its conversion ends, frame for frame in every quality, and then moves to the file", async ({
  owner,
  page,
  folder,
  ffmpeg,
}) => {
  const link = await owner.addLink({ path: await makeWith(folder, "phone.mov", HEVC, SHAPE) });
  await page.goto(link.url);
  await play(page);
  expect([await isStreaming(page), (await stateOf(page, "webkitAudioDecodedByteCount")) > 0]).toEqual([
    true,
    true,
  ]);
  await page.keyboard.press("k");
  await expect
    .poll(() => playerChoices(page, "Quality"))
    .toEqual([expect.stringMatching(/^Auto/), "360p", "240p"]);
  for (const height of [240, 360]) {
    const before = await goToFrame(page, 200).then(() => frameOn(page));
    await pickPlayerChoice(page, "Quality", `${height}p`);
    await expect
      .poll(async () => [await stateOf(page, "videoHeight"), await frameOn(page)])
      .toEqual([height, before]);
    await page.keyboard.press("ArrowRight");
    await expect
      .poll(async () => [await stateOf(page, "videoHeight"), await frameOn(page)])
      .toEqual([height, before + 1]);
    await page.keyboard.press(" ");
    await expect.poll(() => stateOf(page, "paused")).toBe(false);
    await page.keyboard.press(" ");
    // On either side of a join, and at both ends.
    for (const frame of [143, 144, 47, 48, 0, 287]) {
      await goToFrame(page, frame);
    }
  }
  await expectAccessible(page);
  await pickPlayerChoice(page, "Quality", "Auto");
  await goToFrame(page, 100);
  expect(await owner.client.videos.get(link)).toMatchObject({ status: "processing" });

  await ffmpeg.mend();
  await expect.poll(async () => [await isStreaming(page), await frameOn(page)]).toEqual([false, 100]);
  await expect
    .poll(() => playerChoices(page, "Quality"))
    .toEqual([expect.stringMatching(/^Auto/), "Original", "360p", "240p"]);
});

test("a file that is ready before the stream has begun takes over at once, with the place and the play", {
  tag: "@journey",
}, async ({ owner, page, folder, ffmpeg }) => {
  const path = await makeWith(folder, "camera.mov", "NUMBERED -c:v mjpeg", { seconds: 12, rate: SHAPE.rate });
  const link = await owner.addLink({ path });
  // No segment ever comes, as if the server were too busy to make one.
  await page.route("**/*.m4s", () => undefined);
  await page.addInitScript(() =>
    addEventListener("playing", ({ target }) => (window.startedAt ??= target.currentTime), true),
  );
  await page.goto(`${link.url}?t=3`);
  await expect.poll(() => isStreaming(page)).toBe(true);
  await videoOn(page).evaluate((video) => {
    video.currentTime = 6;
    video.play().catch(() => undefined);
  });
  await ffmpeg.mend();
  await expect.poll(() => page.evaluate(() => window.startedAt)).toBeCloseTo(6.25, 0);
  expect([await isStreaming(page), await stateOf(page, "poster")]).toEqual([false, ""]);
});

test("a remuxed file whose first timestamp is not zero shows frame 0 at time zero", async ({
  owner,
  page,
  folder,
  ffmpeg,
}) => {
  await ffmpeg.mend();
  for (const [name, options] of [
    ["offset.mkv", "-c:a aac -output_ts_offset 3.3"],
    ["clip.ts", "-c:a aac"],
    ["fragmented.mp4", "-movflags frag_keyframe+empty_moov"],
  ]) {
    const path = await makeWith(folder, name, `NUMBERED ${TONE} -t 3 -c:v libx264 -g 37 ${options}`, {
      rate: SHAPE.rate,
    });
    await page.goto((await owner.addLink({ path })).url);
    await expect.poll(async () => [await isStreaming(page), await frameOn(page)]).toEqual([false, 0]);
    for (const frame of [1, 2, 37, 70]) {
      await goToFrame(page, frame);
    }
  }
});

/** 720p at 16 Mbit/s, nearly all of it padding, which costs nothing to make or to decode. */
const heavyClip = (folder) =>
  makeWith(
    folder,
    "export.mp4",
    `NUMBERED ${TONE} -c:v libx264 -preset ultrafast -g 25 -b:v 16M -minrate 16M -maxrate 16M -bufsize 1M -x264-params filler=1 -movflags +faststart`,
    {
      seconds: 12,
      size: "1280x720",
    },
  );

test("on a good line the original plays, and hls.js is not even fetched", async ({ owner, page, folder }) => {
  const urls = [];
  // A slow first answer may make the page prewarm a segment, which downloads nothing.
  page.on("request", (request) => request.method() === "HEAD" || urls.push(request.url()));
  await page.goto((await owner.addLink({ path: await heavyClip(folder) })).url);
  await play(page);
  await expect.poll(() => timeOf(page)).toBeGreaterThan(3.5);
  expect(urls.filter((url) => /stream/.test(url))).toEqual([]);
});

test("on a slow line it plays a smaller stream, sharpens on a pause, and gives the original when asked", async ({
  owner,
  page,
  folder,
}) => {
  const { url } = await owner.addLink({ path: await heavyClip(folder) });
  const setSpeed = await throttle(page, 2, 10);
  await page.goto(`${url}?t=1`);
  await expect.poll(() => isStreaming(page)).toBe(true);
  await play(page);
  await expect.poll(() => stateOf(page, "videoHeight")).toBeLessThan(720);
  await page.keyboard.press("k");
  await page.keyboard.press("ArrowRight");
  const frame = Math.floor((await timeOf(page)) * 25);
  await expect
    .poll(async () => [await stateOf(page, "videoHeight"), await frameOn(page), await isStreaming(page)])
    .toEqual([720, frame, true]);
  await play(page);
  await page.keyboard.press("k");

  await goToFrame(page, 26, 25);
  await setSpeed(8);
  await pickPlayerChoice(page, "Quality", "Original");
  await expect.poll(async () => [await isStreaming(page), await frameOn(page)]).toEqual([false, 26]);
  await play(page);
  await expect.poll(() => timeOf(page)).toBeGreaterThan(3);
  expect(await isStreaming(page)).toBe(false);
});

test("a file that this browser cannot decode gives way to the stream, whether it says so or finds out", async ({
  owner,
  browser,
  folder,
}) => {
  const av1 = await makeWith(
    folder,
    "av1.mp4",
    `NUMBERED ${TONE} -t 3 -c:v libaom-av1 -usage realtime -cpu-used 8`,
  );
  const hevc = await makeWith(folder, "hevc.mov", HEVC, { seconds: 3 });
  const [av1Link, hevcLink] = [await owner.addLink({ path: av1 }), await owner.addLink({ path: hevc })];
  for (const [link, answer, wantsFile, streams] of [
    [av1Link, undefined, true, false],
    [av1Link, "", false, true],
    [hevcLink, "probably", true, true],
  ]) {
    const page = await browser.newPage();
    let askedForFile = false;
    page.on("request", (request) => {
      askedForFile ||= /\/media\/.*\/(video|original)$/.test(new URL(request.url()).pathname);
    });
    await page.addInitScript(
      (given) =>
        given === undefined || Object.assign(HTMLMediaElement.prototype, { canPlayType: () => given }),
      answer,
    );
    await page.goto(link.url);
    await expect
      .poll(() => frameOn(page).then(async (frame) => [frame, await stateOf(page, "videoHeight")]))
      .toEqual([0, 180]);
    await play(page);
    expect([askedForFile, await isStreaming(page)]).toEqual([wantsFile, streams]);
    await page.close();
  }
});

test("without MediaSource the browser's own HLS plays the stream", async ({ owner, page, folder }) => {
  await page.addInitScript(() => delete window.MediaSource && delete window.ManagedMediaSource);
  await page.goto(
    (await owner.addLink({ path: await makeWith(folder, "phone.mov", HEVC, { seconds: 12 }) })).url,
  );
  await play(page);
  expect(await stateOf(page, "currentSrc")).toContain("master.m3u8");
});

test("a viewer picks another language, and sees thumbnails along the timeline", async ({
  owner,
  page,
  folder,
}) => {
  const tracks = "-map 0 -map 1 -map 1 -ac 2 -metadata:s:a:0 language=eng -metadata:s:a:1 language=deu";
  await page.goto(
    (
      await owner.addLink({
        path: await makeWith(folder, "two.mp4", `NUMBERED ${TONE} ${tracks}`, { seconds: 12 }),
      })
    ).url,
  );
  await play(page);
  await expect.poll(() => playerChoices(page, "Sound")).toEqual(["English", "German"]);
  const german = page.waitForResponse(/sound1\/\d+\.m4s/);
  await pickPlayerChoice(page, "Sound", "German");
  expect((await german).status()).toBe(200);
  const before = await timeOf(page);
  await expect.poll(() => timeOf(page)).toBeGreaterThan(before + 0.5);

  const { x, y, width, height } = await page.locator("media-time-range").boundingBox();
  await expect(async () => {
    await page.mouse.move(x + width * (10.5 / 12), y + height / 2, { steps: 2 });
    await expect(page.locator(".timeline-preview img")).toBeVisible({ timeout: 500 });
  }).toPass();
  await expect(page.locator(".timeline-preview")).toHaveText("0:10");
  const tile = (await page.locator(".timeline-tile").screenshot()).toString("base64");
  const shown = await page.evaluate(`(async () => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64("${tile}")]));
    return (${numberOnShow})(image);
  })()`);
  expect(shown).toBe(250);
});

async function expectVerdictAllowed(page, enabled) {
  await page.getByRole("button", { name: "Finish review" }).click();
  await expect(page.getByRole("button", { name: "Send review" })).toBeEnabled({ enabled });
  await page.keyboard.press("Escape");
}

test("a video that the extension is still uploading plays, waits at the edge, and goes on by itself", async ({
  owner,
  device,
  page,
  folder,
}) => {
  const padded =
    "-c:v libx264 -preset ultrafast -g 25 -b:v 12M -minrate 12M -maxrate 12M -bufsize 1M -x264-params filler=1";
  const path = await makeWith(folder, "Index last.mp4", `NUMBERED ${TONE} ${padded}`, { seconds: 12 });
  expect((await readFile(path)).indexOf("moov")).toBeGreaterThan(16_000_000);
  device.line.cutAfterBytes = device.line.sentBytes + 9_000_000;
  await uploadField(device.home).setInputFiles(path);
  await expect.poll(() => device.line.isCut).toBe(true);
  const [link] = await owner.links();

  await page.goto(link.url);
  // Before playing, since Finish review pauses the video.
  await expectVerdictAllowed(page, false);
  await play(page);
  await expect(page.getByRole("status").filter({ hasText: /[45]\d% has arrived/ })).toBeVisible();
  await expect(page.getByText("Waiting for the upload")).toBeVisible();
  expect(await timeOf(page)).toBeLessThan(7);
  device.line.mend();
  await expect.poll(() => stateOf(page, "ended"), { timeout: 60_000 }).toBe(true);
  await expect.poll(() => frameOn(page)).toBe(299);
  await expectVerdictAllowed(page, true);
  await expect(page.getByText("has arrived")).toBeHidden();
});

test("the library plays the stream too", async ({ owner, device: { home }, folder }) => {
  await owner.addLink({ path: await makeWith(folder, "phone.mov", HEVC, { seconds: 12 }) });
  await home.getByRole("link", { name: "Launch cut" }).click();
  await play(home);
  expect(await isStreaming(home)).toBe(true);
});

test("a step back from the start of what is buffered shows the frame before", async ({
  owner,
  page,
  folder,
}) => {
  const path = await makeWith(folder, "long.avi", "NUMBERED -c:v mpeg4", { rate: "10", seconds: 90 });
  await page.goto((await owner.addLink({ path })).url);
  await expect.poll(async () => [await isStreaming(page), await frameOn(page)]).toEqual([true, 0]);
  await goToFrame(page, 800, 10);
  await goToFrame(page, 799, 10);
});

test("a stream whose sound outlasts its picture plays to its end", async ({ owner, page, folder }) => {
  const line = "NUMBERED -f lavfi -i sine=d=7:r=48000 -c:v mjpeg";
  const link = await owner.addLink({
    path: await makeWith(folder, "short-picture.mov", line, { seconds: 2 }),
  });
  await page.goto(link.url);
  await play(page);
  await videoOn(page).evaluate((video) => Object.assign(video, { currentTime: 5.5 }));
  await expect.poll(() => stateOf(page, "ended")).toBe(true);
  await expect.poll(() => frameOn(page)).toBe(49);
  expect([await isStreaming(page), await timeOf(page)]).toEqual([true, expect.closeTo(7, 0)]);
});
