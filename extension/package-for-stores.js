// Writes to .output/stores all that the Chrome Web Store and Firefox Add-ons ask for, from the last build.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { OPTIONAL_SITES, permissionsFor } from "./permissions.js";

const LINTER = "web-ext@10.9.0";
const root = join(import.meta.dirname, "..");
const folder = join(import.meta.dirname, ".output/stores");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const run = (program, ...args) =>
  execFileSync(program, args, { cwd: root, stdio: ["ignore", "pipe", "inherit"], encoding: "utf8" });

// Firefox's reviewers build the source archive, and expect the very files that were sent.
if (run("git", "status", "--porcelain") !== "") {
  console.error("Commit or put aside your changes first: the source archive is of the last commit.");
  process.exit(1);
}
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const browser of ["chrome", "firefox"]) {
  copyFileSync(
    join(root, `server/dist/downloads/reelpass-${browser}.zip`),
    join(folder, `reelpass-${version}-${browser}.zip`),
  );
  const reasons = Object.entries({ ...permissionsFor(browser), ...OPTIONAL_SITES }).map(
    ([name, reason]) => `- \`${name}\`: ${reason}\n`,
  );
  writeFileSync(
    join(folder, `permissions-${browser}.md`),
    `# Why Reelpass asks for each permission\n\n${reasons.join("")}`,
  );
}
run("git", "archive", "--output", join(folder, `reelpass-${version}-source.zip`), "HEAD");
copyFileSync(join(root, "docs/privacy.md"), join(folder, "privacy.md"));
execFileSync(
  "npx",
  [
    "--yes",
    LINTER,
    "lint",
    "--no-config-discovery",
    "--source-dir",
    join(import.meta.dirname, ".output/firefox-mv3"),
  ],
  {
    stdio: "inherit",
    env: { ...process.env, NO_UPDATE_NOTIFIER: "1" },
  },
);
console.log(`Written to ${folder}`);
