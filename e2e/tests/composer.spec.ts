import { expectAccessible } from "../support/accessibility.ts";
import { openLine } from "../support/line.ts";
import { openComment } from "../support/review.ts";
import { enterPassword, expect, test, timeOf, videoOn } from "../support/test.ts";

const box = (page, name = "Comment") => page.getByRole("textbox", { name, exact: true });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const row = (page, text) => page.getByRole("article").filter({ hasText: text });
const threadsOf = (owner, videoId) => owner.call("GET", `/videos/${videoId}/comments`);

async function arrive(page, url) {
  await page.goto(url);
  await page.getByLabel("Your name").fill("Client");
  await page.getByRole("heading", { level: 1 }).click();
  await expect.poll(() => videoOn(page).evaluate((video) => video.readyState)).toBeGreaterThan(1);
}

async function seek(page, seconds) {
  await videoOn(page).evaluate((video, currentTime) => Object.assign(video, { currentTime }), seconds + 0.01);
  await expect.poll(() => videoOn(page).evaluate((video) => video.seeking)).toBe(false);
}

async function send(page, text) {
  await box(page).fill(text);
  await box(page).press("Enter");
  await expect(box(page)).toHaveValue("");
}

/** Fails the page's writes, as a dead connection does. The page itself can still be reloaded. */
const cutWrites = (context) =>
  context.route(/\/grant\/(comments\?|comments\/[\w-]{10}|attachments)/, (route) => route.abort());

test("a stroke and a pin land on the frame on screen, and a reply's draft outlives its version", async ({
  owner,
  page,
}) => {
  const { url, videoId } = await owner.addLink();
  await arrive(page, `${url}?t=2`);
  const { x, y, width, height } = await videoOn(page).boundingBox();
  await button(page, "Draw").click();
  await seek(page, 6);
  await page.mouse.move(x + width / 3, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await send(page, "Drawn");

  const clickPicture = () => page.mouse.click(x + width / 3, y + height / 2);
  for (const tryToPlay of [clickPicture, () => page.keyboard.press("Space")]) {
    await seek(page, 1);
    await clickPicture();
    await expect(box(page)).toBeFocused();
    await tryToPlay();
    await expect(button(page, "Remove the pin")).toHaveCount(0);
    await expect.poll(() => timeOf(page)).toBeGreaterThan(1.1);
    await videoOn(page).evaluate((video) => video.pause());
    await expect(page.locator(".drawing.is-pinning")).toBeAttached();
  }

  await seek(page, 8);
  await page.mouse.click(x + width / 3, y + height / 2);
  await expect(box(page)).toBeFocused();
  await send(page, "Pinned");
  await expect
    .poll(() => threadsOf(owner, videoId))
    .toMatchObject([
      { text: "Drawn", timestampSeconds: 6, drawing: [{ tool: "pen" }] },
      { text: "Pinned", timestampSeconds: 8, drawing: [{ pin: true }] },
    ]);

  await button(page, "Reply").click();
  await box(page, "Reply").fill("And the logo");
  await owner.addVideo({ versionOf: videoId });
  await button(page, "Open version 2").click();
  await expect(page.getByRole("blockquote")).toHaveText("And the logo");
  await expectAccessible(page);
  await button(page, "Put in the comment box").click();
  await expect(box(page)).toHaveValue("And the logo");
});

test("what a guest sends with no connection waits through a reload and a new grant, and arrives once", async ({
  owner,
  context,
  page,
}) => {
  const { url, linkId, videoId } = await owner.addLink({ versions: "all" });
  await arrive(page, `${url}?t=2`);
  await cutWrites(context);
  await send(page, "Never mind");
  await row(page, "Never mind").getByRole("button", { name: "Comment actions" }).click();
  await page.getByRole("menuitem", { name: "Delete comment" }).click();
  await button(page, "Delete").click();
  await expect(page.getByRole("article")).toHaveCount(0);
  const file = { name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("Warmer") };
  await page.locator(".composer [type=file]").setInputFiles(file);
  await expect(page.getByText("notes.txt")).toBeVisible();
  await send(page, "Too dark");
  await button(page, "Reply").click();
  await box(page, "Reply").fill("Only the sky");
  await box(page, "Reply").press("Enter");
  await expect(page.getByText("2 comments are waiting")).toBeVisible();

  await button(page, "Finish review").click();
  await page.getByRole("radio", { name: "Approve" }).check();
  await button(page, "Send review").click();
  await expect(page.getByRole("alert")).toContainText("cannot be reached");
  expect(await owner.client.videos.listVerdicts({ videoId })).toEqual([]);

  await page.reload();
  await expect(row(page, "Too dark")).toContainText("Not sent yet");
  await openComment(page);
  await expect(row(page, "Too dark")).toContainText("notes.txt");
  await expectAccessible(page);

  const newestId = await owner.addVideo({ versionOf: videoId });
  await owner.client.shareLinks.update({ linkId, password: "open sesame" });
  await enterPassword(page, "open sesame");
  await button(page, "Open version 2").click();
  const second = await context.newPage();
  await second.goto(url);
  await expect(second.getByText("2 comments are waiting")).toBeVisible();
  await context.unrouteAll();
  for (const tab of [page, second]) {
    await expect(tab.getByText(/(is|are) waiting/)).toHaveCount(0);
  }
  await expect
    .poll(() => threadsOf(owner, videoId))
    .toMatchObject([
      {
        ...{ text: "Too dark", timestampSeconds: 2, editedAt: null },
        ...{ attachments: [{ name: "notes.txt", size: 6 }], replies: [{ text: "Only the sky" }] },
      },
    ]);
  expect(await threadsOf(owner, newestId)).toEqual([]);
});

test("a waiting comment whose version has been replaced is given back", async ({ owner, server, page }) => {
  const { url, videoId } = await owner.addLink();
  const line = await openLine(server.url);
  try {
    await arrive(page, `${url.replace(server.url, line.url)}?t=2`);
    line.cut();
    await send(page, "Too dark");
    await expect(row(page, "Too dark")).toContainText("Not sent yet");
    const newestId = await owner.addVideo({ versionOf: videoId });
    line.mend();
    await expect(
      page.getByText("Your comment was not sent. The sender has removed or replaced"),
    ).toBeVisible();
    await page.goto(url.replace(server.url, line.url));
    await button(page, "Put in the comment box").click();
    await expect(box(page)).toHaveValue("Too dark");
    await box(page).press("Enter");
    await expect
      .poll(() => threadsOf(owner, newestId))
      .toMatchObject([{ text: "Too dark", timestampSeconds: 2 }]);
    expect(await threadsOf(owner, videoId)).toEqual([]);
  } finally {
    line.close();
  }
});
