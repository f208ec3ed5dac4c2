import { createHash } from "node:crypto";
import { cached } from "./cache.ts";
import { ffmpeg, words } from "./ffmpeg.ts";
import { HEIGHT, SAMPLE_RATE, WIDTH } from "./reel.ts";
import { music, voice } from "./sounds.ts";
import { fileRateOf, lengthOf, shownFrames, timelineOf, type Version } from "./version.ts";

/** Encodes a version as H.264 and AAC. Files are cached by their description: empty the cache if a reel changes. */
export function encode(version: Version, seed: string, folder: string): Promise<string> {
  const description = JSON.stringify([seed, version]);
  const name = `${createHash("sha256").update(description).digest("hex").slice(0, 16)}.mp4`;
  return cached(folder, name, (path) => {
    const hasSound = version.sound !== "none";
    const { size = `${WIDTH}x${HEIGHT}` } = version;
    const args = [
      ...words(`-f rawvideo -pix_fmt yuv420p -s ${size} -r ${fraction(fileRateOf(version))} -i pipe:3`),
      ...(hasSound ? words(`-f f32le -ar ${SAMPLE_RATE} -ac 1 -i pipe:4 -c:a aac -aac_coder fast`) : []),
      ...["-vf", filtersOf(version).join(",")],
      // One thread gives the same bytes on any number of cores.
      ...words(`-c:v libx264 -threads 1 -pix_fmt yuv420p ${version.encoder}`),
    ];
    const sound = hasSound ? [soundOf(version, seed)] : [];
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

/** Yields the sound piece by piece, since a long film's is too large to hold. */
function* soundOf(version: Version, seed: string) {
  const sampleAt = (frame: number) => Math.round((frame * SAMPLE_RATE) / version.rate);
  if (version.sound === "music") {
    yield new Uint8Array(music(seed, sampleAt(lengthOf(version.shots))).buffer);
    return;
  }
  const mixes = version.touches
    .filter(({ mix }) => mix)
    .map(({ start, end, mix: { own, add } }) => {
      const [from, to] = [start, end].map(sampleAt);
      return { from, to, own, added: add && { voice, music }[add](seed, to - from) };
    });
  let frame = 0;
  for (const { reel, start, length } of version.shots.flat()) {
    const [first, last] = [frame, frame + length].map(sampleAt);
    const samples = reel.sound().slice(sampleAt(start), sampleAt(start) + last - first);
    for (const { from, to, own, added } of mixes) {
      for (let at = Math.max(from, first); at < Math.min(to, last); at++) {
        samples[at - first] = own * samples[at - first] + (added?.[at - from] ?? 0);
      }
    }
    yield new Uint8Array(samples.buffer);
    frame += length;
  }
}
