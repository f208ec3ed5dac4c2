import type { Sql, TeamScope } from "../../platform/db/tables.ts";
import { orNotFound } from "../../platform/http/api-error.ts";

export const projectsOf = (sql: Sql, teamId: string) =>
  sql
    .selectFrom("projects")
    .select(["id as projectId", "title"])
    .where("teamId", "=", teamId)
    .where("removed", "=", 0);

/** Reads one of the team's projects. Throws the same 404 for another team's project as for an unknown one. */
export async function readProject({ sql, teamId }: Omit<TeamScope, "now">, projectId: string) {
  return orNotFound(await projectsOf(sql, teamId).where("id", "=", projectId).executeTakeFirst(), "project");
}

/** Plans the edit that files a stack in a project or, with null, in none. */
export async function fileStack(scope: TeamScope, stackId: string, projectId: string | null) {
  await (projectId && readProject(scope, projectId));
  return { target: stackId, set: { projectId } };
}
