import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const packageFolder = fileURLToPath(new URL("..", import.meta.url));

const { dependencies } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));

/**
 * esbuild's options. The root package's dependencies are installed beside the bundle: they are native,
 * start threads, or serve an optional engine. The rest is bundled, which starts the server in a third of the time.
 */
export const bundleOptions = {
  absWorkingDir: packageFolder,
  entryPoints: {
    cli: "src/cli.ts",
    client: "src/client/index.ts",
    "password-worker": "src/passwords/password-worker.ts",
    "media-worker": "src/media/media-worker.ts",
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
  external: Object.keys(dependencies),
};
