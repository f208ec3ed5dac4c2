// Watching together through the real screens. Each browser is 100 ms from the server each way, give or take 20, so a
// move takes about 200 ms to reach a viewer. Frames are timed as the browser presents them, on the machine's one clock.
import { setTimeout as sleep } from "node:timers/promises";
import { makeWith } from "../../server/src/testing/numbered-clips.ts";
import { openDelayedLine, setWrongClock } from "../support/far-away.ts";
import { numberOnShow } from "../support/numbered.ts";
import { expect, videoOn } from "../support/test.ts";
import { barOf, join, startSession } from "../support/together.ts";
import { signInOnWeb, test } from "../support/web-library.ts";
import { median, percentile, report } from "./measure.ts";

const FRAME = 40;
const ROUNDS = 8;
const PLAY_FOR = 12_000;
const JOINS = 5;
const CLIP =
  "NUMBERED -f lavfi -i sine=440:d=180 -c:v libx264 -preset veryfast -g 50 -c:a aac -movflags +faststart";

/** In the page: notes when each frame is presented, each change of speed, and the last click. */
function record(video) {
  const log = { frames: [], speeds: [], clickedAt: 0 };
  const note = (_, { expectedDisplayTime, mediaTime }) => {
    log.frames.push({ at: window.trueOrigin + expectedDisplayTime, number: Math.round(mediaTime * 25) });
    video.requestVideoFrameCallback(note);
  };
  video.requestVideoFrameCallback(note);
  const now = () => window.trueOrigin + performance.now();
  video.addEventListener("ratechange", () => log.speeds.push({ at: now(), number: video.playbackRate }));
  addEventListener("click", () => Object.assign(log, { clickedAt: now() }), true);
  window.log = log;
}

const logOf = (page) => page.evaluate(() => window.log);
const trueNow = () => performance.timeOrigin + performance.now();
const numberAt = (entries, time, first = 0) => entries.findLast(({ at }) => at <= time)?.number ?? first;
const instants = (from, to) => Array.from({ length: (to - from) / 10 }, (_, index) => from + 10 * index);

/** How many frames apart two screens are, every 10 ms. */
const framesApart = (one, other, from, to) =>
  instants(from, to).map((time) => Math.abs(numberAt(one.frames, time) - numberAt(other.frames, time)));

/** How many milliseconds apart two screens present the same frame. */
function timesApart(one, other, from, to) {
  const within = ({ frames }) => frames.filter(({ at }) => at > from && at < to);
  const times = new Map(within(one).map(({ number, at }) => [number, at]));
  return within(other).flatMap(({ number, at }) =>
    times.has(number) ? Math.abs(at - times.get(number)) : [],
  );
}

/** The milliseconds until a second begins in which two screens are within a frame, at its start and for 95% of it. */
function timeToStep(one, other, from, to) {
  const gaps = framesApart(one, other, from, to);
  const index = gaps.findIndex(
    (gap, at) => gap <= 1 && at + 100 <= gaps.length && percentile(gaps.slice(at, at + 100), 0.95) <= 1,
  );
  return index < 0 ? to - from : 10 * index;
}

