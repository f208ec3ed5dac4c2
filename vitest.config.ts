import { defaultExclude, defineConfig } from "vitest/config";
import { missingTools } from "./e2e/setup/tools.js";

export default defineConfig({
  test: {
    include: ["{shared,server,extension}/**/*.test.ts"],
    // A file named x.ffmpeg.test.ts needs ffmpeg. In CI, a missing tool has already stopped the run.
    exclude: [...defaultExclude, ...missingTools().map((name) => `**/*.${name}.test.ts`)],
    maxWorkers: 2,
    testTimeout: 60_000,
    expect: { poll: { timeout: 15_000, interval: 20 } },
    env: { TZ: "UTC" },
  },
});
