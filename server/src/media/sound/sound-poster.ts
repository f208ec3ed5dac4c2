// A sound's poster is its cover art, or else a picture of its waveform.

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { MINUTE } from "@reelpass/shared/time";
import { RefusedFileError } from "../catalog/file-errors.ts";
import { shrinkTo } from "../catalog/page-sizes.ts";
import { storeFile } from "../catalog/store-file.ts";
import type { ConversionContext } from "../conversion/needs.ts";
import { NICENESS, runProgram } from "../ffmpeg/run-ffmpeg.ts";
import { withScratchFolder } from "../pages/page-files.ts";
import { POSTER_PIXELS } from "../pages/page-reader.ts";
import { measureImage, scaleImage } from "../pages/run-image-worker.ts";
import { probeSound } from "./probe-sound.ts";
import { readWaveform } from "./read-waveform.ts";
import { withSoundFile } from "./sound-jobs.ts";

const BARS = 64;
const COVER_CONTAINERS: Record<string, "jpg" | "png"> = { mjpeg: "jpg", png: "png" };

function toPoster(work: ConversionContext, container: "jpg" | "png" | "svg", content: Buffer | string) {
  const { needs, attempts, signal } = work;
  return withScratchFolder(needs, async (folder) => {
    const context = { folder, attempts, signal, niceness: NICENESS.awaited };
    const source = { path: join(folder, "picture"), container };
    await writeFile(source.path, content);
    return scaleImage(
      context,
      source,
      "poster",
      shrinkTo(await measureImage(context, source), POSTER_PIXELS),
    );
  });
}

function takeCover(work: ConversionContext): Promise<Buffer | undefined> {
  return withSoundFile(work, async (tools, input) => {
    const { cover } = await probeSound(tools, input);
    const container = COVER_CONTAINERS[cover?.codec_name ?? ""];
    if (!cover || !container) {
      return undefined;
    }
    const copy = ["-map", `0:${cover.index}`, "-c", "copy", "-frames:v", "1", "-f", "rawvideo", "pipe:1"];
    const options = { signal: work.signal, niceness: NICENESS.awaited, timeout: 2 * MINUTE };
    const { output } = await runProgram(tools.ffmpeg.path, ["-nostdin", ...input, ...copy], options);
    return toPoster(work, container, output);
  });
}

function drawBars(peaks: Uint8Array): string {
  const perBar = peaks.length / BARS;
  const loudest = Math.max(1, ...peaks);
  const bars = Array.from({ length: BARS }, (_, bar) => {
    const mean =
      peaks.subarray(bar * perBar, (bar + 1) * perBar).reduce((sum, peak) => sum + peak, 0) / perBar;
    const reach = Math.round((220 * mean) / loudest);
    return `M${73 + 18 * bar} ${360 - reach}v${2 * reach}`;
  });
  const line = 'stroke="#9aa4b8" stroke-width="10" stroke-linecap="round"';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="1280" height="720"><path d="M0 0h1280v720H0z" fill="#1b1e26"/><path d="${bars.join("")}" ${line}/></svg>`;
}

export async function makeSoundPoster(work: ConversionContext): Promise<void> {
  const { needs, video } = work;
  const cover = await takeCover(work).catch((err) =>
    err instanceof RefusedFileError
      ? needs.log.info({ err, videoId: video.id }, "a sound's cover cannot be read")
      : Promise.reject(err),
  );
  const peaks = cover ? undefined : await readWaveform(needs, video);
  const content = peaks ? await toPoster(work, "svg", drawBars(peaks)) : cover;
  if (content) {
    await storeFile(needs, video, { kind: "poster", content }, (_, current) => !current.posterKey);
  }
}
