import { execSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const RELEASE = "a64bbb2";
const folder = join(tmpdir(), `reelpass-release-${RELEASE}`);

export const RELEASE_DIST = join(folder, "server/dist");

/** Builds the latest release from git, once. */
export default function buildRelease() {
  if (!existsSync(join(RELEASE_DIST, "cli.js"))) {
    mkdirSync(folder, { recursive: true });
    const archive = execSync(`git archive ${RELEASE}`, {
      cwd: fileURLToPath(new URL("../..", import.meta.url)),
      maxBuffer: 1e9,
    });
    execSync("tar -x", { cwd: folder, input: archive });
    execSync("pnpm install --frozen-lockfile && pnpm build", { cwd: folder, stdio: "inherit" });
  }
}
