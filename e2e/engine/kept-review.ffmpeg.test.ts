import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { WAVEFORM_PEAKS } from "@reelpass/shared/kinds";
import { expect, it } from "vitest";
import { createDeferred } from "../../client/src/deferred.ts";
import { attachingMember } from "../../server/src/testing/attachments.ts";
import { marked } from "../../server/src/testing/kinds.ts";
import { makeWith } from "../../server/src/testing/numbered-clips.ts";
import { makeLargeClip, untilIdle } from "../../server/src/testing/offline.ts";
import { pdfOf } from "../../server/src/testing/pdf-of.ts";
import { temporaryFolder } from "../../server/src/testing/test-server.ts";
import { bytesAt, withKeptVideo, withVideo } from "./keeping-device.ts";

it("has the poster, thumbnails, maps, stills and attachments of a video that was never opened", async () => {
  const path = await makeWith(await temporaryFolder(), "cut.mp4", "NUMBERED -preset ultrafast", {
    seconds: 3,
  });
  const { server, owner, device, videoId: firstId } = await withVideo(path, {});
  const earlier = await attachingMember(owner, firstId).attach("The brief");
  const secondId = await owner.addVideo({ versionOf: firstId, path });
  const thirdId = await owner.addVideo({ versionOf: firstId, path });
  await untilIdle(server);
  await expect.poll(() => device.db.cutMaps.get(`${firstId}.${thirdId}`)).toMatchObject({ status: "ready" });
  await expect.poll(() => device.db.cutMaps.get(`${secondId}.${thirdId}`)).toMatchObject({ status: "ready" });

  // The server makes the map between the first two versions only on request, now that there is a third.
  await device.db.cutMaps.where({ videoId: secondId }).delete();
  await device.keep("video", secondId);
  await device.untilKept(secondId);
  await device.untilKept(thirdId);
  await expect.poll(() => device.db.cutMaps.get(`${firstId}.${secondId}`)).toMatchObject({ status: "ready" });

  const countOf = (fileId) => device.db.keptPieces.where({ fileId }).count();
  const later = await attachingMember(owner, secondId).attach("A reference");
  await expect.poll(() => countOf(`attachment.${later.file.id}`)).toBe(2);
  await expect.poll(() => countOf(`still.${later.id}`)).toBe(1);
  await owner.call("DELETE", `/videos/${secondId}/comments/${later.id}`);
  await expect.poll(() => countOf(`attachment.${later.file.id}`)).toBe(0);

  await server.stop();
  expect((await device.readStill(earlier.id)).type).toBe("image/jpeg");
  expect(await (await device.readAttachment(earlier.file)).text()).toBe("The brief");
  const sizes = await device.withOpen(thirdId, ({ posterUrl, thumbnails }) =>
    Promise.all([posterUrl, thumbnails.url].map(async (url) => (await bytesAt(url)).length)),
  );
  expect(Math.min(...sizes)).toBeGreaterThan(500);
});

it("keeps a smaller copy, which plays until the full one that replaces it is whole", async () => {
  const { server, device, teamId, videoId } = await withVideo(
    await makeLargeClip(await temporaryFolder()),
    {},
  );
  await untilIdle(server);
  const { full, smaller } = await device.estimateKept({ teamId, kind: "video", id: videoId });
  expect(smaller.bytes).toBeLessThan(full.bytes);
  await device.keep("video", videoId, "smaller");
  await device.statusIs(videoId, { state: "kept", quality: "smaller" });
  const digest = await device.digestOfKept(videoId);

  const gate = createDeferred();
  device.onDownload = (_, send) => gate.promise.then(() => send());
  await device.keep("video", videoId, "full");
  await device.statusIs(videoId, { state: "downloading", isPlayable: true });
  expect(await device.digestOfKept(videoId)).toBe(digest);
  gate.resolve();
  await device.statusIs(videoId, { state: "kept", quality: "full", storedBytes: full.bytes });
});

async function fileOf(bytes) {
  const path = join(await temporaryFolder(), "upload");
  await writeFile(path, bytes);
  return path;
}

it.each([
  ["a still", async () => fileOf(await marked(64, 48).png().toBuffer()), 1],
  ["a PDF", async () => fileOf(pdfOf([{}, {}])), 2],
])("keeps the pages of %s", async (_, make, count) => {
  const { server, device, videoId } = await withKeptVideo(await make(), {});
  await server.stop();
  const pages = await device.withOpen(videoId, (playback) =>
    Promise.all(playback.pages.map(({ url }) => bytesAt(url))),
  );
  expect(pages.map(({ length }) => length > 0)).toEqual(Array(count).fill(true));
});

it("keeps a sound with its waveform", async () => {
  const path = await makeWith(await temporaryFolder(), "tone.m4a", "-f lavfi -i sine=d=1");
  const { server, device, videoId } = await withKeptVideo(path, {});
  await untilIdle(server);
  const read = () =>
    device.withOpen(videoId, async ({ kind, waveformUrl }) => [
      kind,
      waveformUrl && (await bytesAt(waveformUrl)).length,
    ]);
  await expect.poll(read).toEqual(["audio", WAVEFORM_PEAKS]);
});
