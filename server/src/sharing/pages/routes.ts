import { readdir, readFile } from "node:fs/promises";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { API_PREFIX } from "@reelpass/shared/paths";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { distPath } from "../../platform/config/dist-path.ts";
import type { Settings } from "../../platform/config/settings.ts";
import { notFound } from "../../platform/http/api-error.ts";
import { basePathOf } from "../../platform/http/base-path.ts";
import { APP_HEADERS, EMBED_HEADERS, pageHeaders } from "../../platform/http/headers.ts";
import { fillSharePage, type SharePageNeeds } from "./fill-share-page.ts";
import { notFoundPage } from "./not-found-page.ts";
import { localeOf, translateShell } from "./page-language.ts";
import { repairUrl } from "./repair-url.ts";

const PAGES = {
  "/": "home",
  "/join/:invite": "home",
  "/unsubscribe/:pass": "home",
  "/signed-in": "home",
  "/share/:token": "share",
  "/watch": "share",
  "/embed": "embed",
  "/app": "app",
};
/** The pages that a link's recipients see. The others are in English. */
const TRANSLATED = ["/share/:token", "/watch", "/unsubscribe/:pass"];
const APP_FILES = {
  "app-worker.js": "text/javascript; charset=utf-8",
  "app.webmanifest": "application/manifest+json",
};

const ASSET_TYPES: Record<string, string> = {
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

/** In order of preference, with the suffix under which the build stores each. */
const ENCODINGS = { br: ".br", gzip: ".gz" };

export async function addPages(
  app: FastifyInstance,
  needs: SharePageNeeds & { settings: Pick<Settings, "publicUrl"> },
): Promise<void> {
  const basePath = basePathOf(needs.settings.publicUrl);

  async function readPage(name: string): Promise<string> {
    const shell = await readFile(distPath(`web/${name}.html`), "utf8");
    return shell.replace('<base href="/"', `<base href="${basePath}/"`);
  }

  async function onRequest({ url }: FastifyRequest, reply: FastifyReply) {
    const repaired = repairUrl(url);
    return repaired && reply.headers(pageHeaders()).redirect(basePath + repaired);
  }

  for (const [url, name] of Object.entries(PAGES)) {
    const english = await readPage(name);
    const headers =
      { embed: EMBED_HEADERS, app: APP_HEADERS }[name] ??
      pageHeaders(/<script>(.*?)<\/script>/s.exec(english)?.[1]);
    app.get<{ Params: { token?: string } }>(
      url,
      { onRequest },
      async ({ params: { token }, headers: asked }, reply) => {
        reply.headers(headers).type("text/html; charset=utf-8");
        const html = TRANSLATED.includes(url) ? translateShell(english, localeOf(asked)) : english;
        // Left unfilled, as when the database is down, the page asks for itself.
        const filled =
          token &&
          (await fillSharePage(needs, html, token).catch((err) =>
            needs.log.warn({ err }, "could not read a link's status"),
          ));
        // The share page holds its first script, which the first frame waits for.
        if (filled && asked["accept-encoding"]?.includes("gzip")) {
          return reply.header("content-encoding", "gzip").send(gzipSync(filled));
        }
        return filled || html;
      },
    );
  }

  for (const [name, type] of Object.entries(APP_FILES)) {
    const content = await readFile(distPath(`web/${name}`));
    app.get(`/${name}`, (_, reply) => reply.headers(APP_HEADERS).type(type).send(content));
  }

  const homePage = await readPage("home");
  app.get("/*", { onRequest }, async ({ url, headers }, reply) => {
    if (url.startsWith(`${API_PREFIX}/`) || !headers.accept?.includes("text/html")) {
      throw notFound("page");
    }
    const noSuchPage = notFoundPage(homePage, localeOf(headers));
    return reply.headers(pageHeaders()).code(404).type("text/html; charset=utf-8").send(noSuchPage);
  });

  const assets = new Set(await readdir(distPath("web/assets")));
  app.get<{ Params: { name: string } }>("/assets/:name", async ({ params: { name }, headers }, reply) => {
    const type = ASSET_TYPES[extname(name)];
    if (!type || !assets.has(name)) {
      throw notFound("file");
    }
    const [encoding, suffix = ""] =
      Object.entries(ENCODINGS).find(([offered]) => headers["accept-encoding"]?.includes(offered)) ?? [];
    reply.headers({
      ...pageHeaders(),
      "content-type": type,
      "cache-control": "public, max-age=31536000, immutable",
      vary: "accept-encoding",
      ...(encoding && { "content-encoding": encoding }),
    });
    return readFile(distPath(`web/assets/${name}${suffix}`));
  });

  for (const browser of ["chrome", "firefox"]) {
    const name = `reelpass-${browser}.zip`;
    app.get(`/downloads/${name}`, async (_, reply) => {
      const zip = await readFile(distPath(`downloads/${name}`));
      return reply.headers(pageHeaders()).type("application/zip").send(zip);
    });
  }
}
