// Makes the parts that the features need. Each feature's own type says which of them it may use.

import type { Logger } from "pino";
import { HeadStarts } from "./access/head-start.ts";
import type { Clock } from "./config/clock.ts";
import type { Settings } from "./config/settings.ts";
import { openDatabase } from "./db/open-database.ts";
import { createOriginals } from "./ffmpeg/originals.ts";
import { createToolkitFinder } from "./ffmpeg/toolkit.ts";
import { createLimiters } from "./http/rate-limits.ts";
import { openMailer } from "./mail/mailer.ts";
import { createHasher } from "./passwords/hasher.ts";
import { loadServerKeys } from "./passwords/server-keys.ts";
import { project } from "./projection/project.ts";
import { createProvider } from "./sso/provider.ts";
import { openMediaStore } from "./storage/open-store.ts";
import { StorageAwayError } from "./storage/store.ts";
import { createStreams } from "./streaming/streams.ts";
import { Rooms } from "./sync/rooms.ts";
import { openWriterIds } from "./sync/writer-id.ts";
import { createUploads } from "./uploads/uploads.ts";

export async function createServices(
  settings: Settings,
  given: { now: Clock; log: Logger; publicUrl(): string },
) {
  const { log } = given;
  const database = await openDatabase(settings, { log });
  const keys = await loadServerKeys(database.sql);
  const media = await openMediaStore(settings, database, log);
  await media.checkPresent().catch((err) => {
    if (!(err instanceof StorageAwayError)) {
      throw err;
    }
    log.error({ err }, "videos cannot be played or uploaded until the storage is back; see reelpass check");
  });
  const toolkits = createToolkitFinder(settings.ffmpeg, log);
  const foundations = {
    ...given,
    settings,
    database,
    keys,
    media,
    toolkits,
    originals: createOriginals({ database, media }),
  };
  const writerIds = await openWriterIds(database.sql, settings.data, log);
  return {
    ...foundations,
    writerIds,
    canStream: toolkits.seemsPresent,
    streams: createStreams(foundations),
    hasher: createHasher(),
    headStarts: new HeadStarts(),
    mailer: await openMailer(settings),
    provider: createProvider(settings),
    limiters: createLimiters(database, settings),
    rooms: new Rooms({ ...foundations, writerIds, project: (...batch) => project(keys, ...batch) }),
    uploads: createUploads(foundations),
  };
}

export type Services = Awaited<ReturnType<typeof createServices>>;
