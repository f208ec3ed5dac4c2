// Devices and the typed client behind real proxies that have one fault each.

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { sendTailAhead } from "@reelpass/shared/send-ahead";
import { expect, it } from "vitest";
import { createClient } from "../../server/src/sdk/index.ts";
import { startProxy } from "../../server/src/testing/faulty-proxy.ts";
import { temporaryFolder, testServer } from "../../server/src/testing/test-server.ts";
import { paddedClip, uploadsAt } from "../support/uploads.ts";
import { engineDevice } from "./engine-device.ts";

// Browsers have it, and Node 20 does not.
Promise.withResolvers ??= () => {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
};

const VIDEO = paddedClip(2_500_000);
const MEBIBYTE = 1024 * 1024;

async function behind(faults) {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const proxy = await startProxy(server.url, faults);
  const hasVideo = async (videoId) => (await uploadsAt(server.url, owner).download(videoId)).equals(VIDEO);
  return { server, owner, proxy, hasVideo };
}

/** Refuses chunks once the first is stored, as a server does whose disk has filled. */
const fillsUp = ({ method, headers }) => method === "PATCH" && headers["upload-offset"] !== "0" && 507;

const uploadsStarted = ({ passed }) =>
  passed.filter(({ method, path }) => method === "POST" && path.endsWith("/uploads"));

/** Gives a device a whole copy of the video, and a function that runs one attempt at its upload. */
async function withCopy({ owner, proxy }) {
  const device = await engineDevice(proxy, owner);
  const { setPlatform } = await import("../../client/src/platform.ts");
  const { DeviceCopy } = await import("../../client/src/store/device-copy.ts");
  const { newTransfer } = await import("../../client/src/store/transfer.ts");
  const { runUpload } = await import("../../client/src/transfer/steps.ts");
  const notified = [];
  const host = { notifyOfFailure: async (_id, _title, message) => notified.push(message) };
  async function add() {
    const videoId = await owner.addVideo();
    const transfer = { ...newTransfer(owner.teamId, videoId, { kind: "file" }), source: null };
    setPlatform({
      files: { find: async (name) => (name === transfer.attemptId ? new Blob([VIDEO]) : undefined) },
    });
    await device.db.transfers.put(transfer);
    const read = () => device.db.transfers.get(videoId);
    async function attempt() {
      await runUpload(await read(), DeviceCopy.open(transfer.attemptId), {
        host,
        aborter: new AbortController(),
      });
      return (await read())?.hold;
    }
    return { videoId, attempt };
  }
  return { add, notified };
}

async function typedClient({ owner, proxy }) {
  const path = join(await temporaryFolder(), "video.mp4");
  await writeFile(path, VIDEO);
  const { videos } = createClient({ serverUrl: proxy.url, deviceToken: owner.deviceToken });
  return (videoId, options = {}) => videos.upload({ videoId, path, ...options });
}

it("says that WebSockets are blocked, which is not being offline, and syncs once they get through", async () => {
  const { owner, proxy } = await behind({ dropsUpgrade: true });
  const device = await engineDevice(proxy, owner);
  const state = async () => (await device.readSyncState()).text;
  await expect.poll(state).toBe("WebSockets blocked");
  device.line.cut();
  await expect.poll(state).toBe("Offline");
  proxy.dropsUpgrade = false;
  device.line.mend();
  await device.settled();
});

it("uploads in smaller chunks past a cap on bodies, whether the proxy answers or hangs up", async () => {
  const setUp = await behind({ maxBodyBytes: MEBIBYTE });
  const { owner, proxy, hasVideo } = setUp;
  const [device, upload] = [await withCopy(setUp), await typedClient(setUp)];
  for (proxy.resets of [false, true]) {
    const [onDevice, videoId] = [await device.add(), await owner.addVideo()];
    expect(await onDevice.attempt()).toBeUndefined();
    await upload(videoId);
    expect([await hasVideo(onDevice.videoId), await hasVideo(videoId)]).toEqual([true, true]);
  }
  expect(uploadsStarted(proxy)).toHaveLength(4);

  Object.assign(proxy, { resets: false, maxBodyBytes: 1000 });
  expect(await (await device.add()).attempt()).toMatchObject({
    kind: "failed",
    message: expect.stringContaining("A proxy"),
  });
});

it("sends a file's index ahead past a cap on bodies", async () => {
  const { server, owner, proxy } = await behind({ maxBodyBytes: MEBIBYTE });
  const path = await uploadsAt(server.url, owner).create(await owner.addVideo(), 9e6);
  await sendTailAhead(proxy.url, owner.deviceToken, path, new Blob([new Uint8Array(1.5e6)]), 9e6);
  const pieces = (await server.storedFiles("ahead")).map(({ name, size }) => `${size} at ${name}`);
  expect(pieces.sort()).toEqual(["1000000 at 7500000", "500000 at 8500000"]);
});

it("keeps a device's video while the server is full, says so once, and resumes the same upload", async () => {
  const setUp = await behind({ maxBodyBytes: MEBIBYTE, intercept: fillsUp });
  const device = await withCopy(setUp);
  const { videoId, attempt } = await device.add();
  const hold = {
    kind: "retry",
    message: expect.stringMatching(/disk is full.*kept on this device.*resumes/),
  };
  expect([await attempt(), await attempt()]).toMatchObject([hold, hold]);
  expect(device.notified).toEqual([hold.message]);
  setUp.proxy.intercept = () => undefined;
  expect(await attempt()).toBeUndefined();
  expect([await setUp.hasVideo(videoId), uploadsStarted(setUp.proxy).length]).toEqual([true, 1]);
});

it("has the typed client wait for a full server, resume the same upload, and give up when told to", async () => {
  const setUp = await behind({ maxBodyBytes: MEBIBYTE, intercept: fillsUp });
  const { owner, proxy, hasVideo } = setUp;
  const upload = await typedClient(setUp);
  const videoId = await owner.addVideo();
  const messages = [];
  // The first request after the pause fails too, which must not make it start again.
  const statuses = [503];
  await upload(videoId, {
    onDiskFull(message) {
      messages.push(message);
      proxy.intercept = ({ method }) => method === "HEAD" && statuses.pop();
    },
  });
  expect(messages).toEqual([expect.stringMatching(/disk is full.*kept.*resumes/)]);
  expect([await hasVideo(videoId), uploadsStarted(proxy).length]).toEqual([true, 1]);

  proxy.intercept = () => 507;
  await expect(upload(await owner.addVideo(), { diskFullTimeout: 0 })).rejects.toMatchObject({
    code: "diskFull",
  });
});
