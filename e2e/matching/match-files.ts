// A program that matches two files of fingerprints, and prints the map and what the whole process cost.
import { readFileSync } from "node:fs";
import { readFingerprints } from "../../server/src/media/matching/pure/fingerprint-file.ts";
import { matchCuts } from "../../server/src/media/matching/pure/match-cuts.ts";

const [from, to] = process.argv.slice(2).map((path) => readFingerprints(readFileSync(path)));
const map = { status: "ready", ...matchCuts(from, to) };
const { user, system } = process.cpuUsage();
// The peak that getrusage reports is inherited from the parent.
const peak = Number(/VmHWM:\s+(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]);
console.log(JSON.stringify({ map, seconds: (user + system) / 1e6, megabytes: (peak * 1024) / 1e6 }));
