import { readUser } from "../../platform/db/read-rows.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { type Actor, audit } from "../../platform/events/audit.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { unassignAll } from "../../review/comments/addressed.ts";
import { isLastOwner, listMembers } from "../teams/members.ts";
import { revokeTokensOf } from "../teams/script-tokens.ts";
import { replaceName, teamsWithDataOf } from "./stored-names.ts";

// Deletes an account. What the person made stays with their teams, anonymised, and the rest is erased.

const DELETED_NAME = "Deleted account";

/**
 * Throws if the account is an active team's last owner. A disabled team cannot be transferred, so it is left
 * with no owner, and the operator names one to enable it.
 */
async function refuseLastOwner(sql: Sql, userId: string): Promise<void> {
  const owned = await sql
    .selectFrom("members")
    .innerJoin("teams", "teams.id", "members.teamId")
    .select(["id", "name"])
    .where((row) => row.and({ userId, role: "owner", state: "active" }))
    .orderBy("joinedAt")
    .execute();
  const stranded = [];
  for (const { id, name } of owned) {
    if (isLastOwner(await listMembers(sql, id), userId)) {
      stranded.push(name);
    }
  }
  if (stranded.length > 0) {
    throw new ApiError(
      409,
      "lastOwner",
      `This account is the only owner of ${stranded.join(", ")}. Make someone else an owner, or delete the team, first.`,
    );
  }
}

/** Publishes the facts of the user's links again, so that open share pages read their sender's name again. */
async function republishLinks({ sql, teamId, publish }: TeamChange, userId: string): Promise<void> {
  const rows = await sql
    .selectFrom("facts")
    .select("body")
    .where((fact) => fact.and({ teamId, kind: "link" }))
    .where(
      "id",
      "in",
      sql
        .selectFrom("links")
        .select("id")
        .where((link) => link.and({ teamId, creatorId: userId })),
    )
    .execute();
  for (const { body } of rows) {
    publish(JSON.parse(body));
  }
}

/** Deletes an account. Each step is idempotent and its row is cleared last, so an interrupted deletion can be retried. */
export async function deleteAccount(writer: TeamWriter, userId: string, actor: Actor): Promise<void> {
  const { database } = writer;
  await refuseLastOwner(database.sql, userId);
  const { name, email } = await readUser(database.sql, userId);
  const teamIds = await teamsWithDataOf(database.sql, userId);
  for (const teamId of teamIds) {
    await changeTeam(writer, teamId, async (change) => {
      const { sql } = change;
      // Again under the team's lock, as its other owner may be leaving too.
      await refuseLastOwner(sql, userId);
      const { numDeletedRows } = await sql
        .deleteFrom("members")
        .where((member) => member.and({ teamId, userId }))
        .executeTakeFirst();
      if (numDeletedRows) {
        change.afterCommit({ type: "members", teamId });
        await audit(change, {
          actor,
          action: "member.removed",
          subjectId: userId,
          detail: "the account was deleted",
        });
      }
      await revokeTokensOf(change, userId, actor, "its maker's account was deleted");
      await sql
        .deleteFrom("facts")
        .where((fact) => fact.and({ teamId, kind: "read" }))
        .where("id", "like", `${userId} %`)
        .execute();
      await sql
        .deleteFrom("facts")
        .where((fact) => fact.and({ teamId, kind: "news" }))
        .where("id", "like", `% ${userId}`)
        .execute();
      await unassignAll(change, userId);
      await replaceName(change, userId, { from: name, to: DELETED_NAME });
    });
  }
  await database.sql.transaction().execute(async (sql) => {
    for (const table of ["devices", "identities", "passwordResets", "members"] as const) {
      await sql.deleteFrom(table).where("userId", "=", userId).execute();
    }
    await sql.deleteFrom("invites").where("creatorId", "=", userId).execute();
    await sql.deleteFrom("digests").where("readerId", "=", userId).execute();
    await sql.deleteFrom("mails").where("address", "=", email).execute();
    await sql
      .updateTable("users")
      .set({
        state: "deleted",
        name: DELETED_NAME,
        email: `deleted ${userId}`,
        passwordHash: "",
        mailChoices: null,
        isOperator: 0,
        canCreateTeams: 0,
      })
      .where("id", "=", userId)
      .execute();
  });
  database.announce({ type: "access", userId });
  for (const teamId of teamIds) {
    await changeTeam(writer, teamId, (change) => republishLinks(change, userId));
  }
}
