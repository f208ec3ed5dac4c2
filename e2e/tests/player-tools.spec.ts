import { expectAccessible } from "../support/accessibility.ts";
import { pickPlayerChoice } from "../support/player-pages.ts";
import { pickPlayerOption, playerMenu } from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { expect, test, timeOf, videoOn } from "../support/test.ts";

const isPaused = (page) => videoOn(page).evaluate((video) => video.paused);
const commentBox = (page) => page.getByRole("textbox", { name: "Comment", exact: true });
const near = (...shares) => shares.map((share) => expect.closeTo(share, 2));

async function arrive(page, url) {
  await page.goto(url);
  await expect(playerMenu(page)).toBeVisible();
  await expect.poll(() => videoOn(page).evaluate((video) => video.readyState)).toBeGreaterThan(1);
}

/** Where a point of a 16:9 picture is on the screen, going by the <video> alone. */
async function spot(page, across, down): Promise<[number, number]> {
  const box = await videoOn(page).boundingBox();
  const width = Math.min(box.width, (box.height * 16) / 9);
  return [
    box.x + box.width / 2 + (across - 0.5) * width,
    box.y + box.height / 2 + ((down - 0.5) * width * 9) / 16,
  ];
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

async function send(page, owner, videoId, text) {
  await commentBox(page).fill(text);
  await page.getByLabel("Your name").fill("Client");
  await page.getByRole("button", { name: "Send", exact: true }).click();
  const stored = () => owner.call("GET", `/videos/${videoId}/comments`);
  await expect.poll(stored).toHaveLength(1);
  return (await stored())[0];
}

test("a click plays, pauses and then pins, and strokes land on their spot while zoomed", async ({
  owner,
  page,
}) => {
  const { url, videoId } = await owner.addLink();
  await arrive(page, url);
  await pickPlayerOption(page, "Loop");
  for (const paused of [false, true]) {
    await page.mouse.click(...(await spot(page, 0.2, 0.2)));
    await expect.poll(() => isPaused(page)).toBe(paused);
    await expect(page.locator(".drawing.is-pinning")).toHaveCount(paused ? 1 : 0);
  }
  await expect(page.locator(".drawing-pin")).toHaveCount(0);

  await page.mouse.move(...(await spot(page, 0.6, 0.4)));
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect(page.getByRole("button", { name: "128%: Fit" })).toBeVisible();
  await pickPlayerChoice(page, "Zoom", "400%");
  const [x, y] = await spot(page, 0.55, 0.5);
  await drag(page, [x, y], [x - 90, y + 40]);
  await expect
    .poll(() => spot(page, 0.55, 0.5))
    .toEqual([expect.closeTo(x - 90, 0), expect.closeTo(y + 40, 0)]);
  await expect(page.locator(".drawing-pin")).toHaveCount(0);

  await page.mouse.click(...(await spot(page, 0.55, 0.5)));
  await expect(commentBox(page)).toBeFocused();
  await page.getByRole("button", { name: "Draw", exact: true }).click();
  await page.getByRole("button", { name: "Draw a box" }).click();
  await page.getByRole("button", { name: "Colour: Yellow" }).click();
  await page.getByRole("menuitemradio", { name: "Red" }).click();
  await expect(page.getByRole("menu")).toHaveCount(0);
  await drag(page, await spot(page, 0.5, 0.45), await spot(page, 0.6, 0.55));
  await drag(page, await spot(page, 0.52, 0.42), await spot(page, 0.58, 0.48));
  await page.keyboard.press("Control+z");
  await expectAccessible(page);
  expect((await send(page, owner, videoId, "This corner")).drawing).toEqual([
    { tool: "pen", pin: true, points: [near(0.55, 0.5), near(0.55, 0.5)] },
    { tool: "box", color: "red", points: [near(0.5, 0.45), near(0.6, 0.55)] },
  ]);

  await page.getByRole("button", { name: "400%: Fit" }).click();
  await expect(page.locator(".player-chip")).toHaveCount(0);
  const tip = await page
    .locator(".drawing-pin path")
    .first()
    .evaluate((path) => {
      const { e, f } = path.getScreenCTM();
      return [e, f];
    });
  const [pinX, pinY] = await spot(page, 0.55, 0.5);
  expect(Math.hypot(tip[0] - pinX, tip[1] - pinY)).toBeLessThan(2);
});

test("a click still plays where comments are closed", async ({ owner, page }) => {
  await arrive(page, (await owner.addLink({ comments: "readOnly" })).url);
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("button", { name: "Play video" })).toHaveCount(0);
  await page.mouse.click(...(await spot(page, 0.2, 0.2)));
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0.3);
});

