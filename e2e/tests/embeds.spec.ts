import { CHROMIUM_OPTIONS } from "../support/chromium.ts";
import { newLink } from "../support/new-link.ts";
import { REFUSED, startProviders } from "../support/providers.ts";
import { timerOn } from "../support/review.ts";
import { test as base } from "../support/sharing.ts";
import { expect, quickShare } from "../support/test.ts";
import { pickFromVideoMenu } from "../support/video-page.ts";
import { signInOnWeb } from "../support/web-library.ts";

const test = base.extend({
  async providers({ folder }, use) {
    const providers = await startProviders(folder);
    await use(providers);
    providers.close();
  },
  device: async ({ newDevice, owner, providers }, use) =>
    use(await newDevice(owner, { args: providers.browserArgs })),
  async page({ playwright, providers }, use) {
    const browser = await playwright.chromium.launch({
      ...CHROMIUM_OPTIONS,
      args: [...CHROMIUM_OPTIONS.args, ...providers.browserArgs],
    });
    await use(await (await browser.newContext()).newPage());
    await browser.close();
  },
});

test("a video that may not be embedded gets no link", async ({ owner, popupAt }) => {
  for (const [address, cause] of [
    [`https://www.youtube.com/watch?v=${REFUSED.youtube}`, "Its owner lets this video play only on YouTube."],
    [`https://vimeo.com/${REFUSED.vimeo}`, "Its owner does not let this video play outside Vimeo"],
  ]) {
    const popup = await popupAt(address, () => true);
    const share = popup.getByRole("button", { name: "Share", exact: true });
    await share.click();
    await expect(popup.getByRole("alert")).toContainText(cause);
    await expect(share).toBeEnabled();
    await expect(popup.getByText("Copied")).toHaveCount(0);
  }
  expect(await owner.links()).toEqual([]);
});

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
    let popup = await popupAt(ownPage, () => true);
    await expect(popup.getByRole("region", { name: "Keynote" })).toContainText(
      `${provider}'s own player, with no download. A password guards the Reelpass page`,
    );
    await quickShare(popup);
    popup = await popupAt(
      site.page(`<iframe src="${framed}" width="400" height="300"></iframe>`),
      () => true,
    );
    const token = await newLink(popup);
    await expect(popup.getByRole("listitem")).toHaveCount(2);
    await popup.getByRole("button", { name: "New link…" }).click();
    await expect(popup.getByLabel("Allow downloads")).toHaveCount(0);

    await page.goto(`${server.url}/share/${token}?t=2`);
    const video = page.frameLocator("iframe").frameLocator("iframe").locator("video");
    const timecode = timerOn(page);
    await expect(page.getByText("0:02 / 0:06")).toBeVisible();
    const speed = page.getByRole("button", { name: /^Speed/ });
    if (provider === "YouTube") {
      await speed.click();
      await expect(page.getByRole("menuitemradio")).toHaveText([/0.5/, /1/, /2/]);
      await page.keyboard.press("Escape");
      await expect(page.getByRole("menu")).toHaveCount(0);
    } else {
      await expect(speed).toBeHidden();
    }
    if (provider === "YouTube") {
      const uncovered = await page.locator("iframe").evaluate((frame) => {
        const { x, y, width, height } = frame.getBoundingClientRect();
        return [0.03, 0.5, 0.97].map(
          (share) => document.elementFromPoint(x + width / 2, y + height * share) === frame,
        );
      });
      expect(uncovered).toEqual([true, true, true]);
    }
    await page.keyboard.press("k");
    await expect(timecode).toHaveText(/0:0[3-6]/);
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
    await page.getByRole("button", { name: "Send", exact: true }).click();
    await expect(page.getByRole("article")).toContainText(/0:0[3-6].*About here/);

    await device.closePopup();
    await device.home.bringToFront();
    await device.home.getByRole("link", { name: "Keynote" }).click();
    await expect(device.home.getByText("0:00 / 0:06")).toBeVisible();
    await pickFromVideoMenu(device.home, "Export comments");
    await expect(device.home.getByLabel("this video's is not known")).toBeEmpty();
    await owner.client.videos.remove((await owner.links())[0]);
    await expect(page.locator("iframe")).toHaveCount(0);
  });
}

test("no provider's script can read what the web library keeps", async ({ server, owner, page, popupAt }) => {
  await quickShare(await popupAt("https://www.youtube.com/watch?v=aaaaaaaaaaa", () => true));
  await signInOnWeb(page, server.url, owner);
  await page.getByRole("link", { name: "Keynote" }).click();
  const frameAt = async (part) => {
    await expect.poll(() => page.frames().some((frame) => frame.url().includes(part))).toBe(true);
    return page.frames().find((frame) => frame.url().includes(part));
  };
  const priedIn = async (frame) => (await frame.waitForFunction(() => window.pried)).jsonValue();
  expect(await priedIn(await frameAt("/embed/aaaaaaaaaaa"))).toEqual([
    "nothing",
    "SecurityError",
    "SecurityError",
  ]);

  const load = (src) =>
    new Promise((resolve) => {
      const outcomes = { onload: () => resolve("ran"), onerror: () => resolve("refused") };
      document.head.append(Object.assign(document.createElement("script"), { src, ...outcomes }));
    });
  const scripts = ["https://www.youtube.com/iframe_api", "https://player.vimeo.com/api/player.js"];
  for (const frame of [await frameAt("/embed#"), page.mainFrame()]) {
    for (const script of scripts) {
      expect(await frame.evaluate(load, script)).toBe("refused");
    }
  }

  // Without the policy, the same script does get the token.
  const unguarded = await page.context().newPage();
  await (await page.context().newCDPSession(unguarded)).send("Page.setBypassCSP", { enabled: true });
  await unguarded.goto(`${server.url}/embed#provider=youtube&id=aaaaaaaaaaa`);
  expect(await unguarded.evaluate(load, scripts[0])).toBe("ran");
  expect((await priedIn(unguarded))[0]).toMatch(/^[\w-]{20,}$/);
});
