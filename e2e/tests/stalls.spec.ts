import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { timerOn } from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { test as base, expect, play, timeOf, videoOn } from "../support/test.ts";

const stateOf = (page) =>
  videoOn(page).evaluate(({ ended, paused, readyState, playbackRate }) => ({
    ended,
    paused,
    readyState,
    playbackRate,
    loads: window.loads,
  }));

const test = base.extend({
  async page({ page }, use) {
    // The video starts to load before it is on the page, so its events are out of the window's reach.
    await page.addInitScript(() => {
      const source = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, "src");
      window.loads = 0;
      Object.defineProperty(HTMLMediaElement.prototype, "src", {
        ...source,
        set(url) {
          window.loads += 1;
          source.set.call(this, url);
        },
      });
    });
    await use(page);
  },

  /** Has the page's video come from a server of the test's own, which sends each range with `sendBody`. */
  async serveVideo({ page }, use) {
    const clip = await readFile(clipPath("clip.mp4"));
    const server = createServer();
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use(async (sendBody) => {
      server.on("request", (request, response) => {
        const start = Number(/\d+/.exec(request.headers.range)[0]);
        response.writeHead(206, {
          "accept-ranges": "bytes",
          "content-type": "video/mp4",
          "content-length": clip.length - start,
          "content-range": `bytes ${start}-${clip.length - 1}/${clip.length}`,
        });
        sendBody(response, clip.subarray(start));
      });
      await page.route("**/*", (route) =>
        route.request().resourceType() === "media"
          ? route.continue({ url: `http://127.0.0.1:${server.address().port}/` })
          : route.continue(),
      );
    });
    server.closeAllConnections();
    server.close();
  },
});

async function openNumberedClip(owner, page) {
  await page.goto((await owner.addLink({ path: clipPath("numbered.mp4") })).url);
  await expect(timerOn(page)).toBeVisible();
  await expect.poll(() => stateOf(page)).toMatchObject({ readyState: 4 });
}

/** Seeks, seeks on and seeks back, while the page is too busy to learn that the first seek has ended. */
async function seekThereAndBack(page, by) {
  await videoOn(page).evaluate((video, means) => {
    const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    const seek = (key, currentTime) =>
      means === "keys" ? press(key) : Object.assign(video, { currentTime });
    seek("ArrowRight", 1);
    const busyUntil = performance.now() + 500;
    while (performance.now() < busyUntil) {
      // This stands in for a loaded machine.
    }
    seek("ArrowRight", 2);
    seek("ArrowLeft", 1);
  }, by);
  await expect.poll(() => videoOn(page).evaluate((video) => video.seeking)).toBe(false);
  for (let count = 0; count < 3; count++) {
    await page.keyboard.press("l");
  }
}

test("stepping on and back during a seek does not jam the player", async ({ owner, page }) => {
  await openNumberedClip(owner, page);
  await seekThereAndBack(page, "keys");
  await expect.poll(() => stateOf(page)).toMatchObject({ ended: true, loads: 1 });
});

test("a player that the browser has jammed carries on at the same speed", async ({ owner, page }) => {
  await openNumberedClip(owner, page);
  await seekThereAndBack(page, "script");
  // Loads are not counted here: a browser in which this no longer jams needs no second one.
  await expect.poll(() => stateOf(page)).toMatchObject({ ended: true, playbackRate: 4 });
});

test("a video whose response hangs carries on from its place @idle", async ({ owner, page, serveVideo }) => {
  let isHanging = true;
  await serveVideo((response, body) =>
    isHanging ? response.write(body.subarray(0, -10_000)) : response.end(body),
  );
  await page.goto(`${(await owner.addLink()).url}?t=4`);
  await play(page);
  await expect.poll(() => stateOf(page)).toMatchObject({ paused: false, readyState: 2, loads: 1 });
  const stalledAt = await timeOf(page);
  await videoOn(page).evaluate((video) =>
    video.addEventListener("loadeddata", () => Object.assign(window, { resumedAt: video.currentTime })),
  );
  isHanging = false;
  await expect.poll(() => stateOf(page), { timeout: 40_000 }).toMatchObject({ ended: true, loads: 2 });
  expect(await page.evaluate(() => window.resumedAt)).toBeCloseTo(stalledAt, 0);
});

test("a video whose first response hangs loads by itself @idle", async ({ owner, page, serveVideo }) => {
  let requests = 0;
  await serveVideo((response, body) => (++requests === 1 ? response.flushHeaders() : response.end(body)));
  await page.goto((await owner.addLink()).url, { waitUntil: "commit" });
  await expect
    .poll(() => stateOf(page), { timeout: 40_000 })
    .toMatchObject({ readyState: 4, paused: true, loads: 2 });
});

test("a video that buffers on a slow line is left alone @idle", async ({ owner, page, serveVideo }) => {
  // At 4 kB a second the wait for the clip's end is 20 seconds, well over the limit for a stall.
  await serveVideo((response, body) => {
    let sent = 0;
    const timer = setInterval(() => {
      response.write(body.subarray(sent, sent + 1000));
      sent += 1000;
    }, 250);
    response.on("close", () => clearInterval(timer));
  });
  await page.goto(`${(await owner.addLink()).url}?t=11`, { waitUntil: "commit" });
  await videoOn(page).evaluate((video) => void video.play());
  await expect.poll(() => stateOf(page), { timeout: 60_000 }).toMatchObject({ ended: true, loads: 1 });
});

test("a slow seek just after the first frame does not leave the poster over the picture", async ({
  owner,
  page,
  serveVideo,
}) => {
  const link = await owner.addLink();
  const poster = new Blob([await page.screenshot({ type: "jpeg" })], { type: "image/jpeg" });
  await owner.call("PUT", `/videos/${link.videoId}/poster`, poster);
  const rest = [];
  await serveVideo((response, body) => {
    response.write(body.subarray(0, 66_000));
    rest.push(() => response.end(body.subarray(66_000)));
  });
  await page.addInitScript(() => {
    const create = document.createElement.bind(document);
    document.createElement = (...args) => {
      const element = create(...args);
      element.addEventListener("loadeddata", () => Object.assign(element, { currentTime: 11.5 }));
      return element;
    };
  });
  await page.goto(link.url, { waitUntil: "commit" });
  await expect(videoOn(page)).toHaveJSProperty("currentTime", 11.5);
  // Past the moment at which a video with no picture yet is given its poster.
  await page.waitForTimeout(1500);
  await expect(videoOn(page)).toHaveJSProperty("seeking", true);
  for (const send of rest) {
    send();
  }
  await expect(videoOn(page)).toHaveJSProperty("seeking", false);
  await expect(videoOn(page)).toHaveJSProperty("poster", "");
});
