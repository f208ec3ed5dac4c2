import { LIMITS } from "@reelpass/shared/limits";
import { API_PREFIX } from "@reelpass/shared/paths";
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import type { Logger } from "pino";
import type { Settings } from "../config/settings.ts";
import { ApiError, notFound } from "./api-error.ts";
import { basePathOf, withoutBasePath } from "./base-path.ts";
import { API_HEADERS, PREFLIGHT_HEADERS } from "./headers.ts";
import type { Route } from "./route.ts";
import { toApiError } from "./to-api-error.ts";

const JSON_BODY_BYTES = 256 * 1024;
const UNREAD_TYPE = "application/offset+octet-stream";

function parseJson(text: string): unknown {
  try {
    return text === "" ? undefined : JSON.parse(text);
  } catch {
    throw new ApiError(400, "badJson", "The request body is not valid JSON.");
  }
}

/** Routes are checked with zod. Given its own compilers, Fastify does not load Ajv. */
const noCompiler = () => () => {
  throw new Error("Routes take zod schemas, not JSON Schema");
};

function acceptBodies(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("application/json", { parseAs: "string" }, async (_: unknown, text: string) =>
    parseJson(text),
  );
  app.addContentTypeParser(
    "image/jpeg",
    { parseAs: "buffer", bodyLimit: LIMITS.posterBytes },
    async (_: unknown, bytes: Buffer) => bytes,
  );
  // Left unread, for tus to stream to the store.
  app.addContentTypeParser(UNREAD_TYPE, async () => undefined);
}

/** Leaves a file body unparsed, whatever its content type: `curl --data-binary` labels it as a form. */
async function leaveBodyUnread(request: FastifyRequest): Promise<void> {
  request.raw.headers["content-type"] = UNREAD_TYPE;
}

/** Escapes a stray `%` in a page's URL. The router would refuse it, but it is only text that followed a link. */
function escapeStrayPercents(url: string): string {
  if (url.startsWith(API_PREFIX)) {
    return url;
  }
  return url.replace(/^[^?]*/, (path) => {
    try {
      decodeURI(path);
      return path;
    } catch {
      return path.replaceAll("%", "%25");
    }
  });
}

export function createApp(
  { settings, log }: { settings: Pick<Settings, "publicUrl" | "trustProxy">; log: Logger },
  routes: readonly Route[],
): FastifyInstance {
  const basePath = basePathOf(settings.publicUrl);

  function sendError(error: unknown, request: FastifyRequest, reply: FastifyReply) {
    const { status, code, message, retryAfterSeconds } = toApiError(error);
    // Addresses hold tokens, so only the route's pattern is ever logged.
    const where = { method: request.method, route: request.routeOptions.url, status, code };
    // A viewer who seeks or leaves gives up on a segment, which is not a server error.
    if (status >= 500 && !(code === "notReady" && reply.raw.destroyed)) {
      log.error({ ...where, err: error }, "request failed");
    } else {
      log.debug(where, "request refused");
    }
    if (retryAfterSeconds) {
      reply.header("retry-after", retryAfterSeconds);
    }
    return reply.headers(API_HEADERS).code(status).send({ error: { code, message } });
  }

  const app = Fastify({
    trustProxy: settings.trustProxy ?? false,
    bodyLimit: JSON_BODY_BYTES,
    forceCloseConnections: "idle",
    schemaController: { compilersFactory: { buildValidator: noCompiler, buildSerializer: noCompiler } },
    routerOptions: { maxParamLength: 16_384 },
    rewriteUrl: (request) => escapeStrayPercents(withoutBasePath(request.url ?? "/", basePath)),
    frameworkErrors: (_, request, reply) =>
      sendError(new ApiError(400, "badRequest", "The address is malformed."), request, reply),
  });
  acceptBodies(app);
  app.setErrorHandler(sendError);
  app.setNotFoundHandler((request, reply) => sendError(notFound("page"), request, reply));

  // Any origin may call: the API takes bearer tokens, and no cookie that opens anything is accepted across sites.
  app.options(`${API_PREFIX}/*`, (_, reply) => reply.headers(PREFLIGHT_HEADERS).code(204).send());

  for (const route of routes) {
    app.route({
      method: route.method === "GET" ? ["GET", "HEAD"] : route.method,
      url: API_PREFIX + route.path,
      onRequest: route.fileTypes ? [leaveBodyUnread] : [],
      handler(request, reply) {
        reply.headers(API_HEADERS);
        const params = request.params as Record<string, string | undefined>;
        // PostgreSQL refuses a NUL in text, and no id holds one.
        const param = (name: string) => params[name]?.replaceAll("\0", " ") ?? "";
        return route.run({ request, reply, param, limit: route.limit });
      },
    });
  }
  return app;
}