test("watching together", async ({ browser, server, owner, folder }) => {
  const path = await makeWith(folder, "cut.mp4", CLIP, { size: "1280x720", seconds: 180 });
  const { videoId, token } = await owner.addLink({ path, label: "Client" });
  await expect.poll(async () => (await owner.client.videos.get({ videoId })).status).toBe("ready");

  async function open(clockError, address, member?) {
    const line = await openDelayedLine(server.url);
    const context = await browser.newContext({ viewport: { width: 1100, height: 700 } });
    await context.addInitScript(setWrongClock, clockError);
    const page = await context.newPage();
    await (member && signInOnWeb(page, line.url, member));
    await page.goto(line.url + address);
    await expect.poll(() => videoOn(page).evaluate(numberOnShow)).toBe(0);
    expect(await videoOn(page).evaluate((video) => video.currentSrc)).toContain(line.url);
    await videoOn(page).evaluate(record);
    return page.on("close", line.close);
  }

  const presenter = await open(-90_000, `/app#video/${videoId}`, owner);
  await startSession(presenter, "Client");
  const viewers = [await open(7 * 60_000, `/share/${token}`), await open(-3_600_000, `/share/${token}`)];
  for (const viewer of viewers) {
    await join(viewer);
  }
  const toggle = () => presenter.locator("media-play-button").click();

  const plays = [];
  const stops = [];
  async function compareStill() {
    await sleep(1500);
    const [shown, ...others] = await Promise.all(
      [presenter, ...viewers].map((page) => videoOn(page).evaluate(numberOnShow)),
    );
    stops.push(...others.map((number) => shown !== null && number === shown));
  }
  for (let round = 0; round < ROUNDS; round++) {
    await toggle();
    await sleep(PLAY_FOR);
    plays.push([(await logOf(presenter)).clickedAt, trueNow()]);
    await toggle();
    await compareStill();
    await presenter.keyboard.press(round % 2 ? "ArrowLeft" : "Shift+ArrowRight");
    await compareStill();
    await presenter.locator("media-time-range").click({ position: { x: 30 + ((round * 97) % 400), y: 5 } });
    await compareStill();
  }

  const led = await logOf(presenter);
  const logs = await Promise.all(viewers.map(logOf));
  const overPlays = (measure, skip = 0) =>
    logs.flatMap((log) => plays.flatMap(([from, to]) => measure(led, log, from + skip, to)));
  const offSpeed = overPlays(
    (_, { speeds }, from, to) => instants(from, to).map((time) => numberAt(speeds, time, 1) !== 1),
    2000,
  );
  const share = (answers) => (100 * answers.filter(Boolean).length) / answers.length;
  const p95 = (values) => percentile(values, 0.95);
  report(`Together: paused on the presenter's frame, of ${stops.length}`, "%", share(stops), [], {
    over: 100,
  });
  report(
    `Together: playing for ${PLAY_FOR / 1000} s, apart at p95, starts included`,
    "frames",
    p95(overPlays(framesApart)),
    [],
    {
      under: 1,
    },
  );
  const afterStarts = p95(overPlays(framesApart, 1000));
  report("Together: playing, apart at p95, after the first second", "frames", afterStarts, [], { under: 1 });
  report("Together: the same frame is presented apart, p95", "ms", p95(overPlays(timesApart)), [], {
    under: FRAME,
  });
  // A browser that is short of processor time skips frames, which the figures above count as being out of step.
  const rates = overPlays(
    (_, { frames }, from, to) => frames.filter(({ at }) => at > from && at < to).length / (to - from),
    1000,
  );
  report("Together: frames presented, of 25, in the worst play", "a second", 1000 * Math.min(...rates));
  report("Together: from play until in step, median", "ms", median(overPlays(timeToStep)));
  report("Together: time at a corrected speed, after the first 2 s", "%", share(offSpeed));

  await viewers[1].context().close();
  const joins = [];
  for (let round = 0; round < JOINS; round++) {
    const late = await open(86_400_000, `/share/${token}`);
    await presenter.locator("media-time-range").click({ position: { x: 100 + 80 * round, y: 5 } });
    await toggle();
    await sleep(1000);
    await barOf(late).getByRole("button", { name: "Join" }).click();
    await sleep(6000);
    const log = await logOf(late);
    joins.push(timeToStep(await logOf(presenter), log, log.clickedAt, trueNow()));
    await toggle();
    await late.context().close();
  }
  report("Together: from Join until in step, median", "ms", median(joins), [], { under: 2000 });
  report(`Together: from Join until in step, worst of ${JOINS}`, "ms", Math.max(...joins), [], {
    under: 2000,
  });
  await Promise.all([presenter, viewers[0]].map((page) => page.context().close()));
});
