import { join } from "node:path";
import { marked, test } from "../support/players.ts";
import { FIRST_CUT, MOMENTS, SECOND_CUT } from "../support/re-edit.ts";
import {
  pickFrom,
  pickPlayerOption,
  pickVersion,
  preferTimecode,
  withoutMatching,
} from "../support/review.ts";
import { expect } from "../support/test.ts";

const statesOn = (page) => () =>
  page.locator("video").evaluateAll((videos) =>
    videos.map(({ currentTime, paused, muted, seeking, readyState }) => ({
      currentTime,
      paused,
      muted,
      isReady: readyState > 1 && !seeking,
    })),
  );

test("compares two versions of different length, size and rate, on the share page and in the library", {
  tag: "@journey",
}, async ({ owner, folder, make, page, device }) => {
  await make("", `${marked("red", 400, { seconds: 15 })} -r 24 one.mp4`);
  await make("", `${marked("blue", 800, { seconds: 18, size: "480x360" })} -r 60 two.mp4`);
  const link = await owner.addLink({ path: join(folder, "one.mp4"), versions: "all" });
  await owner.addVideo({ path: join(folder, "two.mp4"), versionOf: link.videoId });
  await preferTimecode(page);
  await withoutMatching(page);
  await page.goto(link.url);
  await pickVersion(page, 1);
  await expect(page.getByRole("button", { name: "Open version 2" })).toBeVisible();
  await page.getByRole("button", { name: "Compare" }).click();
  await expect(page.getByText("Synced by time, since these versions cannot be matched here.")).toBeVisible();
  const states = statesOn(page);
  await expect.poll(states).toMatchObject([
    { muted: true, isReady: true },
    { muted: false, isReady: true },
  ]);
  await pickFrom(page, /^Sound/, "Sound of version 1");
  await expect.poll(states).toMatchObject([{ muted: false }, { muted: true }]);

  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect.poll(async () => (await states())[0].currentTime, { intervals: [50] }).toBeGreaterThan(0.3);
  // Knocked out of step, it is pulled back in.
  await page
    .locator("video")
    .last()
    .evaluate((video) => Object.assign(video, { currentTime: video.currentTime + 0.3 }));
  await page.waitForFunction(() => {
    const [first, second] = document.querySelectorAll("video");
    return !first.paused && !second.paused && Math.abs(first.currentTime - second.currentTime) < 1 / 60;
  });
  await page.getByRole("button", { name: "Pause" }).click();
  await expect.poll(states).toMatchObject([{ isReady: true }, { isReady: true }]);
  const [paused, other] = await states();
  expect([paused.currentTime, paused.paused, other.paused]).toEqual([other.currentTime, true, true]);

  await page.getByLabel("Seek").fill("2");
  await pickPlayerOption(page, "Next frame");
  await expect(page.getByRole("timer", { name: "Timecode" })).toHaveText("00:00:02:01");
  expect((await states()).map(({ currentTime }, index) => Math.floor(currentTime * [24, 60][index]))).toEqual(
    [48, 121],
  );

  await page.getByRole("button", { name: "Wipe" }).click();
  await page.getByRole("slider", { name: "Wipe" }).fill("30");
  const [left, right] = await Promise.all(
    (await page.locator("figure").all()).map((figure) => figure.boundingBox()),
  );
  expect(right).toEqual(left);
  await expect(page.locator("figure").last()).toHaveCSS("clip-path", "inset(0px 0px 0px 30%)");

  await page.getByLabel("Seek").fill("14.5");
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect.poll(async () => (await states())[1].currentTime).toBeGreaterThan(16);
  await expect.poll(async () => (await states())[0].currentTime).toBeCloseTo(15, 0);
  await page.getByRole("button", { name: "Back to comments" }).click();
  await expect(page.locator("video")).toHaveCount(1);

  await device.home.getByRole("link", { name: "Launch cut" }).click();
  await device.home.getByRole("button", { name: "Compare" }).click();
  await device.home.getByRole("button", { name: "Play", exact: true }).click();
  await expect
    .poll(async () => Math.min(...(await statesOn(device.home)()).map(({ currentTime }) => currentTime)))
    .toBeGreaterThan(0.5);
});

const button = (page, name) => page.getByRole("button", { name, exact: true });

