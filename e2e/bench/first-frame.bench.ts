// From opening a link, or sending its password, until the picture shows and Play works, on a slow processor.
import { join } from "node:path";
import { throttle, watchForFrame } from "../support/first-frame.ts";
import { ffmpeg } from "../support/media.ts";
import { startServer } from "../support/server.ts";
import { test } from "../support/shared-storage.ts";
import { expect } from "../support/test.ts";
import { inTurns, report } from "./measure.ts";

const PASSWORD = "open sesame";
const SLOWDOWN = 4;

/** For `addInitScript`. Notes when a form is sent, when the video first has controls, and when the page's own come. */
function watchForControls() {
  const when = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (document.querySelector(selector)) {
          observer.disconnect();
          requestAnimationFrame(() => resolve(performance.now()));
        }
      });
      observer.observe(document, { childList: true, subtree: true });
    });
  window.startedAt = 0;
  addEventListener("submit", ({ timeStamp }) => Object.assign(window, { startedAt: timeStamp }), true);
  window.anyControls = when("video[controls], media-play-button");
  window.ownControls = when("media-play-button");
}

function kilobytesOfScript(before) {
  const scripts = performance
    .getEntriesByType("resource")
    .filter(({ name, responseEnd }) => name.endsWith(".js") && responseEnd < before);
  // The page itself counts, since it holds a script.
  const entries = [...performance.getEntriesByType("navigation"), ...scripts];
  return entries.reduce((sum, entry) => sum + entry.encodedBodySize, 0) / 1000;
}

async function timeToPlay(browser, url, password?) {
  const page = await browser.newPage();
  await page.addInitScript(watchForFrame);
  await page.addInitScript(watchForControls);
  await throttle(page, 10);
  const session = await page.context().newCDPSession(page);
  // A new context's renderer is still starting, which would be counted as loading.
  await page.waitForTimeout(1000);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.goto(url, { waitUntil: "commit" });
  if (password) {
    await page.getByLabel("Password").pressSequentially(password, { delay: 100 });
    await page.keyboard.press("Enter");
  }
  const [frame, controls, whole, start] = await page.evaluate(async () => [
    await window.firstFrame,
    await window.anyControls,
    document.getElementById("root") ? await window.ownControls : 0,
    window.startedAt,
  ]);
  const kilobytes = await page.evaluate(kilobytesOfScript, frame);
  expect(await page.locator("video").evaluate((video) => video.videoHeight)).toBe(720);
  await page.close();
  return { time: Math.max(frame, controls) - start, whole, kilobytes };
}

async function addLinks(server, path) {
  const owner = await server.owner();
  const { url, token, videoId } = await owner.addLink({ path });
  // Its poster and thumbnails are made first, so that they take the processor from neither page.
  await expect
    .poll(async () => (await owner.client.videos.getByShareGrant(await server.askGrant(token))).thumbnails)
    .not.toBe(null);
  const guarded = await owner.addLink({ videoId, password: PASSWORD });
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Job" });
  await owner.client.videos.update({ videoId, collectionId });
  const grouped = await owner.client.collections.createLink({ collectionId });
  return { open: url, guarded: guarded.url, collection: `${grouped.url}?v=${videoId}` };
}

test("share link to picture and Play", async ({ browser, server, storage, site, folder }) => {
  await ffmpeg(
    folder,
    "-f lavfi -i testsrc2=duration=30:size=1280x720:rate=30 -f lavfi -i sine=duration=30 -preset veryfast -b:v 2500k -movflags +faststart cut.mp4",
  );
  const shared = await startServer(join(folder, "on-postgres"), storage);
  const sqlite = await addLinks(server, join(folder, "cut.mp4"));
  const postgres = await addLinks(shared, join(folder, "cut.mp4"));
  const bareUrl = site.page('<video src="/cut.mp4" preload="auto" controls></video>');
  const { bare, ...cases } = await inTurns(7, {
    "An open link": () => timeToPlay(browser, sqlite.open),
    "An open link, on PostgreSQL": () => timeToPlay(browser, postgres.open),
    "A collection's video": () => timeToPlay(browser, sqlite.collection),
    "A password": () => timeToPlay(browser, sqlite.guarded, PASSWORD),
    "A password, on PostgreSQL": () => timeToPlay(browser, postgres.guarded, PASSWORD),
    bare: () => timeToPlay(browser, bareUrl),
  });
  await shared.stop();
  const beside = ["a bare `<video controls>`", bare.time];
  for (const [name, { time }] of Object.entries(cases)) {
    report(`${name}: until the picture shows and Play works`, "ms", time, beside, { atMost: 1.3 });
  }
  const { whole, kilobytes } = cases["An open link"];
  report("An open link: until the page's own controls show", "ms", whole, beside);
  report("Compressed script before the picture", "kB", kilobytes, undefined, { under: 150 });
});
