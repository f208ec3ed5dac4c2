import { FfmpegError } from "../ffmpeg/run-ffmpeg.ts";
import { convertSample, type FfmpegJob } from "./outputs.ts";

/** A failure that names no cause must repeat this often before the file is suspected. */
const MAX_UNCLEAR_ATTEMPTS = 3;

/**
 * Whether ffmpeg failed because of the input file. Doubtful failures count as the server's, and are retried.
 * The file is at fault only if ffmpeg says so or keeps failing on it, and a known sample still converts.
 */
export async function isInputError(error: unknown, job: FfmpegJob, attempts: number): Promise<boolean> {
  if (!(error instanceof FfmpegError) || error.fault === "server") {
    return false;
  }
  if (error.fault === "unclear" && attempts < MAX_UNCLEAR_ATTEMPTS) {
    return false;
  }
  await convertSample(job);
  return true;
}
