import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const packageFolder = fileURLToPath(new URL("..", import.meta.url));

const { dependencies } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** esbuild's options. The workspace's shared package is bundled in; everything else is installed beside it. */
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
  platform: "node",
  format: "esm",
  target: "node20",
  external: Object.keys(dependencies),
};
