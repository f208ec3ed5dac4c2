// Gets the programs that the tests drive: Chromium from Playwright, and the rest from Debian when root.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { missingTools, playwright, TOOLS } from "./tools.js";

const isRoot = process.getuid?.() === 0;

function run(command, args, timeout) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const { status, stderr } = spawnSync(command, args, { env, timeout, encoding: "utf8", maxBuffer: 1e8 });
  if (status !== 0) {
    console.log(`${[command, ...args].join(" ")} failed. ${stderr?.trim().split("\n").at(-1) ?? ""}`);
  }
}

if (playwright && missingTools().includes("chromium")) {
  console.log("Downloading Chromium…");
  const cli = fileURLToPath(import.meta.resolve("@playwright/test/cli"));
  run(process.execPath, [cli, "install", "--no-shell", "chromium"], 120_000);
  if (isRoot && TOOLS.chromium.find()) {
    run(process.execPath, [cli, "install-deps", "chromium"]);
  }
}

if (missingTools().length > 0 && isRoot) {
  const packages = missingTools().flatMap((name) => TOOLS[name].debian.split(" "));
  console.log(`Installing ${packages.join(", ")}…`);
  run("apt-get", ["update"]);
  run("apt-get", ["install", "--yes", "--no-install-recommends", ...packages, "fonts-dejavu-core"]);
}

const absent = missingTools();
const required = absent.filter((name) => process.env.CI || name === "chromium");
if (required.length > 0) {
  console.error(`The tests need ${required.join(", ")}. Install and run them again.`);
  process.exit(1);
}
if (absent.length > 0) {
  console.log(`Not installed: ${absent.join(", ")}. The tests that drive them are left out of this run.`);
}
