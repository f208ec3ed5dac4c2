import { FfmpegError } from "../ffmpeg/run-ffmpeg.ts";
import type { FfmpegJob } from "./outputs.ts";
import { convertSample } from "./outputs.ts";

/** A failure that names no cause must repeat this often before the file is suspected. */
const MAX_UNCLEAR_ATTEMPTS = 3;

/**
 * Whether a failure of ffmpeg was the file's fault. When in doubt it was ours, and is tried again: the
 * file is blamed only if ffmpeg says so, or keeps failing on it while it converts a known clip well.
 */
export async function isFaultOfInput(error: unknown, job: FfmpegJob, attempts: number): Promise<boolean> {
  if (!(error instanceof FfmpegError) || error.fault === "ours") {
    return false;
  }
  if (error.fault === "unclear" && attempts < MAX_UNCLEAR_ATTEMPTS) {
    return false;
  }
  await convertSample(job);
  return true;
}
