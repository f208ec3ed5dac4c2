import { readFile } from "node:fs/promises";
import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { manifestAnswer } from "@reelpass/shared/offline";
import { expect, it } from "vitest";
import { marked, shareFile } from "../../testing/kinds.ts";
import { offlineDevice, untilIdle } from "../../testing/offline.ts";
import { POSTER } from "../../testing/stored-video.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";

const captionsOf = (text) => `WEBVTT\n\n00:01.000 --> 00:02.000\n${text}\n`;

/** A server with no ffmpeg, and a video with a poster and captions. */
async function withVideo() {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const link = await owner.addLink({ path: clipPath() });
  const { videoId } = link;
  await owner.call("PUT", `/videos/${videoId}/poster`, POSTER, { "content-type": "image/jpeg" });
  const setCaptions = (language, text) =>
    owner.client.captions.set({ videoId, language, content: captionsOf(text) });
  await setCaptions("en", "Hello");
  await setCaptions("de", "Hallo");
  await untilIdle(server);
  const policy = `/teams/${owner.teamId}/offline-policy`;
  return {
    server,
    owner,
    link,
    videoId,
    policy,
    setCaptions,
    device: offlineDevice(server.url, owner, videoId),
  };
}

it("lists a video's files with their true sizes, and counts no view when they are fetched", async () => {
  const { server, owner, videoId, device } = await withVideo();
  const manifest = manifestAnswer.parse(await device.ask());
  const { playback, files } = manifest;
  expect(manifest).toMatchObject({ status: "ready", quality: "full", omits: [] });
  expect(playback).toMatchObject({
    streamUrl: null,
    files: [{ url: playback.playbackUrl, type: expect.stringMatching(/^video\/mp4; codecs="avc1/) }],
    captions: [{ language: "de" }, { language: "en" }],
  });
  expect(files.map(({ url }) => url)).toEqual([
    playback.posterUrl,
    ...playback.captions.map(({ url }) => url),
    playback.playbackUrl,
  ]);
  for (const { id, url, size, type } of files) {
    const { bytes, headers } = await device.get(url);
    expect([id, bytes.length, headers.get("content-type")]).toEqual([
      expect.stringMatching(/^[\w-]+$/),
      size,
      type,
    ]);
  }
  expect((await device.get(playback.playbackUrl)).bytes).toEqual(await readFile(clipPath()));
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  expect(await device.size()).toEqual({
    videoId,
    status: "ready",
    full: { bytes, isEstimate: false },
    smaller: null,
  });
  expect(await owner.client.shareLinks.list({ videoId })).toMatchObject([{ viewCount: 0 }]);

  const sync = syncClient(server.url, owner);
  await sync.followFacts();
  expect(manifest.playbackVersion).toBe(sync.fact("media", videoId).playbackVersion);
});

it("resumes a file by range after the server restarts", async () => {
  const { server, device } = await withVideo();
  const before = await device.ask();
  const start = await device.get(before.playback.playbackUrl, { range: "bytes=0-999" });
  await server.restart();
  expect(await device.ask()).toEqual(before);
  const rest = await device.get(before.playback.playbackUrl, { range: "bytes=1000-" });
  expect([rest.status, rest.headers.get("access-control-expose-headers")]).toEqual([206, "content-range"]);
  expect(Buffer.concat([start.bytes, rest.bytes])).toEqual(await readFile(clipPath()));
});

it("gives changed captions a new id, leaves the other files theirs, and refuses the old one", async () => {
  const { device, setCaptions } = await withVideo();
  const before = await device.ask();
  await setCaptions("en", "Howdy");
  const after = await device.ask();
  const added = after.files.filter(({ id }) => !before.files.some((file) => file.id === id));
  expect(added.map(({ url }) => url)).toEqual([after.playback.captions[1].url]);
  expect(after.playbackVersion).not.toBe(before.playbackVersion);
  expect(String((await device.get(added[0].url)).bytes)).toContain("Howdy");
  expect((await device.get(before.playback.captions[1].url, { range: "bytes=10-" })).status).toBe(404);
});

it("gives full quality where there is no ffmpeg, and says so to a browser that cannot play it", async () => {
  const { device } = await withVideo();
  expect(await device.ask({ quality: "smaller" })).toMatchObject({ status: "ready", quality: "full" });
  expect(await device.ask({ needsH264: true })).toMatchObject({ status: "unavailable", reason: "noFile" });
});

it("keeps a large image's picture, and leaves its tiles to the server", async () => {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const image = await shareFile(server, await marked(3000, 200).png().toBuffer());
  const device = offlineDevice(server.url, server.owner, image.videoId);
  const { playback, files, omits } = await device.ask({ quality: "smaller", needsH264: true });
  const page = files.find(({ role }) => role === "page");
  expect([playback.pages, playback.files, omits]).toEqual([
    [{ url: page.url, width: 3000, height: 200 }],
    [],
    ["tiles"],
  ]);
  expect((await device.get(page.url)).bytes).toEqual((await image.get(image.pages[0].url)).bytes);
  expect(await device.size()).toMatchObject({ full: { isEstimate: true }, smaller: null });
});

it("says why each video cannot be kept, in the order asked, and nothing of another team's", async () => {
  const { server, owner, videoId, device } = await withVideo();
  const { playback } = await device.ask();
  const sync = syncClient(server.url, owner);
  const embed = sync.addVideo({ source: { kind: "embed", provider: "youtube", id: "aqz-KE-bpKQ" } });
  await sync.saved();
  const cutShort = await shareFile(server, (await readFile(clipPath())).subarray(0, 40_000));
  const deleted = await owner.addVideo();
  await owner.client.videos.remove({ videoId: deleted });
  await owner.client.videos.trash({ videoId });
  const theirs = await (await owner.outsider()).addVideo({ path: clipPath() });
  const videoIds = [embed, await owner.addVideo(), cutShort.videoId, videoId, deleted, theirs, newId()];

  const { body } = await owner.call("POST", `/teams/${owner.teamId}/offline-sizes`, { videoIds });
  const reasons = ["embed", "uploading", "failed", "inTrash", "gone", "gone", "gone"];
  expect(body).toMatchObject(reasons.map((reason, index) => ({ videoId: videoIds[index], reason })));
  expect(body[2].message).toBe(cutShort.error);
  expect(await device.ask()).toMatchObject({ status: "unavailable", reason: "inTrash" });
  expect((await device.get(playback.playbackUrl)).status).toBe(404);
});

it("answers for up to its limit of videos, and names what is wrong with other requests", async () => {
  const { owner, device } = await withVideo();
  const askFor = (length) =>
    owner.call("POST", `/teams/${owner.teamId}/offline-sizes`, {
      videoIds: Array.from({ length }, () => newId()),
    });
  expect((await askFor(0)).body).toEqual([]);
  expect((await askFor(LIMITS.offlineSizesAtOnce)).body).toHaveLength(500);
  expect((await askFor(LIMITS.offlineSizesAtOnce + 1)).text).toContain("must name at most 500 videos");
  expect((await device.ask({ quality: "best" })).error.message).toContain("quality must be full or smaller");
});

it("serves a viewer, and neither a guest nor someone who has left the team", async () => {
  const { server, owner, link, videoId, device } = await withVideo();
  const { playbackUrl } = (await device.ask()).playback;
  const statusesFor = async (call) => [
    (await call("POST", `/teams/${owner.teamId}/offline-sizes`, { videoIds: [videoId] })).status,
    (await call("POST", `/videos/${videoId}/offline`, { quality: "full" })).status,
    (await call("GET", playbackUrl)).status,
  ];
  const viewer = await owner.invite("viewer");
  expect(await statusesFor(viewer.call)).toEqual([200, 200, 200]);
  expect(await statusesFor(await server.guest(link.token))).toEqual([401, 401, 401]);
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${viewer.user.id}`);
  expect(await statusesFor(viewer.call)).toEqual([404, 404, 404]);
});

it("lets only an admin turn it off, which refuses the routes, tells devices and is audited once", async () => {
  const { server, owner, videoId, policy, device } = await withVideo();
  const { playbackUrl } = (await device.ask()).playback;
  const member = await owner.invite("member");
  const sync = syncClient(server.url, member);
  await sync.followFacts();
  expect((await member.call("PUT", policy, { isAllowed: false })).status).toBe(403);
  expect((await member.call("GET", policy)).body).toEqual({ isAllowed: true });

  await owner.call("PUT", policy, { isAllowed: false });
  await owner.call("PUT", policy, { isAllowed: false });
  await expect.poll(() => sync.fact("offlinePolicy", owner.teamId)).toMatchObject({ isAllowed: false });
  for (const refused of [
    await owner.call("POST", `/teams/${owner.teamId}/offline-sizes`, { videoIds: [videoId] }),
    await owner.call("POST", `/videos/${videoId}/offline`, { quality: "full" }),
    await owner.call("GET", playbackUrl),
  ]) {
    expect([refused.status, refused.body.error.code]).toEqual([403, "offlineDisabled"]);
  }
  expect((await member.call("GET", `/videos/${videoId}/video`)).status).toBe(200);
  const log = (await owner.call("GET", `/teams/${owner.teamId}/audit`)).text;
  expect(log.match(/members may not keep videos offline/g)).toHaveLength(1);

  await owner.call("PUT", policy, { isAllowed: true });
  await expect.poll(() => sync.fact("offlinePolicy", owner.teamId)).toMatchObject({ isAllowed: true });
  expect((await device.get(playbackUrl)).status).toBe(200);
});
