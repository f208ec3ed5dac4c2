import { type ExpressionBuilder, sql as raw } from "kysely";
import type { Tables } from "../../platform/db/tables.ts";

/** The links that anyone outside the team can know of: not removed, with no problem, and of a team that is not disabled. */
export function isOpen(where: ExpressionBuilder<Tables, "links">) {
  const teamState = where.selectFrom("teams").select("state").whereRef("teams.id", "=", "links.teamId");
  return where("links.removed", "=", where.lit(0))
    .and("links.problem", "is", null)
    .and(teamState, "=", raw.lit("active"));
}
