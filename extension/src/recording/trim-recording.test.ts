import {
  BufferTarget,
  EncodedAudioPacketSource,
  EncodedPacket,
  EncodedPacketSink,
  EncodedVideoPacketSource,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import { expect, it } from "vitest";
import { openWebm, pictureOf, thumbnailTimes } from "./recorded-file.ts";
import { makeSeekable, trimRecording } from "./trim-recording.ts";

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const bytes = (head, text) => new Uint8Array([...head, ...Buffer.from(text)]);

/** Ten frames a second, a keyframe every two seconds, and sound in packets of 20 ms. Each packet holds its name. */
async function webm(frames, { name = "frame", hasSound = true } = {}) {
  const output = new Output({
    format: new WebMOutputFormat({ appendOnly: true }),
    target: new BufferTarget(),
  });
  const [picture, sound] = [new EncodedVideoPacketSource("vp8"), new EncodedAudioPacketSource("opus")];
  output.addVideoTrack(picture);
  if (hasSound) {
    output.addAudioTrack(sound);
  }
  await output.start();
  for (const [index, frame] of frames.entries()) {
    const isKey = index % 20 === 0;
    await picture.add(
      new EncodedPacket(
        bytes([Number(!isKey)], `<${name} ${frame}>`),
        isKey ? "key" : "delta",
        index / 10,
        0.1,
      ),
      {
        decoderConfig: { codec: "vp8", codedWidth: 16, codedHeight: 16 },
      },
    );
    for (const part of hasSound ? range(5 * index, 5 * index + 5) : []) {
      await sound.add(new EncodedPacket(bytes([0xf8], `<sound ${part}>`), "key", part / 50, 0.02), {
        decoderConfig: { codec: "opus", sampleRate: 48_000, numberOfChannels: 1, description: OPUS_HEAD },
      });
    }
  }
  await output.finalize();
  return new Blob([output.target.buffer]);
}

const OPUS_HEAD = new Uint8Array([...Buffer.from("OpusHead"), 1, 1, 0, 0, 0x80, 0xbb, 0, 0, 0, 0, 0]);

/** Gives the numbers of the packets that are anywhere in the trimmed file's bytes, and its frames' times. */
async function trimmed(file, start, end, soundDelay = 0) {
  const parts = [];
  await trimRecording(
    file,
    { start, end },
    {
      soundDelay,
      encodeOpening: (from, to) =>
        webm(range(Math.floor(from * 10), Math.ceil(to * 10)), { name: "encoded", hasSound: false }),
      write: async (part) => void parts.push(part),
      onSeconds: () => undefined,
      signal: new AbortController().signal,
    },
  );
  const text = Buffer.concat(parts).toString("latin1");
  const numbers = (name) =>
    [...text.matchAll(new RegExp(`<${name} (\\d+)>`, "g"))].map(([, each]) => Number(each));
  const times = [];
  for await (const { timestamp } of new EncodedPacketSink(
    await pictureOf(openWebm(new Blob(parts))),
  ).packets()) {
    times.push(Math.round(timestamp * 10));
  }
  return { encoded: numbers("encoded"), copied: numbers("frame"), sound: numbers("sound"), times };
}

it("holds no packet from outside the trim, not even the keyframe before it", async () => {
  expect(await trimmed(await webm(range(0, 80)), 2.5, 6.5)).toEqual({
    encoded: range(25, 40),
    copied: range(40, 65),
    sound: range(125, 325),
    times: range(0, 40),
  });
});

it("cuts sound that was stamped late by when it was heard", async () => {
  const { sound } = await trimmed(await webm(range(0, 80)), 2.51, 6.51, 0.06);
  expect(sound).toEqual(range(129, 328));
});

it("shows a different moment in each part of the trim bar, even between keyframes", async () => {
  const picture = await pictureOf(openWebm(await webm(range(0, 40))));
  expect(await thumbnailTimes(picture, 4, 4)).toEqual([0, 1.5, 2, 3.5]);
});

it("encodes nothing again if the trim starts on a keyframe", async () => {
  expect(await trimmed(await webm(range(0, 80)), 2, 3)).toMatchObject({ encoded: [], copied: range(20, 30) });
});

it.each([
  [2.5, 3.5],
  [6.5, 7.5],
])("keeps %f to %f s, which has no keyframe", async (start, end) => {
  expect(await trimmed(await webm(range(0, 80)), start, end)).toMatchObject({
    encoded: range(start * 10, end * 10),
    copied: [],
  });
});

it("trims a recording with no sound", async () => {
  expect(await trimmed(await webm(range(0, 40), { hasSound: false }), 0, 1)).toMatchObject({
    copied: range(0, 10),
    sound: [],
  });
});

it("trims a recording that a crash cut off within a packet", async () => {
  const file = await webm(range(0, 80));
  const { copied } = await trimmed(file.slice(0, file.size - 30), 4, 8);
  expect(copied.slice(0, 39)).toEqual(range(40, 79));
});

it("keeps every frame and sound in the copy that Firefox previews", async () => {
  const file = await webm(range(0, 50));
  const namesIn = async (blob) => (await blob.text()).match(/<(frame|sound) \d+>/g).sort();
  expect(await namesIn(await makeSeekable(file))).toEqual(await namesIn(file));
});
