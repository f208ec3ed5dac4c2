import { createClient } from "../../server/dist/client.js";
import { expectNoFindings } from "../support/accessibility.ts";
import { runUntil } from "../support/server.ts";
import { expect } from "../support/test.ts";
import { test as base } from "../support/web-library.ts";
import { shoot } from "./shoot.ts";

/** In the page. Lists what scrolls sideways, apart from a strip of tabs, which is meant to. */
function findSidewaysScrolling(width) {
  const scrollers = [...document.body.querySelectorAll("*:not([role=tablist])")].filter(
    (element) =>
      element.scrollWidth > element.clientWidth && /auto|scroll/.test(getComputedStyle(element).overflowX),
  );
  const page = document.documentElement.scrollWidth > width ? ["the page"] : [];
  return [...page, ...scrollers.map(({ localName, className }) => `${localName}.${className}`)];
}

/** In the page. Whether every image in the window has loaded, and no progress bar stands in for content. */
function isDrawn() {
  const isInView = (element) =>
    element.checkVisibility() && element.getBoundingClientRect().top < innerHeight;
  return (
    document.fonts.status === "loaded" &&
    !document.querySelector("progress[aria-label=Loading]") &&
    [...document.images].filter(isInView).every((image) => image.complete)
  );
}

/** Waits until the featured film's versions are matched, and returns the URL of a new link to a collection. */
async function prepare(serverUrl, email, password) {
  const { deviceToken, teams } = await createClient({ serverUrl }).accounts.signIn({ email, password });
  const { collections, videos } = createClient({ serverUrl, deviceToken });
  const listed = await videos.list({ teamId: teams[0].id });
  const { videoId } = listed.videos.find(
    ({ title, version }) => title === "Brewery image film" && version === 2,
  );
  await expect
    .poll(async () => (await videos.getChanges({ videoId })).status, { timeout: 60_000 })
    .not.toBe("pending");
  const [{ collectionId }] = await collections.list({ teamId: teams[0].id });
  return (await collections.createLink({ collectionId, label: "Board" })).url;
}

export const test = base.extend({
  takesPictures: [false, { option: true }],

  /** The studio that `reelpass demo` fills, with the addresses and passwords that it prints. */
  demo: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const running = await runUntil(/Ctrl\+C/, ["demo"]);
      const [, libraryUrl, email, password, linkUrl, linkPassword] =
        /Library: (\S+)\s+Sign in as (\S+) with (\S+).*Share link: (\S+)\s+Password: (\S+)/s.exec(
          running.output,
        );
      const collectionUrl = await prepare(new URL(libraryUrl).origin, email, password);
      const clientUrl = /As the client: (\S+)/.exec(running.output)[1];
      await use({ clientUrl, libraryUrl, email, password, linkUrl, linkPassword, collectionUrl });
      await running.stop();
    },
    { scope: "worker", timeout: 90_000 },
  ],

  /** Checks the screen that a page is on, once `landmark` shows. A finding fails the test at the end of the walk. */
  async check({ takesPictures }, use) {
    await use((page, name, landmark) =>
      test.step(name, async () => {
        await expect(landmark.first()).toBeVisible();
        // A pointer left on a button would open its tooltip.
        await page.mouse.move(0, 0);
        await page.waitForFunction(isDrawn);
        await expectNoFindings(page, name);
        const width = page.viewportSize()?.width ?? (await page.evaluate(() => innerWidth));
        expect
          .soft(await page.evaluate(findSidewaysScrolling, width), `${name} scrolls sideways`)
          .toEqual([]);
        await (takesPictures && shoot(page, name));
      }),
    );
  },
});
