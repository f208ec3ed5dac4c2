import { readFile } from "node:fs/promises";
import { HLS, test, withHlsJs } from "../support/players.ts";
import { clipPath } from "../support/server.ts";
import { expect, quickShare } from "../support/test.ts";

const WORKER = `onactivate = () => clients.claim();
onfetch = (event) => {
  if (event.request.url.includes("/virtual/")) {
    event.respondWith(fetch(event.request.url.replace("/virtual/", "/")).then((real) => new Response(real.body, real)));
  }
};`;

test("reads a file and a stream that only the page's service worker answers", async ({
  site,
  make,
  device,
  popupAt,
  sentFile,
  sharesAndPlays,
}) => {
  site.routes.set("/worker.js", (_, response) =>
    response.writeHead(200, { "content-type": "text/javascript" }).end(WORKER),
  );
  const address = site.page(`<video controls></video><script>
    navigator.serviceWorker.oncontrollerchange = () => { document.querySelector("video").src = "virtual/clip.webm" };
    navigator.serviceWorker.register("/worker.js");
  </script>`);
  const popup = await popupAt(address);
  const { path } = await sentFile(await quickShare(popup));
  expect((await readFile(path)).equals(await readFile(clipPath("clip.webm")))).toBe(true);
  const session = await device.context.newCDPSession(device.source);
  async function listenersOnWindow() {
    const { result } = await session.send("Runtime.evaluate", { expression: "window" });
    const { listeners } = await session.send("DOMDebugger.getEventListeners", { objectId: result.objectId });
    return listeners.map(({ type }) => type).filter((type) => /^(message|reelpass)/.test(type));
  }
  await expect.poll(listenersOnWindow).toEqual([]);

  await make("ts", `-i ${clipPath()} -c copy ${HLS} index.m3u8`);
  await sharesAndPlays("a stream", site.page(withHlsJs("/virtual/ts/index.m3u8")), { duration: 12 });
});
