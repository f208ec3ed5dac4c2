// Makes the parts that the features need. Each feature's own type says which of them it may use.

import type { Logger } from "pino";
import { project } from "../library/projection/project.ts";
import { createFfmpegFinder } from "../media/ffmpeg/find-ffmpeg.ts";
import { createOriginalReader } from "../media/ffmpeg/original-reader.ts";
import { createPages } from "../media/kinds/pages.ts";
import { createStills } from "../media/stills/stills.ts";
import { createEviction } from "../media/streaming/eviction.ts";
import { createStreams } from "../media/streaming/streams.ts";
import { createUploads } from "../media/uploads/uploads.ts";
import { createProvider } from "../people/sso/provider.ts";
import type { Clock } from "../platform/config/clock.ts";
import type { Settings } from "../platform/config/settings.ts";
import { loadClockGuard } from "../platform/db/clock-guard.ts";
import { openDatabase } from "../platform/db/open-database.ts";
import { createLimiters } from "../platform/http/rate-limits.ts";
import { openMailer } from "../platform/mail/mailer.ts";
import { createHasher } from "../platform/passwords/hasher.ts";
import { loadServerKeys } from "../platform/passwords/server-keys.ts";
import { openMediaStore } from "../platform/storage/open-store.ts";
import { StorageUnavailableError } from "../platform/storage/store.ts";
import { withReserve } from "../platform/storage/with-reserve.ts";
import { Rooms } from "../sync/rooms.ts";
import { WriterId } from "../sync/writer-id.ts";
import { makeRoomToStart } from "../upkeep/full-disk.ts";

export async function createServices(
  settings: Settings,
  given: { now: Clock; uptime: Clock; log: Logger; publicUrl(): string },
) {
  const { log } = given;
  await makeRoomToStart({ settings, log });
  const database = await openDatabase(settings, { log });
  const keys = await loadServerKeys(database.sql);
  const store = await openMediaStore(settings, database, log);
  const eviction = createEviction(database, store);
  const media = withReserve(store, eviction.space);
  await media.checkPresent().catch((err) => {
    if (!(err instanceof StorageUnavailableError)) {
      throw err;
    }
    log.error({ err }, "videos cannot be played or uploaded until the storage is back; see reelpass check");
  });
  const ffmpegFinder = createFfmpegFinder(settings.ffmpeg, log);
  const foundations = {
    ...given,
    settings,
    database,
    keys,
    media,
    eviction,
    space: eviction.space,
    clock: await loadClockGuard(database.sql, given),
    ffmpegFinder,
    originals: createOriginalReader({ database, media }),
  };
  return {
    ...foundations,
    canStream: ffmpegFinder.seemsPresent,
    streams: createStreams(foundations),
    stills: createStills(foundations),
    pages: createPages(foundations),
    hasher: createHasher(),
    mailer: await openMailer(settings),
    provider: createProvider(settings),
    limiters: createLimiters(database, settings),
    rooms: new Rooms({
      ...foundations,
      writerId: new WriterId(),
      project: (...batch) => project(keys, ...batch),
    }),
    uploads: createUploads(foundations),
  };
}

export type Services = Awaited<ReturnType<typeof createServices>>;
