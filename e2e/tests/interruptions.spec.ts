import { expectAccessible } from "../support/accessibility.ts";
import { finishReview } from "../support/guest-page.ts";
import { test } from "../support/mail.ts";
import { openComment } from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { enterPassword, expect, timeOf, videoOn } from "../support/test.ts";

const EMAIL = "client@example.com";
const heading = (page, name) => page.getByRole("heading", { name });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const commentBox = (page) => page.getByRole("textbox", { name: "Comment", exact: true });

/** Types what is left of a comment, as someone does who has not looked up. Gives the requests that it posted. */
async function typeOn(page, rest) {
  const posted = [];
  const note = (request) => request.method() === "POST" && posted.push(request.url());
  page.on("request", note);
  await page.keyboard.type(rest);
  await page.keyboard.press("Enter");
  page.off("request", note);
  return posted;
}

test("a guest keeps their words, comments and verdict through a new password, an audience and closed comments", async ({
  owner,
  mailbox,
  page,
}) => {
  const { url, linkId, videoId } = await owner.addLink({ password: "open sesame" });
  const update = (changes) => owner.client.shareLinks.update({ linkId, ...changes });
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(url);
  await enterPassword(page, "open sesame");
  await commentBox(page).fill("Too dark");
  await page.getByLabel("Your name").fill("Client");
  await commentBox(page).press("Enter");
  await expect(commentBox(page)).toHaveValue("");
  await finishReview(page, "Approve");
  await expect(button(page, "Approved")).toBeVisible();

  await commentBox(page).fill("The <b>logo</b>");
  await update({ password: "another" });
  await expect(heading(page, "Enter the new password")).toBeVisible();
  await expect(page.getByRole("status")).toContainText("What you were writing is kept.");
  expect(await typeOn(page, " must be")).toEqual([]);
  await expect(page.getByLabel("Password")).toHaveValue("");
  await expectAccessible(page);
  await page.keyboard.press("Tab");
  await page.keyboard.type("another");
  await page.keyboard.press("Enter");
  await expect(commentBox(page)).toHaveValue("The <b>logo</b> must be");

  await commentBox(page).press("End");
  await update({ password: null, audience: [EMAIL] });
  await expect(heading(page, "This link is now for named people")).toBeVisible();
  expect(await typeOn(page, " much")).toEqual([]);
  await expect(page.getByLabel("Your email")).toHaveValue("");
  await page.getByLabel("Your email").fill(EMAIL);
  await page.keyboard.press("Enter");
  await expect(heading(page, "Enter your code")).toBeVisible();
  await expect.poll(() => mailbox.codeFor(EMAIL)).toBeTruthy();
  const firstCode = mailbox.codeFor(EMAIL);
  await page.reload();
  await button(page, "Ask for a new code").click();
  await expect.poll(() => mailbox.to(EMAIL)).toHaveLength(2);
  await expect(page.getByRole("status")).toContainText("Either one works");
  await page.getByLabel("Code from the email").fill(firstCode);
  await page.keyboard.press("Enter");
  await openComment(page);
  await button(page, "Comment actions").click();
  await expect(page.getByRole("menuitem", { name: "Edit comment" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(button(page, "Comment actions")).toBeFocused();
  await expect(button(page, "Approved")).toBeVisible();
  expect(await owner.client.videos.listVerdicts({ videoId })).toMatchObject([{ verdict: "approved" }]);

  await commentBox(page).press("End");
  await update({ comments: "off" });
  await expect(page.getByText("The sender has closed comments.")).toBeVisible();
  await typeOn(page, " smaller");
  expect(await videoOn(page).evaluate((video) => [video.paused, video.muted])).toEqual([true, false]);
  await expect(page.getByRole("blockquote")).toHaveText("The <b>logo</b> must be much smaller");

  await update({ expiresAt: 1 });
  await expect(heading(page, "This link has expired")).toBeVisible();
  await expect(page.getByRole("blockquote")).toHaveText("The <b>logo</b> must be much smaller");
});

test("a page says when its video is no longer shown, and opens another only when asked", async ({
  owner,
  page,
}) => {
  const { url, videoId: firstId } = await owner.addLink({ versions: "all" });
  const addVersion = () => owner.addVideo({ versionOf: firstId, path: clipPath() });
  const [secondId, thirdId] = [await addVersion(), await addVersion()];
  await page.goto(`${url}?v=${thirdId}&t=5`);
  await expect.poll(() => timeOf(page)).toBeCloseTo(5, 0);
  await commentBox(page).fill("The logo");
  await owner.call("DELETE", `/videos/${thirdId}`);
  await expect(heading(page, "This version is no longer available")).toBeVisible();
  expect(await typeOn(page, " is cut off")).toEqual([]);
  await expect(videoOn(page)).toHaveCount(0);
  await expect(page.getByRole("blockquote")).toHaveText("The logo is cut off");
  await expectAccessible(page);

  await page.reload();
  await button(page, "Open the current version").click();
  await button(page, "Compare").click();
  await owner.call("DELETE", `/videos/${firstId}`);
  await expect(page.getByText("The sender removed a version while you were comparing")).toBeVisible();
  await expect.poll(() => videoOn(page).evaluate((video) => video.currentSrc)).toContain(secondId);
});

test("an open page comes back by itself, with its draft, when its version or video is restored", async ({
  owner,
  page,
}) => {
  const { url, videoId: firstId } = await owner.addLink({ password: "open sesame" });
  const path = `/videos/${await owner.addVideo({ versionOf: firstId })}`;
  await page.goto(url);
  await enterPassword(page, "open sesame");
  await commentBox(page).fill("The logo");
  await owner.call("POST", `${path}/trash`, { onlyVersion: true });
  await expect(heading(page, "This version is no longer available")).toBeVisible();
  await owner.call("POST", `${path}/restore`, {});
  await expect(commentBox(page)).toHaveValue("The logo");

  await commentBox(page).press("End");
  await owner.call("POST", `${path}/trash`, {});
  await expect(page.getByText("It has been closed.")).toBeVisible();
  expect(await typeOn(page, " is cut off")).toEqual([]);
  await expect(page.getByRole("blockquote")).toHaveText("The logo is cut off");
  await owner.call("POST", `${path}/restore`, { reopenLinks: true });
  await expect(page.getByText("The link was closed, and is open again.")).toBeVisible();
  await enterPassword(page, "open sesame");
  await expect(commentBox(page)).toHaveValue("The logo is cut off");
});
