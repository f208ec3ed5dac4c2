import { WAVEFORM_PEAKS } from "@reelpass/shared/kinds";
import { HOUR } from "@reelpass/shared/time";
import { inputFromFile } from "../ffmpeg/original-reader.ts";
import { NICENESS, startProgram } from "../ffmpeg/run-ffmpeg.ts";
import { SAMPLE_RATE } from "../ffmpeg/sound-filters.ts";
import type { SoundTools } from "./probe-sound.ts";

const CHANNELS = 2;
const FULL_SCALE = 32_768;

/** Finds the loudest sample in each of `WAVEFORM_PEAKS` equal parts of `count` 16-bit samples. */
export async function findPeaks(chunks: AsyncIterable<Buffer>, count: number): Promise<Uint8Array> {
  const peaks = new Uint16Array(WAVEFORM_PEAKS);
  let done = 0;
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    // The copy also aligns the bytes, which a typed array needs.
    const bytes = new Uint8Array(rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk);
    const samples = new Int16Array(bytes.buffer, 0, bytes.length >> 1);
    rest = Buffer.from(bytes.subarray(2 * samples.length));
    for (let at = 0; at < samples.length && done + at < count; ) {
      const part = Math.floor(((done + at) * WAVEFORM_PEAKS) / count);
      const end = Math.min(samples.length, Math.ceil(((part + 1) * count) / WAVEFORM_PEAKS) - done);
      let peak = peaks[part] ?? 0;
      for (; at < end; at++) {
        peak = Math.max(peak, Math.abs(samples[at] ?? 0));
      }
      peaks[part] = peak;
    }
    done += samples.length;
  }
  return Uint8Array.from(peaks, (peak) => Math.round((255 * peak) / FULL_SCALE));
}

/** Takes the peaks from the playable copy, so that they lie exactly where a player plays them. */
export async function takeWaveform({ ffmpeg, signal }: SoundTools, copy: string, seconds: number) {
  const args = ["-nostdin", ...inputFromFile(copy, "m4a"), "-f", "s16le", "-flush_packets", "0", "pipe:1"];
  const { stdout, ended } = startProgram(ffmpeg.path, args, {
    signal,
    niceness: NICENESS.background,
    timeout: HOUR,
  });
  const [peaks] = await Promise.all([findPeaks(stdout, CHANNELS * Math.round(seconds * SAMPLE_RATE)), ended]);
  return peaks;
}
