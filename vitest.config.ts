import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";
import { missingTools } from "./e2e/setup/tools.js";

const missing = missingTools();

/** What ffmpeg makes of each kind of file, which is slow to find out. `pnpm test:long` runs them. */
const LONG = "{server/src,e2e}/**/true-*.test.ts";

const common = {
  // A file named x.ffmpeg.test.ts needs ffmpeg. In CI, a missing tool has already stopped the run.
  exclude: [...defaultExclude, ...missing.map((name) => `**/*.${name}.test.ts`)],
  testTimeout: 60_000,
  expect: { poll: { timeout: 15_000, interval: 20 } },
  env: { TZ: "UTC" },
  // Loads the server once for each worker, and not for each file.
  isolate: false,
  alias: { piscina: fileURLToPath(new URL("server/src/testing/shared-pools.ts", import.meta.url)) },
};

/** The server's tests again, on PostgreSQL. What ffmpeg makes of a file is the same on either database. */
const onPostgres = {
  ...common,
  name: "long-postgres",
  globalSetup: "e2e/setup/postgres.js",
  include: ["server/src/**/*.test.ts"],
  exclude: [...common.exclude, LONG, "**/{streams,conversion}.ffmpeg.test.ts"],
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    reporters: "dot",
    projects: [
      {
        test: {
          ...common,
          name: "default",
          include: ["{shared,client,ui,server,extension,lint}/**/*.test.ts"],
          exclude: [...common.exclude, LONG],
        },
      },
      {
        test: {
          ...common,
          name: "components",
          include: ["ui/**/*.test.tsx"],
          environment: "happy-dom",
          setupFiles: "ui/test-setup.ts",
        },
      },
      { test: { ...common, name: "long", include: [LONG] } },
      // These load the extension's code beside the server's, and replace globals to do so.
      {
        test: {
          ...common,
          name: "across",
          include: ["e2e/**/*.test.ts"],
          exclude: [...common.exclude, LONG],
          isolate: true,
        },
      },
      ...(missing.includes("postgres") ? [] : [{ test: onPostgres }]),
    ],
  },
});
