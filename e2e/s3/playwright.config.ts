import base from "../playwright.config.ts";

export default { ...base, testDir: "..", testMatch: ["s3/*.spec.ts", "tests/*.postgres.spec.ts"] };
