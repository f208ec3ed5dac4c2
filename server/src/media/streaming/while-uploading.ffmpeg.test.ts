import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { sendIndexAhead } from "@reelpass/shared/send-ahead";
import { expect, it } from "vitest";
import { framesOf, makeWith, recipientOf } from "../../testing/numbered-clips.ts";
import { temporaryFolder, testServer } from "../../testing/test-server.ts";
import { tusAs } from "../../testing/tus.ts";

const LONG = { seconds: 40, size: "160x90" };
/** At a steady bitrate, so that half of the bytes is about half of the time. */
const STEADY = "-f lavfi -i sine=d=40 -vf noise=alls=30:allf=t -g 25 -b:v 300k";

async function halfUploaded(name, options, { sendsAhead = true } = {}) {
  const [server, folder] = [await testServer(), await temporaryFolder()];
  const bytes = await readFile(await makeWith(folder, name, `NUMBERED ${STEADY} ${options}`, LONG));
  const link = await server.owner.addLink();
  const recipient = await recipientOf(server, link, folder);
  const tus = tusAs(server.owner);
  const { path } = await tus.create(link.videoId, bytes.length);
  const half = Math.floor(bytes.length / 2);
  if (sendsAhead) {
    await sendIndexAhead(server.url, server.owner.deviceToken, path, new Blob([bytes]));
  }
  await tus.patch(path, 0, bytes.subarray(0, half));
  return {
    ...recipient,
    server,
    path,
    finish: () => tus.patch(path, half, bytes.subarray(half)),
    approve: async () =>
      (await recipient.guest("PUT", "/grant/verdict", { authorName: "Guest", verdict: "approved" })).status,
    ahead: () => server.storedFiles("ahead"),
  };
}

it.each([
  ["index-last.mp4", "-c:v libx264 -preset ultrafast", 1],
  ["index-first.mov", "-c:v libx264 -preset ultrafast -movflags +faststart", 0],
  ["clip.mkv", "-c:v libx264 -preset ultrafast -c:a aac", 1],
  ["clip.webm", "-c:v libvpx -deadline realtime -c:a libopus -b:a 16k", 1],
  ["no-index-sent.mkv", "-c:v libx264 -preset ultrafast -c:a aac", 0],
])("streams %s while it uploads, waits at the edge, and goes on by itself", async (name, options, pieces) => {
  const upload = await halfUploaded(name, options, { sendsAhead: !name.startsWith("no-index") });
  const { video, get, inStream, finish, approve, ahead, fetchRendition } = upload;
  await expect.poll(video).toMatchObject({
    status: "uploading",
    streamUrl: expect.any(String),
    duration: expect.closeTo(40, 1),
    playbackUrl: null,
  });
  expect(await ahead()).toHaveLength(pieces);
  const { streamUrl } = await video();
  for (const piece of ["90p/4.m4s", "90p/0.m4s", "sound0/4.m4s"]) {
    expect((await get(await inStream(piece))).status).toBe(200);
  }
  let hasCome = false;
  const beyond = get(await inStream("90p/17.m4s")).finally(() => {
    hasCome = true;
  });
  expect([await approve(), (await get(await inStream("90p/6.m4s"))).status, hasCome]).toEqual([
    409,
    200,
    false,
  ]);
  await finish();
  expect([(await beyond).status, await approve(), await ahead()]).toEqual([200, 200, []]);
  await expect.poll(video).toMatchObject({ status: "ready", streamUrl });
  expect((await framesOf(await fetchRendition("90p"))).map(({ number }) => number)).toEqual([
    ...Array(1000).keys(),
  ]);
});

it("never passes an upload that was given up as whole", async () => {
  const { server, path, video, get, inStream, approve } = await halfUploaded(
    "clip.mp4",
    "-c:v libx264 -preset ultrafast",
  );
  await expect.poll(video).toMatchObject({ streamUrl: expect.any(String) });
  await get(await inStream("90p/0.m4s"));
  const beyond = get(await inStream("90p/15.m4s"));
  await expect
    .poll(() => server.sql.selectFrom("files").select("key").where("name", "like", "%/0").execute())
    .toHaveLength(1);
  await server.owner.call("DELETE", path);
  expect((await beyond).status).toBe(404);
  expect([await video(), await approve()]).toMatchObject([
    { status: "uploading", streamUrl: null, playbackUrl: null },
    409,
  ]);
  await expect.poll(() => readdir(join(server.data, "media"))).toEqual([]);
});

it("refuses a piece ahead that is empty, too large or outside the file", async () => {
  const { owner } = await testServer();
  const { path } = await tusAs(owner).create(await owner.addVideo(), 100_000_000);
  const refusal = async (offset, bytes) =>
    (
      await owner.call("PUT", `${path}/ahead?offset=${offset}`, Buffer.alloc(bytes), {
        "content-type": "application/offset+octet-stream",
      })
    ).body.error?.message;
  expect(await refusal(99_999_000, 1000)).toBe(undefined);
  expect(await refusal("x", 1)).toContain("offset must be");
  expect(await refusal(99_999_000, 0)).toContain("must hold the piece");
  expect(await refusal(99_999_000, 1001)).toContain("within the last 64 MB");
  expect(await refusal(0, 1)).toContain("within the last 64 MB");
  expect(await refusal(90_000_000, 8_000_001)).toContain("larger than 8 MB");
});
