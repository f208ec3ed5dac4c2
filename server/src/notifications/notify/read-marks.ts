import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { readFact } from "../../platform/db/team/read-fact.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";

// Each member has one mark for each video: the time of the newest thing on it that they have read.

export async function readUpTo(sql: Sql, teamId: string, userId: string, videoId: string): Promise<number> {
  return (await readFact(sql, teamId, "read", `${userId} ${videoId}`))?.upTo ?? 0;
}

/** Advances the member's read mark. A mark never moves back, so devices can send theirs in any order. */
export function markRead(
  writer: TeamWriter,
  { teamId, userId }: Member,
  videoId: string,
  given: number,
): Promise<void> {
  return changeTeam(writer, teamId, async ({ sql, publish, now }) => {
    const upTo = Math.min(given, now);
    if (upTo > (await readUpTo(sql, teamId, userId, videoId))) {
      publish({ kind: "read", id: `${userId} ${videoId}`, userId, videoId, upTo });
    }
  });
}
