// Records a tab that plays a flash and a beep together every two seconds, with pauses, and shares it.
// RECORDING_SECONDS sets the length.

import { execFile } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { ffmpeg } from "../support/media.ts";
import { FAKE_DEVICES, openRecorder, press } from "../support/recorder.ts";
import { test } from "../support/sharing.ts";
import { copiedToken, expect, videoOn } from "../support/test.ts";
import { median, percentile, report, secondsFor } from "./measure.ts";

const SECONDS = Number(process.env.RECORDING_SECONDS ?? 600);
const PAUSES = Math.ceil(SECONDS / 60) + 1;
const PERIOD = 2;
const SAMPLE_RATE = 8000;

async function decode(path, args) {
  const options = { encoding: "buffer", maxBuffer: 1e9 };
  return promisify(execFile)("ffmpeg", ["-copyts", "-i", path, ...args.split(" "), "-"], options);
}

/** The times at which a signal comes on, after at least a fifth of a second off. */
function onsets(values, isOn, timeAt) {
  const times = [];
  let lastOn = 0;
  for (const [index, value] of values.entries()) {
    if (isOn(value)) {
      if (timeAt(index) - lastOn > 0.2) {
        times.push(timeAt(index));
      }
      lastOn = timeAt(index);
    }
  }
  return times;
}

/** How late each flash's beep is, in ms. Sound is timed by counting its samples, as a browser plays it. */
async function readOffsets(path) {
  const picture = await decode(
    path,
    "-an -vf crop=16:16,scale=1:1,showinfo -fps_mode passthrough -f rawvideo -pix_fmt gray",
  );
  const sound = await decode(path, `-vn -af ashowinfo -ac 1 -ar ${SAMPLE_RATE} -f s8`);
  const timesIn = ({ stderr }) =>
    [...String(stderr).matchAll(/pts_time:(\S+)/g)].map(([, time]) => Number(time));
  const [frameTimes, [soundStart]] = [timesIn(picture), timesIn(sound)];
  const flashes = onsets(
    picture.stdout,
    (gray) => gray > 128,
    (index) => frameTimes[index],
  );
  const beeps = onsets(
    new Int8Array(sound.stdout),
    (level) => Math.abs(level) > 20,
    (index) => soundStart + index / SAMPLE_RATE,
  );
  // Either end of the file may cut a mark between its flash and its beep, so one mark at each may be left out.
  const whole = flashes.filter((flash) => flash > 0.4 && flash < frameTimes.at(-1) - 0.2);
  // Offsets are taken from the flashes, so they cannot show a picture that froze or ended early.
  console.log(`${flashes.length} flashes, of which ${whole.length} are measured, and ${beeps.length} beeps`);
  expect.soft(Math.abs(beeps.length - flashes.length)).toBeLessThanOrEqual(2);
  return whole.map(
    (flash) =>
      1000 * beeps.map((beep) => beep - flash).sort((first, second) => Math.abs(first) - Math.abs(second))[0],
  );
}

