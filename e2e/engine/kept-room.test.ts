import { newId } from "@reelpass/shared/ids";
import { expect, it, onTestFinished } from "vitest";
import { createDeferred } from "../../client/src/deferred.ts";
import { readRoom } from "../../client/src/kept/room.ts";
import { clipPath } from "../../server/src/testing/test-server.ts";
import { longClip, withKeptVideo, withVideo } from "./keeping-device.ts";

const diskFull = () => new DOMException("The quota has been exceeded.", "QuotaExceededError");

/** Two kept videos, of which the first has been opened. The disk `isFull` for as long as it holds both. */
async function withFullDisk() {
  const made = await withKeptVideo();
  const { owner, device, teamId, videoId } = made;
  const unopenedId = await owner.addVideo({ path: clipPath() });
  await expect.poll(() => device.readVideo(teamId, unopenedId)).toBeDefined();
  await device.keep("video", unopenedId);
  await device.untilKept(unopenedId);
  await device.digestOfKept(videoId);
  let isFull = true;
  device.db.keptPieces.hook("deleting", () => {
    isFull = false;
  });
  function requireRoom() {
    if (isFull) {
      throw diskFull();
    }
  }
  async function expectOneGaveWay() {
    expect(await device.withBytes()).toEqual([videoId]);
    expect(await device.readKeptStatus(unopenedId)).toMatchObject({
      isPlayable: false,
      problem: { reason: "gaveWay" },
    });
    expect(await device.db.notices.toArray()).toMatchObject([
      { message: expect.stringContaining("unsent work") },
    ]);
  }
  return { ...made, unopenedId, requireRoom, expectOneGaveWay };
}

it("stops short of the quota, says how much is missing, and goes on by itself when there is room", async () => {
  const clip = await longClip(9_000_000);
  const { device, videoId } = await withVideo(clip.path);
  // A tenth of the quota is the reserve, so the video would fit only by using it.
  const storage = { quota: 100_000_000, usage: 85_000_000 };
  Object.assign(navigator, { storage: { estimate: async () => storage } });
  onTestFinished(() => void Object.assign(navigator, { storage: undefined }));
  await device.keep("video", videoId);
  await device.statusIs(videoId, { problem: { reason: "noRoom", missingBytes: clip.size - 5_000_000 } });
  expect(device.downloads).toEqual([]);
  storage.usage = 0;
  await device.untilKept(videoId);
});

it("takes no figure from a browser that always claims the same room", async () => {
  const estimate = async () => ({ usage: 12_345, quota: 12_345 + 10 * 2 ** 30 });
  Object.assign(navigator, { storage: { estimate } });
  onTestFinished(() => void Object.assign(navigator, { storage: undefined }));
  expect(await readRoom()).toBeUndefined();
});

it("gives up a download that fills the disk against the browser's estimate", async () => {
  const { device, teamId, videoId } = await withVideo((await longClip(9_000_000)).path);
  let isFull = true;
  device.db.keptPieces.hook("creating", (_, { start }) => {
    if (isFull && start > 0) {
      throw diskFull();
    }
  });
  await device.keep("video", videoId);
  await device.statusIs(videoId, { storedBytes: 0, problem: { reason: "noRoom" } });
  expect(await device.withBytes()).toEqual([]);
  expect((await device.readKeptStatus(videoId)).problem.retryAt).toBeUndefined();
  isFull = false;
  await device.retryKept(teamId);
  await device.untilKept(videoId);
});

it("starts a download that filled the disk again once another copy has been removed", async () => {
  const { owner, device, teamId, videoId } = await withKeptVideo();
  const otherId = await owner.addVideo({ path: clipPath() });
  await expect.poll(() => device.readVideo(teamId, otherId)).toBeDefined();
  let isFull = true;
  device.db.keptPieces.hook("creating", () => {
    if (isFull) {
      throw diskFull();
    }
  });
  await device.keep("video", otherId);
  await device.statusIs(otherId, { problem: { reason: "noRoom" } });
  isFull = false;
  await device.stopKeeping({ teamId, kind: "video", id: videoId });
  await device.passUndoTime();
  await device.untilKept(otherId);
});

