import { type AddressInfo, isIPv6 } from "node:net";

import { SECOND } from "@reelpass/shared/time";
import { type DestinationStream, pino } from "pino";
import { createLimiters } from "./access/limiters.ts";
import { openDatabase } from "./db/open-database.ts";
import { createApp } from "./http/create-app.ts";
import { openMediaStore } from "./media/open-store.ts";
import { createProcessor } from "./media/processor.ts";
import { createUploads } from "./media/uploads.ts";
import { addPages } from "./pages/routes.ts";
import { createHasher } from "./passwords/hasher.ts";
import { loadServerKeys } from "./passwords/server-keys.ts";
import { API_ROUTES } from "./routes.ts";
import type { Core, Services } from "./services.ts";
import type { Settings } from "./settings.ts";
import { startSweeper } from "./sweeper.ts";
import { serveSync } from "./sync/endpoint.ts";
import { Rooms } from "./sync/rooms.ts";

/** How long requests in progress may go on after a stop is asked for. */
const SHUTDOWN_GRACE = 3 * SECOND;

function localUrl(host: string, port: number): string {
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${isIPv6(name) ? `[${name}]` : name}:${port}`;
}

export async function startServer(
  settings: Settings,
  given: { now?: () => number; logTo?: DestinationStream } = {},
) {
  const database = await openDatabase(settings);
  let url = "";
  const core: Core = {
    settings,
    now: given.now ?? (() => Date.now()),
    publicUrl: () => settings.publicUrl ?? url,
    log: pino({ level: settings.logLevel, base: null }, given.logTo ?? process.stderr),
    database,
    keys: await loadServerKeys(database.sql),
    hasher: createHasher(),
    limiters: createLimiters(database, settings),
    media: await openMediaStore(settings),
  };
  const processor = createProcessor(core);
  const services: Services = { ...core, rooms: new Rooms(core), uploads: createUploads(core, processor) };
  const sweeper = startSweeper(core, processor);
  const app = createApp(services, API_ROUTES);
  const stopSync = serveSync(services, app.server);
  app.get("/healthz", async () => {
    await database.sql.selectFrom("serverValues").select("name").limit(1).execute();
    return { status: "ok" };
  });

  let stopMetrics: (() => void) | undefined;

  async function close(): Promise<void> {
    stopMetrics?.();
    const closing = app.close();
    const deadline = setTimeout(() => app.server.closeAllConnections(), SHUTDOWN_GRACE);
    const idleCloser = setInterval(() => app.server.closeIdleConnections(), 50);
    await services.rooms.close();
    stopSync();
    await closing;
    clearTimeout(deadline);
    clearInterval(idleCloser);
    await Promise.all([sweeper.stop(), processor.close(), core.hasher.close()]);
    await database.close();
  }

  try {
    if (settings.metricsPort !== undefined) {
      stopMetrics = await (await import("./metrics.ts")).serveMetrics(app, services);
    }
    await addPages(app, core);
    await app.listen({ port: settings.port, host: settings.host });
  } catch (error) {
    await close();
    throw error;
  }
  url = localUrl(settings.host, (app.server.address() as AddressInfo).port);
  return { url, app, services, sweep: sweeper.sweep, close };
}

export type RunningServer = Awaited<ReturnType<typeof startServer>>;
