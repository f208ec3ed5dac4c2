// What only a bucket does. `pnpm test:s3` runs these.
import { readFile } from "node:fs/promises";
import { newId } from "@reelpass/shared/ids";
import { reelpass } from "../support/cli.ts";
import { openLine } from "../support/line.ts";
import { clipPath, startServer } from "../support/server.ts";
import { test as base, S3_ENDPOINT } from "../support/shared-storage.ts";
import { expect } from "../support/test.ts";
import { paddedClip, uploadsAt } from "../support/uploads.ts";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async line({}, use) {
    const line = await openLine(S3_ENDPOINT);
    await use(line);
    line.close();
  },
  async server({ folder, storage, line }, use) {
    const server = await startServer(folder, [...storage, "--s3-endpoint", line.url]);
    await use(server);
    await server.stop("SIGKILL");
  },
});

test("every part of an upload but the last has one size, however the pieces arrive", async ({
  server,
  owner,
  media,
}) => {
  const { videoId } = await owner.addLink({ path: null });
  const video = paddedClip(26_000_000);
  const uploads = uploadsAt(server.url, owner);
  const path = await uploads.create(videoId, video.length);
  let offset = 0;
  for (const length of [6_000_000, 7_000_000, 1_000_000, 11_000_000]) {
    await uploads.patch(path, offset, video.subarray(offset, offset + length));
    offset += length;
  }
  const { s3, Bucket } = media;
  const [{ Key, UploadId }] = (await s3.listMultipartUploads({ Bucket })).Uploads;
  expect((await s3.listParts({ Bucket, Key, UploadId })).Parts.map(({ Size }) => Size)).toEqual([
    8e6, 8e6, 8e6,
  ]);
  await uploads.patch(path, offset, video.subarray(offset));
  expect((await uploads.download(videoId)).equals(video)).toBe(true);
});

test("a versioned bucket keeps nothing of a removed video", async ({ owner, media: { s3, Bucket } }) => {
  await s3.putBucketVersioning({ Bucket, VersioningConfiguration: { Status: "Enabled" } });
  const versions = async () => {
    const { Versions = [], DeleteMarkers = [] } = await s3.listObjectVersions({ Bucket });
    return [...Versions, ...DeleteMarkers];
  };
  const link = await owner.addLink();
  expect((await versions()).length).toBeGreaterThan(1);
  await owner.client.videos.remove(link);
  await expect.poll(versions).toEqual([]);
});

test("while the bucket is away, playback and uploads answer 503, and carry on afterwards", async ({
  server,
  owner,
  line,
}) => {
  const clip = await readFile(clipPath());
  const [ready, half] = [await owner.addLink(), await owner.addLink({ path: null })];
  const uploads = uploadsAt(server.url, owner);
  const path = await uploads.create(half.videoId, clip.length);
  await uploads.patch(path, 0, clip.subarray(0, 30_000));
  const headers = { authorization: `Bearer ${owner.deviceToken}` };
  const statuses = async () => [
    (await fetch(`${server.url}/api/v1/videos/${ready.videoId}/video`, { headers })).status,
    (await uploads.patch(path, 30_000, clip.subarray(30_000))).status,
  ];
  line.cut();
  expect(await statuses()).toEqual([503, 503]);
  line.mend();
  expect(await statuses()).toEqual([200, 204]);
});

test("check sees a bucket's missing files, strays and unfinished uploads", async ({
  server,
  owner,
  media,
  storage,
}) => {
  const { s3, Bucket } = media;
  const { videoId } = await owner.addLink();
  const [stray, unfinished] = [`${videoId}.${newId()}`, `${videoId}.${newId()}`];
  await media.put(stray, "stray");
  await s3.createMultipartUpload({ Bucket, Key: unfinished });
  const original = (await media.names()).find((name) => name.endsWith(".info")).replace(".info", "");
  await s3.deleteObject({ Bucket, Key: original });
  const { code, stdout } = await reelpass(["check", "--data", server.data, ...storage]);
  expect(code).toBe(1);
  for (const line of [
    `Missing: the original file of "Launch cut" (${original})`,
    `No row: ${stray}`,
    `No row: ${unfinished}`,
  ]) {
    expect(stdout).toContain(line);
  }
});
