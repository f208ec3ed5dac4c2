import { openSettings } from "../support/settings.ts";
import { boxIn, savedVideoId, sendFirst, untilLoaded } from "../support/side-panel.ts";
import { expect, test, timeOf, videoOn } from "../support/test.ts";
import { pickFromCardMenu } from "../support/web-library.ts";

const markupOf = (page) => page.evaluate(() => document.documentElement.outerHTML);

/** Logs all that a page's script can overhear. */
const EAVESDROPPER = `<script>
  window.overheard = [];
  for (const type of ["keydown", "pointerdown", "pointerup", "input", "message"]) {
    addEventListener(type, () => overheard.push(type), true);
  }
</script>`;

test("a first comment, drawn and written offline, asks to save the video, makes no link and tells the page nothing", async ({
  site,
  device,
  owner,
}) => {
  const page = await device.open(
    site.page(`<video src="/clip.mp4" width="640" controls></video>${EAVESDROPPER}`),
  );
  await untilLoaded(videoOn(page));
  const markup = await markupOf(page);
  const panel = await device.panelOn(page);
  device.line.cut();
  await videoOn(page).evaluate((video) =>
    Object.assign(video, { currentTime: 3, playbackRate: 0.25 }).play(),
  );
  await expect(panel.getByRole("button", { name: "Pause" })).toBeVisible();
  await boxIn(panel).fill("Too dark");
  await expect.poll(() => videoOn(page).evaluate((video) => video.paused)).toBe(true);

  await boxIn(panel).press("Enter");
  await expect(panel.getByRole("dialog")).toContainText(/saves a copy.*whole team.*No link is made/);
  await panel.getByRole("button", { name: "Cancel" }).click();
  await expect(boxIn(panel)).toHaveValue("Too dark");

  await panel.getByRole("button", { name: "Draw" }).click();
  const { x, y } = await videoOn(page).boundingBox();
  await expect.poll(() => page.evaluate(() => document.elementFromPoint(300, 200).localName)).toBe("div");
  await page.mouse.move(x + 160, y + 90);
  await page.mouse.down();
  await page.mouse.move(x + 480, y + 180, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.type(" here");
  await expect(boxIn(panel)).toHaveValue("Too dark here");
  // Read only now, since the seek to the pinned frame is a second message after the pause.
  const pausedAt = await timeOf(page);
  await page.keyboard.press("Enter");
  await panel.getByRole("button", { name: "Save and send" }).click();
  await expect(panel.getByRole("article")).toContainText("Too dark here");
  await expect(boxIn(panel)).toHaveValue("");
  expect(
    await page.evaluate(() => [
      window.overheard,
      frames.length,
      document.documentElement.lastChild.shadowRoot,
    ]),
  ).toEqual([[], 0, null]);
  expect(await markupOf(page)).not.toMatch(/dark|canvas/);

  device.line.mend();
  const videoId = await savedVideoId(owner);
  const comments = () => owner.client.comments.list({ videoId });
  await expect
    .poll(comments)
    .toMatchObject([{ text: "Too dark here", timestampSeconds: expect.closeTo(pausedAt, 2) }]);
  const [{ points }] = (await comments())[0].drawing;
  expect([points[0], points.at(-1)]).toEqual([
    [0.25, 0.25],
    [0.75, 0.5],
  ]);
  expect(await owner.links()).toEqual([]);

  await device.closePanel();
  await expect.poll(() => markupOf(page)).toBe(markup);
});

/** In a page. The box around the pixels of a screenshot that have the green ink. */
async function inkIn(base64) {
  const image = await createImageBitmap(
    new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
  );
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const inked = [...Array(data.length / 4).keys()].filter(
    (at) => data.slice(at * 4, at * 4 + 3).join() === "50,215,75",
  );
  const toTens = (at) => [at % image.width, at / image.width].map((pixels) => Math.round(pixels / 10) * 10);
  return inked.length > 0 ? [...toTens(inked[0]), ...toTens(inked.at(-1))] : null;
}

test("follows a player in a frame's shadow root past an advert, a new element, a navigation and another tab", async ({
  site,
  device,
  owner,
}) => {
  const player = site.page(`<body style="margin: 0"><div id="host"></div><script>
    const root = host.attachShadow({ mode: "closed" });
    window.show = (markup) => root.setHTMLUnsafe(markup);
    window.film = () => root.querySelector("video");
    show('<video title="Advertisement" src="/cut-2.mp4" muted autoplay></video>');
  </script>`);
  const page = await device.open(
    site.page(`<iframe src="${player}" width="660" height="400" frameborder="0"></iframe>`, {
      headers: { "content-security-policy": "default-src 'self'" },
    }),
  );
  const [, frame] = page.frames();
  const show = (file) =>
    frame.evaluate((src) => window.show(`<video src="${src}" width="640" height="400"></video>`), file);
  const time = () => frame.evaluate(() => window.film().currentTime);
  const ink = async () =>
    device.home.evaluate(inkIn, (await page.locator("iframe").screenshot()).toString("base64"));
  const panel = await device.panelOn(page);
  await expect(panel.getByText("Only an advert so far")).toBeVisible();

  await show("/clip.mp4");
  await sendFirst(panel, "Opening");
  const videoId = await savedVideoId(owner);
  const drawing = [
    {
      tool: "box",
      color: "green",
      points: [
        [0.25, 0.25],
        [0.75, 0.5],
      ],
    },
  ];
  await owner.call("POST", `/videos/${videoId}/comments`, {
    text: "Move <b>this</b>",
    timestampSeconds: 4,
    drawing,
  });
  await panel.getByText("Move <b>this</b>").click();
  await expect.poll(time).toBeCloseTo(4, 1);
  // The picture is 360 pixels high, in the middle of 400.
  await expect.poll(ink).toEqual([160, 110, 480, 200]);
  await frame.evaluate(() => window.film().play());
  await expect.poll(ink).toBeNull();

  await show("/clip.mp4");
  await frame.evaluate(() => Object.assign(window.film(), { currentTime: 9 }));
  await expect(panel.getByRole("timer")).toHaveText(/^(0:09|00:00:09:00)$/);
  await boxIn(panel).fill("Unfinished");

  await page.evaluate(() => history.pushState(null, "", "/episode-2"));
  await show("/clip.webm");
  await expect(panel.getByText("Not saved")).toBeVisible();
  await expect(boxIn(panel)).toHaveValue("");
  await page.evaluate(() => history.back());
  await show("/clip.mp4");
  await expect(boxIn(panel)).toHaveValue("Unfinished");

  const other = await device.open(site.page('<video src="/cut-1.mp4"></video>', { title: "Other film" }));
  await expect(panel.getByText("Reelpass cannot see this tab")).toBeVisible();
  await expect.poll(() => frame.evaluate(() => document.documentElement.lastChild.localName)).toBe("body");
  await device.popupOn(other);
  await expect(panel.getByRole("heading", { name: "Other film" })).toBeVisible();
  await device.closePopup();
  await page.bringToFront();

  const row = panel.getByRole("article").filter({ hasText: "Move <b>this</b>" });
  await row.getByText("Move <b>this</b>").click();
  await row.getByRole("button", { name: "Reply" }).click();
  await row.getByRole("textbox", { name: "Reply" }).fill("Done in the next cut");
  await panel.keyboard.press("Enter");
  await row.getByRole("button", { name: "Mark as done" }).click();
  await expect
    .poll(() => owner.client.comments.list({ videoId }))
    .toContainEqual(
      expect.objectContaining({
        resolved: true,
        replies: [expect.objectContaining({ text: "Done in the next cut" })],
      }),
    );
});

test("keeps each team's comments apart, says when the copy is in the trash, and forgets its draft on sign-out", async ({
  site,
  newDevice,
  owner,
}) => {
  await owner.call("POST", "/teams", { name: "Second team" });
  const device = await newDevice(owner);
  const { home } = device;
  const page = await device.open(site.page('<video src="/clip.mp4" controls></video>'));
  await untilLoaded(videoOn(page));
  const panel = await device.panelOn(page);
  async function switchTeam(name) {
    const select = panel.getByRole("combobox", { name: "Team", exact: true });
    await select.selectOption(name);
    await expect(select.locator(":checked")).toHaveText(name);
  }
  await switchTeam("Second team");
  await sendFirst(panel, "Too dark");
  await switchTeam("Owner's team");
  await expect(panel.getByText("No comments yet")).toBeVisible();
  await switchTeam("Second team");
  await expect(panel.getByRole("article")).toContainText("Too dark");
  await boxIn(panel).fill("Unfinished");

  await home.bringToFront();
  await pickFromCardMenu(home.getByRole("article"), "Move to trash");
  await page.bringToFront();
  await expect(panel.getByText("The team's copy is in the trash")).toBeVisible();
  await expect(boxIn(panel)).toHaveValue("Unfinished");

  await home.bringToFront();
  await openSettings(home, "account");
  await home.getByRole("button", { name: "Sign out", exact: true }).click();
  // Listeners run in order, so the panel's own has had its turn when this one resolves.
  await panel.evaluate(() => {
    window.removed = new Promise((resolve) =>
      addEventListener("storage", ({ key }) => (key === null || key.includes("draft")) && resolve()),
    );
  });
  await home.getByRole("dialog").getByRole("button", { name: "Sign out" }).click();
  await expect(panel.getByText("You are not signed in")).toBeVisible();
  expect(await panel.evaluate(() => window.removed.then(() => JSON.stringify(localStorage)))).not.toContain(
    "Unfinished",
  );
});
