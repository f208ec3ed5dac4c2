// npm runs this when it packs the project or installs it from a git address, and needs a build then.
// pnpm runs it after every install in a checkout, where its own scripts do the building.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // A global or dry run of the outer npm must not rub off on the build.
  const env = { ...process.env, npm_config_global: "false", npm_config_dry_run: "false", CI: "true" };
  // Standard output is npm's, for the tarball's name.
  execSync(`npx --yes ${packageManager} run build`, {
    env,
    stdio: ["ignore", process.stderr, process.stderr],
  });
}
