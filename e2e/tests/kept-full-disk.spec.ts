import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { confirmKeeping, countKeptPieces, DOWNLOADED, untilKept } from "../support/kept.ts";
import { expect, play, test } from "../support/test.ts";
import { paddedClip, uploadsAt } from "../support/uploads.ts";
import { cardOf, openPage, pickFromCardMenu, signInOnWeb, uploadField } from "../support/web-library.ts";

// The browser's own quota holds either file, and not both.
const QUOTA = 30_000_000;
const FILE_BYTES = 20_000_000;

/** Keeps a video in a web library with a small quota, cuts the line, and plays the copy. */
async function playKeptVideo(owner, folder, newDevice) {
  const path = join(folder, "kept.mp4");
  await writeFile(path, paddedClip(FILE_BYTES));
  const videoId = await owner.addVideo({ path });
  const device = await newDevice();
  const page = await device.open("about:blank");
  const session = await device.context.newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: device.line.url, quotaSize: QUOTA });
  await signInOnWeb(page, device.line.url, owner);
  await openPage(page, "videos");
  await pickFromCardMenu(cardOf(page, "Launch cut"), "Keep offline…");
  await confirmKeeping(page);
  await untilKept(page, 1);
  device.line.cut();
  await openPage(page, `video/${videoId}`);
  await play(page);
  return { device, page, videoId };
}

test("a kept video that is playing gives way to a comment's file", async ({ owner, folder, newDevice }) => {
  const { device, page, videoId } = await playKeptVideo(owner, folder, newDevice);
  const path = join(folder, "reference.bin");
  await writeFile(path, paddedClip(9_000_000));
  await page.getByRole("textbox", { name: "Comment", exact: true }).fill("Like this");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Attach files" }).click(),
  ]);
  await chooser.setFiles(path);
  await expect(page.getByText("This video was removed from this device to make room")).toBeVisible(
    DOWNLOADED,
  );
  await page.getByRole("button", { name: "Send", exact: true }).click();
  await expect(page.locator(".thread")).toContainText("Not sent yet", DOWNLOADED);
  device.line.mend();
  await expect
    .poll(() => owner.call("GET", `/videos/${videoId}/comments`), DOWNLOADED)
    .toMatchObject([{ text: "Like this", attachments: [{ name: "reference.bin" }] }]);
});

test("a kept video that has just been played gives way to an upload", async ({
  server,
  owner,
  folder,
  newDevice,
}) => {
  const newPath = join(folder, "Unsent.mp4");
  const unsent = paddedClip(FILE_BYTES);
  await writeFile(newPath, unsent);
  const { device, page } = await playKeptVideo(owner, folder, newDevice);
  await openPage(page, "videos");
  await uploadField(page).setInputFiles(newPath);
  await expect(page.getByText(/were removed to save your unsent work/)).toBeVisible(DOWNLOADED);
  expect(await countKeptPieces(page)).toBe(0);

  device.line.mend();
  const findSent = async () => (await owner.links()).find(({ videoTitle }) => videoTitle === "Unsent");
  await expect.poll(findSent, DOWNLOADED).toBeDefined();
  const { videoId } = await findSent();
  await expect
    .poll(async () => (await owner.client.videos.get({ videoId })).status, DOWNLOADED)
    .toBe("ready");
  expect((await uploadsAt(server.url, owner).download(videoId)).equals(unsent)).toBe(true);
});
