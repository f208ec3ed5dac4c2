import { deleteDroppedFiles, dropFiles } from "../../media/catalog/files.ts";
import { deleteDroppedReceived } from "../../media/catalog/received-files.ts";
import type { CatalogNeeds } from "../../media/catalog/store-file.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";

// A team closes in one transaction. A job then deletes its files and, last, every row that it had.

export function deleteTeam(writer: TeamWriter, teamId: string): Promise<void> {
  return changeTeam(writer, teamId, async (change) => {
    const { sql } = change;
    await sql
      .updateTable("teams")
      .set({ state: "deleted", retentionDays: null })
      .where("id", "=", teamId)
      .execute();
    await sql.updateTable("videos").set({ removed: 1 }).where("teamId", "=", teamId).execute();
    for (const table of ["members", "invites", "devices", "jobs", "webhooks", "mails"] as const) {
      await sql.deleteFrom(table).where("teamId", "=", teamId).execute();
    }
    await change.enqueue({ kind: "eraseTeam", subjectId: teamId });
    change.afterCommit({ type: "teamAccess", teamId });
    change.afterCommit({ type: "team", teamId });
  });
}

/** The tables with a team's rows, in deletion order: each comes before those that it references. */
const TEAM_TABLES = [
  ...([
    "viewers",
    "subscribers",
    "digests",
    "webhooks",
    "brands",
    "audit",
    "events",
    "facts",
    "teamUpdates",
    "comments",
    "threadSeries",
    "cutMaps",
    "receivedFiles",
  ] as const),
  ...(["links", "placements", "projects", "collections", "videos", "members", "invites", "jobs"] as const),
];

export async function eraseTeam(needs: CatalogNeeds, teamId: string): Promise<void> {
  await changeTeam(needs, teamId, (change) => dropFiles(change, (file) => file("teamId", "=", teamId)));
  await needs.database.sql
    .updateTable("receivedFiles")
    .set({ state: "dropped" })
    .where("teamId", "=", teamId)
    .execute();
  await deleteDroppedFiles(needs);
  await deleteDroppedReceived(needs);
  await changeTeam(needs, teamId, async ({ sql }) => {
    const idsIn = (table: "links" | "comments") =>
      sql.selectFrom(table).select("id").where("teamId", "=", teamId);
    await sql.deleteFrom("commentChanges").where("commentId", "in", idsIn("comments")).execute();
    for (const table of ["grants", "verdicts"] as const) {
      await sql.deleteFrom(table).where("linkId", "in", idsIn("links")).execute();
    }
    for (const table of TEAM_TABLES) {
      await sql.deleteFrom(table).where("teamId", "=", teamId).execute();
    }
    await sql.deleteFrom("teams").where("id", "=", teamId).execute();
  });
}
