// Sound, timecodes, captions and every container come out as the source holds them, in the playable file and in the stream.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { parseCaptions } from "@reelpass/shared/parse-captions";
import { expect, it } from "vitest";
import { entriesOf, fidelityServer } from "../../testing/fidelity.ts";
import { framesOf, makeWith, pictureOf, soundOf, toneIn } from "../../testing/numbered-clips.ts";
import { temporaryFolder } from "../../testing/test-server.ts";

const tone = (hertz, rate = 48_000, seconds = 2) => `-f lavfi -i sine=f=${hertz}:d=${seconds}:r=${rate}`;
const mapAll = (count) => Array.from({ length: count }, (_, index) => `-map ${index}`).join(" ");

const { share, shareFile } = fidelityServer();

/** Which of the tones are heard on the left, and on the right. */
const heard = (sides, tones) =>
  sides.map((samples) => tones.filter((hertz) => toneIn(samples, hertz) > 0.015));

it.each(["pcm_s24le", "aac"])("puts a camera's two mono %s tracks left and right", async (codec) => {
  const { sounds } = await share(
    "camera.mov",
    `NUMBERED ${tone(400)} ${tone(900)} ${mapAll(3)} -c:v libx264 -c:a ${codec}`,
  );
  for (const sides of await sounds()) {
    expect(heard(sides, [400, 900])).toEqual([[400], [900]]);
  }
});

const SIX = [300, 500, 700, 60, 1100, 1300];
const SIX_TONES = SIX.map((hertz) => tone(hertz)).join(" ");
const JOINED =
  "[1][2][3][4][5][6]join=inputs=6:channel_layout=5.1:map=0.0-FL|1.0-FR|2.0-FC|3.0-LFE|4.0-BL|5.0-BR";

it.each([
  ["one track", `${JOINED} -map 0`],
  ["six named tracks", `${JOINED},channelsplit=channel_layout=5.1 -map 0`],
])("lets every channel of 5.1 in %s be heard, on its own side", async (_, graph) => {
  const { sounds } = await share(
    "surround.mov",
    `NUMBERED ${SIX_TONES} -filter_complex ${graph} -c:v libx264 -c:a pcm_s16le`,
  );
  for (const sides of await sounds()) {
    expect(heard(sides, SIX)).toEqual([
      [300, 700, 60, 1100],
      [500, 700, 60, 1300],
    ]);
  }
});

it("keeps languages apart, with the default one in the file and all in the stream", async () => {
  const tracks =
    "-metadata:s:a:0 language=eng -metadata:s:a:1 language=ger -metadata:s:a:1 title=Deutsch -disposition:a:0 0 -disposition:a:1 default";
  const { video, sounds, fetchRendition } = await share(
    "two.mkv",
    `NUMBERED ${tone(400)} ${tone(900)} ${mapAll(3)} -c:v libx264 -c:a aac ${tracks}`,
  );
  expect((await video()).sounds).toEqual([
    { language: "ger", title: "Deutsch" },
    { language: "eng", title: null },
  ]);
  for (const sides of await sounds()) {
    expect(heard(sides, [400, 900])).toEqual([[900], [900]]);
  }
  expect(heard(await soundOf(await fetchRendition("sound1")), [400, 900])).toEqual([[400], [400]]);
});

it.each(["ac3", "mp2"])("turns %s sound in a TS file into AAC", async (codec) => {
  const { fetchFile } = await share("broadcast.ts", `NUMBERED ${tone(400)} -c:v libx264 -c:a ${codec}`);
  expect(await entriesOf(await fetchFile("playbackUrl"), "stream=codec_name")).toEqual(["h264", "aac"]);
});

/** Renames the first track's ALAC to the spatial codec of newer iPhones, which ffmpeg does not know. */
const asApac = (file) => file.replaceAll("alac", "apac");

it("uses the sound track that decodes, or plays without sound and says so", async () => {
  const hevc = "-c:v libx265 -x265-params log-level=none -ac 2";
  const both = await share(
    "two.mov",
    `NUMBERED ${tone(400)} ${tone(900)} ${mapAll(3)} ${hevc} -c:a:0 alac -c:a:1 aac`,
    { amend: asApac },
  );
  expect(await both.video()).toMatchObject({ status: "ready", soundNote: null });
  for (const sides of await both.sounds()) {
    expect(heard(sides, [400, 900])).toEqual([[900], [900]]);
  }
  const mute = await share("one.mov", `NUMBERED ${tone(400)} ${hevc} -c:a alac`, { amend: asApac });
  expect(await mute.video()).toMatchObject({
    status: "ready",
    sounds: [],
    soundNote: expect.stringContaining("without sound"),
  });
});

it.each([
  ["pcm.mov", "-c:a pcm_s16le", 44_100],
  ["aac.mp4", "-c:a aac -b:a 256k", 48_000],
])(
  "joins the sound of %s from separate encoder runs with no gap, click or drift",
  async (name, codec, rate) => {
    const { fetchRendition } = await share(name, `NUMBERED ${tone(440, rate, 7)} -c:v libx264 ${codec}`, {
      seconds: 7,
    });
    const [left] = await soundOf(await fetchRendition("sound0", { backwards: true }));
    // Against the very wave that the source holds, from its first packet's end to near its own.
    const errors = left
      .subarray(2048, 6.9 * 48_000)
      .map((sample, index) => Math.abs(sample - Math.sin((2 * Math.PI * 440 * (index + 2048)) / 48_000) / 8));
    expect(errors.reduce((worst, error) => Math.max(worst, error))).toBeLessThan(0.02);
    expect(left.length / 48_000).toBeCloseTo(7, 1);
  },
);

