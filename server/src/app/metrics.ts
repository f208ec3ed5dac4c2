import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { FastifyInstance } from "fastify";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Services } from "./services.ts";

/** Serves metrics on their own port, which no proxy rule can expose. Returns a function that stops it. */
export async function serveMetrics(
  app: FastifyInstance,
  { rooms, streams, database, settings, log, now }: Services,
): Promise<() => void> {
  const register = new Registry();
  collectDefaultMetrics({ register });
  const requests = new Histogram({
    name: "reelpass_http_request_seconds",
    help: "HTTP requests, by route pattern",
    labelNames: ["method", "route", "status"],
    registers: [register],
  });
  app.addHook("onResponse", async ({ method, routeOptions }, { statusCode, elapsedTime }) => {
    requests.observe(
      { method, route: routeOptions.url ?? "unknown", status: statusCode },
      elapsedTime / 1000,
    );
  });

  function gauge(name: string, help: string, read: () => number | Promise<number>): void {
    const metric: Gauge = new Gauge({
      name: `reelpass_${name}`,
      help,
      registers: [register],
      collect: async () => metric.set(await read()),
    });
  }
  const videos = () => database.sql.selectFrom("videos").where("removed", "=", 0);
  const totalOf = (query: { executeTakeFirst(): Promise<{ total: unknown } | undefined> }) =>
    query.executeTakeFirst().then(
      (row) => Number(row?.total),
      (err) => {
        log.warn({ err }, "could not read a metric");
        return Number.NaN;
      },
    );
  gauge("sync_sockets", "Open sync sockets in this process", () => rooms.count().sockets);
  gauge("loaded_documents", "Team documents in this process's memory", () => rooms.count().documents);
  gauge("stream_encoders", "Stream encoders running in this process", streams.encoderCount);
  gauge("processing_videos", "Videos waiting to be made playable", () =>
    totalOf(
      videos()
        .where("status", "=", "processing")
        .select(({ fn }) => fn.countAll().as("total")),
    ),
  );
  gauge("original_bytes", "Size of all uploaded videos", () =>
    totalOf(videos().select(({ fn }) => fn.sum("size").as("total"))),
  );

  const jobs = () => database.sql.selectFrom("jobs").select(({ fn }) => fn.countAll().as("total"));
  gauge("due_jobs", "Jobs that are running or waiting for a worker", () =>
    totalOf(jobs().where("runAt", "<=", now())),
  );
  gauge("failing_jobs", "Jobs that have failed and will be tried again", () =>
    totalOf(jobs().where("lastError", "is not", null)),
  );

  const server = createServer(async (_, response) => {
    response.writeHead(200, { "content-type": register.contentType }).end(await register.metrics());
  });
  await once(server.listen(settings.metricsPort, settings.metricsHost), "listening");
  log.info({ port: (server.address() as AddressInfo).port }, "serving metrics");
  return () => void server.close();
}
