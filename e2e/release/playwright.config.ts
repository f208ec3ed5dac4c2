import { defineConfig } from "@playwright/test";
import base from "../playwright.config.ts";

export default defineConfig({
  ...base,
  testDir: ".",
  projects: undefined,
  workers: 2,
  globalSetup: "./build-release.ts",
});
