import { readFile } from "node:fs/promises";
import { expectAccessible } from "../support/accessibility.ts";
import { openComment } from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { dropFiles, expect, videoOn } from "../support/test.ts";
import { isControlled, syncState, test } from "../support/web-library.ts";

const commentBox = (page) => page.getByRole("textbox", { name: "Comment", exact: true });
const chip = (page, name) => page.getByRole("button", { name: `Remove ${name}` });
const PAGE = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>';

/** Pastes or drops a real PNG, 640 pixels wide, on the comment box. */
function givePicture(page, how, name) {
  return commentBox(page).evaluate(
    async (box, [type, fileName]) => {
      const canvas = new OffscreenCanvas(640, 360);
      canvas.getContext("2d").fillRect(100, 100, 200, 100);
      const data = new DataTransfer();
      data.items.add(new File([await canvas.convertToBlob()], fileName, { type: "image/png" }));
      const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      box.dispatchEvent(type === "paste" ? new ClipboardEvent(type, options) : new DragEvent(type, options));
    },
    [how, name],
  );
}

async function expectPicture(page, name) {
  await openComment(page);
  await page.getByRole("button", { name: `Enlarge ${name}` }).click();
  await expect(page.getByRole("dialog").getByRole("img", { name })).toHaveJSProperty("naturalWidth", 640);
  await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
}

async function download(page, name) {
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).click(),
  ]);
  return [saved.suggestedFilename(), await readFile(await saved.path(), "utf8")];
}

test("a guest pastes and picks files, which survive a reload and reach the team", async ({
  owner,
  newBrowser,
}) => {
  const { url, videoId } = await owner.addLink();
  const { page } = await newBrowser();
  await page.goto(url);
  await page.getByLabel("Your name").fill("Guest");
  await commentBox(page).fill("Warmer, like this");
  await givePicture(page, "paste", "look.png");
  const [picker] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Attach files" }).click(),
  ]);
  await picker.setFiles({ name: "logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from(PAGE) });
  await expect(chip(page, "logo.svg")).toBeVisible();
  // A second tab shows the draft only once it is stored.
  const other = await page.context().newPage();
  await expect(async () => {
    await other.goto(url);
    await expect(chip(other, "logo.svg")).toBeVisible({ timeout: 3000 });
  }).toPass();
  await other.close();
  await page.reload();
  await expect(chip(page, "look.png")).toBeVisible();
  await expectAccessible(page);
  await commentBox(page).press("Enter");

  await expect
    .poll(() => owner.call("GET", `/videos/${videoId}/comments`))
    .toMatchObject([
      { text: "Warmer, like this", attachments: [{ name: "look.png" }, { name: "logo.svg" }] },
    ]);
  await expect(chip(page, "look.png")).toHaveCount(0);
  const { page: library } = await newBrowser(owner);
  await library.getByRole("link", { name: "Launch cut" }).first().click();
  for (const reader of [page, library]) {
    await expectPicture(reader, "look.png");
    expect(await download(reader, /^logo\.svg/)).toEqual(["logo.svg", PAGE]);
  }
  await expectAccessible(library);
});

test("each tab sends its own files, and a file dropped on the picture is attached", async ({
  owner,
  context,
  page,
}) => {
  const { url, videoId } = await owner.addLink();
  const other = await context.newPage();
  for (const tab of [page, other]) {
    await tab.goto(url);
    await expect(commentBox(tab)).toBeVisible();
  }
  await page.getByLabel("Your name").fill("Guest");
  await commentBox(page).fill("First");
  await dropFiles(videoOn(page), clipPath());
  await expect(chip(page, "clip.mp4")).toBeVisible();
  await commentBox(other).fill("Second");
  await givePicture(other, "paste", "look.png");
  await expect(chip(other, "look.png")).toBeVisible();
  await commentBox(other).press("Enter");
  await expect(commentBox(other)).toHaveValue("");
  await page.reload();
  await expect(chip(page, "clip.mp4")).toBeVisible();
  await commentBox(page).press("Enter");
  await expect
    .poll(() => owner.call("GET", `/videos/${videoId}/comments`))
    .toMatchObject([
      { text: "Second", attachments: [{ name: "look.png" }] },
      { text: "First", attachments: [{ name: "clip.mp4" }] },
    ]);
  await expect.poll(() => page.evaluate(() => Object.keys(localStorage).join())).not.toContain("files:");
});

test("a member drops a picture with no words while offline, and it is sent once the line is back", async ({
  owner,
  newBrowser,
}) => {
  const { videoId } = await owner.addLink();
  const { page, line } = await newBrowser(owner);
  await isControlled(page);
  await page.getByRole("link", { name: "Launch cut" }).first().click();
  await expect(commentBox(page)).toBeVisible();
  line.cut();
  await expect(syncState(page)).toContainText("Offline");
  await givePicture(page, "drop", "frame.png");
  await expect(chip(page, "frame.png")).toBeVisible();
  await expect(page.getByText(/Add a version|not a video/)).toHaveCount(0);
  await page.getByRole("button", { name: "Send", exact: true }).click();
  await expect(chip(page, "frame.png")).toHaveCount(0);
  await page.reload();
  await expectPicture(page, "frame.png");

  line.mend();
  await expect
    .poll(() => owner.call("GET", `/videos/${videoId}/comments`), { timeout: 30_000 })
    .toMatchObject([{ text: "frame.png", attachments: [{ name: "frame.png", type: "image/png" }] }]);
});
