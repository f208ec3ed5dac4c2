// Installs the servers and clients that the benchmarks compare with, and the Node that Hocuspocus runs on.
import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { installFromCondaForge, PEER_NODE_FOLDER, runs } from "./conda-forge.js";

const programs = join(PEER_NODE_FOLDER, "bin");
const hasNode = () => runs(join(programs, "node"), "--version");

if (!hasNode()) {
  console.log("Getting Node 22 from conda-forge…");
  installFromCondaForge(PEER_NODE_FOLDER, "nodejs=22");
}
if (!hasNode()) {
  console.error("Could not get Node 22, which Hocuspocus needs. Check that micromamba is installed.");
  process.exit(1);
}

// Hocuspocus's SQLite must be built for that Node.
const { status } = spawnSync("npm", ["install", "--no-package-lock"], {
  cwd: fileURLToPath(new URL("../bench/peers", import.meta.url)),
  env: {
    ...process.env,
    PATH: programs + delimiter + process.env.PATH,
    npm_config_nodedir: PEER_NODE_FOLDER,
  },
  stdio: "inherit",
});
process.exitCode = status ?? 1;
