import { actAsIphone } from "../support/iphone.ts";
import { clipPath } from "../support/server.ts";
import { expect, videoOn } from "../support/test.ts";
import { PHONE, shareFile, signInOnWeb, test } from "../support/web-library.ts";

test.use(PHONE);

const timecode = (page) => page.getByRole("timer", { name: "Timecode" });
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
  await expect(timecode(page)).toHaveText("00:00:05:00");
  expect(await tapPlay(page)).toBeCloseTo(5, 0);

  await page.goto(url);
  await page.getByText("Too dark").tap();
  await expect(timecode(page)).toHaveText("00:00:08:00");
  expect(await tapPlay(page)).toBeCloseTo(8, 0);

  await owner.addVideo({ versionOf: videoId });
  await page.goto(url);
  await page.getByRole("button", { name: "Compare" }).tap();
  await page.getByRole("button", { name: "Play" }).tap();
  await page.waitForFunction(() =>
    [...document.querySelectorAll(".compare video")].every(({ currentTime }) => currentTime > 0.5),
  );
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
