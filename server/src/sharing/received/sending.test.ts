import { once } from "node:events";
import { readdir } from "node:fs/promises";
import { request } from "node:http";
import { join } from "node:path";
import { RECEIVED_LIMITS } from "@reelpass/shared/received-limits";
import { DAY, HOUR } from "@reelpass/shared/time";
import { Upload } from "tus-js-client";
import { expect, it, onTestFinished, vi } from "vitest";
import { receivedBy, requestFiles, senderOf } from "../../testing/senders.ts";
import { testServer } from "../../testing/test-server.ts";
import { tusAs } from "../../testing/tus.ts";

async function openRequest(flags = {}, options = {}) {
  const server = await testServer({ ffmpeg: "no-such-program", ...flags });
  const link = await requestFiles(server.owner, options);
  const stored = async () =>
    (await readdir(join(server.data, "media"))).filter((name) => !name.startsWith("."));
  return { server, owner: server.owner, link, maya: await senderOf(server, link), stored };
}

function lowerLimit(name, value) {
  const real = RECEIVED_LIMITS[name];
  RECEIVED_LIMITS[name] = value;
  onTestFinished(() => Object.assign(RECEIVED_LIMITS, { [name]: real }));
}

const refusal = ({ status, body }) => [status, body?.error.code];

it.each([false, true])(
  "takes a file from a stock tus client with only a grant (in one request: %s)",
  async (uploadDataDuringCreation) => {
    const { server, owner, link } = await openRequest({}, { label: "Brewery" });
    const { grantToken } = await server.guest(link.token);
    await new Promise((onSuccess, onError) =>
      new Upload(Buffer.from("a font, more or less"), {
        ...{ endpoint: `${server.url}/api/v1/grant/uploads`, onSuccess, onError, uploadDataDuringCreation },
        headers: { authorization: `Bearer ${grantToken}` },
        metadata: { filename: "../書体\u202e.otf", contentType: "é\n" },
      }).start(),
    );
    const [file] = await receivedBy(owner);
    expect(file).toMatchObject({ name: "書体.otf", status: "waiting", canAccept: false, senderName: null });
    expect(file).toMatchObject({ size: 20, linkLabel: "Brewery", linkTitle: "Assets" });
    expect(await (await fetch(file.downloadUrl)).text()).toBe("a font, more or less");
  },
);

it("refuses files where the link does not ask for them", async () => {
  const { server, owner } = await openRequest();
  const guest = await senderOf(server, await owner.addLink());
  expect(refusal(await guest.create(5))).toEqual([403, "uploadsOff"]);
  expect(await receivedBy(owner)).toEqual([]);
});

it("resumes with a new grant for the same guest, after a restart", async () => {
  const { server, owner, link, maya } = await openRequest();
  const { path } = await maya.create(10, { fingerprint: "abc" });
  await maya.patch(path, 0, Buffer.from("hello"));
  await server.restart();
  const again = await senderOf(server, link, maya.key);
  expect((await again.call("HEAD", path)).headers.get("upload-offset")).toBe("5");
  expect(await again.files()).toMatchObject([{ status: "uploading", uploadedBytes: 5, fingerprint: "abc" }]);
  expect((await again.patch(path, 5, Buffer.from("world"))).status).toBe(204);
  const [file] = await receivedBy(owner);
  expect([file.senderName, await (await fetch(file.downloadUrl)).text()]).toEqual(["Maya", "helloworld"]);
});

it("lets each guest see, resume and withdraw only their own", async () => {
  const { server, owner, link, maya, stored } = await openRequest();
  const { path } = await maya.create(10);
  const sameBrowserElsewhere = await senderOf(server, await requestFiles(owner), maya.key);
  for (const other of [await senderOf(server, link), sameBrowserElsewhere]) {
    expect(await other.files()).toEqual([]);
    expect((await other.call("HEAD", path)).status).toBe(404);
    expect((await other.patch(path, 0, Buffer.from("x"))).status).toBe(404);
    expect((await other.call("DELETE", path)).status).toBe(404);
  }
  await maya.patch(path, 0, Buffer.alloc(10));
  expect((await maya.call("DELETE", path)).status).toBe(204);
  await server.running.sweep();
  expect([await maya.files(), await receivedBy(owner), await stored()]).toEqual([[], [], []]);
});

it("names the cause of a bad start, and reserves nothing for it", async () => {
  const { owner, maya } = await openRequest({ "max-video-size": "1kB" });
  expect(refusal(await maya.create(0))).toEqual([400, "emptyFile"]);
  expect(refusal(await maya.create(1001))).toEqual([413, "tooLarge"]);
  expect((await maya.create(5, { filename: "x".repeat(256) })).body.error.message).toMatch(/^filename must/);
  const start = (headers) => maya.call("POST", "/grant/uploads", undefined, headers);
  expect((await start({ "upload-defer-length": "1" })).body.error.message).toMatch(/^Upload-Length/);
  expect((await start({ "upload-length": "5", "tus-resumable": "0.1" })).status).toBe(400);
  expect(await receivedBy(owner)).toEqual([]);
  const { path } = await maya.create(5);
  expect((await maya.patch(path, 0, Buffer.alloc(6))).status).toBe(413);
});

