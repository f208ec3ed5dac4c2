import type { Fact } from "@reelpass/shared/facts";
import { db } from "../store/database.ts";
import { storeOfflinePolicy } from "../store/offline-policy.ts";
import { askServer, requireSession, serverSupports } from "../store/session.ts";

const ALLOWED = { isAllowed: true };

/** Stores the team's newest policy. When the facts start over, as after a restore, the earlier one no longer holds. */
export async function mirrorOfflinePolicy(teamId: string, facts: Fact[], startsOver: boolean): Promise<void> {
  const fact = facts.findLast((each) => each.kind === "offlinePolicy");
  if (fact || startsOver) {
    await storeOfflinePolicy(teamId, fact ?? ALLOWED);
  }
}

/** Fetches each policy whose fact this device may have missed. Call it with a fresh account. */
export async function fetchMissedOfflinePolicies(): Promise<void> {
  const hasPolicies = serverSupports(await requireSession(), "keepOffline");
  for (const teamId of await db.teams.filter((team) => team.mayLackOfflinePolicy === true).primaryKeys()) {
    const policy = hasPolicies ? await askServer("GET", `/teams/${teamId}/offline-policy`) : ALLOWED;
    await db.transaction("rw", db.tables, async () => {
      // A fact that has arrived meanwhile may be newer.
      if ((await db.teams.get(teamId))?.mayLackOfflinePolicy) {
        await storeOfflinePolicy(teamId, policy);
      }
    });
  }
}
