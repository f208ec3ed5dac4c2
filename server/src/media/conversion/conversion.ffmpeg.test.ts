import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { controlledFfmpeg, makeClip, run } from "../../testing/clips.ts";
import { clipPath, temporaryFolder, testServer } from "../../testing/test-server.ts";
import { createFfmpegFinder } from "../ffmpeg/find-ffmpeg.ts";
import { inputFromFile } from "../ffmpeg/original-reader.ts";
import { convert } from "./outputs.ts";

const make = async (name, options) => makeClip(await temporaryFolder(), clipPath(), name, options);

async function shared(server, path) {
  const guest = await server.guest((await server.owner.addLink({ path, allowDownload: true })).token);
  const video = async () => (await guest("GET", "/grant/video")).body;
  const bytesAt = async (url) =>
    Buffer.from(
      await (await fetch(url, { headers: { authorization: `Bearer ${guest.grantToken}` } })).arrayBuffer(),
    );
  return { video, bytesAt };
}

/** What ffprobe, which had no part in choosing, makes of the bytes. */
async function streamsOf(bytes) {
  const path = join(await temporaryFolder(), "played");
  await writeFile(path, bytes);
  const { stdout } = await run("ffprobe", [
    "-v",
    "error",
    "-show_entries",
    "stream=codec_name,pix_fmt",
    "-of",
    "csv=p=0",
    path,
  ]);
  return stdout.trim().split(/\s+/);
}

it.each([
  ["hevc.mp4", "-c:v libx265 -x265-params log-level=none -tag:v hvc1 -c:a copy"],
  ["prores.mov", "-c:v prores_ks -c:a copy"],
  ["pcm.mov", "-c:v copy -c:a pcm_s16le"],
  ["ten-bit.mp4", "-c:v libx264 -pix_fmt yuv420p10le -c:a copy"],
  ["odd-sides.avi", "-c:v mjpeg -s 321x181 -c:a pcm_s16le"],
  ["copied.mkv", "-c copy"],
  ["copied.ts", "-c copy"],
])(
  "makes %s playable as H.264 and AAC, and still gives the original as the download",
  async (name, options) => {
    const path = await make(name, options);
    const { video, bytesAt } = await shared(await testServer(), path);
    await expect.poll(video).toMatchObject({
      status: "ready",
      width: 320,
      height: 180,
      frameRate: 25,
      posterUrl: expect.any(String),
    });
    const { duration, playbackUrl, downloadUrl } = await video();
    expect(duration).toBeCloseTo(3, 0);
    expect(await streamsOf(await bytesAt(playbackUrl))).toEqual(["h264,yuv420p", "aac"]);
    expect((await bytesAt(downloadUrl)).equals(await readFile(path))).toBe(true);
  },
);

it.each([
  ["played.mp4", "-c copy -metadata:s:v rotate=90"],
  ["converted.mov", "-c:v copy -c:a pcm_s16le -metadata:s:v rotate=90"],
])("keeps the portrait clip %s upright", async (name, options) => {
  const path = await make(name, options);
  // Newer ffmpeg ignores the rotate tag, so the track's matrix is set by hand.
  const bytes = await readFile(path);
  const matrixAt = bytes.indexOf("tkhd") + 44;
  for (const [index, value] of [0, 0x10000, 0, -0x10000, 0].entries()) {
    bytes.writeInt32BE(value, matrixAt + 4 * index);
  }
  await writeFile(path, bytes);
  await expect
    .poll((await shared(await testServer(), path)).video)
    .toMatchObject({ status: "ready", width: 180, height: 320 });
});

it("gives a WebM with no length or index both, without ffmpeg", async () => {
  const path = await make("recorded.webm", "-c:v libvpx -deadline realtime -c:a libopus -live 1");
  const { video, bytesAt } = await shared(await testServer({ ffmpeg: "no-such-program" }), path);
  await expect.poll(video).toMatchObject({ status: "ready", duration: expect.closeTo(3, 0) });
  const cuesId = Buffer.from("1c53bb6b", "hex");
  expect([
    (await readFile(path)).includes(cuesId),
    (await bytesAt((await video()).playbackUrl)).includes(cuesId),
  ]).toEqual([false, true]);
});

it("says why a video will not play when there is no ffmpeg, and still offers its download", async () => {
  const { video } = await shared(
    await testServer({ ffmpeg: "no-such-program" }),
    await make("prores.mov", "-c:v prores_ks -an"),
  );
  await expect.poll(video).toMatchObject({
    status: "failed",
    error:
      "Browsers cannot play this video: its picture is ProRes, and this server has no ffmpeg to convert it.",
    playbackUrl: null,
    downloadUrl: expect.any(String),
  });
});

it.each([
  ["index-first.mp4", "-c copy -movflags +faststart"],
  ["index-last.mp4", "-c copy"],
  ["clip.webm", "-c:v libvpx -deadline realtime -c:a libopus"],
  ["clip.avi", "-c:v mjpeg -an"],
])("does not pass half of %s as whole", async (name, options) => {
  const path = await make(name, options);
  const bytes = await readFile(path);
  await writeFile(path, bytes.subarray(0, bytes.length / 2));
  const { video } = await shared(await testServer(), path);
  await expect
    .poll(video)
    .toMatchObject({ status: "failed", error: "The file is cut off before its end.", downloadUrl: null });
});

it.each([
  [
    "encrypted.mp4",
    `-c copy -encryption_scheme cenc-aes-ctr -encryption_key ${"1".repeat(32)} -encryption_kid ${"2".repeat(32)}`,
    /DRM/,
  ],
])("refuses %s with the reason", async (name, options, reason) => {
  const { video } = await shared(await testServer(), await make(name, options));
  await expect.poll(video).toMatchObject({ status: "failed", error: expect.stringMatching(reason) });
});

it("finishes a conversion that a restart interrupted", async () => {
  const ffmpeg = await controlledFfmpeg(await temporaryFolder());
  await ffmpeg.slowDown();
  const server = await testServer({ ffmpeg: ffmpeg.program });
  const { video } = await shared(server, await make("pcm.mov", "-c:v copy -c:a pcm_s16le"));
  await expect.poll(ffmpeg.pids).toHaveLength(1);
  expect(await video()).toMatchObject({ status: "processing", playbackUrl: null });
  await server.stop();
  await ffmpeg.mend();
  await server.restart();
  await expect.poll(video).toMatchObject({ status: "ready" });
});

it("lets ffmpeg open no file that the upload names", async () => {
  const folder = await temporaryFolder();
  await writeFile(join(folder, "neighbour.mp4"), await readFile(clipPath()));
  const from = join(folder, "upload");
  await writeFile(from, "ffconcat version 1.0\nfile neighbour.mp4\n");
  // Left to guess the format, ffmpeg does read the neighbour.
  await run("ffmpeg", ["-loglevel", "error", "-i", from, "-c", "copy", join(folder, "guessed.mp4")]);
  const job = {
    ffmpeg: await createFfmpegFinder("ffmpeg", console).find(),
    input: inputFromFile(from, "avi"),
    to: join(folder, "out"),
    signal: new AbortController().signal,
  };
  await expect(convert(job, undefined, "copy")).rejects.toThrow("Invalid data");
});
