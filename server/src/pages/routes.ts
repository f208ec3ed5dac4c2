// The pages hold nothing about any link: each is the same empty shell, which asks the API.
import { readdir, readFile } from "node:fs/promises";
import { extname } from "node:path";
import type { FastifyInstance } from "fastify";
import { distPath } from "../dist-path.ts";
import { notFound } from "../http/api-error.ts";
import { basePathOf } from "../http/create-app.ts";
import { EMBED_HEADERS, PAGE_HEADERS } from "../http/headers.ts";
import type { Core } from "../services.ts";

const PAGES = {
  "/": "home",
  "/join/:invite": "home",
  "/share/:token": "share",
  "/watch": "share",
  "/embed": "embed",
};

const ASSET_TYPES: Record<string, string> = {
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** In order of preference, with the suffix under which the build stores each. */
const ENCODINGS = { br: ".br", gzip: ".gz" };

export async function addPages(app: FastifyInstance, { settings }: Core): Promise<void> {
  for (const [url, name] of Object.entries(PAGES)) {
    const shell = await readFile(distPath(`viewer/${name}.html`), "utf8");
    const html = shell.replace('<base href="/"', `<base href="${basePathOf(settings.publicUrl)}/"`);
    const headers = name === "embed" ? EMBED_HEADERS : PAGE_HEADERS;
    app.get(url, (_, reply) => reply.headers(headers).type("text/html; charset=utf-8").send(html));
  }

  const assets = new Set(await readdir(distPath("viewer/assets")));
  app.get<{ Params: { name: string } }>("/assets/:name", async ({ params: { name }, headers }, reply) => {
    const type = ASSET_TYPES[extname(name)];
    if (!type || !assets.has(name)) {
      throw notFound("file");
    }
    const [encoding, suffix = ""] =
      Object.entries(ENCODINGS).find(([offered]) => headers["accept-encoding"]?.includes(offered)) ?? [];
    reply.headers({
      ...PAGE_HEADERS,
      "content-type": type,
      "cache-control": "public, max-age=31536000, immutable",
      vary: "accept-encoding",
      ...(encoding && { "content-encoding": encoding }),
    });
    return readFile(distPath(`viewer/assets/${name}${suffix}`));
  });

  for (const browser of ["chrome", "firefox"]) {
    const name = `reelpass-${browser}.zip`;
    app.get(`/downloads/${name}`, async (_, reply) => {
      const zip = await readFile(distPath(`downloads/${name}`));
      return reply.headers(PAGE_HEADERS).type("application/zip").send(zip);
    });
  }
}
