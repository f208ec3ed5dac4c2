import { mkdtemp, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchDevice } from "../support/device.ts";
import { keepDialog } from "../support/kept.ts";
import { openLine } from "../support/line.ts";
import { ffmpeg } from "../support/media.ts";
import { expect, test } from "../support/test.ts";
import { cardOf, isControlled, openPage, pickFromCardMenu, signInOnWeb } from "../support/web-library.ts";
import { launchBare } from "./kept-browser.ts";
import { memoryOf, report } from "./measure.ts";

const SIZES = { "200 MB": 200e6, "2 GB": 2e9 };
const SLOW = { timeout: 900_000 };
const SEEKS = 12;
const IS_KEPT = /^1 video on this device/m;

/** Makes a 40 Mbit/s film of about this size. Its bytes are all in its frames, so that a player has to read them. */
async function makeFilm(folder, bytes) {
  const [part, path] = [join(folder, "part.mp4"), join(folder, "film.mp4")];
  const picture =
    "-c:v libx264 -preset ultrafast -g 25 -b:v 40M -maxrate 40M -bufsize 2M -x264-params filler=1";
  await ffmpeg(folder, `-f lavfi -i testsrc2=s=320x180:r=25:d=4 ${picture} ${part}`);
  const loops = Math.round(bytes / (await stat(part)).size) - 1;
  await ffmpeg(folder, `-stream_loop ${loops} -i ${part} -c copy -movflags +faststart ${path}`);
  return path;
}

/** Returns the peak memory that `work` adds to the whole browser, whose storage and network services carry the bytes too. */
async function peakAddedBy(browser, work) {
  async function used() {
    const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
    return processInfo.reduce((sum, { id }) => sum + memoryOf(id, "RssAnon") + memoryOf(id, "RssShmem"), 0);
  }
  await sleep(2000);
  const before = await used();
  let peak = before;
  let isDone = false;
  const working = work().finally(() => {
    isDone = true;
  });
  async function sample() {
    while (!isDone) {
      peak = Math.max(peak, await used());
      await sleep(50);
    }
  }
  await Promise.all([working, sample()]);
  return peak - before;
}

/** Signs a new profile in, and chooses the video with the line cut. Returns the line and the library's address. */
async function chooseOffline(profile, shell, server, owner) {
  const [device, line] = [await launchDevice(profile), await openLine(server.url)];
  const isWeb = shell === "web library";
  const page = await (isWeb
    ? signInOnWeb(await device.open("about:blank"), line.url, owner)
    : device.signIn(line.url, owner));
  await (isWeb && isControlled(page));
  await openPage(page, "videos");
  await pickFromCardMenu(cardOf(page, "Launch cut"), "Keep offline…");
  await expect(keepDialog(page).getByRole("status")).toContainText(/takes? /);
  line.cut();
  await keepDialog(page).getByRole("button", { name: "Keep offline" }).click();
  await expect(keepDialog(page)).toBeHidden();
  const url = page.url().split("#")[0];
  await device.close();
  return { line, url };
}

const VIDEO = 'document.querySelector("video")';

/** Plays a second at each of several places, from the film's start to its end. */
async function playThrough({ evaluate }, videoId) {
  await evaluate(`location.hash = "video/${videoId}"`);
  await expect.poll(() => evaluate(`${VIDEO}?.readyState > 1`)).toBe(true);
  const duration = await evaluate(`${VIDEO}.play().then(() => ${VIDEO}.duration)`);
  for (let place = 0; place < SEEKS; place++) {
    const seconds = await evaluate(`${VIDEO}.currentTime = ${(duration * place) / SEEKS}`);
    await expect
      .poll(() => evaluate(`${VIDEO}.currentTime`), { intervals: [100] })
      .toBeGreaterThan(seconds + 1);
  }
}

/** Starts the browser on the Offline page, waits for `text` there, and measures `work`. */
async function measure(profile, url, text, work) {
  const browser = await launchBare(profile, `${url}#offline`);
  const untilShown = (wanted) =>
    expect.poll(() => browser.evaluate("document.body?.innerText ?? ''"), SLOW).toMatch(wanted);
  try {
    await untilShown(text);
    return await peakAddedBy(browser, () => work(browser, untilShown));
  } finally {
    await browser.close();
  }
}

for (const shell of ["web library", "extension"]) {
  test(`keeping and playing a video in the ${shell}`, async ({ server, owner, folder }) => {
    const peaks = {};
    for (const [size, bytes] of Object.entries(SIZES)) {
      const path = await makeFilm(folder, bytes);
      const videoId = await owner.addVideo({ path });
      await rm(path);
      await expect.poll(async () => (await owner.client.videos.get({ videoId })).status, SLOW).toBe("ready");

      const profile = await mkdtemp(join(folder, "profile-"));
      const { line, url } = await chooseOffline(profile, shell, server, owner);
      const keeping = await measure(profile, url, /^0 of 1 video/m, (_, untilShown) => {
        line.mend();
        return untilShown(IS_KEPT);
      });
      line.close();
      const playing = await measure(profile, url, IS_KEPT, (browser) => playThrough(browser, videoId));
      peaks[size] = { keeping, playing };
      await owner.call("DELETE", `/videos/${videoId}`);
    }
    for (const work of ["keeping", "playing"]) {
      const title = `A 2 GB video offline in the ${shell}, peak added memory while ${work}`;
      report(title, "MB", peaks["2 GB"][work], ["200 MB", peaks["200 MB"][work]], { under: 200 });
    }
  });
}
