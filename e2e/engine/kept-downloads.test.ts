import { expect, it, vi } from "vitest";
import { bytesAt, longClip, withKeptVideo, withVideo } from "./keeping-device.ts";

const PIECE = 8_000_000;
const captions = (text) => `WEBVTT\n\n00:00.000 --> 00:02.000\n${text}\n`;
const startsOf = (device) => device.downloads.map(({ start }) => start);

/** A request that is never answered. */
const hang = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));

it("says how much room a video takes, and gives its very bytes with the server gone", async () => {
  const clip = await longClip(9_000_000);
  const { server, device, teamId, videoId } = await withVideo(clip.path);
  const estimate = () => device.estimateKept({ teamId, kind: "video", id: videoId });
  await expect.poll(estimate).toMatchObject({ count: 1, full: { bytes: clip.size, addedBytes: clip.size } });
  await device.keep("video", videoId);
  await device.untilKept(videoId);
  expect((await estimate()).full.addedBytes).toBe(0);
  await server.stop();
  expect(await device.digestOfKept(videoId)).toBe(clip.digest);
  expect(await device.readKeptList(teamId)).toMatchObject({
    storedBytes: clip.size,
    groups: [{ title: "Launch cut", videos: [{ videoId, state: "kept", storedBytes: clip.size }] }],
  });
});

it("resumes where it was after a lost line, a broken response and a restart", async () => {
  const clip = await longClip(17_000_000);
  const { device, videoId } = await withVideo(clip.path);
  const faults = [
    () => undefined,
    () => device.line.cut(),
    async (send) => {
      const response = await send();
      const parts = [new Uint8Array(await response.arrayBuffer(), 0, 1000)];
      const pull = (stream) =>
        parts.length > 0 ? stream.enqueue(parts.pop()) : stream.error(new TypeError("Reset"));
      return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), response);
    },
    (_, init) => hang(init),
  ];
  device.onDownload = (_, send, init) => faults.shift()?.(send, init);
  await device.keep("video", videoId);
  await device.statusIs(videoId, {
    pause: "offline",
    isPlayable: false,
    progress: { doneBytes: PIECE, totalBytes: clip.size },
  });
  expect(await device.openKept(videoId)).toBeUndefined();
  device.line.mend();
  await expect.poll(() => faults.length, { timeout: 40_000 }).toBe(0);
  await device.restartKeeping();
  await device.untilKept(videoId);
  expect(startsOf(device)).toEqual([0, PIECE, PIECE, PIECE + 1000, PIECE + 1000, 2 * PIECE + 1000]);
  expect(await device.digestOfKept(videoId)).toBe(clip.digest);
});

it("stores neither a network's sign-in page, nor twice the bytes of a proxy that ignores ranges", async () => {
  const clip = await longClip(9_000_000);
  const { device, videoId } = await withVideo(clip.path);
  const faults = [
    () => undefined,
    async () => new Response("<h1>Welcome aboard</h1>", { headers: { "content-type": "text/html" } }),
    (send, { headers: { range: _, ...headers } }) => send(headers),
  ];
  device.onDownload = (_, send, init) => faults.shift()?.(send, init);
  await device.keep("video", videoId);
  await device.untilKept(videoId);
  expect([startsOf(device), await device.digestOfKept(videoId)]).toEqual([[0, PIECE, PIECE], clip.digest]);
});

it("fetches changed captions alone, and plays the earlier ones until they are here", async () => {
  const { owner, device, videoId } = await withKeptVideo();
  const put = (text) =>
    owner.call("PUT", `/videos/${videoId}/captions/en`, captions(text), { "content-type": "text/vtt" });
  const read = () =>
    device.withOpen(videoId, async ({ captions: [track] }) => track && String(await bytesAt(track.url)));
  device.downloads.length = 0;
  await put("Hello");
  await expect.poll(read).toContain("Hello");

  device.onDownload = (_, _send, init) => hang(init);
  await put("Goodbye");
  await device.statusIs(videoId, { state: "downloading", isPlayable: true });
  await expect.poll(() => device.downloads).toHaveLength(2);
  expect(await read()).toContain("Hello");
  device.onDownload = undefined;
  await device.restartKeeping();
  await expect.poll(read).toContain("Goodbye");
  expect([device.downloads.length, await device.db.keptPieces.count()]).toEqual([3, 2]);
});

it.each(["opened", "restarted"])(
  "explains a lost piece once it is %s, and fetches from there",
  async (when) => {
    const clip = await longClip(9_000_000);
    const { device, videoId } = await withKeptVideo(clip.path);
    device.line.cut();
    await device.db.keptPieces.filter(({ start }) => start === PIECE).delete();
    if (when === "opened") {
      expect(await device.openKept(videoId)).toBeUndefined();
    } else {
      await device.restartKeeping();
    }
    await device.statusIs(videoId, { isPlayable: false, problem: { reason: "evicted" } });
    expect(await device.db.notices.toArray()).toMatchObject([
      { message: expect.stringContaining("browser cleared") },
    ]);
    device.line.mend();
    await device.untilKept(videoId);
    expect([startsOf(device), await device.digestOfKept(videoId)]).toEqual([[0, PIECE, PIECE], clip.digest]);
  },
);

it("keeps bytes where IndexedDB refuses Blobs, as in a private WebKit window", async () => {
  const clip = await longClip(1000);
  const { device, videoId } = await withVideo(clip.path);
  device.db.keptPieces.hook("creating", (_, { content }) => {
    if (content instanceof Blob) {
      throw new DOMException("Error preparing Blob/File data to be stored in object store", "UnknownError");
    }
  });
  await device.keep("video", videoId);
  await device.untilKept(videoId);
  expect(await device.digestOfKept(videoId)).toBe(clip.digest);
});

it("reads none of the library while nothing is kept", async () => {
  const { owner, device, teamId } = await withVideo();
  const reads = [vi.spyOn(device.db.keptVideos, "where"), vi.spyOn(device.db.keptPieces, "toCollection")];
  await device.restartKeeping();
  const videoId = await owner.addVideo();
  await expect.poll(() => device.readVideo(teamId, videoId)).toBeDefined();
  await device.restartKeeping();
  expect(reads.map(({ mock }) => mock.calls)).toEqual([[], []]);
});
