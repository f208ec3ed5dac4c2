import { readdir, rm, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { HOUR } from "@reelpass/shared/time";
import { expect, it, onTestFinished } from "vitest";
import { reelpass } from "../../../../e2e/support/cli.ts";
import { controlledFfmpeg, isRunning } from "../../testing/clips.ts";
import { framesOf, makeWith, recipientOf } from "../../testing/numbered-clips.ts";
import { clipPath, temporaryFolder, testServer } from "../../testing/test-server.ts";
import { tusAs } from "../../testing/tus.ts";
import { sourceOf } from "../catalog/source.ts";
import { readVideo } from "../catalog/videos.ts";
import { findRendition } from "./renditions.ts";
import { createStreams } from "./streams.ts";

const LONG = { seconds: 40, size: "160x90" };

async function streaming(flags = {}) {
  const folder = await temporaryFolder();
  const ffmpeg = await controlledFfmpeg(folder, "pipe:1");
  const server = await testServer({ ffmpeg: ffmpeg.program, ...flags });
  const link = await server.owner.addLink({
    path: await makeWith(folder, "long.mp4", "NUMBERED -g 25", LONG),
  });
  const recipient = await recipientOf(server, link, folder);
  return {
    ...recipient,
    server,
    link,
    folder,
    ffmpeg,
    segment: (index, as = recipient, options = {}) =>
      recipient.inStream(`90p/${index}.m4s`).then((url) => as.get(url, options)),
    encoders: async () => (await ffmpeg.pids()).filter(isRunning),
    stored: () => server.storedFiles("segment"),
  };
}

it("lists every segment at once, makes only those near the one asked for, and stops when nobody asks", async () => {
  const { bytesAt, inStream, segment, stored, encoders, ffmpeg } = await streaming();
  expect(String(await bytesAt(await inStream("90p/index.m3u8")))).toMatch(
    /\n0\.m4s\n.*\n19\.m4s\n#EXT-X-ENDLIST/s,
  );
  expect(await ffmpeg.pids()).toEqual([]);
  expect((await segment(5)).status).toBe(200);
  await expect.poll(encoders).toEqual([]);
  expect((await stored()).map(({ name }) => Number(name.split("/").at(-1))).sort()).toEqual([
    -1, 5, 6, 7, 8, 9,
  ]);
  expect([(await segment(7)).status, (await ffmpeg.pids()).length]).toEqual([200, 1]);
  expect([(await segment(20)).status, (await segment("-1")).status]).toEqual([404, 404]);
});

it("runs no more encoders than there are cores, serves a crowd in turn, and answers the API meanwhile", async () => {
  const { server, link, folder, ffmpeg, segment, encoders } = await streaming();
  const slots = availableParallelism();
  await ffmpeg.instead('while [ ! -e "$0.go" ]; do sleep 0.05; done');
  const crowd = await Promise.all(
    [0, 3, 6, 9, 12, 15, 18].map(async (index) => [index, await recipientOf(server, link, folder)]),
  );
  const answers = Promise.all(crowd.map(([index, viewer]) => segment(index, viewer)));
  await expect.poll(encoders).toHaveLength(Math.min(slots, crowd.length));
  expect(await server.statusOf(link.token)).toBe("ok");
  let most = 0;
  const counter = setInterval(() => {
    most = Math.max(most, server.running.services.streams.encoderCount());
  }, 1);
  await writeFile(`${ffmpeg.program}.go`, "");
  expect((await answers).map(({ status }) => status)).toEqual(crowd.map(() => 200));
  clearInterval(counter);
  expect(most).toBe(Math.min(slots, crowd.length));
});

it("gives another team's viewer an encoder while one grant keeps them all busy", async () => {
  const { server, link, folder, ffmpeg } = await streaming();
  const theirs = await (await server.owner.outsider()).addLink({ path: join(folder, "long.mp4") });
  const streams = createStreams(server.running.services, 2);
  onTestFinished(streams.stop);
  async function read({ videoId }, index, viewerId) {
    const video = await readVideo(server.running.services.database, videoId);
    const source = sourceOf(video);
    const track = { video, source, rendition: findRendition(source, "90p") };
    return streams.readSegment(track, index, viewerId, new AbortController().signal);
  }
  await ffmpeg.slowDown();
  const greedy = Promise.allSettled([0, 4, 8, 12].map((index) => read(link, index, "greedy")));
  await expect.poll(ffmpeg.pids).toHaveLength(2);
  await ffmpeg.mend();
  // The slow encoders would outlast this request's timeout.
  expect((await read(theirs, 19, "other")).length).toBeGreaterThan(0);
  await streams.stop();
  await greedy;
});

it.each(["SIGKILL", "SIGTERM"])(
  "stores no short segment when its encoder gets %s, and makes it on the next request",
  async (signal) => {
    const { server, ffmpeg, segment, stored, fetchRendition } = await streaming();
    await ffmpeg.instead('exec ffmpeg -readrate 0.4 "$@"');
    const answer = segment(0);
    await expect.poll(stored).toHaveLength(1);
    await ffmpeg.mend();
    process.kill((await ffmpeg.pids())[0], signal);
    expect((await answer).status).toBe(503);
    expect([await stored(), server.logs.join("")]).toEqual([
      [expect.anything()],
      expect.stringContaining("Its last lines"),
    ]);
    expect((await framesOf(await fetchRendition("90p"))).map(({ number }) => number)).toEqual([
      ...Array(1000).keys(),
    ]);
  },
);

it("evicts the segments watched longest ago, and keeps them out of the quota and of backups", async () => {
  const { server, folder, segment, stored, fetchRendition } = await streaming({
    "stream-cache": "20kB",
    "team-quota": "1MB",
  });
  const names = async () => (await stored()).map(({ name }) => name.split("/").at(-1));
  await segment(19);
  server.advance(HOUR);
  await fetchRendition("90p");
  await expect
    .poll(async () => (await stored()).reduce((sum, { size }) => sum + size, 0))
    .toSatisfy((total) => total > 10_000 && total <= 20_000);
  expect([(await names()).includes("0"), (await names()).includes("18")]).toEqual([false, true]);
  expect((await segment(0)).status).toBe(200);

  await expect.poll(() => server.sql.selectFrom("jobs").selectAll().execute()).toEqual([]);
  const kept = await server.sql.selectFrom("files").selectAll().where("kind", "!=", "segment").execute();
  const room = 1e6 - kept.reduce((sum, { size }) => sum + size, 0);
  expect((await reelpass(["backup", join(folder, "backup"), ...server.storageFlags])).code).toBe(0);
  expect((await readdir(join(folder, "backup/media"))).sort()).toEqual(kept.map(({ key }) => key).sort());
  expect((await tusAs(server.owner).create(await server.owner.addVideo(), room)).status).toBe(201);
});

it("makes a lost segment again, and removes all of them with the video", async () => {
  const { server, link, segment, stored } = await streaming();
  const first = Buffer.from(await (await segment(19)).arrayBuffer());
  await expect.poll(stored).toHaveLength(2);
  await Promise.all((await stored()).map(({ key }) => rm(join(server.data, "media", key))));
  expect(Buffer.from(await (await segment(19)).arrayBuffer()).length).toBe(first.length);
  await server.owner.client.videos.remove(link);
  await expect.poll(() => readdir(join(server.data, "media"))).toEqual([]);
});

it("keeps playlists, segments and thumbnails behind the link's own grant", async () => {
  const { server, link, folder, video, inStream, get } = await streaming();
  await expect.poll(async () => (await video()).thumbnails).not.toBe(null);
  const urls = [
    (await video()).thumbnails.url,
    ...(await Promise.all(["master.m3u8", "90p/index.m3u8", "90p/init.mp4", "90p/0.m4s"].map(inStream))),
  ];
  const other = await recipientOf(server, await server.owner.addLink({ path: clipPath() }), folder);
  const statuses = async (ask) => [
    ...new Set(await Promise.all(urls.map(async (url) => (await ask(url)).status))),
  ];
  expect([await statuses(get), await statuses(fetch), await statuses(other.get)]).toEqual([
    [200],
    [401],
    [401],
  ]);
  const borrowed = (await other.video()).streamUrl.replace(/stream\/.*/, /stream\/.*/.exec(urls[4])[0]);
  expect((await other.get(borrowed)).status).toBe(404);
  await server.owner.client.shareLinks.remove(link);
  expect(await statuses(get)).toEqual([401]);
});

it("offers no stream without ffmpeg", async () => {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const guest = await server.guest((await server.owner.addLink({ path: clipPath() })).token);
  expect((await guest("GET", "/grant/video")).body).toMatchObject({
    status: "ready",
    streamUrl: null,
    qualities: [],
    files: [{}],
  });
});
