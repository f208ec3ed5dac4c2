import { endGrants } from "../../library/projection/end-grants.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { audit } from "../../platform/events/audit.ts";
import { notFound } from "../../platform/http/api-error.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";

/** Ends one viewer's grants and keeps them from new ones, or lets them back in. */
export function setEnded(
  writer: TeamWriter,
  member: Member,
  linkId: string,
  viewerId: string,
  ended: boolean,
): Promise<void> {
  return changeTeam(writer, member.teamId, async (change) => {
    const { sql, teamId } = change;
    const { numUpdatedRows } = await sql
      .updateTable("viewers")
      .set({ ended: Number(ended) })
      .where((viewer) => viewer.and({ id: viewerId, linkId }))
      .executeTakeFirst();
    if (!numUpdatedRows) {
      throw notFound("viewer");
    }
    if (ended) {
      await endGrants(sql, "viewerEnded", (grant) => grant.and({ linkId, viewerId }));
      await sql.deleteFrom("subscribers").where("id", "=", viewerId).execute();
      change.afterCommit({ type: "team", teamId });
    }
    await audit(change, {
      actor: member,
      action: "link.changed",
      subjectId: linkId,
      detail: ended ? "ended a viewer's access" : "let a viewer back in",
    });
  });
}

const untagged = (email: string) => email.replace(/\+[^@]*@/, "@");

/**
 * Whether the address's access was ended. Ignores `+tags`: in an audience that lists a domain, `name+again@`
 * would otherwise be a way back in for `name@`.
 */
export async function isAddressEnded(sql: Sql, linkId: string, email: string): Promise<boolean> {
  const ended = await sql
    .selectFrom("viewers")
    .select("email")
    .where((viewer) => viewer.and({ linkId, ended: 1 }))
    .execute();
  return ended.some((viewer) => viewer.email && untagged(viewer.email) === untagged(email));
}

export async function isViewerEnded(sql: Sql, viewerId: string): Promise<boolean> {
  return (
    (await sql.selectFrom("viewers").select("ended").where("id", "=", viewerId).executeTakeFirst())?.ended ===
    1
  );
}
