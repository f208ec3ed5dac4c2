import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { SECOND } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { clipPath, testServer } from "../../testing/test-server.ts";

const clip = await readFile(clipPath());

async function watching(options = {}, flags = {}) {
  const server = await testServer(flags);
  const link = await server.owner.addLink({ path: clipPath(), ...options });
  const guest = await server.guest(link.token);
  const answer = await guest("GET", "/grant/video");
  const get = (url, headers = {}, method = "GET") =>
    fetch(url, { method, headers: { authorization: `Bearer ${guest.grantToken}`, ...headers } });
  return { server, link, guest, video: answer.body, cookie: answer.headers.get("set-cookie"), get };
}

it("describes an uploaded video", async () => {
  const { video } = await watching();
  expect(video).toMatchObject({
    title: "Launch cut",
    status: "ready",
    width: 320,
    height: 180,
    frameRate: 25,
    downloadUrl: null,
  });
  expect(video.duration).toBeCloseTo(12, 0);
});

it("serves byte ranges", async () => {
  const { video, get } = await watching();
  const last = clip.length - 1;
  for (const [range, start, end] of [
    ["bytes=0-0", 0, 0],
    ["bytes=100-199", 100, 199],
    ["bytes=100-", 100, last],
    ["bytes=-50", last - 49, last],
    ["bytes=-99999999", 0, last],
    ["bytes=5-99999999", 5, last],
  ]) {
    const response = await get(video.playbackUrl, { range });
    expect([response.status, response.headers.get("content-range")]).toEqual([
      206,
      `bytes ${start}-${end}/${clip.length}`,
    ]);
    expect(Buffer.from(await response.arrayBuffer()).equals(clip.subarray(start, end + 1))).toBe(true);
  }
  for (const headers of [
    {},
    { range: "pages=1-2" },
    { range: "bytes=0-1,5-6" },
    { range: "bytes=0-1", "if-range": '"old"' },
  ]) {
    const response = await get(video.playbackUrl, headers);
    expect([response.status, Buffer.from(await response.arrayBuffer()).equals(clip)]).toEqual([200, true]);
  }
  for (const range of [`bytes=${clip.length}-`, "bytes=-0"]) {
    const response = await get(video.playbackUrl, { range });
    expect([response.status, response.headers.get("content-range")]).toEqual([416, `bytes */${clip.length}`]);
  }
  const head = await get(video.playbackUrl, {}, "HEAD");
  expect(Object.fromEntries(head.headers)).toMatchObject({
    "content-length": String(clip.length),
    "content-type": "video/mp4",
    "accept-ranges": "bytes",
    "cache-control": "no-store",
  });
});

it("trips no limit on scrubbing", async () => {
  const { video, get } = await watching(
    {},
    { "address-limit": "1", "token-limit": "1", "server-limit": "1" },
  );
  for (let start = 0; start < 300; start++) {
    expect((await get(video.playbackUrl, { range: `bytes=${start}-${start}` })).status).toBe(206);
  }
});

it("opens a media address only with the link's own cookie or grant", async () => {
  const { server, link, guest, video, cookie } = await watching();
  expect(video.playbackUrl).not.toMatch(new RegExp(`${link.token}|${guest.grantToken}`));
  expect(cookie).toContain(`Path=/api/v1/media/${link.linkId}; HttpOnly; SameSite=Strict`);
  const statusWith = async (value) => (await fetch(video.playbackUrl, { headers: { cookie: value } })).status;
  const sibling = await server.guest((await server.owner.addLink({ videoId: link.videoId })).token);
  expect(await statusWith("")).toBe(401);
  expect(await statusWith(`reelpass_grant=${sibling.grantToken}`)).toBe(401);
  expect(await statusWith(cookie.split(";")[0])).toBe(200);
});

it("offers the download only where allowed, under the video's title", async () => {
  const { server, link, guest, video, get } = await watching({ title: 'Q3/"final"\r\nSet-Cookie: 映画' });
  expect((await get(video.playbackUrl.replace(/video$/, "download"))).status).toBe(403);
  await server.owner.client.shareLinks.update({ linkId: link.linkId, allowDownload: true });
  const response = await get((await guest("GET", "/grant/video")).body.downloadUrl);
  expect(decodeURIComponent(response.headers.get("content-disposition"))).toMatch(
    /^attachment;.*UTF-8''Q3__final___Set-Cookie_ 映画\.mp4$/,
  );
  expect(Buffer.from(await response.arrayBuffer()).equals(clip)).toBe(true);
});

it("cuts off a response in progress when the link is removed", async () => {
  const server = await testServer();
  const padding = Buffer.alloc(60_000_000);
  padding.writeUInt32BE(padding.length);
  padding.write("free", 4);
  const path = join(server.data, "long.mp4");
  await writeFile(path, Buffer.concat([clip, padding]));
  const link = await server.owner.addLink({ path });
  const { grantToken } = await server.guest(link.token);
  const response = await fetch(`${server.url}/api/v1/media/${link.linkId}/video`, {
    headers: { authorization: `Bearer ${grantToken}` },
  });
  expect(response.status).toBe(200);
  await server.owner.client.shareLinks.remove(link);
  server.advance(2 * SECOND);
  await expect(response.arrayBuffer()).rejects.toThrow();
});
