import type { TeamComment } from "@reelpass/shared/comments";
import { storeComments } from "../store/comments.ts";
import { db } from "../store/database.ts";
import { askServer, requireSession, serverSupports } from "../store/session.ts";

/** Fetches the team-only replies that this device ignored before it was updated. Call it with a fresh account. */
export async function fetchMissedReplies(): Promise<void> {
  const hasInternalReplies = serverSupports(await requireSession(), "internalReplies");
  for (const teamId of await db.teams.filter((team) => team.mayLackInternalReplies === true).primaryKeys()) {
    for (let cursor = hasInternalReplies ? "" : null; cursor !== null; ) {
      const page: { replies: TeamComment[]; nextCursor: string | null } = await askServer(
        "GET",
        `/teams/${teamId}/internal-replies?cursor=${cursor}`,
      );
      await db.transaction("rw", db.teams, db.comments, async () => {
        // The team may have been left meanwhile.
        return (await db.teams.get(teamId)) && storeComments(teamId, page.replies);
      });
      cursor = page.nextCursor;
    }
    await db.teams.update(teamId, { mayLackInternalReplies: false });
  }
}
