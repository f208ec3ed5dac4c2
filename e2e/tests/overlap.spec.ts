import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "../support/sharing.ts";
import { sendFile } from "../support/site.ts";
import { expect, quickShare } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";

const video = paddedClip(20_000_000);
const HALF = 10_000_000;
const unloaded = '<video src="/large.mp4" preload="none" controls></video>';

/** A source that sends half of the file and then holds the line. It serves ranges in full. Gives what was asked of it. */
async function holdAtHalf(site, folder, headers) {
  const path = join(folder, "large.mp4");
  await writeFile(path, video);
  const source = { ranges: [], held: [], isMended: false };
  site.routes.set("/large.mp4", (request, response) => {
    source.ranges.push(request.headers.range);
    if (request.headers.range || source.isMended) {
      return sendFile(request, response, path, headers);
    }
    response.writeHead(200, { "content-length": video.length, ...headers }).write(video.subarray(0, HALF));
    source.held.push(response);
  });
  return source;
}

const uploadedBytes = (owner) => async () => {
  const [link] = await owner.links();
  return link ? (await owner.client.videos.get(link)).uploadedBytes : 0;
};

test("uploads while it copies, and carries on from a source that has stalled", {
  tag: "@idle",
}, async ({ site, folder, owner, device, popupAt, sentFile }) => {
  const source = await holdAtHalf(site, folder, { etag: '"one"' });
  const token = await quickShare(await popupAt(site.page(unloaded), () => true));
  await expect.poll(uploadedBytes(owner)).toBeGreaterThan(HALF / 2);
  expect((await readFile((await sentFile(token)).path)).equals(video)).toBe(true);
  expect(source.ranges.at(-1)).toBe(`bytes=${HALF}-${video.length - 1}`);
  expect(device.line.sentBytes).toBeLessThan(video.length + 1_000_000);
});

test("starts again, and mixes nothing, if the file is replaced during a break", async ({
  site,
  folder,
  owner,
  popupAt,
  sentFile,
}) => {
  const headers = { etag: '"one"' };
  const source = await holdAtHalf(site, folder, headers);
  const token = await quickShare(await popupAt(site.page(unloaded), () => true));
  await expect.poll(uploadedBytes(owner)).toBeGreaterThan(HALF / 2);
  const replaced = Buffer.from(video).fill(7, 1_000_000, 2_000_000);
  await writeFile(join(folder, "large.mp4"), replaced);
  Object.assign(headers, { etag: '"two"' });
  source.isMended = true;
  source.held.at(-1).destroy();
  expect((await readFile((await sentFile(token)).path)).equals(replaced)).toBe(true);
});

test("tells the sender at once of a copy that fails after the popup has closed", async ({
  site,
  folder,
  owner,
  device,
  popupAt,
}) => {
  const source = await holdAtHalf(site, folder, {});
  await quickShare(await popupAt(site.page(unloaded), () => true));
  await device.closePopup();
  await expect.poll(uploadedBytes(owner)).toBeGreaterThan(0);
  expect(await device.notifications()).toEqual([]);
  site.routes.set("/large.mp4", (_, response) => response.writeHead(403).end());
  source.held.at(-1).destroy();
  const [{ videoId }] = await owner.links();
  await expect.poll(device.notifications).toEqual([videoId]);

  const opening = device.context.waitForEvent("page");
  await (await device.worker()).evaluate((id) => chrome.notifications.onClicked.dispatch(id), videoId);
  await expect((await opening).getByRole("alert")).toContainText("refused the video (403)");
});

test("an upload that stalls without closing is taken up again", { tag: "@idle" }, async ({
  site,
  folder,
  device,
  popupAt,
  sentFile,
}) => {
  await writeFile(join(folder, "large.mp4"), video);
  device.line.stallAfterBytes = HALF;
  const token = await quickShare(await popupAt(site.page(unloaded), () => true));
  expect((await readFile((await sentFile(token)).path)).equals(video)).toBe(true);
  expect(device.line.stallAfterBytes).toBe(Number.POSITIVE_INFINITY);
  expect(device.line.sentBytes).toBeLessThan(video.length + 8_000_000);
});
