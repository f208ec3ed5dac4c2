import { join } from "node:path";
import { marked, test } from "../support/players.ts";
import { pickFrom, pickPlayerOption, pickVersion, preferTimecode } from "../support/review.ts";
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
  await make("", `${marked("red", 400, { seconds: 5 })} -r 24 one.mp4`);
  await make("", `${marked("blue", 800, { seconds: 8, size: "480x360" })} -r 60 two.mp4`);
  const link = await owner.addLink({ path: join(folder, "one.mp4"), versions: "all" });
  await owner.addVideo({ path: join(folder, "two.mp4"), versionOf: link.videoId });
  await preferTimecode(page);
  await page.goto(link.url);
  await pickVersion(page, 1);
  await expect(page.getByRole("button", { name: "Watch version 2" })).toBeVisible();
  await page.getByRole("button", { name: "Compare" }).click();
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

  await page.getByLabel("Seek").fill("4.5");
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect.poll(async () => (await states())[1].currentTime).toBeGreaterThan(6);
  expect((await states())[0].currentTime).toBeCloseTo(5, 0);
  await page.getByRole("button", { name: "Back to comments" }).click();
  await expect(page.locator("video")).toHaveCount(1);

  await device.home.getByRole("link", { name: "Launch cut" }).click();
  await device.home.getByRole("button", { name: "Compare" }).click();
  await device.home.getByRole("button", { name: "Play", exact: true }).click();
  await expect
    .poll(async () => Math.min(...(await statesOn(device.home)()).map(({ currentTime }) => currentTime)))
    .toBeGreaterThan(0.5);
});
