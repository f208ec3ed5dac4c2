// The installed ffmpeg, and what this build of it can do.

import { execFile } from "node:child_process";
import { basename } from "node:path";
import { promisify } from "node:util";
import { MINUTE } from "@reelpass/shared/time";
import type { Logger } from "pino";
import { findProgram, type Program } from "./find-program.ts";

const ENCODERS = ["libx264", "libopenh264"] as const;

export interface FfmpegBuild {
  path: string;
  /** The path of ffprobe. Without it tracks are unknown, so there are no streams and conversions use defaults. */
  ffprobe: string | undefined;
  /** The codecs that it can read, and the names of decoders that are not their codec's own. */
  decodable: Set<string>;
  hasZscale: boolean;
  /** The H.264 encoder for playable copies. Streams need libx264. */
  encoder: (typeof ENCODERS)[number] | undefined;
  /** Whether it is older than 5.1, and so lacks some options. */
  isOld: boolean;
  /** The arguments that let each frame through once, at its own time. */
  keepFrames: string[];
}

/** The builds that this process has probed, by the identity of their executables. */
const builds = new Map<string, Promise<FfmpegBuild>>();

async function findFfprobe(ffmpeg: string): Promise<Program | undefined> {
  const name = basename(ffmpeg);
  const beside = ffmpeg.slice(0, -name.length) + name.replace("ffmpeg", "ffprobe");
  return (beside === ffmpeg ? undefined : await findProgram(beside)) ?? findProgram("ffprobe");
}

/** Runs ffmpeg once. Its banner gives the libraries and their versions, and its output the codecs. */
async function readBuild(path: string, ffprobe: string | undefined): Promise<FfmpegBuild> {
  const { stdout: codecs, stderr: banner } = await promisify(execFile)(path, ["-codecs"], {
    timeout: MINUTE,
  });
  const decodable = [...codecs.matchAll(/^ D\S{5} (\S+)(?:.*?\(decoders: ([^)]*))?/gm)].flatMap(
    ([, name = "", others = ""]) => [name, ...others.split(" ")],
  );
  const [, major, minor] = /libavformat +(\d+)\. *(\d+)/.exec(banner) ?? [];
  // Builds from git state no release number. ffmpeg 5.1 has libavformat 59.27.
  const isOld = 1000 * Number(major) + Number(minor) < 59_027;
  const encoders = /^ \S{6} h264 .*\(encoders: ([^)]*)/m.exec(codecs)?.[1]?.split(" ") ?? [];
  return {
    path,
    ffprobe,
    decodable: new Set(decodable),
    hasZscale: banner.includes("--enable-libzimg"),
    encoder: ENCODERS.find((name) => encoders.includes(name)),
    isOld,
    keepFrames: [isOld ? "-vsync" : "-fps_mode", "passthrough", "-enc_time_base:v", "1/90000"],
  };
}

async function findBuild(name: string): Promise<FfmpegBuild | undefined> {
  const [ffmpeg, ffprobe] = await Promise.all([findProgram(name), findFfprobe(name)]);
  if (!ffmpeg) {
    return undefined;
  }
  const key = `${ffmpeg.identity}\n${ffprobe?.identity}`;
  const build =
    builds.get(key) ??
    readBuild(ffmpeg.path, ffprobe?.path).catch((error) => {
      builds.delete(key);
      throw error;
    });
  builds.set(key, build);
  return build;
}

/** Says what a build cannot do, and what to change, for its operator. */
export function shortcomingsOf({ ffprobe, encoder }: FfmpegBuild): string[] {
  const effect = encoder
    ? "there are no streams, and playable copies are made with OpenH264 at a lower quality"
    : "there are no streams, and videos that browsers cannot play are not converted";
  return [
    ...(ffprobe ? [] : ["there is no ffprobe, so there are no streams. Install it beside ffmpeg"]),
    ...(encoder === "libx264"
      ? []
      : [`this ffmpeg has no libx264, so ${effect}. Install a build that has it`]),
  ];
}

/** Makes a finder that looks for ffmpeg on each call, so installing or upgrading it needs no restart. */
export function createFfmpegFinder(ffmpeg: string, log: Logger) {
  let found: FfmpegBuild | undefined;

  async function find(): Promise<FfmpegBuild | undefined> {
    // One that vanishes is probably being upgraded, so its jobs are retried instead of failing their videos.
    found = (await findBuild(ffmpeg)) ?? found;
    return found;
  }

  let isAbsent = false;
  find().then(
    (build) => {
      isAbsent = !build;
      for (const shortcoming of build ? shortcomingsOf(build) : []) {
        log.warn(shortcoming);
      }
    },
    (err) => log.error({ err }, "ffmpeg does not run"),
  );
  /** Whether there seems to be an ffmpeg that can make streams. True until the first look has ended. */
  const seemsPresent = () => (found ? found.encoder === "libx264" : !isAbsent);
  return { find, seemsPresent };
}

export type FfmpegFinder = ReturnType<typeof createFfmpegFinder>;
