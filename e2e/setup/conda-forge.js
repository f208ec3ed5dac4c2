// Programs that the tests and benchmarks need in a version that the system may lack.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "reelpass");

/** Hocuspocus 4 needs Node 22. */
export const PEER_NODE_FOLDER = join(CACHE, "node-22");

export const runs = (program, flag) => spawnSync(program, [flag], { stdio: "ignore" }).status === 0;

/** Installs a package under `prefix`, with micromamba. */
export function installFromCondaForge(prefix, spec) {
  // An interrupted run leaves an environment to complete.
  const command = existsSync(join(prefix, "conda-meta")) ? "install" : "create";
  const from = ["--override-channels", "--channel", "conda-forge", spec];
  spawnSync("micromamba", [command, "--yes", "--quiet", "--prefix", prefix, ...from], { stdio: "inherit" });
}
