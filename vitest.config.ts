import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";
import { missingTools } from "./e2e/setup/tools.js";

const missing = missingTools();

/** What ffmpeg makes of each kind of file, which is slow to find out. `pnpm test:long` runs them. */
const LONG = "server/src/**/true-*.test.ts";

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

/** Slow, and they lean little on the database. `pnpm test` runs them on SQLite alone. */
const SLOW = [
  "audience",
  "bad-clients",
  "code-limits",
  "every-route",
  "guest-digest",
  "healing.ffmpeg",
  "issue-grant",
  "member-digest",
  "missing-files",
  "model",
  "playback",
  "proven-browsers",
  "upkeep",
  "versions",
];
const LONG_ON_POSTGRES = `server/src/**/{${SLOW.join()}}.test.ts`;

const onPostgres = { ...common, globalSetup: "e2e/setup/postgres.js" };

const postgresProjects = [
  {
    ...onPostgres,
    name: "postgres",
    include: ["server/src/**/*.test.ts"],
    // What ffmpeg makes of a file is the same on either database.
    exclude: [...common.exclude, LONG, LONG_ON_POSTGRES, "**/{streams,conversion}.ffmpeg.test.ts"],
  },
  { ...onPostgres, name: "long-postgres", include: [LONG_ON_POSTGRES] },
];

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
      { test: { ...common, name: "long", include: [LONG] } },
      // These load the extension's code beside the server's, and replace globals to do so.
      { test: { ...common, name: "across", include: ["e2e/**/*.test.ts"], isolate: true } },
      ...(missing.includes("postgres") ? [] : postgresProjects.map((test) => ({ test }))),
    ],
  },
});
