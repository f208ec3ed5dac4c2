import type { Database } from "../../platform/db/database.ts";
import type { JobHandler } from "../../platform/jobs/job-kinds.ts";
import { DiskFullError, type DiskSpace } from "../../platform/storage/disk-space.ts";
import { findVideo } from "../catalog/videos.ts";

const CHECK_INTERVAL = 250;

/**
 * Wraps a job that writes a large file, whose size is not known beforehand. Segments make way for it, and it
 * is stopped, to be retried later, if it reaches the disk's reserve.
 */
export function withinReserve(database: Database, space: DiskSpace, handler: JobHandler): JobHandler {
  return async (job, signal) => {
    const full = new AbortController();
    const check = (bytes: number) =>
      space.makeRoom(bytes).then(async (fits) => {
        if (!fits && !(await space.couldFit(0))) {
          throw new DiskFullError();
        }
      });
    // A remux can fill the disk between two checks.
    await check(job.kind === "remux" ? ((await findVideo(database, job.subjectId))?.size ?? 0) : 0);
    const timer = setInterval(() => check(0).catch((error) => full.abort(error)), CHECK_INTERVAL);
    try {
      return (await handler(job, AbortSignal.any([signal, full.signal]))) ?? undefined;
    } catch (error) {
      throw full.signal.aborted ? full.signal.reason : error;
    } finally {
      clearInterval(timer);
    }
  };
}
