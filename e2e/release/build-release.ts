import { execSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Each release's commit, by its version. */
export const RELEASES = { "0.1.0": "a64bbb2", "0.2.0": "e85105d" };

const folderOf = (version) => join(tmpdir(), `reelpass-release-${RELEASES[version]}`);

export const distOf = (version) => join(folderOf(version), "server/dist");

/** Builds each release from git, once. */
export default function buildReleases() {
  for (const [version, commit] of Object.entries(RELEASES)) {
    const folder = folderOf(version);
    if (!existsSync(join(distOf(version), "cli.js"))) {
      mkdirSync(folder, { recursive: true });
      const archive = execSync(`git archive ${commit}`, {
        cwd: fileURLToPath(new URL("../..", import.meta.url)),
        maxBuffer: 1e9,
      });
      execSync("tar -x", { cwd: folder, input: archive });
      execSync("pnpm install --frozen-lockfile && pnpm build", { cwd: folder, stdio: "inherit" });
    }
  }
}
