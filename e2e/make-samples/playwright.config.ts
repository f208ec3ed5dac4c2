import base from "../playwright.config.ts";

export default { ...base, testDir: ".", projects: undefined, workers: 1 };
