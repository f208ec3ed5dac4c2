import { createFfmpegFinder } from "../../server/src/media/ffmpeg/find-ffmpeg.ts";
import { inputFromFile } from "../../server/src/media/ffmpeg/original-reader.ts";
import { probe } from "../../server/src/media/ffmpeg/probe.ts";
import { readSource } from "../../server/src/media/ffmpeg/read-source.ts";
import { takeFingerprints } from "../../server/src/media/matching/take-fingerprints.ts";

const finder = createFfmpegFinder(process.env.TEST_FFMPEG ?? "ffmpeg", console);

/** Probes an MP4 file as an upload is probed. The function that it returns writes the file's fingerprints. */
export async function fingerprinterFor(path: string) {
  const ffmpeg = await finder.find();
  const input = inputFromFile(path, "mp4");
  const { signal } = new AbortController();
  const { source } = readSource(await probe(ffmpeg.ffprobe, input, signal), "mp4", ffmpeg);
  return (to: string) => takeFingerprints({ ffmpeg, input, to, signal }, source);
}
