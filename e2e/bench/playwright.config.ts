import tests from "../playwright.config.ts";

export default {
  ...tests,
  testDir: ".",
  testMatch: "*.bench.ts",
  outputDir: "../test-results",
  workers: 1,
  projects: undefined,
  timeout: 1_200_000,
  expect: { timeout: 120_000 },
  reporter: [["list"], ["./table-reporter.ts"]],
};
