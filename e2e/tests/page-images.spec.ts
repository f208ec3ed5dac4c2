import { readFile } from "node:fs/promises";
import { pngOf } from "../support/kinds.ts";
import { test } from "../support/sharing.ts";
import { copiedToken, expect, quickShare } from "../support/test.ts";

/** One red pixel, in a format that only the browser reads. */
const BMP = "Qk0eAAAAAAAAABoAAAAMAAAAAQABAAEAGAAAAP8A";

test("a right-click shares an image from behind a cookie, a revoked blob, a data URL and another site's frame", async ({
  site,
  device,
  owner,
  popupAt,
  sentFile,
}) => {
  const guarded = await pngOf(50);
  const [blob, framed] = [await pngOf(60), await pngOf(70)];
  const serve = (path, bytes, isLetIn = (_) => true) =>
    site.routes.set(path, (request, response) =>
      isLetIn(request) ? response.writeHead(200).end(bytes) : response.writeHead(403).end(),
    );
  serve("/guarded.png", guarded, ({ headers }) => headers.cookie === "session=1");
  serve("/blob.png", blob);
  serve("/framed.png", framed);
  serve("/placeholder.mp4", guarded);
  site.page('<img src="/framed.png">', { path: "/frame" });
  await device.agreeInAdvance("http://localhost/*");
  const page = site.page(
    `<img src="/guarded.png" alt="Key visual"><img id="made"><img src="data:image/bmp;base64,${BMP}">
    <video src="/placeholder.mp4"></video><iframe src="${site.otherUrl}/frame"></iframe><script>
      made.onload = () => { URL.revokeObjectURL(made.src); document.title = "Ready" };
      fetch("/blob.png").then(async (answer) => { made.src = URL.createObjectURL(await answer.blob()) });
    </script>`,
    { headers: { "set-cookie": "session=1; HttpOnly; SameSite=Strict" } },
  );
  // The toolbar button gives the access to the tab that a real menu click would.
  const first = await popupAt(page, () => document.title === "Ready");
  await expect(first.getByRole("alert")).toContainText("The file is not a video.");

  async function rightClick(srcUrl, inFrame = {}) {
    await device.closePopup();
    await (await device.worker()).evaluate(
      async (click) => {
        const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
        chrome.contextMenus.onClicked.dispatch(
          { menuItemId: "share-image", pageUrl: tab.url, ...click },
          tab,
        );
      },
      { srcUrl, frameId: 0, ...inFrame },
    );
    return device.attachToPopup();
  }
  async function stored(token) {
    const { videoId, path } = await sentFile(token);
    return { ...(await owner.client.videos.get({ videoId })), bytes: await readFile(path) };
  }
  const share = async (srcUrl) => stored(await copiedToken(await rightClick(srcUrl)));
  const [cookieUrl, blobUrl, dataUrl] = await device.source.evaluate(() =>
    [...document.images].map(({ src }) => src),
  );

  expect(await share(cookieUrl)).toMatchObject({ kind: "image", title: "Key visual", bytes: guarded });
  expect(await share(blobUrl)).toMatchObject({ kind: "image", width: 60 });
  expect(await share(dataUrl)).toMatchObject({ kind: "image", width: 1 });

  const popup = await rightClick(`${site.otherUrl}/framed.png`, {
    frameId: 9999,
    frameUrl: `${site.otherUrl}/frame`,
  });
  await expect(
    popup.getByText(/The image is on localhost:\d+, which lets Reelpass copy it only/),
  ).toBeVisible();
  expect(await stored(await quickShare(popup))).toMatchObject({ title: "framed", bytes: framed });
});
