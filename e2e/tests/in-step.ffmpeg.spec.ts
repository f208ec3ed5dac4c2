import { makeWith } from "../../server/src/testing/numbered-clips.ts";
import { setWrongClock } from "../support/far-away.ts";
import { numberOnShow } from "../support/numbered.ts";
import { pickPlayerChoice } from "../support/player-pages.ts";
import { pickFrom } from "../support/review.ts";
import { expect, timeOf, videoOn } from "../support/test.ts";
import { barOf, join, startSession } from "../support/together.ts";
import { test } from "../support/web-library.ts";

const CLIP = "NUMBERED -f lavfi -i sine=440:d=200 -c:v libx264 -preset ultrafast -g 10 -c:a aac";

const frameOn = (page) => videoOn(page).evaluate(numberOnShow);
const isPaused = (page) => videoOn(page).evaluate((video) => video.paused);

test("a guest with a wrong clock sees the presenter's frame, in any quality", async ({
  newBrowser,
  owner,
  folder,
}) => {
  const path = await makeWith(folder, "cut.mp4", CLIP, { size: "640x360", rate: "5", seconds: 200 });
  const { videoId, url } = await owner.addLink({ path, label: "Client" });
  await expect
    .poll(async () => (await owner.client.videos.get({ videoId })).status, { timeout: 60_000 })
    .toBe("ready");
  const { page: presenter, line } = await newBrowser(owner);
  await presenter.goto(`${line.url}/app#video/${videoId}/t=20`);
  await expect.poll(() => frameOn(presenter)).toBe(100);
  await startSession(presenter, "Client");
  const { page: guest, context } = await newBrowser();
  await context.addInitScript(setWrongClock, -3_600_000);
  await guest.goto(url);
  await join(guest);
  await expect.poll(() => frameOn(guest)).toBe(100);

  await test.step("quick steps", async () => {
    for (const key of ["ArrowRight", "ArrowRight", "Shift+ArrowRight", "ArrowLeft"]) {
      await presenter.keyboard.press(key);
    }
    await expect.poll(() => Promise.all([presenter, guest].map(frameOn))).toEqual([111, 111]);
  });

  await test.step("a change of quality is not looking around", async () => {
    await pickPlayerChoice(guest, "Quality", "240p");
    await expect.poll(() => videoOn(guest).evaluate((video) => video.videoHeight)).toBe(240);
    await presenter.keyboard.press("ArrowRight");
    await expect.poll(() => frameOn(guest)).toBe(112);
  });

  await test.step("speed, play and pause", async () => {
    await pickFrom(presenter, /speed/i, "0.5×");
    await presenter.locator("media-play-button").click();
    await expect.poll(async () => !(await isPaused(guest)) && (await timeOf(guest))).toBeGreaterThan(23.5);
    await expect(guest.getByRole("button", { name: /speed/i })).toHaveText("Speed: 0.5×");
    await presenter.locator("media-play-button").click();
    await expect.poll(() => isPaused(presenter)).toBe(true);
    const frame = Math.floor(5 * (await timeOf(presenter)));
    await expect.poll(() => Promise.all([presenter, guest].map(frameOn))).toEqual([frame, frame]);
  });

  await test.step("a step of their own, and back", async () => {
    const frame = await frameOn(presenter);
    await guest.keyboard.press("ArrowLeft");
    await expect.poll(() => frameOn(guest)).toBe(frame - 1);
    await barOf(guest)
      .getByRole("button", { name: /^Back to/ })
      .click();
    await expect.poll(() => frameOn(guest)).toBe(frame);
  });
});
