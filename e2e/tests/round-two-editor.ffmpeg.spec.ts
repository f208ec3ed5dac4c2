import { readFile } from "node:fs/promises";
import { FIRST_CUT, MOMENTS, SECOND_CUT } from "../support/re-edit.ts";
import { openComment, pickVersion, timerOn } from "../support/review.ts";
import { dropAsVersion, expect, timeOf } from "../support/test.ts";
import { pickFromVideoMenu } from "../support/video-page.ts";
import { cardOf, openPage, syncState, test } from "../support/web-library.ts";

test("an editor adds a new cut, finds each comment on its picture, and is warned of the forgotten ones", {
  tag: "@journey",
}, async ({ owner, server, newBrowser }) => {
  const { videoId, token } = await owner.addLink({ path: FIRST_CUT, label: "Client" });
  const { page, line } = await newBrowser(owner);
  const { grantToken } = await server.askGrant(token);
  for (const [shot, { before }] of Object.entries(MOMENTS)) {
    const note = { authorName: "Client", text: `About the ${shot}`, timestampSeconds: before };
    await owner.client.comments.createForShareGrant({ grantToken, ...note });
  }
  const card = cardOf(page, "Launch cut");
  const row = (shot) => page.getByRole("article").filter({ hasText: `About the ${shot}` });
  await expect(card).toContainText("5 open");

  // Added offline, so that the Inbox is open before the match arrives.
  line.cut();
  await dropAsVersion(card, SECOND_CUT);
  await page.getByRole("checkbox", { name: /Show earlier comments on .*Client/ }).check();
  await page.getByRole("button", { name: "Add version" }).click();
  await expect(card).toContainText("v2");
  await expect(card).toContainText("5 open");

  await openPage(page, "activity");
  await expect(page.getByRole("link", { name: /left 5 comments.*#1/ })).toBeVisible();
  line.mend();
  await page.getByRole("link", { name: /left 5 comments.*0:04 on v2/ }).click({ timeout: 40_000 });
  await expect(page.getByRole("article")).toHaveText([
    /00:00:04:00.*card.*Same as v1/,
    /00:00:06:00.*fractal.*Same as v1/,
    /00:00:08:00.*bars.*Same as v1/,
    /00:00:10:00.*chart.*Changed/,
    /stripes.*Cut out/,
  ]);
  await expect.poll(() => timeOf(page.locator(".player"))).toBeCloseTo(MOMENTS.card.now, 1);
  await expect
    .poll(() =>
      row("card")
        .locator("img")
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBe(320);

  // Compare hands back its position, though the address still names the first comment.
  await page.getByRole("button", { name: "Compare" }).click();
  await page.getByLabel("Seek").fill(String(MOMENTS.bars.now));
  const hint = await page.getByText("Your comment goes on version 2.").boundingBox();
  const box = await page.getByRole("textbox", { name: "Comment" }).boundingBox();
  expect(hint.y + hint.height).toBeLessThanOrEqual(box.y);
  await page.getByRole("button", { name: "Back to comments" }).click();
  await expect(timerOn(page)).toContainText("00:00:08:00");
  await pickVersion(page, 1);
  await expect(timerOn(page)).toContainText("00:00:03:00");
  await pickFromVideoMenu(page, "Remove this version");
  await expect(page.getByRole("dialog")).toContainText("will no longer show its 5 open comments");
  await page.getByRole("button", { name: "Cancel" }).click();
  await pickVersion(page, 2);
  await expect(timerOn(page)).toContainText("00:00:08:00");

  line.cut();
  await openComment(row("bars"));
  await row("bars").getByRole("button", { name: "Reply" }).click();
  await page.getByRole("textbox", { name: "Reply" }).fill("It is meant to turn");
  await page.keyboard.press("Enter");
  await expect(row("bars")).toContainText("Not sent yet");
  await row("bars").getByRole("button", { name: "Mark as done" }).click();
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("dialog")).toContainText("2 open comments are on pictures that did not change");
  await page.getByRole("link", { name: "Take a look" }).click();
  await expect(page.getByRole("article")).toHaveText([/card/, /fractal/]);
  await page.getByRole("button", { name: "Clear" }).click();

  await pickFromVideoMenu(page, "Export comments");
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const csv = await readFile(await (await downloading).path(), "utf8");
  expect(csv).toMatch(/:06:00.*fractal/);
  expect(csv).not.toContain("bars");

  line.mend();
  await openPage(page, "videos");
  await expect(card).toContainText("4 open");
  await expect(card).not.toContainText("new comment");
  await expect(syncState(page)).toHaveText("Synced");
  const done = (await owner.client.comments.list({ videoId })).filter(({ resolved }) => resolved);
  expect(done).toMatchObject([{ text: "About the bars", replies: [{ text: "It is meant to turn" }] }]);
  await expect.poll(() => owner.links()).toMatchObject([{ earlierComments: true }]);
});
