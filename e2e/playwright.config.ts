import { defineConfig } from "@playwright/test";
import { missingTools } from "./setup/tools.js";
import { CHROMIUM_OPTIONS } from "./support/chromium.ts";

export default defineConfig({
  testDir: "tests",
  // A file named x.firefox.spec.ts needs Firefox. In CI, a missing tool has already stopped the run.
  testIgnore: missingTools().map((name) => `*.${name}.*`),
  fullyParallel: true,
  workers: 3,
  projects: [
    // These mostly wait, so they run beside the two workers that keep two cores busy.
    { name: "idle", grep: /@idle/, workers: 1 },
    { name: "busy", grepInvert: /@idle/, workers: 2 },
  ],
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    launchOptions: CHROMIUM_OPTIONS,
    locale: "en-US",
    viewport: { width: 900, height: 540 },
    actionTimeout: 20_000,
  },
});
