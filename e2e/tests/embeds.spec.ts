// YouTube and Vimeo are stand-ins here, written from their documented player APIs: no test leaves loopback.
import { readFile } from "node:fs/promises";
import { clipPath } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { expect, quickShare } from "../support/test.ts";

const clip = `data:video/webm;base64,${(await readFile(clipPath("clip.webm"))).toString("base64")}`;

/** The IFrame Player API: `YT.Player` on an existing frame, and the global that says it is ready. */
function youtubeApi() {
  const PlayerState = { UNSTARTED: -1, ENDED: 0, PLAYING: 1, PAUSED: 2, BUFFERING: 3, CUED: 5 };
  function Player(frame, { events }) {
    let info;
    const listeners = [];
    const set = (changes) => frame.contentWindow.postMessage(changes, "*");
    addEventListener("message", ({ source, data }) => {
      if (source === frame.contentWindow) {
        const before = info;
        info = data;
        if (!before) {
          events.onReady({ target: this });
        } else if (before.state !== info.state) {
          for (const listener of listeners) {
            listener({ data: info.state });
          }
        }
      }
    });
    Object.assign(this, {
      addEventListener: (name, listener) => name === "onStateChange" && listeners.push(listener),
      playVideo: () => set({ paused: false }),
      pauseVideo: () => set({ paused: true }),
      seekTo: (currentTime) => set({ currentTime }),
      getPlayerState: () => info?.state ?? PlayerState.UNSTARTED,
      getCurrentTime: () => info?.currentTime ?? 0,
      getDuration: () => info?.duration ?? 0,
      getPlaybackRate: () => 1,
      getVideoLoadedFraction: () => 1,
      getVolume: () => 100,
      isMuted: () => false,
      getOption: () => [],
    });
  }
  window.YT = { Player, PlayerState };
  window.onYouTubeIframeAPIReady();
}

function youtubeFrame(video) {
  addEventListener("message", ({ data: { paused, currentTime } }) => {
    if (paused === undefined) {
      video.currentTime = currentTime;
    } else {
      video[paused ? "pause" : "play"]();
    }
  });
  setInterval(
    () =>
      parent.postMessage(
        { state: video.paused ? 2 : 1, currentTime: video.currentTime, duration: video.duration },
        "*",
      ),
    50,
  );
}

/** player.js's messages: `{ method, value }` each way, and `{ event, data }` for what was subscribed to. */
function vimeoFrame(video) {
  const send = (message) => parent.postMessage(message, "*");
  const emit = (event) => send({ event, data: { seconds: video.currentTime, duration: video.duration } });
  const methods = {
    addEventListener: (name) =>
      name === "loaded" ? emit(name) : video.addEventListener(name, () => emit(name)),
    play: () => void video.play(),
    pause: () => video.pause(),
    setCurrentTime: (currentTime) => Object.assign(video, { currentTime }).currentTime,
    getDuration: () => video.duration,
    getCurrentTime: () => video.currentTime,
    getMuted: () => false,
    getVolume: () => 1,
    getTextTracks: () => [],
  };
  addEventListener("message", ({ data: { method, value } }) =>
    send({ method, value: methods[method]?.(...[value].flat()) }),
  );
  emit("ready");
}

async function standIn(context) {
  const html = (route, body) => route.fulfill({ contentType: "text/html; charset=utf-8", body });
  const frame = (script) => (route) =>
    html(
      route,
      `<video controls src="${clip}"></video><script>const video = document.querySelector("video"); video.onloadeddata = () => (${script})(video)</script>`,
    );
  await context.route("https://www.youtube.com/iframe_api", (route) =>
    route.fulfill({ contentType: "text/javascript", body: `(${youtubeApi})()` }),
  );
  await context.route(/^https:\/\/www\.youtube(-nocookie)?\.com\/embed\/aaaaaaaaaaa/, frame(youtubeFrame));
  await context.route(/^https:\/\/player\.vimeo\.com\/video\/12345\?.*h=abcdef0123/, frame(vimeoFrame));
  await context.route(/^https:\/\/(www\.youtube\.com\/watch|vimeo\.com\/12345)/, (route) =>
    html(route, `<title>Keynote - YouTube</title><video src="${clip}"></video>`),
  );
}

for (const [provider, ownPage, framed] of [
  [
    "YouTube",
    "https://www.youtube.com/watch?v=aaaaaaaaaaa&list=x",
    "https://www.youtube.com/embed/aaaaaaaaaaa?rel=0",
  ],
  ["Vimeo", "https://vimeo.com/12345/abcdef0123", "https://player.vimeo.com/video/12345?h=abcdef0123"],
]) {
  test(`${provider} is shared as its own player, from its page or a frame, and takes comments`, async ({
    device,
    site,
    server,
    owner,
    page,
    popupAt,
  }) => {
    await Promise.all([standIn(device.context), standIn(page.context())]);
    let popup = await popupAt(ownPage, () => true);
    await expect(popup.getByRole("region", { name: "Keynote" })).toContainText(
      `${provider}'s own player, with no download. A password guards the Reelpass page`,
    );
    await quickShare(popup);
    popup = await popupAt(
      site.page(`<iframe src="${framed}" width="400" height="300"></iframe>`),
      () => true,
    );
    const token = await quickShare(popup);
    await expect(popup.getByRole("listitem")).toHaveCount(2);
    await popup.getByRole("button", { name: "Options" }).click();
    await expect(popup.getByLabel("Allow downloads")).toHaveCount(0);

    await page.goto(`${server.url}/share/${token}?t=2`);
    const video = page.frameLocator("iframe").frameLocator("iframe").locator("video");
    const timecode = page.getByRole("timer", { name: "Timecode" });
    await expect(page.getByText("0:02 / 0:06")).toBeVisible();
    await page.keyboard.press("k");
    await expect(timecode).toHaveText(/0:0[3-5]/);
    await page.getByLabel("Your name").fill("Guest");
    await page.getByRole("textbox", { name: "Comment" }).fill("About here");
    await expect
      .poll(() =>
        video.evaluate((element) => [
          element.paused,
          element.videoHeight,
          element.webkitAudioDecodedByteCount > 0,
        ]),
      )
      .toEqual([true, 180, true]);
    await page.getByRole("button", { name: "Send" }).click();
    await expect(page.getByRole("article")).toContainText(/0:0[3-6].*About here/);

    await device.closePopup();
    await device.home.bringToFront();
    await device.home.getByRole("link", { name: "Keynote" }).click();
    await expect(device.home.getByText("0:00 / 0:06")).toBeVisible();
    await device.home.getByRole("button", { name: "Export comments" }).click();
    await expect(device.home.getByLabel("this video's is not known")).toBeEmpty();
    await owner.client.videos.remove((await owner.links())[0]);
    await expect(page.locator("iframe")).toHaveCount(0);
  });
}
