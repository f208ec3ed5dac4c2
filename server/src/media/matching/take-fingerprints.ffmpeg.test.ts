import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { pino } from "pino";
import { expect, it } from "vitest";
import { run } from "../../testing/clips.ts";
import { temporaryFolder } from "../../testing/test-server.ts";
import { createFfmpegFinder } from "../ffmpeg/find-ffmpeg.ts";
import { inputFromFile } from "../ffmpeg/original-reader.ts";
import { probe } from "../ffmpeg/probe.ts";
import { readSource } from "../ffmpeg/read-source.ts";
import { FfmpegError } from "../ffmpeg/run-ffmpeg.ts";
import { readFingerprints } from "./pure/fingerprint-file.ts";
import { matchCuts } from "./pure/match-cuts.ts";
import { takeFingerprints } from "./take-fingerprints.ts";

const finder = createFfmpegFinder(process.env.TEST_FFMPEG ?? "ffmpeg", pino({ level: "silent" }));
const PICTURE = "-f lavfi -i mandelbrot=s=320x180:r=25:end_pts=20:maxiter=60,trim=end=2";
const SOUND = "-f lavfi -i aevalsrc=sin(2000*t+200*sin(9*t))*sin(7*t)/2:d=2";

async function encode(name: string, options: string) {
  const path = join(await temporaryFolder(), name);
  await run("ffmpeg", ["-v", "error", ...options.split(" "), path]);
  return path;
}

async function jobFor(path: string) {
  const [ffmpeg, container] = [await finder.find(), extname(path).slice(1)];
  const job = {
    ffmpeg,
    input: inputFromFile(path, container),
    to: `${path}.bin`,
    signal: new AbortController().signal,
  };
  return {
    job,
    source: readSource(await probe(ffmpeg.ffprobe, job.input, job.signal), container, ffmpeg).source,
  };
}

async function fingerprintsOf(path: string) {
  const { job, source } = await jobFor(path);
  await takeFingerprints(job, source);
  return readFingerprints(await readFile(job.to));
}

const original = () => encode("original.mp4", `${PICTURE} ${SOUND} -pix_fmt yuv420p`);

it("sees no change in another container, clock, size, range, matrix, pixel shape or rotation", async () => {
  const path = await original();
  const sideways = await encode("sideways.mp4", `-i ${path} -vf transpose=clock`);
  const copies = await Promise.all([
    encode("late.mts", `-i ${path} -vf scale=240:180 -output_ts_offset 7`),
    encode("full.mkv", `-i ${path} -vf scale=480:270:out_range=pc -c:v mjpeg -q:v 3 -c:a flac -ac 2`),
    encode("hd.mov", `-i ${path} -vf colormatrix=bt601:bt709 -colorspace bt709`),
    encode("turned.mp4", `-i ${sideways} -c copy -metadata:s:v rotate=90`),
  ]);
  const before = await fingerprintsOf(path);
  for (const copy of copies) {
    const end = expect.closeTo(2, 1);
    expect(matchCuts(before, await fingerprintsOf(copy)), copy).toEqual({
      spans: [{ kind: "same", start: 0, end, fromStart: 0, fromEnd: end }],
    });
  }
});

it("counts a variable rate's times from the first frame, which may come after the sound", async () => {
  const uneven = "-vf select=not(between(n\\,3\\,6)),setpts=PTS+0.48/TB -fps_mode passthrough";
  const { frameCount, times } = await fingerprintsOf(
    await encode("uneven.mkv", `${PICTURE} ${SOUND} ${uneven}`),
  );
  expect(frameCount).toBe(46);
  expect([...times.slice(0, 5)]).toEqual([0, 0.04, 0.08, 0.28, 0.32].map((time) => expect.closeTo(time, 3)));
});

it("finds a trim and black bars in a real encode", async () => {
  const path = await original();
  const edited = await encode("edited.mp4", `-ss 0.4 -i ${path} -vf pad=320:240:0:30 -an`);
  expect(matchCuts(await fingerprintsOf(path), await fingerprintsOf(edited))).toEqual({
    spans: [
      { kind: "changed", what: "sound", start: 0, end: 1.6, fromStart: 0.4, fromEnd: 2 },
      { kind: "removed", start: null, end: null, fromStart: 0, fromEnd: 0.4 },
    ],
    areas: { from: [0, 0, 1, 1], to: [0, 0.125, 1, 0.75].map((share) => expect.closeTo(share, 2)) },
  });
});

it("fails with ffmpeg's error when the original cannot be read", async () => {
  const { job, source } = await jobFor(await original());
  const input = inputFromFile(`${job.to}.missing`, "mp4");
  await expect(takeFingerprints({ ...job, input }, source)).rejects.toThrow(FfmpegError);
});
