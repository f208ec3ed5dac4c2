import { resolveObjectURL } from "node:buffer";
import { createHash, randomBytes } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { clipPath, temporaryFolder, testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

const MODULES = [
  ..."apply-plan choices estimate eviction keep-copies open-kept status"
    .split(" ")
    .map((name) => `kept/${name}`),
  ..."device-copy edit-comments read-attachment read-still".split(" ").map((name) => `store/${name}`),
  "platform",
];

const realFetch = fetch;

export const digestOf = (bytes) => createHash("sha256").update(bytes).digest("hex");
export const bytesAt = async (objectUrl) => Buffer.from(await resolveObjectURL(objectUrl).arrayBuffer());

/** Writes a clip that is followed by random bytes, so that a piece in the wrong place changes its digest. */
export async function longClip(extraBytes) {
  const box = randomBytes(extraBytes);
  box.writeUInt32BE(extraBytes);
  box.write("free", 4);
  const bytes = Buffer.concat([await readFile(clipPath()), box]);
  const path = join(await temporaryFolder(), "long.mp4");
  await writeFile(path, bytes);
  return { path, digest: digestOf(bytes), size: bytes.length };
}

/** A device that keeps videos. It lists its `downloads`, and a test may set `onDownload` to stand in their way. */
export async function keepingDevice(server, person, options = {}) {
  const device = await engineDevice(server, person, options);
  // After the device, so that these are its own copies of the modules.
  for (const name of MODULES) {
    Object.assign(
      device,
      await import(/* @vite-ignore */ new URL(`../../client/src/${name}.ts`, import.meta.url).pathname),
    );
  }
  const { teamId } = person;
  const downloads = [];
  vi.stubGlobal("fetch", (url, init) => {
    const [, fileId] = /\/offline\/([\w-]+)$/.exec(url) ?? [];
    if (!fileId || !String(url).startsWith(device.line.url)) {
      return realFetch(url, init);
    }
    const download = { fileId, start: Number(/\d+/.exec(init.headers.range ?? "0")[0]) };
    downloads.push(download);
    const send = (headers = init.headers) => realFetch(url, { ...init, headers });
    return device.onDownload?.(download, send, init) ?? send();
  });
  let stop = device.keepCopies({});
  onTestFinished(() => stop());
  device.keepSendingComments();
  await device.settled();

  /** Opens a kept video for as long as `read` takes. */
  async function withOpen(videoId, read) {
    const opened = await device.openKept(videoId);
    try {
      return opened && (await read(opened.playback, opened));
    } finally {
      opened?.release();
    }
  }
  const statusIs = (videoId, expected) =>
    expect.poll(() => device.readKeptStatus(videoId), { timeout: 40_000 }).toMatchObject(expected);
  return Object.assign(device, {
    downloads,
    withOpen,
    statusIs,
    untilKept: (videoId) => statusIs(videoId, { state: "kept" }),
    keep: (kind, id, quality = "full") => device.keepOffline({ teamId, kind, id }, quality),
    keptIds: async () => [...(await device.readKeptStatuses(teamId)).keys()].sort(),
    digestOfKept: (videoId) =>
      withOpen(videoId, async ({ playbackUrl }) => digestOf(await bytesAt(playbackUrl))),
    /** The videos that have any bytes on the device. */
    withBytes: async () =>
      [...new Set((await device.db.keptPieces.toCollection().primaryKeys()).map((key) => key[1]))].sort(),
    async restartKeeping(meanwhile = undefined) {
      await stop();
      await meanwhile?.();
      stop = device.keepCopies({});
    },
    /** Makes the time for an Undo pass. */
    passUndoTime: () =>
      device.restartKeeping(() =>
        device.db.keptVideos
          .filter((row) => row.unwantedSince)
          .modify({ unwantedSince: Date.now() - device.UNDO_TIME }),
      ),
  });
}

/** A server with one video, and a member's device that has heard of it. */
export async function withVideo(path = clipPath(), flags = { ffmpeg: "no-such-program" }) {
  const server = await testServer(flags);
  const { owner } = server;
  const videoId = await owner.addVideo({ path });
  const member = await owner.invite("member");
  const device = await keepingDevice(server, member);
  return { server, owner, member, device, videoId, teamId: owner.teamId };
}

/** The same, with the video kept. */
export async function withKeptVideo(...given) {
  const made = await withVideo(...given);
  await made.device.keep("video", made.videoId);
  await made.device.untilKept(made.videoId);
  return made;
}
