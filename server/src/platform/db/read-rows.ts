// Lookups of one row by its key, which several features need.

import type { Sql } from "./tables.ts";

/** Reads a team that is known to exist. */
export function readTeam(sql: Sql, teamId: string) {
  return sql.selectFrom("teams").selectAll().where("id", "=", teamId).executeTakeFirstOrThrow();
}

/** Reads an account that is known to exist. */
export function readUser(sql: Sql, userId: string) {
  return sql.selectFrom("users").selectAll().where("id", "=", userId).executeTakeFirstOrThrow();
}

export function findUserByEmail(sql: Sql, email: string) {
  return sql.selectFrom("users").selectAll().where("email", "=", email).executeTakeFirst();
}
