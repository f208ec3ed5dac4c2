import { newId } from "@reelpass/shared/ids";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { writeChanges, writeEdit } from "../links/write-document.ts";
import type { ArrangeNeeds } from "./arrange.ts";
import { projectsOf } from "./projects.ts";

export function projectRoutes(needs: ArrangeNeeds & CallerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");
  const forViewers = teamRoute(needs, "viewer");
  return [
    forMembers("POST /teams/:teamId/projects", async ({ member, body: { title } }) => {
      const id = newId();
      await writeChanges(needs, member, [{ map: "projects", id, value: { title, createdAt: needs.now() } }]);
      return { projectId: id };
    }),
    forViewers("GET /teams/:teamId/projects", async ({ member }) => {
      const projects = await projectsOf(needs.database.sql, member.teamId).orderBy("id").execute();
      // The databases collate differently.
      return projects.sort((first, second) => first.title.localeCompare(second.title, "en"));
    }),
    forMembers("PATCH /projects/:projectId", async ({ member, projectId, body: { title } }) => {
      await writeEdit(needs, member, projectId, { title });
      return { projectId, title };
    }),
    forMembers("DELETE /projects/:projectId", ({ member, projectId }) =>
      writeEdit(needs, member, projectId, { removed: true }),
    ),
  ];
}