it("reserves the quota at the start, even for parallel uploads, and frees it on a cancel", async () => {
  const { owner, maya } = await openRequest({ "team-quota": "1kB" });
  const answers = await Promise.all([1, 2, 3].map(() => maya.create(600)));
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 413, 413]);
  const videoId = await owner.addVideo();
  expect(refusal(await tusAs(owner).create(videoId, 600))).toEqual([413, "overQuota"]);
  await maya.call("DELETE", answers.find(({ path }) => path).path);
  expect((await tusAs(owner).create(videoId, 600)).status).toBe(201);
});

it("does not promise the same disk space twice", async () => {
  const { server, maya } = await openRequest();
  vi.spyOn(server.running.services.space, "couldFit").mockImplementation(async (bytes) => bytes <= 1000);
  expect((await maya.create(600)).status).toBe(201);
  expect(refusal(await maya.create(600))).toEqual([507, "diskFull"]);
});

it("holds parallel starts to a link's limit", async () => {
  lowerLimit("filesPerLink", 3);
  const { owner, maya } = await openRequest();
  await Promise.all(Array.from({ length: 10 }, () => maya.create(5)));
  expect(await receivedBy(owner)).toHaveLength(3);
});

it("limits a link's files, bytes and rate, for all of its guests together", async () => {
  lowerLimit("filesPerLink", 2);
  lowerLimit("bytesPerLink", 100);
  lowerLimit("startsPerMinute", 5);
  const { server, owner, link, maya } = await openRequest();
  const ben = await senderOf(server, link);
  await maya.send("a", Buffer.alloc(60));
  expect(refusal(await ben.create(41))).toEqual([409, "overLimit"]);
  await ben.send("b", Buffer.alloc(1));
  expect(refusal(await ben.create(1))).toEqual([409, "overLimit"]);
  const [{ fileId }] = await receivedBy(owner);
  await owner.call("DELETE", `/teams/${owner.teamId}/received/${fileId}`);
  expect((await ben.create(1)).status).toBe(201);
  expect(refusal(await maya.create(1))).toEqual([429, "rateLimited"]);
  expect((await (await senderOf(server, await requestFiles(owner))).create(1)).status).toBe(201);
});

it("frees the room of an upload that has sent nothing for an hour", async () => {
  const { server, maya } = await openRequest({ "team-quota": "1kB" });
  await maya.create(1000);
  await server.running.sweep();
  expect(refusal(await maya.create(1))).toEqual([413, "overQuota"]);
  server.advance(HOUR + 1);
  await server.running.sweep();
  expect((await maya.create(1000)).status).toBe(201);
});

it("sweeps an upload a day after its last byte, and keeps a whole file", async () => {
  const { server, owner, maya, stored } = await openRequest();
  await maya.send("whole", Buffer.alloc(5));
  const { path } = await maya.create(10, { filename: "half" });
  await maya.patch(path, 0, Buffer.alloc(1));
  server.advance(20 * HOUR);
  await maya.patch(path, 1, Buffer.alloc(4));
  server.advance(20 * HOUR);
  await server.running.sweep();
  expect(await receivedBy(owner)).toHaveLength(2);
  server.advance(DAY);
  await server.running.sweep();
  expect(await receivedBy(owner)).toMatchObject([{ name: "whole" }]);
  expect(await stored()).toHaveLength(2);
});

it.each([
  ["deleted", ({ owner, link }) => owner.call("DELETE", `/links/${link.linkId}`)],
  ["trashed", ({ owner, link }) => owner.call("POST", `/collections/${link.collectionId}/trash`)],
  ["expired", ({ server }) => server.advance(2 * HOUR)],
  [
    "told to take no files",
    ({ owner, link }) => owner.call("PATCH", `/links/${link.linkId}`, { allowUploads: false }),
  ],
])("cuts off a request under way when the link is %s, and keeps what had arrived whole", async (_, close) => {
  const setUp = await openRequest({}, { expiresAt: Date.now() + HOUR });
  const { server, owner, maya } = setUp;
  await maya.send("whole", Buffer.alloc(5));
  const { path } = await maya.create(1000, { filename: "half" });
  const sending = request(`${server.url}/api/v1${path}`, {
    method: "PATCH",
    headers: {
      ...maya.headers,
      "upload-offset": 0,
      "content-length": 1000,
      "content-type": "application/offset+octet-stream",
    },
  });
  const cut = once(sending, "error");
  sending.write(Buffer.alloc(100));
  await expect
    .poll(async () => await server.running.services.media.sizeOf(path.split("/").at(-1)), { timeout: 10_000 })
    .toBe(100);
  await close(setUp);
  await cut;
  expect([401, 403]).toContain((await maya.patch(path, 100, Buffer.alloc(900))).status);
  await server.running.sweep();
  expect(await receivedBy(owner)).toMatchObject([{ name: "whole", status: "waiting" }]);
});
