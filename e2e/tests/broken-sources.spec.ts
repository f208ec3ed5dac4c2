import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { clipPath } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { expect, play, quickShare } from "../support/test.ts";
import { paddedClip, uploadsAt } from "../support/uploads.ts";

const clip = await readFile(clipPath());
const always = () => true;
const player = (source) => `<video src="${source}" preload="none" controls></video>`;

test.describe(() => {
  test.use({ serverFlags: ["--max-video-size", "1MB"] });

  test("a source that cannot work gets its cause, and no link", async ({ site, owner, popupAt }) => {
    for (const [cause, answer] of [
      [/refused the video \(403\)/, (response) => response.writeHead(403).end()],
      [
        /a login page/,
        (response) =>
          response.writeHead(200, { "content-type": "text/html" }).end("<!DOCTYPE html><form>Log in"),
      ],
      [/The file is empty/, (response) => response.end()],
      [/over the server's limit of 1 MB/, (response) => response.end(paddedClip(1_000_000))],
    ]) {
      const path = `/bad-${site.routes.size}.mp4`;
      site.routes.set(path, (_, response) => answer(response));
      const popup = await popupAt(site.page(player(path)), always);
      await expect(popup.getByRole("alert")).toContainText(cause);
      await popup.getByRole("button", { name: "Share", exact: true }).click();
      await expect(popup.getByRole("button", { name: "Share", exact: true })).toBeEnabled();
      await expect(popup.getByText("Copied")).toHaveCount(0);
      await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
    }
    expect(await owner.links()).toEqual([]);
  });

  test("a source that was refused gets no link while its next check hangs", async ({ site, popupAt }) => {
    site.routes.set("/bad.mp4", (_, response) => response.writeHead(403).end());
    const popup = await popupAt(site.page(player("/bad.mp4")), always);
    await expect(popup.getByRole("alert")).toContainText("refused the video (403)");
    site.routes.set("/bad.mp4", () => undefined);
    const share = popup.getByRole("button", { name: "Share", exact: true });
    await share.click();
    await expect(share).toBeEnabled();
    await expect(popup.getByText("Copied")).toHaveCount(0);
    await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
  });

  test("a source that fails only later gets its cause, with retry and cancel", async ({
    site,
    owner,
    popupAt,
  }) => {
    for (const [cause, answer, isRetried] of [
      [
        /broke off before the video's end.*keeps trying/,
        (response) =>
          response
            .writeHead(200, { "content-length": clip.length })
            .write(clip.subarray(0, 9000), () => setTimeout(() => response.destroy(), 200)),
        true,
      ],
      [
        /over the server's limit of 1 MB/,
        (response) => response.write(paddedClip(1_000_000), () => response.end()),
      ],
    ]) {
      const path = `/bad-${site.routes.size}.mp4`;
      site.routes.set(path, (_, response) => answer(response));
      const popup = await popupAt(site.page(player(path)), always);
      await quickShare(popup);
      await expect(popup.getByRole("alert")).toContainText(cause);
      await expect(popup.getByRole("button", { name: "Retry" })).toBeVisible();
      if (isRetried) {
        // Each retry replaces the notice and its buttons. One that gets no answer keeps them still.
        await new Promise((resolve) => site.routes.set(path, resolve));
        await expect(popup.getByRole("progressbar")).toBeVisible();
      }
      await popup.getByRole("button", { name: "Cancel" }).click();
      await popup.getByRole("button", { name: "Stop sharing" }).click();
      await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
    }
    expect(await owner.links()).toEqual([]);
  });
});

test("a cut-off file never passes as whole: both sides are told, and a retry mends the same link", async ({
  site,
  folder,
  server,
  page,
  popupAt,
}) => {
  await writeFile(join(folder, "cut.mp4"), clip.subarray(0, 50_000));
  const popup = await popupAt(site.page(player("/cut.mp4")), always);
  await page.goto(`${server.url}/share/${await quickShare(popup)}`);
  await expect(popup.getByText("The file is cut off before its end.")).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("The file is cut off before its end.");
  await writeFile(join(folder, "cut.mp4"), clip);
  await popup.getByRole("button", { name: "Retry" }).click();
  await play(page);
});

test("a source that is down is waited for, and a full device says so", async ({
  site,
  device,
  folder,
  popupAt,
  recipientSees,
}) => {
  await popupAt(site.page(player("/clip.mp4")), always);
  site.close();
  let popup = await device.popupOn(device.source);
  const token = await quickShare(popup);
  await expect(popup.getByRole("alert")).toContainText("cannot be reached. Reelpass keeps trying.");
  await site.reopen();
  await recipientSees(token, { duration: 12 });

  // The extension has no quota to lower, so the write itself is made to fail as a full disk makes it.
  await writeFile(join(folder, "large.mp4"), paddedClip(1000));
  await (await device.worker()).evaluate(() => {
    FileSystemWritableFileStream.prototype.write = () =>
      Promise.reject(new DOMException("No space", "QuotaExceededError"));
  });
  popup = await popupAt(site.page(player("/large.mp4")), always);
  await quickShare(popup);
  await expect(popup.getByRole("alert")).toContainText("This device's disk is full.");
});

test("an upload resumes after a dropped connection, a stopped worker and a restart, and arrives byte for byte", async ({
  site,
  folder,
  device,
  owner,
  server,
  popupAt,
}) => {
  const video = paddedClip(100_000_000);
  await writeFile(join(folder, "large.mp4"), video);
  const { line } = device;
  line.cutAfterBytes = 20_000_000;
  const popup = await popupAt(site.page(player("/large.mp4")), always);
  await quickShare(popup);
  await device.closePopup();
  // The restart closes the page, which an unfinished copy would still need.
  await device.untilCopied();
  for (const interruption of [() => undefined, device.stopWorker, device.restart]) {
    await expect.poll(() => line.isCut, { timeout: 60_000 }).toBe(true);
    await interruption();
    line.mend();
    line.cutAfterBytes = line.sentBytes < 55_000_000 ? line.sentBytes + 20_000_000 : Number.POSITIVE_INFINITY;
  }
  const [link] = await owner.links();
  await expect
    .poll(async () => (await owner.client.videos.get(link)).status, { timeout: 60_000 })
    .toBe("ready");
  expect((await uploadsAt(server.url, owner).download(link.videoId)).equals(video)).toBe(true);
  // Each break may cost the chunk that it fell in, and no more.
  expect(line.sentBytes).toBeLessThan(video.length + 3 * 8_000_000);
});
