// Files that were joined from parts of different shapes, sounds and clocks keep their length and their shapes.
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { entriesOf, fidelityServer, near } from "../../testing/fidelity.ts";
import { framesOf, makeWith, pictureOf, toneIn } from "../../testing/numbered-clips.ts";
import { temporaryFolder } from "../../testing/test-server.ts";

const { shareFile } = fidelityServer();

const HEVC = "-c:v libx265 -preset ultrafast -x265-params log-level=none";
const square = (size, seconds = 2) =>
  `-f lavfi -i color=black:s=${size}:d=${seconds},drawbox=iw/2-40:ih/2-40:80:80:white:fill`;
const tone = (hertz) => `-f lavfi -i sine=f=${hertz}:d=2:r=48000`;

async function makeParts(lines) {
  const folder = await temporaryFolder();
  return {
    folder,
    parts: await Promise.all(
      lines.map((line, index) => makeWith(folder, `${index}.ts`, line, { seconds: 2 })),
    ),
  };
}

async function shareJoined(...lines) {
  const { folder } = await makeParts(lines);
  await writeFile(join(folder, "list"), lines.map((_, index) => `file ${index}.ts\n`).join(""));
  return shareFile(await makeWith(folder, "joined.ts", "-f concat -i list -c copy"));
}

/** The width and height of the white in the middle of the frame at some time. */
async function whiteAt(path, seconds) {
  const frame = await makeWith(await temporaryFolder(), "frame.png", `-ss ${seconds} -i ${path} -frames:v 1`);
  const { width, height, pixel } = await pictureOf(frame);
  const count = (length, at) => [...Array(length).keys()].filter((step) => at(step)[1] > 128).length;
  return [count(width, (x) => pixel(x, height / 2)), count(height, (y) => pixel(width / 2, y))];
}

it.each([2, 2.04])(
  "keeps every frame, and a square square, where HEVC turns upright after %s s",
  async (seconds) => {
    const { video, pictures } = await shareJoined(
      `${square("320x180", seconds)} ${HEVC}`,
      `${square("180x320")} ${HEVC}`,
    );
    expect(await video()).toMatchObject({
      duration: expect.closeTo(seconds + 2, 1),
      width: 320,
      height: 180,
    });
    for (const path of await pictures()) {
      expect(await framesOf(path)).toHaveLength(Math.round(25 * seconds) + 50);
      expect([await whiteAt(path, 1), await whiteAt(path, 3)]).toEqual([[80, 80], near([45, 45], 2)]);
    }
  },
);

it("keeps both parts of H.264, which is not encoded again", async () => {
  const { fetchFile } = await shareJoined(
    `${square("320x180")} -c:v libx264`,
    `${square("180x320")} -c:v libx264`,
  );
  const path = await fetchFile("playbackUrl");
  const sizes = (await entriesOf(path, "frame=width,height")).map((line) => /^\d+,\d+/.exec(line)?.[0]);
  expect([sizes.length, sizes[0], sizes.at(-1), await whiteAt(path, 1)]).toEqual([
    100,
    "320,180",
    "180,320",
    [80, 80],
  ]);
});

it("keeps every frame where interlaced video changes its size", async () => {
  const fields = "-vf setfield=tff -c:v libx264 -flags +ildct+ilme";
  const { fetchFile } = await shareJoined(`${square("320x180")} ${fields}`, `${square("240x180")} ${fields}`);
  const path = await fetchFile("playbackUrl");
  expect([(await framesOf(path)).length, await whiteAt(path, 3)]).toEqual([100, near([80, 80], 2)]);
});

it("keeps the sound in step where it goes from mono to stereo", async () => {
  const { sounds } = await shareJoined(
    `NUMBERED ${tone(400)} ${HEVC} -c:a aac -ac 1`,
    `NUMBERED ${tone(900)} ${HEVC} -c:a aac -ac 2`,
  );
  for (const [left] of await sounds()) {
    expect(left.length / 48_000).toBeCloseTo(4, 0);
    expect([toneIn(left, 400) > 0.05, toneIn(left.subarray(2 * 48_000), 900) > 0.05]).toEqual([true, true]);
  }
});

it.each([HEVC, "-c:v libx264"])(
  "keeps both parts where the clock starts again, and offers no stream of just one (%s)",
  async (codec) => {
    const { folder, parts } = await makeParts([`NUMBERED ${tone(400)} ${codec} -c:a aac`]);
    const part = await readFile(parts[0]);
    await writeFile(join(folder, "twice.ts"), Buffer.concat([part, part]));
    const { video, fetchFile } = await shareFile(join(folder, "twice.ts"));
    expect(await video()).toMatchObject({ duration: expect.closeTo(4, 0), streamUrl: null });
    const numbers = [...Array(50).keys()];
    expect((await framesOf(await fetchFile("playbackUrl"))).map(({ number }) => number)).toEqual([
      ...numbers,
      ...numbers,
    ]);
  },
);

it.each(["-c:v libx264 -c:a aac", "-c:v mpeg2video -bf 2 -c:a mp2"])(
  "finds no fault with the copy of a recording that starts between keyframes (%s)",
  async (codecs) => {
    const {
      parts: [path],
    } = await makeParts([`NUMBERED ${tone(400)} ${codecs} -g 20 -sc_threshold 0`]);
    const bytes = await readFile(path);
    await writeFile(path, bytes.subarray(188 * Math.floor(bytes.length / 188 / 5)));
    const numbersIn = async (file) => (await framesOf(file)).map(({ number }) => number);
    const decodable = await numbersIn(path);
    expect([decodable[0] > 0, decodable.at(-1)]).toEqual([true, 49]);
    const copy = await (await shareFile(path)).fetchFile("playbackUrl");
    expect([await numbersIn(copy), (await framesOf(copy))[0].time]).toEqual([decodable, 0]);
  },
);
