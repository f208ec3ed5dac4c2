// Unpacks the Debian packages whose sample videos the matching benchmark edits. Nothing is installed.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const PACKAGES = ["opencv-doc", "python3-imageio", "forensics-samples-files"];
const folder = fileURLToPath(new URL("../bench/footage", import.meta.url));

if (!existsSync(`${folder}/usr`)) {
  const cwd = `${folder}/partial`;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  execFileSync("apt-get", ["download", ...PACKAGES], { cwd, stdio: "inherit" });
  for (const file of readdirSync(cwd)) {
    execFileSync("dpkg-deb", ["--extract", file, "."], { cwd, stdio: "inherit" });
  }
  renameSync(`${cwd}/usr`, `${folder}/usr`);
  rmSync(cwd, { recursive: true });
}
