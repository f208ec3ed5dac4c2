import { MINUTE } from "@reelpass/shared/time";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam } from "../../platform/db/team/change-team.ts";
import { advancePair } from "../catalog/cut-maps.ts";
import type { ConversionNeeds } from "../conversion/needs.ts";

type Needs = Pick<ConversionNeeds, "database" | "now" | "ffmpegFinder" | "log">;

/** Queues the pairs that could not be matched for want of ffmpeg, if this process now has one. */
async function retryWithFfmpeg(needs: Needs): Promise<void> {
  const stranded = (sql: Sql) =>
    sql.selectFrom("cutMaps").where((pair) => pair("needsFfmpeg", "=", pair.lit(1)));
  const teams = await stranded(needs.database.sql).select("teamId").distinct().execute();
  if (teams.length === 0 || !(await needs.ffmpegFinder.find())?.ffprobe) {
    return;
  }
  for (const { teamId } of teams) {
    await changeTeam(needs, teamId, async (change) => {
      for (const pair of await stranded(change.sql).selectAll().where("teamId", "=", teamId).execute()) {
        await advancePair(change, pair);
      }
    });
  }
}

/** Looks for ffmpeg now and every minute. Runs where the jobs do, since a worker may have one that the server lacks. */
export function watchForFfmpeg(needs: Needs): { stop(): Promise<void> } {
  let looking = Promise.resolve();
  function look(): void {
    looking = looking
      .then(() => retryWithFfmpeg(needs))
      .catch((err) => needs.log.error({ err }, "could not queue the versions that waited for ffmpeg"));
  }
  const timer = setInterval(look, MINUTE);
  look();
  return {
    stop() {
      clearInterval(timer);
      return looking;
    },
  };
}
