import { expectToPlay } from "./media.ts";
import { test as base, quickShare } from "./test.ts";

export const test = base.extend({
  recipientSees: ({ page, server }, use) =>
    use((token, expected) => expectToPlay(page, `${server.url}/share/${token}`, expected)),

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
