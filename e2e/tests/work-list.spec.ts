import { request } from "@reelpass/shared/http-client";
import { expectAccessible } from "../support/accessibility.ts";
import { pickFrom } from "../support/review.ts";
import { expect, test, timeOf, videoOn } from "../support/test.ts";
import { openPage, signInOnWeb, syncState } from "../support/web-library.ts";

const NOTES = [
  "Make the logo bigger.",
  "The colour feels cold here. Could it be as warm as the opening?",
  "This title must go.",
  "The music covers her last sentence, so please bring it down a little.",
];
const selected = (page) => page.locator(".thread.is-selected");
const rowOf = (page, number) =>
  page.getByRole("article").filter({ has: page.getByText(`· #${number}`, { exact: true }) });

/** Shares a video whose client has left a comment every 0.35 seconds, and opens it in the web library. */
async function openWithComments({ server, owner, page }, texts) {
  const link = await owner.addLink({ label: "Brewery" });
  const { grantToken } = await server.askGrant(link.token);
  for (const [index, text] of texts.entries()) {
    const body = { text, authorName: "Client", timestampSeconds: 0.5 + index * 0.35 };
    await request(server.url, "POST", "/grant/comments", { token: grantToken, body });
  }
  await signInOnWeb(page, server.url, owner);
  await openPage(page, "videos");
  await page.getByRole("link", { name: "Launch cut" }).click();
  await expect(page.getByRole("heading", { name: `0 of ${texts.length} done` })).toBeVisible();
  await expect.poll(() => videoOn(page).evaluate((video) => video.readyState)).toBeGreaterThan(1);
  return link;
}

test("an editor works through a client's comments by keyboard, with a team-only reply", {
  tag: "@journey",
}, async ({ server, owner, page, browser }) => {
  const { url } = await openWithComments({ server, owner, page }, NOTES.slice(0, 3));
  const reply = page.getByRole("textbox", { name: "Reply" });

  await page.keyboard.press("n");
  await expect(selected(page)).toContainText(/Make the logo bigger.*#1.*Through .Brewery/);
  await expect.poll(() => timeOf(page)).toBeCloseTo(0.5, 1);
  await page.keyboard.press("r");
  await expect(selected(page)).toContainText(
    /Your team and the guests of the link “.Brewery.” will read this/,
  );
  await expect(reply).toBeFocused();
  await page.keyboard.type("Twice the size now\n");
  await expect(selected(page)).toBeFocused();
  await page.keyboard.press("x");
  await expect(page.getByRole("heading", { name: "1 of 3 done" })).toBeVisible();

  await page.keyboard.press("n");
  await expect(selected(page)).toContainText("#2");
  await page.keyboard.press("Shift+R");
  await expect(selected(page)).toContainText("Only your team will read this.");
  await expect(reply).toBeFocused();
  await page.keyboard.type("That is out of budget\n");
  await expect(selected(page).locator(".reply")).toContainText(/Team only.*That is out of budget/);
  await expect(selected(page)).toBeFocused();
  await expectAccessible(page);

  await page.keyboard.press("Shift+N");
  await expect(selected(page)).toContainText("#3");
  await expect(rowOf(page, 2).getByRole("img", { name: "1 reply, team only" })).toBeVisible();
  await page.keyboard.press("x");
  await expect(page.getByRole("heading", { name: "2 of 3 done" })).toBeVisible();

  // Changes are sent in order, so the last tick comes after the team-only reply.
  const client = await browser.newPage();
  await client.goto(url);
  await expect(client.getByRole("heading", { name: "2 of 3 done" })).toBeVisible();
  await expect(rowOf(client, 1)).toContainText("Twice the size now");
  await rowOf(client, 2).getByText(NOTES[1]).click();
  await expect(selected(client).getByRole("button", { name: "Reply" })).toBeVisible();
  await expect(client.locator("body")).not.toContainText("out of budget");
  await client.close();
});

test("eight rows fit on a laptop, the list follows the video, and many are ticked at once", async ({
  server,
  owner,
  page,
}) => {
  await openWithComments({ server, owner, page }, Array(24).fill(NOTES[1]));
  for (const viewport of [
    { width: 1440, height: 900 },
    { width: 1366, height: 768 },
  ]) {
    await page.setViewportSize(viewport);
    await expect(rowOf(page, 8)).toBeInViewport({ ratio: 0.99 });
  }

  await videoOn(page).evaluate((video) => Object.assign(video, { currentTime: 7.3 }));
  await expect(rowOf(page, 20)).toHaveClass(/is-current/);
  await expect(rowOf(page, 20)).toBeInViewport();

  await rowOf(page, 20).getByText(NOTES[1]).click();
  await page.keyboard.press("r");
  await expect(page.getByRole("textbox", { name: "Reply" })).toBeFocused();
  await videoOn(page).evaluate((video) => Object.assign(video, { currentTime: 5.2 }));
  await expect(rowOf(page, 14)).toHaveClass(/is-current/);
  await expect(page.getByRole("textbox", { name: "Reply" })).toBeInViewport();
  await page.keyboard.press("Escape");

  await pickFrom(page, /^Show: /, "Open");
  await rowOf(page, 18)
    .getByText(NOTES[1])
    .click({ modifiers: ["Shift"] });
  await expect(page.getByText("3 selected")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Mark as done" }).click();
  await expect(page.getByRole("heading", { name: "3 of 24 done" })).toBeVisible();
  await pickFrom(page, /^Show: /, "Mark 21 listed comments as done");
  await expect(page.getByText("21 comments marked as done").first()).toBeVisible();
  await expect(page.getByRole("heading", { name: "24 of 24 done" })).toBeVisible();
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("heading", { name: "3 of 24 done" })).toBeVisible();
  await expect(syncState(page)).toHaveText("Synced");
});
