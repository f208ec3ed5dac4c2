// Frame N of the source is on show at the same time in the playable file and in every rendition.
import { expect, it } from "vitest";
import { entriesOf, fidelityServer } from "../../testing/fidelity.ts";
import { framesOf, makeWith } from "../../testing/numbered-clips.ts";
import { temporaryFolder } from "../../testing/test-server.ts";

const TONE = "-f lavfi -i sine=d=5:r=48000";
const H264 = "-c:v libx264 -preset veryfast -g 37";
const HEVC = "-c:v libx265 -preset ultrafast -x265-params log-level=none:keyint=37:open-gop=1";
const NTSC = { rate: "24000/1001" };

const server = fidelityServer();

/** Five seconds make three segments: a first, one with a join at each end, and a short one. */
async function share(name, line, options = {}) {
  const recipient = await server.share(name, line, { seconds: 5, ...options });
  const source = await framesOf(recipient.path);
  const expected = source.map(({ number, time }) => ({
    number,
    time: expect.closeTo(time - source[0].time, 2.5),
  }));
  return { ...recipient, source, expected };
}

it.each([
  ["plain.mp4", `NUMBERED ${TONE} ${H264}`, NTSC],
  ["late-picture.mp4", `-itsoffset 0.1 NUMBERED ${TONE} -fps_mode passthrough ${H264}`],
  ["fragmented.mp4", `NUMBERED ${TONE} ${H264} -movflags frag_keyframe+empty_moov`],
  ["offset.mkv", `NUMBERED ${TONE} ${H264} -c:a aac -output_ts_offset 3.3`, NTSC],
  [
    "offset.webm",
    `-itsoffset 0.08 NUMBERED ${TONE} -fps_mode passthrough -c:v libvpx -deadline realtime -g 37 -c:a libopus`,
  ],
  ["aac.ts", `NUMBERED ${TONE} ${H264} -c:a aac`, { rate: "30000/1001" }],
  ["mp2.ts", `NUMBERED ${TONE} ${H264} -c:a mp2`],
  ["long-groups.ts", `NUMBERED ${TONE} -c:v mpeg2video -g 150 -bf 2 -sc_threshold 1000000000 -q:v 4`],
  ["open-groups.mov", `NUMBERED ${TONE} ${HEVC} -tag:v hvc1`, NTSC],
  ["open-groups.mkv", `NUMBERED ${TONE} ${HEVC} -c:a aac`],
  ["b-frames.avi", `NUMBERED ${TONE} -c:v mpeg4 -bf 2 -q:v 4 -c:a pcm_s16le`],
  ["interlaced.mpg", `NUMBERED ${TONE} -vf setfield=tff -c:v mpeg2video -flags +ildct+ilme -bf 2 -q:v 4`],
])("keeps every frame of %s at its time, across joins and qualities", async (name, line, options = {}) => {
  const { video, fetchFile, fetchRendition, source, expected } = await share(name, line, {
    size: "480x270",
    ...options,
  });
  const [over, under = 1] = (options.rate ?? "25").split("/");
  expect(source.map(({ number }) => number)).toEqual([...source.keys()]);
  expect(await video()).toMatchObject({ frameRate: expect.closeTo(over / under, 2), qualities: [240, 270] });
  expect((await video()).duration).toBeCloseTo((source.length * under) / over, 1);
  expect(await framesOf(await fetchFile("playbackUrl"))).toEqual(expected);
  expect(await framesOf(await fetchRendition("240p"))).toEqual(expected);
  expect(await framesOf(await fetchRendition("270p", { backwards: true }))).toEqual(expected);
});

it("starts at the first frame that an edit list shows", async () => {
  const folder = await temporaryFolder();
  const whole = await makeWith(folder, "whole.mp4", `NUMBERED ${TONE} ${H264}`);
  const { fetchRendition, source, expected } = await share("trimmed.mp4", `-ss 1 -i ${whole} -c copy`);
  expect(source[0].number).toBe(25);
  expect(await framesOf(await fetchRendition("180p", { backwards: true }))).toEqual(expected);
});

const LONG_TONE = "-f lavfi -i sine=d=7:r=48000";
const UNEVEN = "-vf select='lt(n,20)*mod(n,3)+eq(n,33)+eq(n,140)+between(n,160,163)' -fps_mode passthrough";

it.each([
  ["uneven.wmv", `NUMBERED ${UNEVEN} -c:v wmv2 -q:v 2`],
  ["uneven.mov", `NUMBERED ${LONG_TONE} ${UNEVEN} -c:v png`],
])("does not pad %s, whose rate varies, and repeats a frame only to start a segment", async (name, line) => {
  const { fetchFile, fetchRendition, source, expected } = await share(name, line, { seconds: 7 });
  const copy = await fetchFile("playbackUrl");
  expect(await framesOf(copy)).toEqual(expected);
  expect(Number((await entriesOf(copy, "stream=level"))[0])).toBeLessThanOrEqual(30);
  const shownAt = (time) => source.findLast((frame) => frame.time - source[0].time <= time + 1e-4).number;
  const streamed = await framesOf(await fetchRendition("180p", { backwards: true }));
  const isRepeat = ({ number }, index) => streamed[index - 1]?.number === number;
  expect(streamed.filter((frame, index) => !isRepeat(frame, index))).toEqual(expected);
  expect(streamed.filter(isRepeat)).toEqual([2, 4, 6].map((time) => ({ time, number: shownAt(time) })));
});

it.each([
  [1, [0.96, 2, 4, 6]],
  [6.4, [6.36]],
])("holds the last frame of %s s of picture for as long as the sound goes on", async (seconds, times) => {
  const { fetchRendition, source } = await share("short-picture.mov", `NUMBERED ${LONG_TONE} -c:v png`, {
    seconds,
  });
  const path = await fetchRendition("180p", { backwards: true });
  const number = source.length - 1;
  expect((await framesOf(path)).slice(number)).toEqual(times.map((time) => ({ time, number })));
  expect(Number(await entriesOf(path, "stream=duration"))).toBeCloseTo(7, 1);
});