for (const [name, isFull] of [
  ["a tab", false],
  ["a tab with microphone and camera, trimmed", true],
]) {
  test(`recording ${name}`, async ({ newDevice, owner, site, server, folder, sentFile, page }) => {
    const isMark = `lt(mod(t,${PERIOD}),0.2)`;
    await ffmpeg(
      folder,
      `-f lavfi -i color=black:64x36:30,drawbox=c=white:t=fill:enable='${isMark}' -f lavfi -i aevalsrc='0.8*sin(2*PI*1000*t)*${isMark}':s=48000 -t ${SECONDS + 120} -c:v libvpx -c:a libopus -compression_level 0 marks.webm`,
    );
    await ffmpeg(folder, "-f lavfi -i anullsrc -t 1 silence.wav");
    const device = await newDevice(owner, {
      args: [...FAKE_DEVICES, `--use-file-for-fake-audio-capture=${join(folder, "silence.wav")}`],
      viewport: null,
      // Playwright would mute the tab.
      ignoreDefaultArgs: ["--disable-extensions", "--mute-audio"],
    });
    const source = await device.open(
      site.page(
        '<video src="/marks.webm" autoplay style="position:fixed;inset:0;width:100%;height:100%;object-fit:fill"></video>',
      ),
    );
    const recorder = await openRecorder(device, source);
    for (const each of [recorder, page]) {
      each.setDefaultTimeout(120_000);
    }
    await recorder.evaluate(async (url) => {
      const [{ windowId }] = await chrome.tabs.query({ url });
      await chrome.windows.update(windowId, { width: 500, height: 400 });
    }, source.url());
    if (isFull) {
      await recorder.getByLabel("Microphone", { exact: true }).selectOption("Default microphone");
      await recorder.getByLabel("Camera", { exact: true }).selectOption("Default camera");
    }
    await press(recorder, "Start recording");
    await expect(recorder.getByText(/^Recording 0/)).toBeVisible();

    // A pause within a mark would cut its flash and its beep to different lengths.
    async function pressBetweenMarks(label) {
      const phase = await videoOn(source).evaluate((video) => video.currentTime);
      await sleep(1000 * ((PERIOD + 0.6 + 0.4 * Math.random() - (phase % PERIOD)) % PERIOD));
      await recorder.getByRole("button", { name: label }).dispatchEvent("click");
    }
    let recorded = 0;
    for (let part = 1; part <= PAUSES + 1; part++) {
      recorded += await secondsFor(async () => {
        await sleep(1000 * Math.max(0, (SECONDS * part) / (PAUSES + 1) - recorded));
        await pressBetweenMarks(part > PAUSES ? "Stop" : "Pause");
      });
      if (part <= PAUSES) {
        await sleep(500);
        await pressBetweenMarks("Resume");
      }
    }
    const untilPreview = await secondsFor(() => recorder.getByRole("slider", { name: "Start" }).waitFor());
    console.log(`The preview came after ${untilPreview.toFixed(1)} s`);
    await source.close();
    if (isFull) {
      await recorder.getByRole("slider", { name: "Start" }).press("Shift+ArrowRight");
      await recorder.getByRole("slider", { name: "End" }).press("Shift+ArrowLeft");
    }
    await recorder.getByRole("button", { name: "Share" }).focus();
    const untilLink = await secondsFor(async () => {
      await recorder.keyboard.press("Enter");
      await recorder.waitForFunction(() => document.querySelector("[aria-label=Link]"));
    });
    const token = await copiedToken(recorder);
    const untilPlayable = await secondsFor(async () => {
      await page.goto(`${server.url}/share/${token}`);
      await page.waitForFunction(() => document.querySelector("video")?.readyState > 1);
    });
    const { path } = await sentFile(token);
    const offsets = await readOffsets(path);
    console.log(`Offsets in ms: ${offsets.map(Math.round).join(" ")}`);
    expect(offsets.length).toBeGreaterThan((0.9 * SECONDS) / PERIOD - 2);

    const work = `Recording ${name}, ${SECONDS} s with ${PAUSES} pauses`;
    report(
      `${work}: sound against picture, worst of ${offsets.length}`,
      "ms",
      Math.max(...offsets.map(Math.abs)),
      [],
      { under: 50 },
    );
    report(`${work}: sound against picture, median`, "ms", median(offsets));
    report(`${work}: sound against picture, 95th percentile`, "ms", percentile(offsets.map(Math.abs), 0.95));
    const tenth = Math.ceil(offsets.length / 10);
    report(
      `${work}: drift, from the first tenth to the last`,
      "ms",
      median(offsets.slice(-tenth)) - median(offsets.slice(0, tenth)),
    );
    report(`${work}: Stop to the preview`, "s", untilPreview);
    report(`${work}: Share to the link`, "ms", 1000 * untilLink);
    report(`${work}: the link to a recipient's first frame`, "s", untilPlayable);
  });
}