it.each([
  ["a comment", "commentOutbox", []],
  ["a comment's file", "fileBytes", [new File(["notes"], "notes.txt")]],
])("removes the copy that is least missed to save %s", async (_, table, files) => {
  const { device, teamId, videoId, unopenedId, requireRoom, expectOneGaveWay } = await withFullDisk();
  device.line.cut();
  device.db[table].hook("creating", requireRoom);
  const change = { type: "post", comment: { text: "Warmer", timestampSeconds: 1 }, at: 1 };
  await device.enqueuePost({ teamId, id: videoId }, newId(), change, files);
  expect([await device.db.commentOutbox.count(), await device.db.fileBytes.count()]).toEqual([
    1,
    files.length,
  ]);
  await expectOneGaveWay();
  device.line.mend();
  await device.retryKept(teamId);
  await device.untilKept(unopenedId);
});

it.each(["write", "close"])(
  "loses no byte of an upload or recording whose %s finds the disk full",
  async (step) => {
    const { device, requireRoom, expectOneGaveWay } = await withFullDisk();
    const stored = new Map();
    async function create(name) {
      const parts = [];
      return {
        async write(bytes) {
          await (step === "write" && parts.length > 0 && requireRoom());
          parts.push(bytes);
        },
        async close() {
          requireRoom();
          stored.set(name, new Blob(parts));
        },
      };
    }
    device.setPlatform({ files: { create, find: async (name) => stored.get(name) } });
    const copy = await device.DeviceCopy.open("attempt");
    for (const text of ["one ", "two ", "three"]) {
      await copy.append(new TextEncoder().encode(text), 1000);
    }
    await copy.flush();
    expect(await copy.read().text()).toBe("one two three");
    await expectOneGaveWay();
  },
);

it("reports a full disk once no copy is left to give way", async () => {
  const { device, teamId, videoId } = await withKeptVideo();
  device.db.commentOutbox.hook("creating", () => {
    throw diskFull();
  });
  const change = { type: "post", comment: { text: "Warmer", timestampSeconds: 1 }, at: 1 };
  await expect(device.enqueuePost({ teamId, id: videoId }, newId(), change)).rejects.toMatchObject({
    name: "QuotaExceededError",
    message: "This device's disk is full.",
  });
  expect(await device.withBytes()).toEqual([]);
});

it("waits for the bytes of a copy that was open, which the browser frees late", async () => {
  const { device, teamId, videoId } = await withKeptVideo();
  await device.digestOfKept(videoId);
  let refusalsLeft = 5;
  device.db.commentOutbox.hook("creating", () => {
    if (refusalsLeft-- > 0) {
      throw diskFull();
    }
  });
  const change = { type: "post", comment: { text: "Warmer", timestampSeconds: 1 }, at: 1 };
  device.line.cut();
  await device.enqueuePost({ teamId, id: videoId }, newId(), change);
  expect([await device.db.commentOutbox.count(), await device.withBytes()]).toEqual([1, []]);
});

it("removes small copies in a batch once one has not been enough", async () => {
  const { owner, device, teamId, videoId } = await withKeptVideo();
  for (const id of [await owner.addVideo({ path: clipPath() }), await owner.addVideo({ path: clipPath() })]) {
    await expect.poll(() => device.readVideo(teamId, id)).toBeDefined();
    await device.keep("video", id);
    await device.untilKept(id);
  }
  let removed = 0;
  const seen = new Set();
  device.db.keptPieces.hook("deleting", () => void removed++);
  device.db.commentOutbox.hook("creating", () => {
    seen.add(removed);
    if (removed < 3) {
      throw diskFull();
    }
  });
  const change = { type: "post", comment: { text: "Warmer", timestampSeconds: 1 }, at: 1 };
  device.line.cut();
  await device.enqueuePost({ teamId, id: videoId }, newId(), change);
  expect([...seen]).toEqual([0, 1, 3]);
});

it("breaks off a download while an upload runs, and goes on once that has failed or ended", async () => {
  const { device, teamId, videoId } = await withVideo();
  const brokenOff = createDeferred();
  device.onDownload = (_, _send, { signal }) => {
    signal.addEventListener("abort", () => brokenOff.resolve());
    return brokenOff.promise.then(() => Promise.reject(signal.reason));
  };
  await device.keep("video", videoId);
  await expect.poll(() => device.downloads).toHaveLength(1);
  const uploadId = newId();
  await device.addVideo(teamId, uploadId, {
    title: "New",
    sourceKey: uploadId,
    source: { kind: "file", handoverId: uploadId },
  });
  await brokenOff.promise;
  await device.statusIs(videoId, { state: "paused", pause: "uploads" });
  device.onDownload = undefined;
  await device.db.transfers.update(uploadId, { hold: { kind: "failed", message: "The file is gone." } });
  await device.untilKept(videoId);
});
