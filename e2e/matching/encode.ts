import { createHash } from "node:crypto";
import { cached } from "./cache.ts";
import { ffmpeg, words } from "./ffmpeg.ts";
import { HEIGHT, SAMPLE_RATE, WIDTH } from "./reel.ts";
import { music, voice } from "./sounds.ts";
import { fileRateOf, shownFrames, timelineOf, type Version } from "./version.ts";

/** Encodes a version as H.264 and AAC. Files are cached by their description: empty the cache if a reel changes. */
export function encode(version: Version, seed: string, folder: string): Promise<string> {
  const description = JSON.stringify([seed, version]);
  const name = `${createHash("sha256").update(description).digest("hex").slice(0, 16)}.mp4`;
  return cached(folder, name, (path) => {
    const hasSound = version.sound !== "none";
    const args = [
      ...words(
        `-f rawvideo -pix_fmt yuv420p -s ${WIDTH}x${HEIGHT} -r ${fraction(fileRateOf(version))} -i pipe:3`,
      ),
      ...(hasSound ? words(`-f f32le -ar ${SAMPLE_RATE} -ac 1 -i pipe:4 -c:a aac -aac_coder fast`) : []),
      ...["-vf", filtersOf(version).join(",")],
      // One thread gives the same bytes on any number of cores.
      ...words(`-c:v libx264 -threads 1 -pix_fmt yuv420p ${version.encoder}`),
    ];
    const sound = hasSound ? [[new Uint8Array(soundOf(version, seed).buffer)]] : [];
    return ffmpeg([...args, path], picturesOf(version), ...sound);
  });
}

const fraction = (rate: number) => (Number.isInteger(rate) ? `${rate}` : `${Math.round(rate * 1001)}/1001`);

function* picturesOf(version: Version) {
  const timeline = timelineOf(version);
  for (const index of shownFrames(version)) {
    yield timeline[index].reel.picture(timeline[index].frame);
  }
}

function filtersOf(version: Version): string[] {
  const shown = shownFrames(version);
  const touches = version.touches.flatMap(({ start, end, filters = [] }) => {
    const [first, last] = [shown.findIndex((at) => at >= start), shown.findLastIndex((at) => at < end)];
    return filters.map((filter) => `${filter}:enable='between(n,${first},${last})'`);
  });
  return [...touches, version.reframe ?? "null", "setsar=1"];
}

function soundOf(version: Version, seed: string): Float32Array {
  const sampleAt = (frame: number) => Math.round((frame * SAMPLE_RATE) / version.rate);
  const length = sampleAt(timelineOf(version).length);
  if (version.sound === "music") {
    return music(seed, length);
  }
  const samples = new Float32Array(length);
  let at = 0;
  for (const { reel, start, length: frames } of version.shots.flat()) {
    const size = sampleAt(at + frames) - sampleAt(at);
    samples.set(reel.sound().subarray(sampleAt(start), sampleAt(start) + size), sampleAt(at));
    at += frames;
  }
  for (const { start, end, mix } of version.touches.filter(({ mix }) => mix)) {
    const touched = samples.subarray(sampleAt(start), sampleAt(end));
    const added = mix.add && { voice, music }[mix.add](seed, touched.length);
    touched.set(touched.map((sample, index) => mix.own * sample + (added?.[index] ?? 0)));
  }
  return samples;
}
