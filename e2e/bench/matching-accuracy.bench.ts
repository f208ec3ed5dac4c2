// MATCHING_ONLY is a pattern for the names of the cases to run. MATCHING_ROUNDS is the number of cases of each kind.
import { test } from "@playwright/test";
import { cachedFootage, cacheFolders } from "../matching/bench-cache.ts";
import { casesOf, isHard, SETS } from "../matching/cases.ts";
import { failuresOf, tableOf } from "../matching/print.ts";
import { runCase } from "../matching/run-case.ts";
import { tally } from "../matching/score.ts";
import { report } from "./measure.ts";

for (const [set, { footage, rounds }] of Object.entries(SETS)) {
  test(`comments follow their pictures, in the ${set} set`, async () => {
    const reels = await cachedFootage(footage);
    const folders = cacheFolders(set);
    const only = new RegExp(process.env.MATCHING_ONLY ?? "", "i");
    const results = [];
    for (let round = 0; round < Number(process.env.MATCHING_ROUNDS ?? rounds); round++) {
      for (const edit of casesOf(set, round, reels).filter(({ name }) => only.test(name))) {
        results.push(await runCase(edit, folders));
      }
    }
    console.log([...results.flatMap(failuresOf), "", tableOf(results)].join("\n"));

    const row = (work, field, target, among = results) => {
      const { count, of, percent } = tally(among.flatMap(({ marks }) => marks))[field];
      const kept = tally(among.flatMap(({ baseline }) => baseline));
      const peer = kept[field].count > 0 ? ["keeping the times", kept[field].percent] : [];
      report(
        `${work} (${count.toLocaleString("en")} of ${of.toLocaleString("en")})`,
        "%",
        percent,
        peer,
        target,
      );
    };
    row(`Comments on the exact frame, ${set} set`, "exact", { over: 99 });
    const hard = results.filter(({ edit }) => isHard(edit));
    row(
      "… in real footage",
      "exact",
      undefined,
      results.filter((each) => !hard.includes(each)),
    );
    row("… among black, slides and a talking head", "exact", undefined, hard);
    row("… called unsure", "unsure", undefined);
    row("… confidently wrong", "wrong", { under: 0.1 });
    row("Places under a 1% overlay that are called changed", "smallOverlaysSeen", { over: 95 });
    row("Untouched places that are called changed", "falseChanges", { under: 2 });
  });
}
