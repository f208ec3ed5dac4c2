// One round of the accuracy benchmark, on the footage that is installed with the other packages.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { casesOf } from "./cases.ts";
import { loadFootage } from "./footage.ts";
import { failuresOf } from "./print.ts";
import { runCase } from "./run-case.ts";
import { tally } from "./score.ts";

it("puts comments on their frames in every kind of edit", { timeout: 600_000 }, async () => {
  const folder = await mkdtemp(join(tmpdir(), "reelpass-matching-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const results = [];
  for (const edit of casesOf("tests", 0, [await loadFootage("bunny", folder)])) {
    results.push(await runCase(edit, { videos: folder, fingerprints: folder }));
  }
  const scores = tally(results.flatMap(({ marks }) => marks));
  const failures = results.flatMap(failuresOf).join("\n");

  // Encoders differ from one machine to the next, and one shot is 1% of a round, so these leave the targets room.
  expect(scores.exact.of).toBeGreaterThan(5000);
  expect(scores.exact.percent, failures).toBeGreaterThan(96);
  expect(scores.wrong.percent, failures).toBeLessThan(2);
  expect(scores.smallOverlaysSeen.percent, failures).toBeGreaterThan(90);
  expect(scores.falseChanges.percent, failures).toBeLessThan(4);
});
