import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";
import { expectNoFindings } from "../support/accessibility.ts";
import { test } from "../support/players.ts";
import { openComment, pickFrom } from "../support/review.ts";
import { expect, timeOf, videoOn } from "../support/test.ts";

/** The server may still be processing the file. */
const READY = { timeout: 30_000 };
const boxOn = (page) => page.getByRole("textbox", { name: "Comment", exact: true });
const rowOf = (page, text) => page.locator(".thread", { hasText: text });
const pictureOn = (page) => page.locator(".page-picture > img:first-child.is-loaded");

async function open(page, { url }) {
  await page.goto(url);
  await page.getByLabel("Your name").fill("Clara");
}

async function send(page, text) {
  await boxOn(page).fill(text);
  await boxOn(page).press("Enter");
  await expect(rowOf(page, text)).toBeVisible();
  await expect(boxOn(page)).not.toBeFocused();
}

/** Gives the point of the screen that lies at these shares of an element's width and height. */
async function pointOn(element, across, down): Promise<[number, number]> {
  const { x, y, width, height } = await element.boundingBox();
  return [x + across * width, y + down * height];
}

test("a guest pins a large image, zooms it to 100%, and compares its next version", async ({
  owner,
  folder,
  page,
}) => {
  const [first, second] = ["one.jpg", "two.jpg"].map((name) => join(folder, name));
  await sharp({ create: { width: 4000, height: 3000, channels: 3, background: "#e07020" } }).toFile(first);
  await sharp({ create: { width: 900, height: 1200, channels: 3, background: "#2070e0" } }).toFile(second);
  const link = await owner.addLink({ path: first, versions: "all", earlierComments: true });
  await open(page, link);
  await expect(pictureOn(page)).toBeVisible(READY);
  await page.mouse.click(...(await pointOn(pictureOn(page), 0.9, 0.8)));
  await send(page, "Too orange");

  await page.mouse.dblclick(...(await pointOn(pictureOn(page), 0.1, 0.1)));
  await expect(page.getByRole("button", { name: "Zoom: 100%" })).toBeVisible();
  await expect.poll(async () => (await pictureOn(page).boundingBox()).width).toBeCloseTo(4000, 0);
  await expect(page.locator(".page-tile.is-loaded").first()).toBeVisible();
  expect(await page.locator(".page-tile").count()).toBeLessThanOrEqual(4);
  // The double click has left no pin of its own.
  const pin = page.locator(".drawing-pin circle");
  await expect(pin).not.toBeInViewport();
  await rowOf(page, "Too orange").locator(".thread-time").click();
  await expect(pin).toBeInViewport();
  const [[spotX], [pinX]] = [await pointOn(pictureOn(page), 0.9, 0.8), await pointOn(pin, 0.5, 0.5)];
  expect(Math.abs(pinX - spotX)).toBeLessThan(8);

  await owner.addVideo({ path: second, versionOf: link.videoId });
  await page.getByRole("button", { name: "Open version 2" }).click(READY);
  await expect(rowOf(page, "Too orange")).toContainText("From v1");
  await page.getByRole("button", { name: "Compare" }).click();
  await expect(pictureOn(page)).toHaveCount(2);
  // The landscape version is not squeezed into the portrait one's frame.
  const [left, right] = await pictureOn(page).evaluateAll((all) => all.map(({ width }) => width));
  expect(left).toBeGreaterThan(1.3 * right);
  await page.getByRole("button", { name: "Wipe" }).click();
  await page.getByRole("slider", { name: "Wipe" }).press("ArrowLeft");
  await expect(page.getByRole("slider", { name: "Wipe" })).toHaveAttribute("aria-valuenow", "48");
  await expectNoFindings(page, "two images");
});

test("a comment on a PDF keeps its page in a draft, in the outbox and in the report", async ({
  owner,
  folder,
  page,
}) => {
  const path = join(folder, "boards.pdf");
  const numbers = Array.from({ length: 30 }, (_, index) => index + 3);
  await writeFile(
    path,
    `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Count 30/Kids[${numbers.map((number) => `${number} 0 R`).join(" ")}]/MediaBox[0 0 400 200]>> endobj
${numbers.map((number) => `${number} 0 obj <</Type/Page/Parent 2 0 R>> endobj`).join("\n")}
trailer <</Root 1 0 R>>`,
  );
  await open(page, await owner.addLink({ path }));
  await page.getByLabel("Go to page").fill("12", READY);
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowRight");
  await expect(pictureOn(page)).toHaveAttribute("alt", "Page 13");
  await page.mouse.click(...(await pointOn(pictureOn(page), 0.5, 0.5)));
  await boxOn(page).fill("Wrong shot");

  await page.reload();
  await expect(pictureOn(page)).toHaveAttribute("alt", "Page 1");
  await expect(page.locator(".moment")).toHaveText("Page 13");
  await page.route(/\/grant\/comments\?/, (route) =>
    route.request().method() === "POST" ? route.abort() : route.fallback(),
  );
  await boxOn(page).press("Enter");
  await expect(rowOf(page, "Not sent yet")).toContainText("Page 13");
  await page.unrouteAll();
  await page.reload();
  await expect(rowOf(page, "#1")).toContainText("Page 13");

  await expect(pictureOn(page)).toHaveAttribute("alt", "Page 1");
  await openComment(rowOf(page, "Wrong shot"));
  await expect(pictureOn(page)).toHaveAttribute("alt", "Page 13");
  await expect(page.locator(".drawing-pin circle")).toBeVisible();
  await expectNoFindings(page, "a PDF");
  await pickFrom(page, "More options", "Print comments…");
  await expect(page.getByRole("dialog").getByAltText("Page 13")).toBeVisible();
});

test("a comment on a sound returns to the exact time that was clicked on its waveform", async ({
  owner,
  folder,
  make,
  page,
}) => {
  await make("", "-f lavfi -i sine=440:d=10 -q:a 5 music.mp3");
  await open(page, await owner.addLink({ path: join(folder, "music.mp3") }));
  const waveform = page.getByRole("slider", { name: "Seek" });
  await expect(waveform).toHaveAttribute("aria-valuetext", /^0:00 of 0:(09|10)$/, READY);
  await page.mouse.click(...(await pointOn(waveform, 0.333, 0.5)));
  const clicked = await timeOf(page);
  expect(clicked).toBeCloseTo(3.33, 1);
  await send(page, "Too loud");
  await expect(page.getByRole("button", { name: "Draw" })).toHaveCount(0);

  await page.reload();
  await expect(waveform).toHaveAttribute("aria-valuetext", /^0:00 of 0:(09|10)$/);
  await openComment(rowOf(page, "Too loud"));
  await expect.poll(() => timeOf(page)).toBeCloseTo(clicked, 3);
  await page.keyboard.press("k");
  await expect.poll(() => timeOf(page)).toBeGreaterThan(clicked + 0.2);
  expect(await videoOn(page).evaluate((video) => video.error)).toBeNull();
  await expectNoFindings(page, "a sound");
});