test("a comment's range loops until someone leaves it", async ({ owner, page }) => {
  const { url, videoId } = await owner.addLink({ path: clipPath("numbered.mp4") });
  const range = { timestampSeconds: 2.002, endSeconds: 2.5025 };
  await owner.call("POST", `/videos/${videoId}/comments`, { text: "Too fast", shownToAll: true, ...range });
  await arrive(page, url);
  await page.locator(".markers button").click();
  await page.keyboard.press("a");
  const chip = page.getByRole("button", { name: /^Looping 0:02/ });
  await expect(chip).toBeVisible();
  const returns = await videoOn(page).evaluate(async (video) => {
    const frames = [];
    while (frames.length < 3) {
      await new Promise((resolve) => video.addEventListener("seeking", resolve, { once: true }));
      frames.push(Math.floor((video.currentTime * 24000) / 1001));
    }
    return frames;
  });
  expect(returns).toEqual([48, 48, 48]);
  await chip.click();
  await expect.poll(() => timeOf(page)).toBeGreaterThan(3);

  await page.keyboard.press("a");
  await expect(chip).toBeVisible();
  await videoOn(page).evaluate((video) => Object.assign(video, { currentTime: 7 }));
  await expect(chip).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("two fingers zoom, a tap pins, and the menu fits", async ({ owner, page }) => {
    const { url, videoId } = await owner.addLink({ allowDownload: true });
    await arrive(page, url);
    await playerMenu(page).tap();
    await expect(page.getByRole("menuitem").last()).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
    await page.getByRole("menuitem", { name: "Next frame" }).tap();
    await page.getByRole("menuitem", { name: "Guides" }).tap();
    await page.getByRole("menuitemradio", { name: "1:1" }).tap();
    // An open menu would take the touches below.
    await expect(page.getByRole("menu")).toHaveCount(0);
    const guide = await page.locator(".player-guide").boundingBox();
    expect(guide.width).toBeCloseTo(guide.height, 0);

    const session = await page.context().newCDPSession(page);
    const [x, y] = await spot(page, 0.5, 0.5);
    const touch = (type, ...offsets) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: offsets.map((offset, id) => ({ id, x: x + offset, y })),
      });
    await touch("touchStart", -40, 40);
    await touch("touchMove", -80, 80);
    await touch("touchEnd");
    await expect(page.getByRole("button", { name: "200%: Fit" })).toBeVisible();
    await expect(page.locator(".drawing-pin")).toHaveCount(0);

    await page.touchscreen.tap(...(await spot(page, 0.4, 0.6)));
    await expect(commentBox(page)).toBeFocused();
    expect((await send(page, owner, videoId, "Here")).drawing[0].points[0]).toEqual(near(0.4, 0.6));
  });
});

test("the keyboard zooms, pans and pins", async ({ owner, page }) => {
  const { url, videoId } = await owner.addLink();
  await arrive(page, url);
  for (const key of ["+", "+", "6", "p"]) {
    await page.keyboard.press(key);
  }
  await expect(page.getByText("Enter places the pin")).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("button", { name: "Play video" })).toBeHidden();
  await page.keyboard.press("Shift+ArrowUp");
  await page.keyboard.press("Enter");
  await expect(commentBox(page)).toBeFocused();
  expect((await send(page, owner, videoId, "Here")).drawing[0].points[0]).toEqual(near(0.55, 0.45));
});
