import { readUser } from "../../platform/db/read-rows.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { replaceName, teamsWithDataOf } from "./stored-names.ts";

/**
 * Changes an account's name, on its earlier comments, links and edits too. Sending the same name again finishes
 * a change that was interrupted.
 */
export async function renameAccount(writer: TeamWriter, userId: string, name: string): Promise<void> {
  const { database } = writer;
  const { name: from } = await readUser(database.sql, userId);
  await database.sql
    .updateTable("users")
    .set({ name })
    .where("id", "=", userId)
    .where("state", "=", "active")
    .execute();
  // Open sockets hold the name that they credit changes to.
  database.announce({ type: "access", userId });
  for (const teamId of await teamsWithDataOf(database.sql, userId)) {
    await changeTeam(writer, teamId, async (change) => {
      // Read again under the team's lock, so that two changes at once end on the same name everywhere.
      const { name: to } = await readUser(change.sql, userId);
      await replaceName(change, userId, { from, to });
      change.afterCommit({ type: "members", teamId });
    });
  }
}
