import { HOUR } from "@reelpass/shared/time";
import { startJobs } from "../app/start-jobs.ts";
import { createFfmpegFinder } from "../media/ffmpeg/find-ffmpeg.ts";
import { createOriginalReader } from "../media/ffmpeg/original-reader.ts";
import { createLog } from "../platform/config/create-log.ts";
import { OperatorError } from "../platform/config/operator-error.ts";
import { openDatabase } from "../platform/db/open-database.ts";
import { openMediaStore } from "../platform/storage/open-store.ts";
import { freeScratch } from "../platform/storage/scratch.ts";
import { type FlagValues, settingsFrom } from "./command.ts";
import { untilSignal } from "./until-signal.ts";

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const settings = settingsFrom(flags);
  if (!settings.database) {
    throw new OperatorError(
      "A worker needs the server's PostgreSQL: set --database. On SQLite, the server runs its own jobs.",
    );
  }
  if (settings.jobs === 0) {
    throw new OperatorError("--jobs must be at least 1 for a worker.");
  }
  const log = createLog(settings);
  const database = await openDatabase(settings, { log });
  const media = await openMediaStore(settings, database, log);
  // A worker that is pointed at the wrong storage would only fail the jobs that it takes.
  await media.checkPresent();
  const stopping = untilSignal();
  const ffmpegFinder = createFfmpegFinder(settings.ffmpeg, log);
  const originals = createOriginalReader({ database, media });
  const jobs = await startJobs({ settings, database, media, ffmpegFinder, originals, log, now: Date.now });
  const freeOldScratch = () =>
    freeScratch(settings.data, Date.now()).catch((err) =>
      log.error({ err }, "could not delete old scratch files"),
    );
  const timer = setInterval(freeOldScratch, HOUR);
  await freeOldScratch();
  log.info("working");
  console.log("The Reelpass worker is running.");

  await stopping;
  log.info("stopping");
  clearInterval(timer);
  await jobs.stop();
  originals.close();
  await database.close();
}
