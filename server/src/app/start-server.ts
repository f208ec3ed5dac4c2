import { type AddressInfo, isIPv6 } from "node:net";
import { SECOND } from "@reelpass/shared/time";
import type { FastifyInstance } from "fastify";
import type { DestinationStream } from "pino";
import { startAnnouncer } from "../notifications/notify/announcer.ts";
import type { Clock } from "../platform/config/clock.ts";
import { createLog } from "../platform/config/create-log.ts";
import type { Settings } from "../platform/config/settings.ts";
import { basePathOf } from "../platform/http/base-path.ts";
import { createApp } from "../platform/http/create-app.ts";
import { serveSockets } from "../platform/http/sockets.ts";
import { createLiveEndpoint } from "../review/live/endpoint.ts";
import { startTogether } from "../review/together/start-together.ts";
import { addPages } from "../sharing/pages/routes.ts";
import { syncEndpoint } from "../sync/endpoint.ts";
import { startSweeper } from "../upkeep/sweeper.ts";
import { apiRoutes } from "./routes.ts";
import { createServices } from "./services.ts";
import { notificationJobs, startJobs } from "./start-jobs.ts";

/** How long requests in progress may continue once shutdown begins. */
const SHUTDOWN_GRACE = 3 * SECOND;

function localUrl(host: string, port: number): string {
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${isIPv6(name) ? `[${name}]` : name}:${port}`;
}

export async function startServer(
  settings: Settings,
  given: { now?: Clock; uptime?: Clock; logTo?: DestinationStream; extend?(app: FastifyInstance): void } = {},
) {
  let url = "";
  const services = await createServices(settings, {
    now: given.now ?? (() => Date.now()),
    uptime: given.uptime ?? (() => performance.now()),
    log: createLog(settings, given.logTo),
    // With no trailing slash. A function, because port 0 is known only once the server listens.
    publicUrl: () => settings.publicUrl ?? url,
  });
  const { database, log } = services;

  const sweeper = startSweeper(services);
  const app = createApp(services, apiRoutes(services));
  const together = await startTogether(services);
  const live = createLiveEndpoint({ ...services, sessions: together.sessions });
  const sync = syncEndpoint(services);
  const endpoints = [sync, live, ...together.endpoints];
  const stopSockets = serveSockets(app.server, basePathOf(settings.publicUrl), endpoints, log);
  app.get("/healthz", async () => {
    await database.sql.selectFrom("serverValues").select("name").limit(1).execute();
    return { status: "ok" };
  });

  let background: { stop(): Promise<void> }[] = [];
  let stopMetrics: (() => void) | undefined;

  async function close(): Promise<void> {
    stopMetrics?.();
    const closing = app.close();
    const deadline = setTimeout(() => app.server.closeAllConnections(), SHUTDOWN_GRACE);
    const idleCloser = setInterval(() => app.server.closeIdleConnections(), 50);
    live.stop();
    await together.stop();
    await services.streams.stop();
    await services.stills.settled();
    await services.pages.settled();
    await services.rooms.close();
    stopSockets();
    await closing;
    clearTimeout(deadline);
    clearInterval(idleCloser);
    await Promise.all([sweeper.stop(), ...background.map(({ stop }) => stop()), services.hasher.close()]);
    services.originals.close();
    await database.close();
  }

  try {
    if (settings.metricsPort !== undefined) {
      stopMetrics = await (await import("./metrics.ts")).serveMetrics(app, services);
    }
    await addPages(app, services);
    given.extend?.(app);
    await app.listen({ port: settings.port, host: settings.host });
  } catch (error) {
    await close();
    throw error;
  }
  url = localUrl(settings.host, (app.server.address() as AddressInfo).port);
  // Started after listening, because mail and webhooks include the server's URL.
  const announcer = startAnnouncer(services);
  background = [announcer, await startJobs(services, notificationJobs(services))];
  return { url, app, services, sweep: sweeper.sweep, announce: announcer.announceAll, close };
}

export type RunningServer = Awaited<ReturnType<typeof startServer>>;
