// Whether a team's members may keep videos offline.

import type { OfflinePolicy } from "@reelpass/shared/offline";
import { dropSmallerCopies } from "../../media/catalog/smaller-copy.ts";
import { readTeam } from "../../platform/db/read-rows.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { audit } from "../../platform/events/audit.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";

export async function readOfflinePolicy(sql: Sql, teamId: string): Promise<OfflinePolicy> {
  return { isAllowed: (await readTeam(sql, teamId)).allowsOffline === 1 };
}

export async function requireOfflineAllowed(sql: Sql, teamId: string): Promise<void> {
  if (!(await readOfflinePolicy(sql, teamId)).isAllowed) {
    throw new ApiError(403, "offlineDisabled", "An admin has turned off keeping this team's videos offline.");
  }
}

/** Stores the policy, and publishes it to the team's devices. */
export function setOfflinePolicy(
  writer: TeamWriter,
  member: Member,
  { isAllowed }: OfflinePolicy,
): Promise<OfflinePolicy> {
  return changeTeam(writer, member.teamId, async (change) => {
    const { sql, teamId } = change;
    if ((await readOfflinePolicy(sql, teamId)).isAllowed !== isAllowed) {
      const allowsOffline = Number(isAllowed);
      await sql.updateTable("teams").set({ allowsOffline }).where("id", "=", teamId).execute();
      change.publish({ kind: "offlinePolicy", id: teamId, isAllowed });
      const detail = `members ${isAllowed ? "may" : "may not"} keep videos offline`;
      await audit(change, { actor: member, action: "team.changed", subjectId: teamId, detail });
      if (!isAllowed) {
        await dropSmallerCopies(change);
      }
    }
    return { isAllowed };
  });
}
