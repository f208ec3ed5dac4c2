import { readFile } from "node:fs/promises";
import { clipPath, PASSWORD } from "../support/server.ts";
import { expect } from "../support/test.ts";
import { uploadsAt } from "../support/uploads.ts";
import { KEYS, test } from "../support/webkit.ts";

// WebKitGTK now and then paints nothing after a paused seek, so the journeys read the players' clocks.

const timecode = () => document.querySelector("[role=timer]")?.textContent;
/** In the page: the time of the video that is furthest behind. */
const leastTime = () =>
  Math.min(...[...document.querySelectorAll("video")].map((video) => video.currentTime));
const shownLink = () => document.querySelector("[aria-label=Link]")?.value;

/** In the page: whether a screenshot has anything but black in the middle of the player. */
async function showsPicture(screenshot) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${screenshot}` });
  await image.decode();
  const { x, y, width, height } = document.querySelector(".player video").getBoundingClientRect();
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const row = context.getImageData(x, y + height / 2, width / 3, 1).data;
  return row.some((value, index) => index % 4 < 3 && value > 128);
}

test("in WebKit, the first frame still shows once the controls have loaded", async ({ owner, webkit }) => {
  const { url } = await owner.addLink();
  // A page that happens to paint nothing is loaded again.
  await expect(async () => {
    await webkit.goto(url);
    await webkit.poll(() => document.querySelector(".player video")?.readyState).toBeGreaterThan(1);
    const isShowing = async () => webkit.evaluate(showsPicture, await webkit.send("/screenshot"));
    await expect.poll(isShowing, { timeout: 3000 }).toBe(true);
  }).toPass({ timeout: 60_000 });
});

test("in WebKit, a recipient opens a moment behind a password, comments, plays and approves", async ({
  owner,
  webkit,
}) => {
  const { url } = await owner.addLink({ password: "open sesame" });
  await webkit.goto(`${url}?t=3`);
  await webkit.type("[name=password]", `open sesame${KEYS.enter}`);
  await webkit.poll(timecode).toBe("0:03");
  await webkit.type("[aria-label='Your name']", "Ana");
  await webkit.type("textarea", `Too dark${KEYS.enter}`);
  await webkit.poll(() => document.querySelector("article")?.textContent).toContain("Too dark");

  await webkit.click("media-play-button");
  await webkit.poll(leastTime).toBeGreaterThan(4);
  await webkit.click(".comment-text span", "Too dark");
  await webkit.poll(timecode).toBe("0:03");
  await webkit.click("button", "Finish review");
  await webkit.click("[value=approved]");
  await webkit.click("button", "Send review");
  await webkit.expectText("has been told");
  await webkit.click("[role=dialog] button", "Done");
  await webkit.poll(() => document.querySelector("header .verdict")?.textContent).toContain("Approved");

  await webkit.click("[aria-label='More options']");
  await webkit.click("[role=menuitem]", "What the sender sees");
  await webkit.expectText("Your IP address is not stored");
  await webkit.click("[role=dialog] [aria-label=Close]");
  await webkit.goto(url);
  await webkit.expectText("Too dark");
});

test("in WebKit, Compare keeps playing after a video falls out of step, and after a pause", async ({
  owner,
  webkit,
}) => {
  const { url, videoId } = await owner.addLink({ versions: "all" });
  await owner.addVideo({ versionOf: videoId });
  await webkit.goto(url);
  await webkit.click("button", "Compare");
  await webkit.click(".compare button", "Play");
  await webkit.poll(leastTime).toBeGreaterThan(0.3);
  const knockedAt = await webkit.evaluate(() => {
    const video = document.querySelector("video");
    video.playbackRate = 1.5;
    return video.currentTime;
  });
  await webkit.poll(leastTime).toBeGreaterThan(knockedAt + 2);

  await webkit.click("button", "Pause");
  const times = await webkit.evaluate(() =>
    [...document.querySelectorAll("video")].map((each) => each.currentTime),
  );
  expect(times[0]).toBeCloseTo(times[1], 1);
  await webkit.click("button", "Play");
  await webkit.poll(leastTime).toBeGreaterThan(times[0] + 1);
});

test("in a private WebKit window, the library uploads a file, copies its links, and plays it", async ({
  server,
  owner,
  webkit,
}) => {
  await webkit.goto(`${server.url}/app`);
  await webkit.type("[name=email]", owner.email);
  await webkit.type("[name=password]", `${PASSWORD}${KEYS.enter}`);
  await webkit.expectText("Synced");
  await webkit.type("input[type=file]", clipPath());
  await expect.poll(() => owner.links()).toHaveLength(1);
  const [{ videoId, url }] = await owner.links();
  await expect.poll(async () => (await owner.client.videos.get({ videoId })).status).toBe("ready");
  const uploaded = await uploadsAt(server.url, owner).download(videoId);
  expect((await readFile(clipPath())).equals(Buffer.from(uploaded))).toBe(true);
  await webkit.poll(() => document.querySelector(".video-tile img")?.naturalWidth).toBeGreaterThan(0);

  async function clipboard() {
    await webkit.click(".search-button");
    const pasted = await webkit.paste("[role=combobox]");
    await webkit.type("[role=combobox]", KEYS.escape);
    return pasted;
  }

  // Picking a file is not a click, so its link takes one.
  await webkit.click(".action-result button", "Copy");
  await webkit.expectText("Copied");
  expect(await clipboard()).toBe(url);
  await webkit.click(".action-result > button");

  await webkit.click(".video-tile [aria-haspopup=menu]");
  await webkit.click("[role=menuitem]", "Share…");
  await webkit.click("button", "New link");
  await webkit.click("button", "Create link");
  await webkit.expectText("Copied");
  const second = await webkit.evaluate(shownLink);
  expect(second).not.toBe(url);
  await webkit.click("[role=dialog] [aria-label=Close]");
  await webkit.poll(() => document.querySelector("[role=dialog]")?.textContent).toBeFalsy();
  expect(await clipboard()).toBe(second);

  await webkit.click("h2 a");
  await webkit.click("button", "Play video");
  await webkit.poll(leastTime).toBeGreaterThan(0.5);
});
