import { DAY } from "@reelpass/shared/time";
import { expectAccessible } from "../support/accessibility.ts";
import { pickVersion } from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { copiedToken, expect, timeOf, videoOn } from "../support/test.ts";
import { pickFromLinkMenu, pickFromVideoMenu } from "../support/video-page.ts";
import { syncState, test } from "../support/web-library.ts";

test("a link that is ended and reopened offline keeps its guest's comments", async ({
  newBrowser,
  owner,
  server,
  page: guest,
}) => {
  const videoId = await owner.addVideo();
  const { page, line } = await newBrowser(owner, { permissions: ["clipboard-write"] });
  await page.goto(`${line.url}/app#video/${videoId}`);
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await page.getByLabel("Label").fill("Client");
  await page.getByRole("button", { name: "Create link" }).click();
  const token = await copiedToken(page);
  const row = page.getByRole("list", { name: "Links" }).getByRole("listitem");
  await expect(row).toContainText("Shows the newest version to anyone with the link, until");
  await expect.poll(() => server.statusOf(token)).toBe("ok");
  const { grantToken } = await server.askGrant(token);
  await owner.client.comments.createForShareGrant({
    grantToken,
    authorName: "Guest",
    timestampSeconds: 4,
    text: "Too dark",
  });

  line.cut();
  await pickFromLinkMenu(row, "End now");
  await expect(row).toContainText(/Ended.*Showed the newest version.*not in force/);
  await expectAccessible(page);
  line.mend();
  await expect.poll(() => server.statusOf(token), { timeout: 20_000 }).toBe("expired");

  line.cut();
  await row.getByRole("button", { name: "Reopen" }).click();
  const dialog = page.getByRole("dialog", { name: /^Reopen/ });
  await expect(dialog).toContainText(/It will show “.Launch cut.” to anyone with the link/);
  await dialog.getByLabel("Expires").selectOption("30");
  await dialog.getByRole("button", { name: "Reopen" }).click();
  await expect(row.getByRole("button", { name: "Copy link" })).toBeVisible();
  line.mend();
  await expect.poll(() => server.statusOf(token), { timeout: 20_000 }).toBe("ok");
  expect(((await owner.links())[0].expiresAt - Date.now()) / DAY).toBeCloseTo(30, 2);
  await guest.goto(`${server.url}/share/${token}`);
  await expect(guest.getByRole("article")).toContainText("Too dark");
});

test("a video's page opens at a time, keeps the moment between versions, and renames them all", async ({
  newBrowser,
  owner,
}) => {
  const first = await owner.addVideo();
  const second = await owner.addVideo({ versionOf: first, path: clipPath("clip.webm") });
  const { page, line } = await newBrowser(owner, { viewport: { width: 360, height: 740 } });
  const state = () =>
    videoOn(page).evaluate((video) => ({ length: Math.round(video.duration), isPaused: video.paused }));

  await page.goto(`${line.url}/app#video/${first}/t=2`);
  await expect.poll(() => timeOf(page)).toBeCloseTo(2, 1);
  await pickVersion(page, 2);
  await expect.poll(state).toEqual({ length: 6, isPaused: true });
  await expect.poll(() => timeOf(page)).toBeCloseTo(2, 1);
  await expectAccessible(page);
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([360, 740]);

  await videoOn(page).evaluate((video) => Object.assign(video, { playbackRate: 0.1 }).play());
  await pickVersion(page, 1);
  await expect.poll(state).toEqual({ length: 12, isPaused: false });
  await expect.poll(() => videoOn(page).evaluate((video) => video.currentTime)).toBeGreaterThanOrEqual(2);

  await pickFromVideoMenu(page, "Rename");
  await page.getByLabel("Title").fill("Brewery film");
  await page.getByRole("button", { name: "Rename" }).click();
  await expect(syncState(page)).toHaveText("Synced");
  const titleOf = async (videoId) => (await owner.client.videos.get({ videoId })).title;
  await expect
    .poll(() => Promise.all([first, second].map(titleOf)))
    .toEqual(["Brewery film", "Brewery film"]);
});
