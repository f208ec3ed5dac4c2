import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { clipPath } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { copiedToken, dropFiles, expect, quickShare } from "../support/test.ts";
import { uploadsAt } from "../support/uploads.ts";

const always = () => true;
const cards = (popup) => popup.getByRole("heading", { level: 2 });

test("finds a video by its sources, its own tab, or the page's tags", async ({ site, sharesAndPlays }) => {
  const sources =
    '<source src="/gone.ogv" type="video/x-unknown"><source src="/clip.webm" type="video/webm">';
  await sharesAndPlays(
    "a <source> list, not loaded",
    site.page(`<video preload="none" controls>${sources}</video>`),
    {
      duration: 6,
      isReady: always,
    },
  );
  const clip = await readFile(clipPath());
  site.routes.set("/capped.mp4", ({ headers }, response) => {
    const start = Number(/\d+/.exec(headers.range ?? "0")[0]);
    const part = clip.subarray(start, start + 30_000);
    const range = `bytes ${start}-${start + part.length - 1}/${clip.length}`;
    response.writeHead(206, { "content-range": range, "content-length": part.length }).end(part);
  });
  await sharesAndPlays("a site that caps every answer", site.page('<video src="/capped.mp4"></video>'), {
    duration: 12,
  });
  await sharesAndPlays("a tab that is a file", `${site.url}/clip.mp4`, { duration: 12 });
  await sharesAndPlays("og:video", site.page('<meta property="og:video" content="/clip.mp4?og">'), {
    duration: 12,
    isReady: always,
  });
  const graph = JSON.stringify({
    "@graph": [{ "@type": "VideoObject", name: "Trailer", contentUrl: "/clip.webm?ld" }],
  });
  const blocks = ["{broken", graph]
    .map((text) => `<script type="application/ld+json">${text}</script>`)
    .join("");
  await sharesAndPlays("JSON-LD", site.page(blocks), { duration: 6, isReady: always });
});

test("finds a video in shadow roots and frames, and one that comes after an in-page navigation", async ({
  site,
  sharesAndPlays,
}) => {
  const inShadow = (modes) => `<div></div><script>
    let root = document.querySelector("div");
    for (const mode of ${JSON.stringify(modes)}) root = root.appendChild(document.createElement("div")).attachShadow({ mode });
    root.innerHTML = '<video src="/clip.webm?${modes}" controls></video>';
  </script>`;
  await sharesAndPlays("an open root", site.page(inShadow(["open"])), { duration: 6, isReady: always });
  await sharesAndPlays("closed roots, nested", site.page(inShadow(["closed", "open", "closed"])), {
    duration: 6,
    isReady: always,
  });
  const inner = site.page('<video src="/clip.mp4?framed" controls></video>');
  await sharesAndPlays("a same-origin frame", site.page(`<iframe src="${inner}"></iframe>`), {
    duration: 12,
    isReady: always,
  });
  const app = `<meta property="og:video" content="/clip.webm?stale"><body><script>setTimeout(() => {
    history.pushState(null, "", "/episodes/2");
    document.body.innerHTML = '<video src="/clip.mp4?late" controls></video>';
  }, 200)</script>`;
  await sharesAndPlays("added late", site.page(app), {
    duration: 12,
    isReady: () => document.querySelector("video")?.readyState,
  });
});

test("asks before it looks inside another site's frame", async ({ site, device, popupAt, recipientSees }) => {
  const inner = site
    .page('<video src="/clip.mp4" controls></video>', { title: "Player" })
    .replace(site.url, site.otherUrl);
  await device.agreeInAdvance("http://localhost/*");
  const popup = await popupAt(site.page(`<iframe src="${inner}" width="400" height="300"></iframe>`), always);
  await expect(cards(popup)).toHaveText(["No video on this page"]);
  await expect(popup.getByText("Part of this page comes from localhost")).toBeVisible();
  await popup.getByRole("button", { name: "Look there" }).click();
  await expect(cards(popup)).toHaveText(["Launch cut"]);
  await recipientSees(await quickShare(popup), { duration: 12 });
});

test("lists each video once: playing, then largest, with background loops last", async ({
  site,
  popupAt,
}) => {
  const popup = await popupAt(
    site.page(`
      <video title="Background" src="/clip.webm?1" width="900" autoplay muted loop></video>
      <video title="Small" src="/clip.webm?2" width="200" controls></video>
      <video title="Large" src="/clip.webm?3" width="600" controls></video>
      <video title="Large" src="/clip.webm?3#t=2" width="100" controls></video>
      <video title="Playing" src="/clip.mp4" width="150" autoplay loop controls></video>`),
    () => document.querySelector("[title=Playing]").currentTime > 0,
  );
  await expect(cards(popup)).toHaveText(["Playing", "Large", "Small", "Background"]);
});

test("takes a file picked in the popup or dropped on the library, and refuses one that is no video", async ({
  site,
  device,
  owner,
  folder,
  popupAt,
  recipientSees,
}) => {
  const popup = await popupAt(site.page("<p>Only words</p>"), always);
  await expect(cards(popup)).toHaveText(["No video on this page"]);
  for (const [content, cause] of [
    ["", "The file is empty."],
    ["<!doctype html><p>Log in", "The file is a web page, not a video, a sound file, an image or a PDF."],
  ]) {
    await writeFile(join(folder, "fake.mp4"), content);
    await popup.getByLabel("Share a file").setInputFiles(join(folder, "fake.mp4"));
    await expect(popup.getByRole("alert")).toHaveText(cause);
  }
  await popup.getByLabel("Share a file").setInputFiles(clipPath("clip.webm"));
  const picked = await quickShare(popup);
  await device.closePopup();
  await recipientSees(picked, { duration: 6 });

  await dropFiles(device.home.getByRole("heading", { level: 1 }), clipPath());
  await recipientSees(await copiedToken(device.home), { duration: 12 });
  await expect(device.home.locator("img.poster")).toHaveCount(2);
  const { videoId } = (await owner.links())[1];
  expect((await uploadsAt(device.line.url, owner).download(videoId)).equals(await readFile(clipPath()))).toBe(
    true,
  );
});

test("the shortcut shares the main video, and the context menu the one under the pointer", async ({
  site,
  device,
  popupAt,
  recipientSees,
}) => {
  // A headless browser has no native menu or shortcut, so their events are fired after a click has granted activeTab.
  await popupAt(
    site.page(
      '<video src="/clip.mp4" width="600" controls></video><video src="/clip.webm" width="200" controls></video>',
    ),
  );
  const worker = await device.worker();
  expect(await worker.evaluate(() => chrome.commands.getAll())).toContainEqual(
    expect.objectContaining({ name: "quick-share", shortcut: "Alt+Shift+S" }),
  );
  await worker.evaluate(() => chrome.contextMenus.update("share", { enabled: true }));
  await device.closePopup();
  await worker.evaluate(() => chrome.commands.onCommand.dispatch("quick-share"));
  await recipientSees(await copiedToken(await device.attachToPopup()), { duration: 12 });
  await device.closePopup();
  await worker.evaluate(
    (srcUrl) => chrome.contextMenus.onClicked.dispatch({ menuItemId: "share", srcUrl }),
    `${site.url}/clip.webm`,
  );
  await recipientSees(await copiedToken(await device.attachToPopup()), { duration: 6 });

  const popup = await device.popupOn(device.source);
  await expect(popup.getByRole("button", { name: "Copy link" })).toHaveCount(2);
  await expect(popup.getByText("Copied")).toHaveCount(0);
});
