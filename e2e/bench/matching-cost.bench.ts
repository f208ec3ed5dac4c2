import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { stat, writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { test } from "@playwright/test";
import { bundle, cachedFootage, cacheFolders } from "../matching/bench-cache.ts";
import { SETS } from "../matching/cases.ts";
import { ffmpeg } from "../matching/ffmpeg.ts";
import { fingerprinterFor } from "../matching/fingerprint.ts";
import { bunnyFile } from "../matching/footage.ts";
import { longFilm } from "../matching/long-film.ts";
import { filesOf } from "../matching/run-case.ts";
import { mark, tally } from "../matching/score.ts";
import { inTurns, report } from "./measure.ts";

const CLIP = bunnyFile("1080p");
const CLIP_MINUTES = 0.5;

/** The processor time that some work takes, in this process and in the programs that it runs to their end. */
async function processorSecondsFor(work) {
  function used() {
    const ticks = readFileSync("/proc/self/stat", "utf8").split(") ")[1].split(" ").slice(11, 15);
    return ticks.reduce((sum, each) => sum + Number(each), 0) / 100;
  }
  const start = used();
  await work();
  return used() - start;
}

const decode = () => processorSecondsFor(() => ffmpeg(["-i", CLIP, "-f", "null", "-"]));

test("taking fingerprints, beside a plain decode", async () => {
  const take = await fingerprinterFor(CLIP);
  const path = test.info().outputPath("fingerprints");
  const { ours, plain } = await inTurns(5, {
    ours: () => processorSecondsFor(() => take(path)),
    plain: decode,
  });
  report("Fingerprints of 30 seconds of 1080p H.264, CPU time", "s", ours, ["a plain decode", plain], {
    atMost: 1.5,
  });
  report("… their size for each hour", "MB", (((await stat(path)).size / 1e6) * 60) / CLIP_MINUTES);
});

test("matching two long films, beside a plain decode", async () => {
  const footage = await cachedFootage(SETS.tuning.footage);
  const program = test.info().outputPath("match-files.mjs");
  await writeFile(program, bundle("match-files.ts"));

  async function matcherFor(minutes) {
    const film = longFilm(minutes, footage);
    const paths = (await filesOf(film, cacheFolders("long"))).map(({ fingerprints }) => fingerprints);
    return async () => {
      const { stdout } = await promisify(execFile)(process.execPath, [program, ...paths], { maxBuffer: 1e8 });
      const { map, ...cost } = JSON.parse(stdout);
      // A matcher could be quick by giving up, so its answer is marked too.
      const { exact, wrong } = tally(mark(film, map));
      return { ...cost, exact: exact.percent, wrong: wrong.percent };
    };
  }

  const { short, long, plain } = await inTurns(3, {
    short: await matcherFor(30),
    long: await matcherFor(120),
    plain: decode,
  });
  const oneDecode = ["decoding one at 1080p", (plain * 120) / CLIP_MINUTES];
  report("Matching two 2-hour films, CPU time", "s", long.seconds, oneDecode, { atMost: 0.05 });
  report("… the same", "s", long.seconds, ["two 30-minute films", short.seconds], { atMost: 5 });
  report("… peak memory of the whole process", "MB", long.megabytes, ["30-minute films", short.megabytes], {
    under: 300,
  });
  report("… comments on the exact frame", "%", long.exact, undefined, { over: 99 });
  report("… confidently wrong", "%", long.wrong, undefined, { under: 0.1 });
});
