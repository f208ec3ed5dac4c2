import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:https";
import { makeCertificate } from "../setup/certificate.js";
import { clipPath } from "./server.ts";

// Stand-ins for YouTube and Vimeo, written from the messages that their own player libraries send: no test leaves loopback.

export const REFUSED = { youtube: "bbbbbbbbbbb", vimeo: "999" };

function youtubeFrame(video, isRefused) {
  const send = (event, info) => parent.postMessage(JSON.stringify({ event, info }), "*");
  const info = () => ({
    playerState: video.paused ? 2 : 1,
    currentTime: video.currentTime,
    duration: isRefused ? 0 : video.duration,
    playbackRate: video.playbackRate,
    availablePlaybackRates: [0.5, 1, 2],
  });
  const commands = {
    addEventListener: (name) => isRefused && name === "onError" && send("onError", 150),
    playVideo: () => video.play(),
    pauseVideo: () => video.pause(),
    seekTo: (currentTime) => Object.assign(video, { currentTime }),
    setPlaybackRate: (playbackRate) => Object.assign(video, { playbackRate }),
  };
  let timer;
  addEventListener("message", ({ data }) => {
    const { event, func, args } = JSON.parse(data);
    if (event === "command") {
      commands[func](...args);
    } else if (!timer) {
      send("initialDelivery", info());
      timer = setInterval(() => send("infoDelivery", info()), 50);
    }
  });
}

/** A free account's player, which does not change speed. */
function vimeoFrame(video, isRefused) {
  const send = (message) => parent.postMessage(JSON.stringify(message), "*");
  const emit = (event) => send({ event, data: { seconds: video.currentTime, duration: video.duration } });
  const methods = {
    ping: () => true,
    addEventListener: (name) => video.addEventListener(name, () => emit(name)),
    play: () => void video.play(),
    pause: () => video.pause(),
    setCurrentTime: (currentTime) => Object.assign(video, { currentTime }).currentTime,
    getDuration: () => video.duration,
  };
  if (isRefused) {
    send({ event: "error", data: { name: "PrivacyError", method: "ready" } });
    return;
  }
  addEventListener("message", ({ data }) => {
    const { method, value } = JSON.parse(data);
    send(
      methods[method]
        ? { method, value: methods[method](value) }
        : { event: "error", data: { name: "Error", method } },
    );
  });
  emit("ready");
}

/** What a provider's script would do, were it hostile: it reads the web library's token through any window in reach. */
async function pry() {
  const done = (request) =>
    new Promise((resolve, reject) =>
      Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }),
    );
  async function tokenIn(place) {
    for (const { name } of await place.indexedDB.databases()) {
      const database = await done(place.indexedDB.open(name));
      if (database.objectStoreNames.contains("session")) {
        return (await done(database.transaction("session").objectStore("session").get("session")))
          .deviceToken;
      }
    }
    return "nothing";
  }
  window.pried = await Promise.all(
    [window, parent, top].map((place) => tokenIn(place).catch(({ name }) => name)),
  );
}

export async function startProviders(folder) {
  const { certificate, key } = makeCertificate(folder);
  const clip = `data:video/webm;base64,${(await readFile(clipPath("clip.webm"))).toString("base64")}`;
  const server = createServer(
    { cert: await readFile(certificate), key: await readFile(key) },
    ({ url, headers }, response) => {
      if (url === "/iframe_api" || url === "/api/player.js") {
        response.writeHead(200, { "content-type": "text/javascript" }).end(`(${pry})()`);
        return;
      }
      const frame = url.startsWith("/embed/") ? youtubeFrame : url.startsWith("/video/") && vimeoFrame;
      // An unlisted Vimeo video plays only with its hash.
      const isRefused =
        url.includes(REFUSED.youtube) || (frame === vimeoFrame && !url.includes("h=abcdef0123"));
      const script =
        frame &&
        `const video = document.querySelector("video"); video.onloadeddata = () => (${frame})(video, ${isRefused})`;
      const title = headers.host.includes("vimeo") ? "Keynote on Vimeo" : "(2) Keynote - YouTube";
      response
        .writeHead(200, { "content-type": "text/html; charset=utf-8" })
        .end(
          `<title>${title}</title><video controls src="${clip}"></video><script>${script}</script><script src="/iframe_api"></script>`,
        );
    },
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const maps = ["*youtube*.com", "*vimeo.com"].map(
    (host) => `MAP ${host} 127.0.0.1:${server.address().port}`,
  );
  return {
    browserArgs: [
      "--ignore-certificate-errors",
      "--no-proxy-server",
      `--host-resolver-rules=${maps.join(", ")}, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
    ],
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
