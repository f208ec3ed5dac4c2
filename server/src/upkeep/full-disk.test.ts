// These run on a small tmpfs, and are skipped where they may not mount one.
import { existsSync } from "node:fs";
import { appendFile, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { expect, inject, it, onTestFinished } from "vitest";
import { storeFile } from "../media/catalog/store-file.ts";
import { freeBytesIn } from "../platform/storage/disk-space.ts";
import { attachingGuest } from "../testing/attachments.ts";
import { run, unindexedClip } from "../testing/clips.ts";
import { clipPath, temporaryFolder, testServer } from "../testing/test-server.ts";
import { tusAs } from "../testing/tus.ts";

const MB = 1e6;

async function onSmallDisk(skip) {
  skip(inject("postgresUrl") !== undefined, "PostgreSQL is on another disk");
  const data = await temporaryFolder();
  await run("mount", ["-t", "tmpfs", "-o", "size=48m", "tmpfs", data]).catch(() => {
    console.warn("A full-disk test is left out: mounting a tmpfs needs root on Linux.");
    skip();
  });
  onTestFinished(() => run("umount", ["--lazy", data]));
  const server = await testServer({ data, ffmpeg: "no-such-program" });
  const { owner } = server;
  const link = await owner.addLink({ path: clipPath() });
  await server.running.sweep();
  const other = join(data, "another program's");
  return {
    server,
    owner,
    link,
    data,
    async cacheSegments(count) {
      for (let index = 0; index < count; index++) {
        const segment = { kind: "segment", name: String(index), content: Buffer.alloc(MB) };
        await storeFile(
          server.running.services,
          { id: link.videoId, teamId: owner.teamId },
          segment,
          () => true,
        );
      }
    },
    /** Fills the disk from outside, to its last byte or until so many are left. */
    async fill(left = 0) {
      const bytes = Buffer.alloc((await freeBytesIn(data)) - left + (left ? 0 : MB));
      await appendFile(other, bytes).catch((error) => expect(error.code).toBe("ENOSPC"));
    },
    empty: () => rm(other),
  };
}

async function expectGrantsAndDeletions({ server, owner, link }) {
  await expect.poll(async () => (await server.askGrant(link.token)).ok, { interval: 250 }).toBe(true);
  await owner.client.shareLinks.remove(link);
  await owner.client.videos.remove(link);
  await expect.poll(() => server.storedFiles("original")).toEqual([]);
}

it("evicts a smaller copy for the disk's reserve, in its turn among the segments", async ({ skip }) => {
  const disk = await onSmallDisk(skip);
  const { server, owner, link } = disk;
  await disk.cacheSegments(10);
  const older = (await server.storedFiles("segment")).map(({ key }) => key);
  server.advance(1000);
  const copy = { kind: "smaller", content: Buffer.alloc(20 * MB) };
  await storeFile(server.running.services, { id: link.videoId, teamId: owner.teamId }, copy, () => true);
  const { space } = server.running.services;

  expect(await space.makeRoom(10 * MB)).toBe(true);
  expect((await server.storedFiles("segment")).length).toBeLessThan(older.length);
  expect(await server.storedFiles("smaller")).toHaveLength(1);

  server.advance(1000);
  await disk.cacheSegments(3);
  expect(await space.couldFit(25 * MB)).toBe(true);
  expect(await space.makeRoom(25 * MB)).toBe(true);
  expect(await server.storedFiles("smaller")).toEqual([]);
  expect((await server.storedFiles("segment")).map(({ name }) => name).sort()).toEqual(["0", "1", "2"]);
});

it("evicts segments to keep the reserve and to take an upload, and resumes one that got 507", async ({
  skip,
}) => {
  const disk = await onSmallDisk(skip);
  const { server, owner, link, data } = disk;
  await disk.cacheSegments(60);
  expect(await freeBytesIn(data)).toBeGreaterThan(7 * MB);
  const cached = await server.storedFiles("segment");
  expect(cached.length).toBeGreaterThan(15);

  const tus = tusAs(owner);
  const videoId = await owner.addVideo();
  expect(await tus.create(videoId, 40 * MB)).toMatchObject({
    status: 507,
    body: { error: { code: "diskFull" } },
  });
  expect((await server.storedFiles("segment")).length).toBeGreaterThan(15);
  const video = Buffer.concat([await readFile(clipPath())], 20 * MB);
  const { path } = await tus.create(videoId, video.length);
  expect((await tus.patch(path, 0, video.subarray(0, 8 * MB))).status).toBe(204);

  await server.running.services.eviction.trimTo(0);
  await disk.fill(10 * MB);
  const url = `${server.url}/api/v1${path}`;
  const headers = {
    authorization: `Bearer ${owner.deviceToken}`,
    "tus-resumable": "1.0.0",
    "content-type": "application/offset+octet-stream",
    "upload-offset": String(8 * MB),
  };
  const piece = video.subarray(8 * MB, 16 * MB);
  expect((await fetch(url, { method: "PATCH", headers, body: piece })).status).toBe(507);
  // A body of unstated length is cut off at the reserve, so its answer may be lost with the connection.
  await fetch(url, { method: "PATCH", headers, body: ReadableStream.from([piece]), duplex: "half" }).catch(
    () => undefined,
  );
  const offset = await tus.offsetOf(path);
  expect(offset).toBeLessThan(11 * MB);
  expect((await server.askGrant(link.token)).ok).toBe(true);

  await disk.empty();
  expect((await tus.patch(path, offset, video.subarray(offset))).status).toBe(204);
  expect((await readFile(join(data, "media", path.split("/").at(-1)))).equals(video)).toBe(true);
});

it("puts off a conversion while the reserve is in use", async ({ skip }) => {
  const { server, owner, fill, empty } = await onSmallDisk(skip);
  const path = await unindexedClip(await temporaryFolder(), clipPath("clip.webm"));
  const videoId = await owner.addVideo({ path });
  const copies = () => server.storedFiles("playable");
  await expect.poll(copies).toHaveLength(1);
  await fill(6 * MB);
  await rm(server.running.services.media.pathOf((await copies())[0].key));
  await owner.call("GET", `/videos/${videoId}/video`);
  const failures = () =>
    server.sql.selectFrom("jobs").select("lastError").where("kind", "=", "remux").execute();
  await expect.poll(failures).toEqual([{ lastError: expect.stringContaining("The disk is full") }]);
  await empty();
  server.advance(60_000);
  await expect.poll(copies).toHaveLength(1);
});

it("gives grants and deletes after another program has filled the disk", async ({ skip }) => {
  const disk = await onSmallDisk(skip);
  await disk.fill();
  await expectGrantsAndDeletions(disk);
});

it.for(["the ballast", "segments"])("starts on a full disk by deleting %s", async (what, { skip }) => {
  const disk = await onSmallDisk(skip);
  const ballast = join(disk.data, "ballast");
  await disk.cacheSegments(what === "segments" ? 10 : 0);
  await disk.server.restart(async () => {
    await (what === "segments" && rm(ballast, { force: true }));
    await disk.fill();
  });
  expect(existsSync(ballast)).toBe(false);
  await expectGrantsAndDeletions(disk);
});

it("refuses an attachment that would use the reserve, and takes it once there is room", async ({ skip }) => {
  const { server, link, fill, empty } = await onSmallDisk(skip);
  const guest = await attachingGuest(server, link);
  await fill(10 * MB);
  expect((await guest.upload(Buffer.alloc(4 * MB))).status).toBe(507);
  expect((await guest.send({})).status).toBe(200);
  await empty();
  expect((await guest.upload(Buffer.alloc(4 * MB))).status).toBe(200);
});
