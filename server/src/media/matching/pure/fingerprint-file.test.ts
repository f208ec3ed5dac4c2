import { expect, it } from "vitest";
import { fingerprintFileOf, noise, shot } from "../../../testing/synthetic-films.ts";
import {
  BLOCK_FRAMES,
  createFingerprintWriter,
  FingerprintFormatError,
  LUMA_BYTES,
  PICTURE_BYTES,
  readFingerprints,
  SOUND_BANDS,
} from "./fingerprint-file.ts";
import { createSpectrumMeter, SPECTRUM_SAMPLE_RATE } from "./sound-spectrum.ts";

it("reads back exactly what was written, wherever the bytes lie in memory", () => {
  const pictures = new Uint8Array((BLOCK_FRAMES + 3) * PICTURE_BYTES).map((_, at) => 256 * noise(at));
  const times = new Float64Array(BLOCK_FRAMES + 4).map((_, frame) => frame / 23.976);
  const recording = {
    width: 720,
    height: 1280,
    isBt601: true,
    times,
    sound: pictures.slice(0, 5 * SOUND_BANDS),
  };
  const writer = createFingerprintWriter();
  const blocks = [pictures.subarray(0, -3 * PICTURE_BYTES), pictures.subarray(-3 * PICTURE_BYTES)].map(
    writer.block,
  );
  const read = readFingerprints(
    new Uint8Array([0, ...Buffer.concat([...blocks, writer.finish(recording)])]).subarray(1),
  );

  expect(read).toMatchObject({ ...recording, frameCount: BLOCK_FRAMES + 3 });
  const last = [
    read.readBlock(1, "luma").subarray(-LUMA_BYTES),
    read.readBlock(1, "chroma").subarray(-LUMA_BYTES / 2),
  ];
  expect(last.flatMap((plane) => [...plane])).toEqual([...pictures.subarray(-PICTURE_BYTES)]);
});

it("refuses a file that is empty, cut short, damaged or of another version", () => {
  const file = fingerprintFileOf(shot(1, 40));
  for (const bytes of [new Uint8Array(), file.subarray(0, -1), file.subarray(1), file.with(-8, 99)]) {
    expect(() => readFingerprints(bytes)).toThrow(FingerprintFormatError);
  }
  expect(() => readFingerprints(file.fill(255, 0, 9)).readBlock(0, "luma")).toThrow(FingerprintFormatError);
});

it("puts a tone in one band at the right time, however its samples are split", () => {
  const samples = new Int16Array(SPECTRUM_SAMPLE_RATE).map((_, at) =>
    at < 4000 ? 0 : 8000 * Math.sin(at * 0.35),
  );
  const [whole, split] = [16_000, 333].map((size) => {
    const meter = createSpectrumMeter();
    for (let at = 0; at < samples.byteLength; at += size) {
      meter.add(new Uint8Array(samples.buffer).subarray(at, at + size));
    }
    return [...meter.finish()];
  });
  const hop = (at) => whole.slice(at * SOUND_BANDS, (at + 1) * SOUND_BANDS);
  expect(split).toEqual(whole);
  expect(Math.max(...hop(22))).toBe(0);
  expect(hop(28).map((level) => level > 150)).toEqual(hop(28).map((_, band) => band === 7));
});