/** The frame that each side has settled on, at the cuts' 25 a second. */
const framesOn = (page) => async () =>
  (await statesOn(page)()).map(({ currentTime, isReady }) => isReady && Math.floor(currentTime * 25));

/** The share of the difference view that is lit. Read from a screenshot, since the canvas may be unreadable. */
async function litShare(page) {
  const picture = await page.getByRole("img", { name: "Black where the versions are the same" }).screenshot();
  return page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const context = new OffscreenCanvas(64, 64).getContext("2d");
    context.drawImage(await createImageBitmap(new Blob([bytes])), 0, 0, 64, 64);
    // Leaves out the rows that hold the labels.
    const { data } = context.getImageData(0, 8, 64, 48);
    return data.filter((level, index) => index % 4 === 1 && level > 128).length / (64 * 48);
  }, picture.toString("base64"));
}

test("shows the same shot on both sides of a re-edit, and takes a comment", async ({
  owner,
  page,
  device,
}) => {
  const { card, bars, chart } = MOMENTS;
  const link = await owner.addLink({ path: FIRST_CUT, versions: "all" });
  const videoId = await owner.addVideo({ path: SECOND_CUT, versionOf: link.videoId });
  await page.goto(link.url);
  await button(page, "Compare").click();
  const frames = framesOn(page);
  const seek = (place, seconds) => place.getByLabel("Seek").fill(String(seconds));
  await expect(page.getByText("New in v2")).toBeVisible({ timeout: 30_000 });

  await seek(page, 6.96);
  await expect.poll(frames).toEqual([149, 174]);
  await page.getByLabel("Seek").blur();
  await page.keyboard.press("ArrowRight");
  await expect.poll(frames).toEqual([50, 175]);

  await pickFrom(page, /^Sound/, "Sound of version 1");
  await seek(page, 6.6);
  // The shot lasts two seconds, so the page is watching before it plays.
  const inStep = page.waitForFunction(() => {
    const [older, newer] = document.querySelectorAll(".compare video");
    return (
      !older.paused && newer.currentTime > 7 && Math.abs(newer.currentTime - older.currentTime - 5) < 0.04
    );
  });
  await Promise.all([inStep, button(page, "Play").click()]);
  await button(page, "Pause").click();

  await button(page, "Show what was cut out").click();
  await expect(page.getByText("Cut out in v2")).toBeVisible();
  await expect.poll(async () => (await frames())[0]).toBe(200);

  // Version 1 leads now, and the comment still gets version 2's time.
  await seek(page, bars.before);
  await expect(page.getByText("Your comment goes on version 2.")).toBeVisible();
  await page.getByLabel("Your name").fill("Client");
  await page.getByRole("textbox", { name: "Comment" }).fill("Better here");
  await button(page, "Back to comments").click();
  await expect(page.getByRole("textbox", { name: "Comment" })).toHaveValue("Better here");
  await button(page, "Compare").click();
  await expect(page.getByText("Your comment goes on version 2.")).toBeVisible();
  await button(page, "Send").click();
  await expect
    .poll(() => owner.client.comments.list({ videoId }))
    .toMatchObject([{ text: "Better here", timestampSeconds: bars.now }]);

  await seek(page, card.now);
  await pickFrom(page, /^Sync/, "By time");
  await expect.poll(frames).toEqual([100, 100]);

  const { home } = device;
  await home.getByRole("link", { name: "Launch cut" }).click();
  await button(home, "Compare").click();
  await pickFrom(home, /^Left/, "Version 2");
  await pickFrom(home, /^Right/, "Version 1");
  await expect(home.getByText("New in v2")).toBeVisible();
  await button(home, "Difference").click();
  await seek(home, chart.now);
  await expect.poll(framesOn(home)).toEqual([250, 175]);
  await expect.poll(() => litShare(home)).toBeGreaterThan(0.008);
  await seek(home, card.now);
  await expect.poll(() => litShare(home)).toBeLessThan(0.003);

  // On a phone held sideways, the bars and the comment box leave room for the pictures.
  await page.setViewportSize({ width: 740, height: 360 });
  await expect
    .poll(async () => (await page.locator(".compare-pictures").boundingBox()).height)
    .toBeGreaterThan(100);
});
