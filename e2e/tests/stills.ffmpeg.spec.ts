import { readFile } from "node:fs/promises";
import { framesOf, makeWith, pictureOf } from "../../server/src/testing/numbered-clips.ts";
import { test } from "../support/mail.ts";
import { numberOnShow } from "../support/numbered.ts";
import { pickPlayerChoice } from "../support/player-pages.ts";
import { pickPlayerOption, playerMenu } from "../support/review.ts";
import { expect, videoOn } from "../support/test.ts";

/** Stored at 480 by 360, and shown at 640 by 360. */
const makeAnamorphic = (folder) =>
  makeWith(folder, "wide.mp4", "NUMBERED -vf setsar=4/3 -c:v libx264 -preset ultrafast", {
    size: "480x360",
    seconds: 3,
  });

async function goToFrame(page, frame) {
  await expect(playerMenu(page)).toBeVisible();
  await expect.poll(() => videoOn(page).evaluate((video) => video.readyState)).toBeGreaterThan(1);
  await videoOn(page).evaluate(
    (video, time) => Object.assign(video, { currentTime: time }),
    (frame + 0.5) / 25,
  );
}

async function saveStill(page, folder) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    pickPlayerOption(page, "Save this frame"),
  ]);
  const name = download.suggestedFilename();
  const path = `${folder}/${name}`;
  await download.saveAs(path);
  const png = await readFile(path);
  const [{ number }] = await framesOf(path);
  return { name, size: [png.readUInt32BE(16), png.readUInt32BE(20)], number, path, png };
}

test("a guest saves the exact frame at full size from a small rendition, and only where downloads are on", async ({
  owner,
  page,
  folder,
}) => {
  const { url, videoId } = await owner.addLink({ path: await makeAnamorphic(folder), allowDownload: true });
  await page.goto(url);
  await goToFrame(page, 57);
  const expected = { name: "Launch cut 0-02.png", size: [640, 360], number: 57 };
  const fromFile = await saveStill(page, folder);
  expect(fromFile).toMatchObject(expected);

  await pickPlayerChoice(page, "Quality", "240p");
  await expect.poll(() => videoOn(page).evaluate((video) => video.videoHeight)).toBe(240);
  await expect.poll(() => videoOn(page).evaluate(numberOnShow)).toBe(57);
  const fromStream = await saveStill(page, folder);
  expect(fromStream).toMatchObject(expected);
  expect(fromStream.png.equals(fromFile.png)).toBe(true);

  await page.goto((await owner.addLink({ videoId, allowDownload: false })).url);
  await playerMenu(page).click();
  await expect(page.getByRole("menuitem", { name: "Zoom" })).toBeVisible();
  await expect(page.getByRole("menuitem", { name: "Save this frame" })).toHaveCount(0);
});

test("the extension saves a frame of a video on another origin", async ({
  owner,
  device: { home },
  folder,
}) => {
  await owner.addLink({ path: await makeAnamorphic(folder) });
  await home.getByRole("link", { name: "Launch cut" }).click();
  await goToFrame(home, 31);
  expect(await saveStill(home, folder)).toMatchObject({
    name: "Launch cut 00-00-01-06.png",
    size: [640, 360],
    number: 31,
  });
});

test("a viewer's watermark stays in sight when zoomed, and is burnt into a still", async ({
  owner,
  mailbox,
  page,
  folder,
}) => {
  const email = "client@example.com";
  const link = { path: await makeAnamorphic(folder), allowDownload: true, audience: email, watermark: true };
  await page.goto((await owner.addLink(link)).url);
  await page.getByLabel("Your email").fill(email);
  await page.keyboard.press("Enter");
  await expect.poll(() => mailbox.codeFor(email)).toBeTruthy();
  await page.getByLabel("Code from the email").fill(mailbox.codeFor(email));
  await page.keyboard.press("Enter");
  // The first frame is all black.
  await goToFrame(page, 0);
  await pickPlayerChoice(page, "Zoom", "800%");
  await expect(page.locator(".watermark span").first()).toBeInViewport({ ratio: 1 });
  const { width, height, pixel } = await pictureOf((await saveStill(page, folder)).path);
  const reds = Array.from(
    { length: width * height },
    (_, at) => pixel(at % width, Math.floor(at / width))[0],
  );
  expect(reds.filter((red) => red > 50).length).toBeGreaterThan(1000);
});
