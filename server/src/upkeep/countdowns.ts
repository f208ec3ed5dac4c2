// Scheduled deletion: videos past the team's retention rule, and the trash after 30 days. Neither runs for a
// disabled team, nor straight after one is enabled or a backup is restored, nor while the clock is in doubt.

import { TRASH_LIFETIME } from "@reelpass/shared/time";
import { type DocumentChange, type DocumentWriter, writePlanned } from "../library/links/write-document.ts";
import { MAX_WARNING_PERIOD, planRetention, reviewRetention } from "../people/teams/retention.ts";
import type { ClockGuard } from "../platform/db/clock-guard.ts";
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

/** Moves to `purgeAt` every purge that is due before it, or after it. */
async function movePurges(change: TeamChange, side: "<" | ">", purgeAt: number): Promise<void> {
  const { sql, teamId } = change;
  for (const kind of TRASHABLE) {
    const moving = sql.updateTable(`${kind}s`).set({ purgeAt }).where("teamId", "=", teamId);
    for (const { id } of await moving.where("purgeAt", side, purgeAt).returning("id").execute()) {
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
  // A later date was set while the clock was ahead.
  await movePurges(change, ">", change.now + TRASH_LIFETIME);
  if (team?.wasPaused) {
    // Nobody could take anything out of the trash during the pause, and after a restore devices may be about to.
    await movePurges(change, "<", change.now + MAX_WARNING_PERIOD);
    await change.sql.updateTable("teams").set({ wasPaused: 0 }).where("id", "=", change.teamId).execute();
  }
  const idle = team?.retentionDays ? await reviewRetention(change, team.wasPaused === 1) : [];
  return team !== undefined && idle.length + (await planPurge(change)).length > 0;
}

export async function runCountdowns(
  needs: TeamWriter & DocumentWriter & { clock: ClockGuard },
): Promise<void> {
  const teams = await needs.database.sql
    .selectFrom("teams")
    .select("id")
    .where("state", "=", "active")
    .where((team) =>
      team.or([
        team("retentionDays", "is not", null),
        team("wasPaused", "=", 1),
        ...TRASHABLE.map((kind) =>
          team(
            "id",
            "in",
            team
              .selectFrom(`${kind}s`)
              .select("teamId")
              .where((row) =>
                row("purgeAt", "<=", needs.now()).or("purgeAt", ">", needs.now() + TRASH_LIFETIME),
              ),
          ),
        ),
      ]),
    )
    .execute();
  for (const { id: teamId } of teams) {
    if (await changeTeam(needs, teamId, async (change) => needs.clock.isTrusted() && review(change))) {
      for (const [name, plan] of Object.entries({ Retention: planRetention, Trash: planPurge })) {
        await writePlanned(needs, { ...systemAuthor(name), teamId }, async (change) =>
          needs.clock.isTrusted() && (await findActiveTeam(change))?.wasPaused === 0 ? plan(change) : [],
        );
      }
    }
  }
}
