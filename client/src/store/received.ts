import type { ReceivedBatch } from "@reelpass/shared/received";
import { db, type Team } from "./database.ts";

/** Whether a batch has a file that arrived after this device last showed the Received page. */
export const isNewBatch = (team: Team, { at }: ReceivedBatch) => at > (team.receivedSeenUpTo ?? 0);

export async function markReceivedSeen(teamId: string, receivedSeenUpTo: number): Promise<void> {
  await db.teams.update(teamId, { receivedSeenUpTo });
}
