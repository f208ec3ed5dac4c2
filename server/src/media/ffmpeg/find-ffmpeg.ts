// The installed ffmpeg, and what this build of it can do.

import { basename } from "node:path";
import { MINUTE } from "@reelpass/shared/time";
import type { Logger } from "pino";
import { NoFfmpegError, runProgram } from "./run-ffmpeg.ts";

export interface Toolkit {
  ffmpeg: string;
  /** Without it nothing is known of a file's tracks: there are no streams, and conversions go by defaults. */
  ffprobe: string | undefined;
  /** The codecs that it can read, and the names of decoders that are not their codec's own. */
  decodable: Set<string>;
  hasZscale: boolean;
  /** The arguments that let each frame through once, at its own time. */
  keepFrames: string[];
}

const options = () => ({ signal: AbortSignal.timeout(MINUTE), niceness: 0 });

/** Undefined if there is no such program. */
async function ask(program: string, ...args: string[]): Promise<string | undefined> {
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
    if ((await ask(program, "-version")) !== undefined) {
      return program;
    }
  }
  return undefined;
}

async function examine(ffmpeg: string): Promise<Toolkit | undefined> {
  const [codecs, help, ffprobe] = await Promise.all([
    ask(ffmpeg, "-codecs"),
    ask(ffmpeg, "-h", "full"),
    findFfprobe(ffmpeg),
  ]);
  if (codecs === undefined) {
    return undefined;
  }
  const decodable = [...codecs.matchAll(/^ D\S{5} (\S+)(?:.*?\(decoders: ([^)]*))?/gm)].flatMap(
    ([, name = "", others = ""]) => [name, ...others.split(" ")],
  );
  return {
    ffmpeg,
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
export function createToolkitFinder(ffmpeg: string, log: Logger) {
  let found: Toolkit | undefined;
  let looking: Promise<Toolkit | undefined> | undefined;

  async function find(): Promise<Toolkit | undefined> {
    if (!found) {
      looking ??= examine(ffmpeg).finally(() => {
        looking = undefined;
      });
      found = await looking;
    }
    return found;
  }

  let isAbsent = false;
  find().then(
    (toolkit) => {
      isAbsent = !toolkit;
      if (toolkit && !(toolkit.ffprobe && toolkit.hasZscale)) {
        log.warn(
          toolkit.ffprobe
            ? "this ffmpeg has no zscale, so HDR will look pale"
            : "there is no ffprobe, so no streams",
        );
      }
    },
    (err) => log.error({ err }, "ffmpeg does not run"),
  );
  return { find, seemsPresent: () => found !== undefined || !isAbsent };
}

export type ToolkitFinder = ReturnType<typeof createToolkitFinder>;
