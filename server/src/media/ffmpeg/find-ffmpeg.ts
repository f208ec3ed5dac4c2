// The installed ffmpeg, and what this build of it can do.

import { basename } from "node:path";
import { MINUTE } from "@reelpass/shared/time";
import type { Logger } from "pino";
import { NoFfmpegError, runProgram } from "./run-ffmpeg.ts";

export interface FfmpegBuild {
  path: string;
  /** The path of ffprobe. Without it tracks are unknown, so there are no streams and conversions use defaults. */
  ffprobe: string | undefined;
  /** The codecs that it can read, and the names of decoders that are not their codec's own. */
  decodable: Set<string>;
  hasZscale: boolean;
  /** The arguments that let each frame through once, at its own time. */
  keepFrames: string[];
}

const options = () => ({ signal: AbortSignal.timeout(MINUTE), niceness: 0 });

/** Runs a program and returns its output, or undefined if it is not installed. */
async function outputOf(program: string, ...args: string[]): Promise<string | undefined> {
  try {
    return String((await runProgram(program, args, options())).output);
  } catch (error) {
    return error instanceof NoFfmpegError ? undefined : Promise.reject(error);
  }
}

async function findFfprobe(ffmpeg: string): Promise<string | undefined> {
  const name = basename(ffmpeg);
  const beside = ffmpeg.slice(0, -name.length) + name.replace("ffmpeg", "ffprobe");
  for (const program of new Set(beside === ffmpeg ? ["ffprobe"] : [beside, "ffprobe"])) {
    if ((await outputOf(program, "-version")) !== undefined) {
      return program;
    }
  }
  return undefined;
}

async function readCapabilities(ffmpeg: string): Promise<FfmpegBuild | undefined> {
  const [codecs, help, ffprobe] = await Promise.all([
    outputOf(ffmpeg, "-codecs"),
    outputOf(ffmpeg, "-h", "full"),
    findFfprobe(ffmpeg),
  ]);
  if (codecs === undefined) {
    return undefined;
  }
  const decodable = [...codecs.matchAll(/^ D\S{5} (\S+)(?:.*?\(decoders: ([^)]*))?/gm)].flatMap(
    ([, name = "", others = ""]) => [name, ...others.split(" ")],
  );
  return {
    path: ffmpeg,
    ffprobe,
    decodable: new Set(decodable),
    hasZscale: /^zscale AVOptions/m.test(help ?? ""),
    // ffmpeg 5.1 renamed the option.
    keepFrames: [
      help?.includes("-fps_mode") ? "-fps_mode" : "-vsync",
      "passthrough",
      "-enc_time_base:v",
      "1/90000",
    ],
  };
}

/** Makes a finder that looks for ffmpeg on each call until it is found, so installing it needs no restart. */
export function createFfmpegFinder(ffmpeg: string, log: Logger) {
  let found: FfmpegBuild | undefined;
  let searching: Promise<FfmpegBuild | undefined> | undefined;

  async function find(): Promise<FfmpegBuild | undefined> {
    if (!found) {
      searching ??= readCapabilities(ffmpeg).finally(() => {
        searching = undefined;
      });
      found = await searching;
    }
    return found;
  }

  let isAbsent = false;
  find().then(
    (build) => {
      isAbsent = !build;
      if (build && !(build.ffprobe && build.hasZscale)) {
        log.warn(
          build.ffprobe
            ? "this ffmpeg has no zscale, so HDR will look pale"
            : "there is no ffprobe, so no streams",
        );
      }
    },
    (err) => log.error({ err }, "ffmpeg does not run"),
  );
  return { find, seemsPresent: () => found !== undefined || !isAbsent };
}

export type FfmpegFinder = ReturnType<typeof createFfmpegFinder>;
