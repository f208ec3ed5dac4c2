// Scheduled deletion: videos past the team's retention rule, and the trash after 30 days. Neither runs for a
// disabled team, nor straight after one is enabled or a backup is restored.

import { type DocumentChange, type DocumentWriter, writePlanned } from "../library/links/write-document.ts";
import { MAX_WARNING_PERIOD, planRetention, reviewRetention } from "../people/teams/retention.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../platform/db/team/change-team.ts";
import { readFact } from "../platform/db/team/read-fact.ts";
import type { Author } from "../sync/peer.ts";

const TRASHABLE = ["video", "collection"] as const;

const systemAuthor = (name: string): Author => ({ userId: "", deviceId: "", name, via: name });

function readTrash({ sql, teamId }: TeamChange, kind: (typeof TRASHABLE)[number], dueBy: number) {
  return sql
    .selectFrom(`${kind}s`)
    .select("id")
    .where("teamId", "=", teamId)
    .where("purgeAt", "<=", dueBy)
    .execute();
}

async function planPurge(change: TeamChange): Promise<DocumentChange[]> {
  const due = [
    ...(await readTrash(change, "video", change.now)),
    ...(await readTrash(change, "collection", change.now)),
  ];
  return due.map(({ id }) => ({ target: id, set: { removed: true, endsStack: null } }));
}

/**
 * Postpones imminent purges after a pause. Nobody could take anything out of the trash during it, and after a
 * backup is restored devices may be about to.
 */
async function extendTrash(change: TeamChange): Promise<void> {
  const { sql, teamId, now } = change;
  const purgeAt = now + MAX_WARNING_PERIOD;
  for (const kind of TRASHABLE) {
    for (const { id } of await readTrash(change, kind, purgeAt)) {
      await sql.updateTable(`${kind}s`).set({ purgeAt }).where("id", "=", id).execute();
      const fact = await readFact(sql, teamId, kind, id);
      if (fact) {
        change.publish({ ...fact, purgeAt });
      }
    }
  }
}

function findActiveTeam({ sql, teamId }: TeamChange) {
  return sql
    .selectFrom("teams")
    .select(["wasPaused", "retentionDays"])
    .where("id", "=", teamId)
    .where("state", "=", "active")
    .executeTakeFirst();
}

/**
 * Updates the team's countdowns, and returns whether anything is due. Reads only SQL, so a team with nothing
 * due does not load its document.
 */
async function review(change: TeamChange): Promise<boolean> {
  const team = await findActiveTeam(change);
  if (team?.wasPaused) {
    await extendTrash(change);
    await change.sql.updateTable("teams").set({ wasPaused: 0 }).where("id", "=", change.teamId).execute();
  }
  const idle = team?.retentionDays ? await reviewRetention(change, team.wasPaused === 1) : [];
  return team !== undefined && idle.length + (await planPurge(change)).length > 0;
}

export async function runCountdowns(needs: TeamWriter & DocumentWriter): Promise<void> {
  const teams = await needs.database.sql
    .selectFrom("teams")
    .select("id")
    .where("state", "=", "active")
    .where((team) =>
      team.or([
        team("retentionDays", "is not", null),
        team("wasPaused", "=", 1),
        ...TRASHABLE.map((kind) =>
          team("id", "in", team.selectFrom(`${kind}s`).select("teamId").where("purgeAt", "<=", needs.now())),
        ),
      ]),
    )
    .execute();
  for (const { id: teamId } of teams) {
    if (await changeTeam(needs, teamId, review)) {
      for (const [name, plan] of Object.entries({ Retention: planRetention, Trash: planPurge })) {
        await writePlanned(needs, { ...systemAuthor(name), teamId }, async (change) =>
          (await findActiveTeam(change))?.wasPaused === 0 ? plan(change) : [],
        );
      }
    }
  }
}
