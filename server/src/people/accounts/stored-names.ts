// A person's name is copied into their comments, and into the facts that devices hold.

import type { Fact } from "@reelpass/shared/facts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { findComments, updateComments } from "../../review/comments/comment-rows.ts";

/** The teams that the account is in, or has records, comments or audit entries in. */
export async function teamsWithDataOf(sql: Sql, userId: string): Promise<string[]> {
  const rows = await sql
    .selectFrom("members")
    .select("teamId")
    .where("userId", "=", userId)
    .union((from) =>
      from
        .selectFrom("audit")
        .select("teamId")
        .where((entry) => entry.or({ actorId: userId, subjectId: userId })),
    )
    .union((from) => from.selectFrom("videos").select("teamId").where("creatorId", "=", userId))
    .union((from) => from.selectFrom("links").select("teamId").where("creatorId", "=", userId))
    .union((from) => from.selectFrom("collections").select("teamId").where("creatorId", "=", userId))
    .union((from) => from.selectFrom("comments").select("teamId").where("authorId", "=", userId))
    .execute();
  return rows.map(({ teamId }) => teamId);
}

async function hasNamesake({ sql, teamId }: TeamChange, userId: string, name: string): Promise<boolean> {
  const namesakes = await sql
    .selectFrom("users")
    .select("id")
    .where("name", "=", name)
    .where("id", "!=", userId)
    .execute();
  for (const { id } of namesakes) {
    if ((await teamsWithDataOf(sql, id)).includes(teamId)) {
      return true;
    }
  }
  return false;
}

/** Replaces every copy of the user's name in one team. */
export async function replaceName(
  change: TeamChange,
  userId: string,
  { from, to }: { from: string; to: string },
): Promise<void> {
  const { sql, teamId } = change;
  // An earlier release's edits have only a name to go by. They keep it while it may be someone else's.
  const isNameUnique = !(await hasNamesake(change, userId, from));
  const comments = await findComments(sql, { teamId, authorId: userId });
  await updateComments(
    change,
    comments.filter(({ authorName }) => authorName !== to),
    { authorName: to },
  );
  const rows = await sql
    .selectFrom("facts")
    .select("body")
    .where("teamId", "=", teamId)
    .where("kind", "in", ["video", "link", "collection", "edit"])
    // Only narrows the read, which holds the team's lock. Each fact is checked below.
    .where((row) =>
      row("body", "like", `%${userId}%`).or(
        row("kind", "=", "edit").and("body", "not like", '%"authorId":%'),
      ),
    )
    .execute();
  for (const fact of rows.map(({ body }): Fact => JSON.parse(body))) {
    if ("creatorId" in fact && fact.creatorId === userId) {
      change.publish({ ...fact, creatorName: to });
    } else if (
      fact.kind === "edit" &&
      (fact.authorId === undefined ? isNameUnique && fact.authorName === from : fact.authorId === userId)
    ) {
      change.publish({ ...fact, authorId: userId, authorName: to });
    }
  }
}
