import type { Settings } from "../../platform/config/settings.ts";
import { forbidden } from "../../platform/http/api-error.ts";
import { accountRoute, type CallerNeeds, refuseScripts } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { publicRoute, type Route } from "../../platform/http/route.ts";
import type { OutboxNeeds } from "../../platform/mail/outbox.ts";
import type { InviteNeeds } from "./invites.ts";
import { acceptInvite, createInvite, listInvites, requireOpenInvite, withdrawInvite } from "./invites.ts";
import { leaveTeam, listMembers, setRole } from "./members.ts";
import { createTeam, mayCreateTeams } from "./teams.ts";

export function teamRoutes(
  needs: InviteNeeds & CallerNeeds & OutboxNeeds & { settings: Pick<Settings, "teamCreation"> },
): Route[] {
  const { database, now } = needs;
  const forAdmins = teamRoute(needs, "admin");
  const forViewers = teamRoute(needs, "viewer");
  return [
    accountRoute(needs)("POST /teams", async ({ caller, body }) => {
      if (!(await mayCreateTeams(database.sql, needs.settings, caller.userId))) {
        throw forbidden("Only people whom the server's operator allows can create teams.");
      }
      return database.sql.transaction().execute((sql) => createTeam(sql, caller.userId, body.name, now()));
    }),
    forViewers("GET /teams/:teamId/members", ({ member }) => listMembers(needs.database.sql, member.teamId)),
    forAdmins("PATCH /teams/:teamId/members/:userId", ({ member, userId, body }) =>
      setRole(needs, member, userId, body.role),
    ),
    forViewers("DELETE /teams/:teamId/members/:userId", ({ member, userId }) =>
      setRole(needs, member, userId, null),
    ),
    accountRoute(needs)("DELETE /account/teams/:teamId", ({ caller, teamId }) =>
      leaveTeam(needs, caller, teamId),
    ),
    forAdmins("POST /teams/:teamId/invites", ({ member, body }) =>
      createInvite(needs, refuseScripts(member), body),
    ),
    forAdmins("GET /teams/:teamId/invites", ({ member }) => listInvites(needs, member.teamId)),
    forAdmins("DELETE /teams/:teamId/invites/:inviteId", ({ member, inviteId }) =>
      withdrawInvite(needs, refuseScripts(member), inviteId),
    ),
    publicRoute("GET /invites/:invite", ({ invite }) => requireOpenInvite(database.sql, invite, now())),
    accountRoute(needs)("POST /invites/:invite/accept", ({ caller, invite }) =>
      acceptInvite(needs, invite, caller.userId),
    ),
  ];
}
