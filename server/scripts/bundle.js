import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const packageFolder = fileURLToPath(new URL("..", import.meta.url));

const { dependencies } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));

/** Native, threaded or for an optional engine, so installed beside the bundle. zod is there only for the client's types. */
const INSTALLED = Object.keys(dependencies).filter((name) => name !== "zod");
/** Fastify requires these only for JSON Schema and `inject`, and the server uses neither. */
const NEVER_LOADED = ["@fastify/ajv-compiler", "@fastify/fast-json-stringify-compiler", "light-my-request"];

/** esbuild's options. A bundle starts in a third of the time. */
export const bundleOptions = {
  absWorkingDir: packageFolder,
  entryPoints: {
    cli: "src/cli/cli.ts",
    client: "src/sdk/index.ts",
    "password-worker": "src/platform/passwords/password-worker.ts",
    "media-worker": "src/media/conversion/media-worker.ts",
    "image-worker": "src/media/pages/image-worker.ts",
    "match-worker": "src/media/maps/match-worker.ts",
  },
  outdir: "dist",
  bundle: true,
  // For the CommonJS packages inside.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  // So that PostgreSQL, S3 and each command are loaded only when used.
  splitting: true,
  platform: "node",
  format: "esm",
  target: "node20",
  // Node keeps the text in memory, at two bytes a character if one comment is not Latin-1. Names stay, for stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: "external",
  external: [...INSTALLED, ...NEVER_LOADED],
};

export const PAGE_BUILDS = ["vite.config.js", "app.vite.config.js"].map((name) => ({
  root: join(packageFolder, "web"),
  configFile: join(packageFolder, "web", name),
}));
