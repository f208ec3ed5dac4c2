import type { RecordMap } from "@reelpass/shared/team-document";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { TeamLog } from "../../sync/team-log.ts";
import { clearText } from "./clear-text.ts";

/**
 * The `tidyDocument` job. It clears the text of every removed record, those from before the server did so
 * included, and rewrites the stored log, whose older updates still hold that text.
 */
export async function tidyDocument(writer: TeamWriter, teamId: string): Promise<void> {
  const log = new TeamLog(teamId);
  // Loaded first, so that the team's lock is held only for what has come since.
  await log.open(writer.database.sql, 0);
  await changeTeam(writer, teamId, async (change) => {
    const document = await log.open(change.sql, change.updateSeq);
    const removedIds = async (table: RecordMap) => {
      const rows = change.sql
        .selectFrom(table)
        .select("id")
        .where("teamId", "=", teamId)
        .where("removed", "=", 1);
      return (await rows.execute()).map(({ id }) => id);
    };
    const removed = {
      videos: await removedIds("videos"),
      links: await removedIds("links"),
      collections: await removedIds("collections"),
      projects: await removedIds("projects"),
    };
    if (clearText(document, removed)) {
      change.updateSeq += 1;
    }
    await log.compact(change, document);
  });
}
