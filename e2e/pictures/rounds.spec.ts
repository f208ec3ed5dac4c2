import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { HLS, marked, test, withHlsJs } from "../support/players.ts";
import { expect, quickShare } from "../support/test.ts";
import { SAMPLE, shoot } from "./shoot.ts";

test("pictures of versions and collections", async ({
  site,
  folder,
  make,
  server,
  owner,
  device,
  page,
  popupAt,
  sentFile,
}) => {
  await copyFile(SAMPLE, join(folder, "latest.mp4"));
  const address = site.page('<video src="/latest.mp4" controls autoplay muted></video>', {
    title: "Spring launch",
  });
  const token = await quickShare(await popupAt(address));
  const { videoId } = await sentFile(token);
  const { grantToken } = await server.askGrant(token);
  await owner.client.comments.createForShareGrant({
    grantToken,
    authorName: "Client",
    text: "Can it be warmer?",
    timestampSeconds: 3,
  });
  await page.setViewportSize({ width: 1200, height: 640 });
  await page.goto(`${server.url}/share/${token}?t=3`);
  await make("", `-i ${SAMPLE} -vf hue=h=120 -preset ultrafast latest.mp4`);
  const popup = await popupAt(address);
  await expect(popup.getByRole("article")).toBeVisible();
  await shoot(popup, "popup-changed");
  await quickShare(popup, "Share as version 2");
  await expect(page.getByRole("button", { name: "Watch version 2" })).toBeVisible();
  await shoot(page, "newer-version");

  const { collectionId } = await owner.client.collections.create({
    teamId: owner.teamId,
    title: "Spring campaign",
  });
  await owner.client.videos.update({ videoId, collectionId });
  for (const title of ["Teaser", "Trailer, the long cut for the trade fair", "Social"]) {
    await owner.addVideo({ title, collectionId });
  }
  await page.goto((await owner.client.collections.createLink({ collectionId, versions: "all" })).url);
  await expect(page.locator(".tile img")).toHaveCount(4);
  await shoot(page, "grid");
  await page.getByRole("link", { name: "Spring launch" }).click();
  await expect(page.getByText("1 of 4")).toBeVisible();
  await shoot(page, "in-collection");
  await page.getByRole("button", { name: "Compare" }).click();
  await page.getByLabel("Seek").fill("3");
  await page.waitForFunction(() =>
    [...document.querySelectorAll("video")].every((video) => video.readyState > 1 && !video.seeking),
  );
  await shoot(page, "compare");
  await page.getByRole("button", { name: "Wipe" }).click();
  await shoot(page, "wipe");
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole("button", { name: "Side by side" }).click();
  await shoot(page, "compare-phone");
  await page.getByRole("button", { name: "Back to comments" }).click();
  await shoot(page, "in-collection-phone");

  const library = await device.library();
  await library.setViewportSize({ width: 1100, height: 620 });
  await expect(library.getByText("Collection of 4 videos")).toBeVisible();
  await shoot(library, "library-stacks");
  await library.getByRole("link", { name: "Spring campaign" }).click();
  await expect(library.getByRole("button", { name: "Move up" })).toHaveCount(4);
  await shoot(library, "collection-page");
  await library.getByRole("link", { name: "Spring launch" }).click();
  await library.waitForFunction(() => document.querySelector("video")?.readyState > 1);
  await shoot(library, "video-page-versions");
});

test("pictures of choosing a stream, and of recording", async ({ site, make, device, popupAt }) => {
  await make("one", `${marked("red", 400)} ${HLS} index.m3u8`);
  await make("two", `${marked("red", 400)} -vf drawbox=c=blue:t=fill:enable=gte(t\\,2) ${HLS} index.m3u8`);
  const ahead =
    'for (const name of ["index.m3u8", "index0.ts"]) fetch("/one/" + name).then((answer) => answer.blob());';
  let popup = await popupAt(site.page(withHlsJs("/two/index.m3u8", ahead)));
  await expect(popup.locator(".filmstrip img")).toHaveCount(6);
  await shoot(popup, "popup-pick");
  popup = await popupAt(site.page(`<video src="${site.otherUrl}/clip.mp4" controls></video>`));
  await expect(popup.getByRole("button", { name: "Allow on all sites" })).toBeVisible();
  await popup.getByRole("button", { name: "Record…" }).click();
  await shoot(popup, "popup-permission");
  const opening = device.context.waitForEvent("page");
  await popup.getByRole("button", { name: "Record this tab" }).click();
  const recorder = await opening;
  await recorder.setViewportSize({ width: 420, height: 200 });
  await expect(recorder.getByText("Recording 0:01")).toBeVisible();
  await shoot(recorder, "recorder");
});
