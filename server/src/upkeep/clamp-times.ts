// Pulls back the times that the server worked out while its clock was ahead. An expiry that someone chose, such
// as a link's, is never changed.

import { MINUTE } from "@reelpass/shared/time";
import { sql as raw } from "kysely";
import { RESET_LIFETIME } from "../people/accounts/password-resets.ts";
import { LIFETIME as SIGN_IN_LIFETIME } from "../people/sso/sign-ins.ts";
import { INVITE_LIFETIME } from "../people/teams/invites.ts";
import type { Settings } from "../platform/config/settings.ts";
import type { ClockGuard } from "../platform/db/clock-guard.ts";
import type { Tables } from "../platform/db/tables.ts";
import { changeTeam, type TeamWriter } from "../platform/db/team/change-team.ts";
import { BACKUP_LIFETIME } from "../platform/mail/codes.ts";
import { GRANT_LIFETIME } from "../sharing/access/grant-route.ts";

/** How far ahead of the present each column can be. */
const FURTHEST_AHEAD: { [Table in keyof Tables]?: { [Column in keyof Tables[Table]]?: number } } = {
  grants: { expiresAt: GRANT_LIFETIME },
  endedGrants: { expiresAt: GRANT_LIFETIME },
  invites: { expiresAt: INVITE_LIFETIME },
  mails: { expiresAt: INVITE_LIFETIME },
  codes: { expiresAt: BACKUP_LIFETIME },
  passwordResets: { expiresAt: RESET_LIFETIME },
  signIns: { expiresAt: SIGN_IN_LIFETIME },
  // Past moments, from which retention, eviction, idleness and news are worked out.
  links: { createdAt: 0 },
  videos: { lastShownAt: 0, shownCheckedAt: 0, restoredAt: 0, uploadedAt: 0 },
  attachments: { uploadedAt: 0 },
  receivedFiles: { updatedAt: 0 },
  files: { usedAt: 0 },
  devices: { lastSeenAt: 0 },
  members: { joinedAt: 0 },
};

export interface ClampNeeds extends TeamWriter {
  clock: ClockGuard;
  settings: Pick<Settings, "lockMinutes">;
}

async function clampLocks(needs: ClampNeeds): Promise<void> {
  const { sql } = needs.database;
  const minuteEndsAt = needs.now() + MINUTE;
  await sql
    .updateTable("links")
    .set({ wrongMinuteEndsAt: minuteEndsAt })
    .where("wrongMinuteEndsAt", ">", minuteEndsAt + MINUTE)
    .execute();
  const lockedUntil = needs.now() + needs.settings.lockMinutes * MINUTE;
  const isTooLong = raw<boolean>`"lockedUntil" > ${lockedUntil + MINUTE}`;
  for (const { teamId } of await sql
    .selectFrom("links")
    .select("teamId")
    .distinct()
    .where(isTooLong)
    .execute()) {
    await changeTeam(needs, teamId, async (change) => {
      const links = change.sql.updateTable("links").set({ lockedUntil }).where("teamId", "=", teamId);
      for (const { id } of await links.where(isTooLong).returning("id").execute()) {
        change.publish({ kind: "lock", id, lockedUntil });
      }
    });
  }
}

export async function clampTimes(needs: ClampNeeds): Promise<void> {
  await clampLocks(needs);
  for (const [table, columns] of Object.entries(FURTHEST_AHEAD)) {
    for (const [name, ahead] of Object.entries<number>(columns)) {
      // Not the system clock: if that is behind, these would all end as soon as it was corrected.
      const limit = needs.clock.latest() + ahead;
      const column = raw.ref(name);
      await raw`update ${raw.table(table)} set ${column} = ${limit} where ${column} > ${limit + MINUTE}`.execute(
        needs.database.sql,
      );
    }
  }
}
