import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expectToPlay } from "./media.ts";
import { test as base, expect, quickShare } from "./test.ts";
import { uploadsAt } from "./uploads.ts";

export const test = base.extend({
  recipientSees: ({ page, server }, use) =>
    use((token, expected) => expectToPlay(page, `${server.url}/share/${token}`, expected)),

  /** Waits until a link's video is ready, and gives its id and the path of the file that the server was sent. */
  sentFile: ({ owner, server, folder }, use) =>
    use(async (token) => {
      const find = async () => (await owner.links()).find((link) => link.token === token);
      await expect.poll(find).toBeTruthy();
      const { videoId } = await find();
      await expect
        .poll(async () => (await owner.client.videos.get({ videoId })).status, { timeout: 60_000 })
        .toBe("ready");
      const path = join(folder, `sent-${token}`);
      await writeFile(path, await uploadsAt(server.url, owner).download(videoId));
      return { videoId, path };
    }),
  /** Opens a page, waits for the condition (by default, that a video has loaded), and clicks the toolbar button. */
  popupAt: ({ device }, use) =>
    use(async (url, isReady = () => document.querySelector("video").readyState > 1) => {
      // One tab for all of a test's pages: starting a process for each takes longer than the rest.
      await device.closePopup();
      await device.source?.goto(url);
      device.source ??= await device.open(url);
      await device.source.waitForFunction(isReady);
      return device.popupOn(device.source);
    }),

  /** The whole way, from the toolbar button to a recipient's playback. */
  sharesAndPlays: ({ popupAt, recipientSees }, use) =>
    use((name, url, { isReady = undefined, ...expected }) =>
      base.step(name, async () => recipientSees(await quickShare(await popupAt(url, isReady)), expected)),
    ),
});

/** The text of a link's captions, by language, as a recipient gets them. */
export async function captionsOf({ client }, token) {
  const grant = await client.shareLinks.issueAccessGrant({ token });
  const { captions } = await client.videos.getByShareGrant(grant);
  const read = async (url) =>
    (await fetch(url, { headers: { authorization: `Bearer ${grant.grantToken}` } })).text();
  return Object.fromEntries(
    await Promise.all(captions.map(async ({ language, url }) => [language, await read(url)])),
  );
}