it.each(["late.mkv", "late.ts"])(
  "keeps the sound of %s in step with a picture that starts later",
  async (name) => {
    const beep = "-f lavfi -i aevalsrc=between(t\\,1.5\\,2)*sin(3000*t)/2:d=3:s=48000";
    const line = `-itsoffset 0.48 NUMBERED ${beep} -fps_mode passthrough -c:v mpeg2video -c:a mp2`;
    for (const [left] of await (await share(name, line)).sounds()) {
      expect(left.findIndex((sample) => Math.abs(sample) > 0.2) / 48_000).toBeCloseTo(1.02, 1.5);
    }
  },
);

it.each([
  ["tmcd.mov", "25", "10:00:00:00", "10:00:00:00"],
  ["tmcd.mp4", "30000/1001", "01:00:10;12", "01:00:10;12"],
  ["no-drop.mov", "30000/1001", "01:00:10:12", "01:00:10:12"],
  ["tag.mkv", "24", "00:59:59:23", "00:59:59:23"],
])("reads the timecode of %s", async (name, rate, timecode, startTimecode) => {
  expect(
    await (await share(name, `NUMBERED -c:v libx264 -timecode ${timecode}`, { rate })).video(),
  ).toMatchObject({ startTimecode });
});

it("reads a timecode track that counts at half the picture's rate", async () => {
  const counter = await makeWith(await temporaryFolder(), "counter.mov", "NUMBERED -timecode 10:00:00:12", {
    seconds: 2,
  });
  const { video } = await share(
    "fast.mov",
    `NUMBERED -i ${counter} -map 0:v -map 1:d -c:d copy -map_metadata -1 -map_metadata:s:d 1:s:d`,
    { rate: "50" },
  );
  expect(await video()).toMatchObject({ frameRate: 50, startTimecode: "10:00:00:24" });
});

it.each([
  ["phone.3g2", "-c:v mpeg4 -q:v 3"],
  ["sound-first.ogg", `${tone(400, 48_000, 3)} -map 1 -map 0 -c:v libtheora -q:v 6 -c:a libvorbis`],
  ["animated.gif", "-an"],
  ["animated.apng", "-an"],
  ["flash.f4v", "-c:v libx264"],
  ["flash.flv", "-c:v flv -q:v 3"],
  ["real.rm", "-c:v rv20 -q:v 3 -s 320x192"],
  ["tape.dv", "-s 720x576 -pix_fmt yuv420p"],
  ["bare.m2v", "-q:v 3"],
  ["raw.y4m", "-an"],
  ["av1.ivf", "-c:v libaom-av1 -cpu-used 8 -usage realtime"],
  ["clip.nut", "-c:v ffv1"],
  ["clip.mxf", "-c:v mpeg2video -q:v 3"],
])("accepts %s", async (name, options) => {
  const { video, fetchFile } = await share(name, `NUMBERED ${options}`, { seconds: 3 });
  expect(await video()).toMatchObject({ status: "ready", error: null, duration: expect.closeTo(3, 0) });
  expect((await framesOf(await fetchFile("playbackUrl"))).map(({ number }) => number)).toEqual([
    ...Array(75).keys(),
  ]);
});

it("makes a thumbnail for each second, and says how they are laid out", async () => {
  const { video, bytesAt, fetchFile } = await share("clip.mp4", "NUMBERED -c:v libx264", { seconds: 12 });
  await expect
    .poll(async () => (await video()).thumbnails)
    .toMatchObject({ count: 12, columns: 10, seconds: 1 });
  const path = await fetchFile("playbackUrl");
  await writeFile(path, await bytesAt((await video()).thumbnails.url));
  const { width, height, pixel } = await pictureOf(path);
  const numberOn = (tile) =>
    [...Array(10).keys()].reduce(
      (sum, bit) =>
        sum +
        (pixel(160 * (tile % 10) + 16 * bit + 8, 90 * Math.floor(tile / 10) + 45)[1] > 128 ? 2 ** bit : 0),
      0,
    );
  expect([width, height, [0, 1, 11].map(numberOn)]).toEqual([1600, 180, [0, 25, 275]]);
});

it.each([
  ["clip.mp4", "mov_text", ""],
  ["clip.mkv", "ass", "-output_ts_offset 3"],
])("keeps the text tracks of %s as captions, timed from the first frame", async (name, codec, options) => {
  const folder = await temporaryFolder();
  const srt = (text) => `1\n00:00:01,000 --> 00:00:01,500\n${text}\n`;
  await writeFile(join(folder, "one.srt"), srt("<i>Fish</i> & chips"));
  await writeFile(join(folder, "two.srt"), srt("Grüße"));
  const tracks = ["eng", "ger", "ger"]
    .map((tag, index) => `-metadata:s:s:${index} language=${tag}`)
    .join(" ");
  const line = `NUMBERED -i one.srt -i two.srt -map 0 -map 1 -map 2 -map 2 -c:s ${codec} ${tracks} ${options}`;
  const path = await makeWith(folder, name, line.trim(), { seconds: 2 });
  const { video, bytesAt } = await shareFile(path);
  await expect
    .poll(async () => (await video()).captions.map(({ language }) => language))
    .toEqual(["de", "de-x-2", "en"]);
  const cues = await Promise.all(
    (await video()).captions.map(async ({ url }) => parseCaptions(await bytesAt(url))),
  );
  expect(cues).toEqual(["Grüße", "Grüße", "Fish & chips"].map((text) => [{ start: 1, end: 1.5, text }]));
});
