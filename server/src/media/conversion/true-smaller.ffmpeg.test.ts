// Frame N of the source is on show at the same time in the smaller copy, which any browser can play.
import { readFile } from "node:fs/promises";
import { expect, it } from "vitest";
import { run } from "../../testing/clips.ts";
import { entriesOf, fidelityServer } from "../../testing/fidelity.ts";
import { framesOf, soundOf, toneIn } from "../../testing/numbered-clips.ts";
import { estimateSmallerCopy } from "../catalog/smaller-copy.ts";

const TONE = "-f lavfi -i sine=d=3:r=48000";
const H264 = "-c:v libx264 -preset veryfast -g 37";
const UNEVEN = "-vf select='lt(n,20)*mod(n,3)+eq(n,33)+between(n,70,73)' -fps_mode passthrough";

const server = fidelityServer();

it.each([
  ["late-picture.mp4", `-itsoffset 0.1 NUMBERED ${TONE} -fps_mode passthrough ${H264}`, "24000/1001"],
  ["offset.ts", `NUMBERED ${TONE} ${H264} -c:a mp2`, "30000/1001"],
  ["vp9.webm", `NUMBERED ${TONE} -c:v libvpx-vp9 -deadline realtime -c:a libopus`, "60"],
  [
    "interlaced.mpg",
    `NUMBERED ${TONE} -vf setfield=tff -c:v mpeg2video -flags +ildct+ilme -bf 2 -q:v 4`,
    "25",
  ],
  ["uneven.mov", `NUMBERED ${TONE} ${UNEVEN} -c:v png`, "25"],
])("keeps every frame of %s at its time", async (name, line, rate) => {
  const { path, smallerCopy } = await server.share(name, line, { seconds: 3, rate });
  const source = await framesOf(path);
  expect(await framesOf(await smallerCopy())).toEqual(
    source.map(({ number, time }) => ({ number, time: expect.closeTo(time - source[0].time, 2.5) })),
  );
});

it.each([
  ["1920x1080", "1280,720"],
  ["1080x1920", "720,1280"],
  ["2048x858", "1280,536"],
])("fits %s into %s", async (size, expected) => {
  const { smallerCopy } = await server.share("large.mp4", `NUMBERED ${H264}`, { seconds: 0.2, size });
  expect(await entriesOf(await smallerCopy(), "stream=width,height")).toEqual([expected]);
});

it("is H.264 and AAC with its index first and a keyframe each second, and stays near its estimate on noise", async () => {
  const line = `NUMBERED ${TONE} -vf noise=alls=60:allf=t -c:v mjpeg -q:v 5 -c:a pcm_s16le`;
  const path = await (await server.share("noise.mov", line, { seconds: 3 })).smallerCopy();
  expect(await entriesOf(path, "stream=codec_name,pix_fmt")).toEqual(["h264,yuv420p", "aac"]);
  expect(toneIn((await soundOf(path))[0], 440)).toBeGreaterThan(0.1);
  const bytes = await readFile(path);
  expect(bytes.indexOf("moov")).toBeLessThan(bytes.indexOf("mdat"));
  const packets = [
    "-v",
    "error",
    "-select_streams",
    "v",
    "-show_entries",
    "packet=pts_time,flags",
    "-of",
    "csv=p=0",
  ];
  const { stdout } = await run("ffprobe", [...packets, path]);
  expect(stdout.match(/^[\d.]+(?=,K)/gm).map(Number)).toEqual([0, 1, 2]);
  const estimate = estimateSmallerCopy({
    kind: "video",
    width: 320,
    height: 180,
    frameRate: 25,
    duration: 3,
  });
  expect(bytes.length / estimate).toSatisfy((share) => share > 0.5 && share < 1.1);
});
