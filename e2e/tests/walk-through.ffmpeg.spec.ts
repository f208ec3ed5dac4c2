import { request } from "@reelpass/shared/http-client";
import { raiseKeyboard } from "../support/iphone.ts";
import { FIRST_CUT, MOMENTS, SECOND_CUT } from "../support/re-edit.ts";
import { expect, test, timeOf } from "../support/test.ts";
import { PHONE } from "../support/web-library.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Writes comments as the guest whose page this is, and gives their ids by text. */
async function writeAsGuest(page, server, token, moments) {
  await page.getByRole("textbox", { name: "Comment", exact: true }).tap();
  await page.getByLabel("Your name").fill("Client");
  const [grantToken, guestKey] = await page.evaluate(
    (keys) => keys.map((key) => localStorage.getItem(`reelpass:${key}`)),
    [`grant:${token}`, "guestKey"],
  );
  const ids = {};
  for (const [text, { before }] of Object.entries(moments)) {
    const body = { authorName: "Client", text, timestampSeconds: before };
    const headers = { "reelpass-guest": guestKey };
    ids[text] = (
      await request(server.url, "POST", "/grant/comments", { token: grantToken, headers, body })
    ).id;
  }
  return ids;
}

/** Answers the page as if the versions were still being matched, until the returned function is called. */
async function holdPlaces(page) {
  let isHeld = true;
  await page.route(/\/grant\/comments\/earlier/, async (route) => {
    if (!isHeld) {
      return route.continue();
    }
    const threads = await (await route.fetch()).json();
    const place = { state: "pending", timestampSeconds: null, endSeconds: null };
    await route.fulfill({ json: threads.map((thread) => ({ ...thread, place })) });
  });
  return () => {
    isHeld = false;
  };
}

/** In the page, so that a busy machine cannot stretch the time between the two presses. */
async function pressTwice(element) {
  element.click();
  await Promise.resolve();
  element.click();
}

// What a browser's own bars leave of a phone's screen.
const viewport = { width: 360, height: 640 };
test.use({ ...PHONE, viewport });

