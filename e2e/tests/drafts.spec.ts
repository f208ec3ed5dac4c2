import { newId } from "@reelpass/shared/ids";
import { commentAction } from "../support/review.ts";
import { expect, test } from "../support/test.ts";

const box = (page, name = "Comment") => page.getByRole("textbox", { name, exact: true });
const storedDrafts = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("reelpass:draft:"))
      .map(([, entry]) => JSON.parse(entry)),
  );
const storedTexts = async (page) => (await storedDrafts(page)).map(({ text }) => text).sort();

async function send(page, text, name = "Comment") {
  if (text) {
    await box(page, name).fill(text);
  }
  await box(page, name).press("Enter");
  await (name === "Comment" ? expect(box(page)).toHaveValue("") : expect(box(page, name)).toHaveCount(0));
}

/** Sends a comment that fails, and so stays in its box, but that the server turns out to have stored. */
async function writeAndLoseAnswer(page, text) {
  await box(page).fill(text);
  const json = { error: { code: "internal", message: "Something went wrong." } };
  const path = /\/grant\/comments\?/;
  await page.route(path, (route) => route.fulfill({ status: 500, json }), { times: 1 });
  const sending = page.waitForRequest(path);
  await box(page).press("Enter");
  await expect(page.getByRole("alert")).toContainText("500");
  const lost = await sending;
  // Other words, or the page would see that its draft has arrived, and empty the box.
  const body = JSON.stringify({ ...lost.postDataJSON(), text: `${text}, at first` });
  expect((await fetch(lost.url(), { method: "POST", headers: lost.headers(), body })).status).toBe(200);
}

async function openTabBeside(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await expect(box(tab)).toBeVisible();
  return tab;
}

/** A tab that a page opens starts with a copy of its sessionStorage, just as a duplicated tab does. */
async function duplicateTab(page) {
  const opening = page.context().waitForEvent("page");
  await page.evaluate(() => {
    sessionStorage.setItem("copied", "yes");
    open(location.href);
  });
  const tab = await opening;
  await expect(box(tab)).toBeVisible();
  expect(await tab.evaluate(() => sessionStorage.getItem("copied"))).toBe("yes");
  return tab;
}

const PLACES = {
  "the share page": test.extend({
    async review({ owner, page }, use) {
      const { url, videoId } = await owner.addLink();
      await page.goto(url);
      await page.getByLabel("Your name").fill("Guest");
      await use({ first: page, url, posted: () => postedTexts(owner, videoId) });
    },
  }),
  "the library": test.extend({
    async review({ owner, device }, use) {
      const { videoId } = await owner.addLink();
      await device.home.getByRole("link", { name: "Launch cut" }).click();
      await expect(box(device.home)).toBeVisible();
      await use({ first: device.home, posted: () => postedTexts(owner, videoId) });
    },
  }),
};

async function postedTexts(owner, videoId) {
  const threads = await owner.call("GET", `/videos/${videoId}/comments`);
  return threads.flatMap(({ text, replies }) => [text, ...replies.map((reply) => reply.text)]).sort();
}

for (const [place, testIn] of Object.entries(PLACES)) {
  testIn(`in ${place}, a second or duplicated tab posts a comment of its own`, async ({ review }) => {
    const { first, posted } = review;
    const expected = [];
    for (const openTab of [openTabBeside, duplicateTab]) {
      const [mine, theirs] = [`Before ${openTab.name}`, `From ${openTab.name}`];
      await box(first).fill(mine);
      await first.reload();
      await expect(box(first)).toHaveValue(mine);
      const second = await openTab(first);
      await expect(box(second)).toHaveValue(mine);
      await send(second, theirs);

      await expect.poll(() => storedTexts(first)).toEqual([mine]);
      await first.reload();
      await expect(box(first)).toHaveValue(mine);
      await send(first);
      expected.push(mine, theirs);
      await expect.poll(posted).toEqual(expected.toSorted());
      await second.close();
    }
    await expect.poll(() => storedTexts(first)).toEqual([]);
  });

  testIn(`in ${place}, each tab keeps its own reply and its own new wording`, async ({ review }) => {
    const { first, posted } = review;
    await send(first, "Thread");
    await commentAction(first, "Edit comment");
    await box(first, "New wording").fill("Reworded");
    await first.getByRole("button", { name: "Reply", exact: true }).click();
    await box(first, "Reply").fill("Reply one");

    const second = await openTabBeside(first);
    await expect(box(second, "New wording")).toHaveValue("Reworded");
    await second.getByRole("button", { name: "Cancel" }).first().click();
    await send(second, "Reply two", "Reply");

    await expect.poll(() => storedTexts(first)).toEqual(["Reply one", "Reworded"]);
    await first.reload();
    await send(first, undefined, "Reply");
    await send(first, undefined, "New wording");
    await expect.poll(posted).toEqual(["Reply one", "Reply two", "Reworded"]);
  });
}

const guestTest = PLACES["the share page"];

guestTest("each tab reloads to its own draft, and both outlive their tabs", async ({ review, context }) => {
  const { first, url, posted } = review;
  const second = await openTabBeside(first);
  await box(first).fill("Older");
  await box(second).fill("Newer");
  await first.reload();
  await expect(box(first)).toHaveValue("Older");
  await first.close();
  await second.close();

  const third = await context.newPage();
  for (const text of ["Newer", "Older"]) {
    await third.goto(url);
    await expect(box(third)).toHaveValue(text);
    await send(third);
  }
  await expect.poll(posted).toEqual(["Newer", "Older"]);
  await expect.poll(() => storedTexts(third)).toEqual([]);
});

guestTest("a lost answer posts once when reworded after a reload or a closed tab", async ({ review }) => {
  const { first, url, posted } = review;
  await writeAndLoseAnswer(first, "First try");
  await first.reload();
  await box(first).clear();
  await writeAndLoseAnswer(first, "Second try");
  await first.close();

  const second = await first.context().newPage();
  await second.goto(url);
  await expect(box(second)).toHaveValue("Second try");
  await send(second, "Third try");
  await expect.poll(posted).toEqual(["Third try"]);
});

guestTest("a send that an open tab may retry is not overwritten from other tabs", async ({ review }) => {
  const { first, posted } = review;
  await writeAndLoseAnswer(first, "One");
  const [second, third] = [await openTabBeside(first), await openTabBeside(first)];
  await box(second).clear();
  await expect.poll(() => storedTexts(second)).toEqual(["One"]);
  await box(second).fill("Two");
  const textsWithIds = async () =>
    (await storedDrafts(second)).filter(({ id }) => id).map(({ text }) => text);
  await expect.poll(textsWithIds).toEqual(["One"]);
  await send(second);
  await send(first);
  await send(third, "Three");
  await expect.poll(posted).toEqual(["One", "Three", "Two"]);
});

guestTest("a draft from version 0.1.0 loads, and keeps the id that it was sent with", async ({ review }) => {
  const { first, url, posted } = review;
  const key = `reelpass:draft:${url.split("/").at(-1)}`;
  const entry = JSON.stringify({ id: newId(), text: "Old", at: 2, end: null, drawing: [] });
  for (const text of ["Old, as sent", "Old, reworded"]) {
    await first.evaluate((item) => localStorage.setItem(...item), [key, entry]);
    await first.reload();
    await expect(box(first)).toHaveValue("Old");
    await expect(first.getByTitle("Go to this moment")).toHaveText("0:02");
    await send(first, text);
    await expect.poll(posted).toEqual([text]);
  }
  await expect.poll(() => storedTexts(first)).toEqual([]);
});
