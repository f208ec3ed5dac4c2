import { inBatches } from "../../platform/db/in-batches.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";

/** Ends the locks that wrong passwords have set on these links. */
export async function clearLocks({ sql, publish }: TeamChange, linkIds: readonly string[]): Promise<void> {
  for (const ids of inBatches(linkIds)) {
    await sql.updateTable("links").set({ wrongInRow: 0, lockedUntil: null }).where("id", "in", ids).execute();
  }
  for (const id of linkIds) {
    publish({ kind: "lock", id, lockedUntil: null });
  }
}
