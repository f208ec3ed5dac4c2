import type { OfflinePolicy } from "@reelpass/shared/offline";
import { db } from "./database.ts";
import { removeCopies } from "./kept-pieces.ts";

/** Stores whether a team's videos may be kept offline. A ban removes its copies and choices in the same transaction. */
export function storeOfflinePolicy(
  teamId: string,
  { isAllowed }: OfflinePolicy,
  { isCertain = true } = {},
): Promise<void> {
  return db.transaction(
    "rw",
    [db.teams, db.keptChoices, db.keptVideos, db.keptPieces, db.notices],
    async () => {
      await db.teams.update(teamId, { forbidsKeeping: !isAllowed, mayLackOfflinePolicy: !isCertain });
      if (isAllowed) {
        return;
      }
      await removeCopies(teamId);
      if ((await db.keptChoices.where({ teamId }).delete()) > 0) {
        const team = await db.teams.get(teamId);
        const message = `An admin of ${team?.name} has turned off keeping videos offline, so this device's copies were removed.`;
        await db.notices.add({ message, changes: [] });
      }
    },
  );
}