test("a client goes through their comments on a new cut, on a phone that loses its connection", {
  tag: "@journey",
}, async ({ server, owner, page, context }) => {
  const { url, videoId } = await owner.addLink({ path: FIRST_CUT, earlierComments: true });
  const answers = async () =>
    (await owner.call("GET", `/videos/${videoId}/comments`)).map(({ text, resolved, replies }) =>
      [text, resolved ? "done" : "open", ...replies.map((reply) => reply.text)].join(", "),
    );
  async function addMatchedVersion() {
    const id = await owner.addVideo({ versionOf: videoId, path: SECOND_CUT });
    const status = async () => (await owner.call("GET", `/videos/${id}/changes?from=${videoId}`)).status;
    await expect.poll(status, { timeout: 60_000, intervals: [200] }).toBe("ready");
    return id;
  }
  const step = (name) => page.getByRole("region", { name });
  const asked = [];
  page.on(
    "request",
    (each) => /\/grant\/(changes|comments\/earlier)/.test(each.url()) && asked.push(each.url()),
  );
  await page.goto(url);
  const { card, bars, chart, stripes } = MOMENTS;
  const ids = await writeAsGuest(page, server, url.split("/").at(-1), {
    Logo: card,
    Bars: bars,
    Title: chart,
    Ending: stripes,
  });
  await expect(page.getByRole("article")).toHaveCount(4);
  expect(asked).toEqual([]);

  const edit = (text, changes) => owner.call("PATCH", `/videos/${videoId}/comments/${ids[text]}`, changes);
  await edit("Bars", { resolved: true });
  await owner.call("POST", `/videos/${videoId}/comments`, { parentId: ids.Title, text: "Added" });
  const secondId = await addMatchedVersion();
  await button(page, "Open version 2").tap();
  await expect(page.locator(".page-bar")).toContainText(/Version 2 · \d+ changes/);
  await expect(page.getByText("See what became of your 4 comments")).toBeVisible();

  // As a mail links to it, which may be opened before the versions are matched.
  const releasePlaces = await holdPlaces(page);
  await page.goto(`${url}?v=${secondId}&c=${ids.Title}`);
  await expect(page.locator(".thread.is-selected")).toContainText("Added");
  await expect.poll(() => timeOf(page)).toBeCloseTo(chart.before, 1);
  releasePlaces();
  await edit("Title", { resolved: true });
  await expect.poll(() => timeOf(page)).toBeCloseTo(chart.now, 1);
  await button(page, "Go through one by one").tap();

  await expect(step("1 of 4")).toContainText("Logo");
  await expect.poll(() => timeOf(page)).toBeCloseTo(card.now, 1);
  await expect(button(page, "Looks good")).toBeEnabled();
  await button(page, "Looks good").evaluate(pressTwice);
  await expect(step("2 of 4")).toContainText("Marked done by the team");
  await expect.poll(() => timeOf(page)).toBeCloseTo(bars.now, 1);
  await button(page, "Looks good").tap();
  await expect(step("3 of 4")).toBeVisible();
  await page.reload();
  await expect(step("3 of 4")).toContainText(/Title.*Added.*Changed/);
  await expect(step("3 of 4").getByText("Added", { exact: true })).toBeInViewport({ ratio: 1 });
  await expect(step("3 of 4").getByRole("img", { name: /^(Before|Now)$/ })).toHaveCount(2);
  await expect.poll(answers).toContain("Logo, done");

  await context.setOffline(true);
  await button(page, "Previous comment").tap();
  await expect(step("2 of 4")).toContainText("You said: looks good");
  await button(page, "Still wrong").tap();
  // The keyboard moves the buttons, so it waits until each tap has become a click.
  await expect(page.getByLabel("What is still wrong?")).toBeVisible();
  await page.evaluate(raiseKeyboard, { height: 400, offsetTop: 0 });
  await expect(page.getByLabel("What is still wrong?")).toBeFocused();
  await page.keyboard.type("Still too bright");
  const bottomOf = (element) => element.getBoundingClientRect().bottom;
  await expect.poll(() => page.getByText("Visible to the team").evaluate(bottomOf)).toBeLessThanOrEqual(400);
  await button(page, "Send").tap();
  await expect(step("3 of 4")).toBeVisible();
  await page.evaluate(raiseKeyboard, { height: viewport.height, offsetTop: 0 });
  await button(page, "Looks good").tap();
  await expect(step("4 of 4")).toContainText("Cut out");
  await button(page, "Skip").tap();
  await expect(step("Your answers")).toContainText(/1 still wrong.*1 not answered.*2 look good/);
  await expect(page.getByText("Your answers are kept in this browser")).toBeVisible();

  // The answers that wait are for version 2, which the link no longer shows when they arrive.
  await addMatchedVersion();
  await context.setOffline(false);
  await expect
    .poll(answers)
    .toEqual(["Logo, done", "Bars, open, Still too bright", "Title, done, Added", "Ending, open"]);
  await expect(button(page, "Open version 3")).toBeVisible();
  await expect(step("Your answers")).toBeHidden();
  await button(page, "Open version 3").tap();
  // The new version opens at the same moment, which must not scroll the list away from the offer.
  await expect(page.locator(".page-bar")).toContainText("Version 3");
  await expect(page.locator(".thread.is-current")).toHaveCount(1);
  await expect(button(page, "Go through one by one")).toBeInViewport();
  await button(page, "Go through one by one").tap();
  await expect(step("1 of 2")).toContainText("Still too bright");
  await edit("Bars", { resolved: true });
  await expect(step("1 of 2")).toContainText("Marked done by the team");
  await owner.call("DELETE", `/videos/${videoId}/comments/${ids.Ending}`);
  await expect(step("1 of 1")).toBeVisible();
  await button(page, "Looks good").tap();
  await button(page.locator(".walk"), "Finish review").tap();
  await expect(page.getByRole("dialog")).toContainText("1 looks good");
  await page.getByRole("radio", { name: "Approve" }).check();
  await button(page, "Send review").tap();
  await expect(page.getByRole("dialog")).toContainText("has been told");
});
