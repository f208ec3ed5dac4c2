import tests from "../playwright.config.ts";

export default {
  ...tests,
  testDir: "../tests",
  testMatch: "every-screen.spec.ts",
  outputDir: "../test-results",
  use: { ...tests.use, takesPictures: true },
};
