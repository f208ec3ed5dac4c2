// Runs the fidelity tests on several versions of ffmpeg: `node e2e/setup/ffmpeg-versions.js [system] [7.1] [newest]`.
// With no argument, on the system's and on each of VERSIONS. Those come from conda-forge, and are kept in
// FFMPEG_VERSIONS_FOLDER.
import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { CACHE, installFromCondaForge, runs } from "./conda-forge.js";

const VERSIONS = ["7.1", "8", "9"];
const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const FOLDER = resolve(process.env.FFMPEG_VERSIONS_FOLDER || join(CACHE, "ffmpeg"));

const programOf = (version) => (version === "system" ? "ffmpeg" : join(FOLDER, version, "bin", "ffmpeg"));
const isInstalled = (version) => runs(programOf(version), "-version");

function install(version) {
  console.log(`Getting ffmpeg ${version} from conda-forge…`);
  installFromCondaForge(join(FOLDER, version), `ffmpeg=${version}.*=gpl*`);
  return isInstalled(version);
}

function passes(version) {
  console.log(`Testing with ffmpeg ${version}…`);
  const vitest = join(ROOT, "node_modules", "vitest", "vitest.mjs");
  const options = { cwd: ROOT, stdio: "inherit", env: { ...process.env, TEST_FFMPEG: programOf(version) } };
  return spawnSync(process.execPath, [vitest, "run", "--project=long"], options).status === 0;
}

function stop(message) {
  console.error(message);
  process.exit(1);
}

const asked = process.argv.slice(2).map((version) => (version === "newest" ? VERSIONS.at(-1) : version));
const unknown = asked.find((version) => !/^(system|\d+(\.\d+)*)$/.test(version));
if (unknown !== undefined) {
  stop(`"${unknown}" is not a version. Give system, newest, or a number such as ${VERSIONS[0]}.`);
}
if (!isInstalled("system")) {
  stop("The tests make their clips with the system's ffmpeg. Install it and run them again.");
}

let versions = asked.length > 0 ? asked : ["system", ...VERSIONS];
const missing = versions.filter((version) => !isInstalled(version));
if (missing.length > 0 && !runs("micromamba", "--version")) {
  const advice = `Install micromamba, which gets ffmpeg ${missing.join(", ")} from conda-forge.`;
  if (process.env.CI || asked.length > 0) {
    stop(advice);
  }
  console.log(`${advice} They are left out of this run.`);
  versions = versions.filter((version) => !missing.includes(version));
}

const results = versions.map((version) => {
  if (missing.includes(version) && !install(version)) {
    return [version, "could not be installed"];
  }
  return [version, passes(version) ? "passed" : "failed"];
});
console.log(results.map(([version, result]) => `ffmpeg ${version}: ${result}`).join("\n"));
process.exitCode = results.every(([, result]) => result === "passed") ? 0 : 1;
