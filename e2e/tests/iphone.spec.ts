import { expectAccessible } from "../support/accessibility.ts";
import { pickFromPageMenu } from "../support/guest-page.ts";
import { actAsIphone, raiseKeyboard } from "../support/iphone.ts";
import { timerOn } from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { expect, videoOn } from "../support/test.ts";
import { PHONE, shareFile, signInOnWeb, test } from "../support/web-library.ts";

test.use(PHONE);

const timeOnShow = (page) =>
  videoOn(page).evaluate((video) => video.readyState > 1 && !video.seeking && Math.floor(video.currentTime));

async function addCommentedLink(owner) {
  const link = await owner.addLink({ versions: "all" });
  const { client } = owner;
  const grant = await client.shareLinks.issueAccessGrant({ token: link.token });
  await client.comments.createForShareGrant({
    ...grant,
    authorName: "Ana",
    text: "Too dark",
    timestampSeconds: 8,
  });
  return link;
}

/** Taps Play, and gives the time from which the video then plays. */
async function tapPlay(page) {
  await page.locator("media-play-button").tap();
  const played = await page.waitForFunction(() => {
    const { played } = document.querySelector("video");
    const last = played.length - 1;
    return last >= 0 && played.end(last) - played.start(last) > 0.5 && { from: played.start(last) };
  });
  return (await played.jsonValue()).from;
}

test("on an iPhone, a link to a moment and a comment show their frames before anything is played", async ({
  owner,
  page,
}) => {
  const { url } = await addCommentedLink(owner);
  await page.addInitScript(actAsIphone, { seekWakes: true });
  await page.goto(`${url}?t=5`);
  await expect.poll(() => timeOnShow(page)).toBe(5);
  await expect(videoOn(page)).not.toHaveAttribute("poster");

  await page.goto(url);
  await page.getByText("Too dark").tap();
  await expect.poll(() => timeOnShow(page)).toBe(8);
  expect(await tapPlay(page)).toBeCloseTo(8, 0);
});

test("on an iPhone that only a tap wakes, Play starts from the moment, the comment, and in Compare", async ({
  owner,
  page,
}) => {
  const { url, videoId } = await addCommentedLink(owner);
  await page.addInitScript(actAsIphone, { seekWakes: false });
  await page.goto(`${url}?t=5`);
  await expect(timerOn(page)).toHaveText("0:05");
  expect(await tapPlay(page)).toBeCloseTo(5, 0);

  await page.goto(url);
  await page.getByText("Too dark").tap();
  await expect(timerOn(page)).toHaveText("0:08");
  expect(await tapPlay(page)).toBeCloseTo(8, 0);

  await owner.addVideo({ versionOf: videoId });
  await page.goto(url);
  await pickFromPageMenu(page, "Compare");
  await page.getByRole("button", { name: "Play", exact: true }).tap();
  await page.waitForFunction(() =>
    [...document.querySelectorAll(".compare video")].every(({ currentTime }) => currentTime > 0.5),
  );
});

test("on a phone, the picture stays in view while the comments scroll and while the keyboard is up", async ({
  owner,
  page,
}) => {
  const { url, videoId } = await owner.addLink();
  for (let index = 0; index < 12; index++) {
    await owner.call("POST", `/videos/${videoId}/comments`, {
      text: `Note ${index}.`,
      timestampSeconds: index,
      shownToAll: true,
    });
  }
  const box = page.getByRole("textbox", { name: "Comment", exact: true });
  async function expectWithin(element, { offsetTop, height }, minHeight) {
    await expect(async () => {
      const found = await element.boundingBox();
      expect(found.y).toBeGreaterThanOrEqual(offsetTop - 1);
      expect(found.y + found.height).toBeLessThanOrEqual(offsetTop + height + 1);
      expect(found.height).toBeGreaterThanOrEqual(minHeight);
    }).toPass({ timeout: 10_000 });
  }
  for (const [screen, visible] of [
    [
      { width: 360, height: 740 },
      { offsetTop: 300, height: 380 },
    ],
    [
      { width: 740, height: 360 },
      { offsetTop: 200, height: 140 },
    ],
  ]) {
    await page.setViewportSize(screen);
    await page.goto(url);
    await expect(async () => {
      await page.locator(".threads").evaluate((list) => list.scrollTo(0, list.scrollHeight));
      await expect(page.getByText("Note 11.")).toBeInViewport({ timeout: 500 });
    }).toPass();
    await expectWithin(videoOn(page), { offsetTop: 0, height: screen.height }, 150);
    await expectAccessible(page);

    await box.fill("Brighter");
    await page.evaluate(raiseKeyboard, visible);
    await expectWithin(videoOn(page), visible, 130);
    await expectWithin(box, visible, 44);
    await expectWithin(page.getByRole("button", { name: "Send", exact: true }), visible, 44);
  }
});

test("on an iPhone, the library makes a file's poster with no server and no tap", async ({
  owner,
  newBrowser,
}) => {
  const { page, line } = await newBrowser(undefined, PHONE);
  await page.addInitScript(actAsIphone, { seekWakes: true });
  await signInOnWeb(page, line.url, owner);
  line.cut();
  await shareFile(page, clipPath());
  await expect(page.locator("img.poster")).toBeVisible();
});

test("a browser that is too old is told what to do, on every page", async ({ owner, server, page }) => {
  const addresses = [server.url, `${server.url}/app`, (await owner.addLink()).url];
  const notice = () => page.evaluate(() => getComputedStyle(document.body, "::before").content);
  await page.goto(server.url);
  expect(await notice()).toBe("none");

  // Such a browser cannot run the scripts, and does not know the `lh` unit.
  await page.route("**/*", async (route) => {
    if (!route.request().isNavigationRequest()) {
      return route.abort();
    }
    const response = await route.fetch();
    const body = (await response.text()).replaceAll("1lh", "1unknown").replace("<script>", "<script>!!");
    await route.fulfill({ response, body });
  });
  for (const address of addresses) {
    await page.goto(address);
    expect(await notice()).toContain("This browser is too old");
  }
});
