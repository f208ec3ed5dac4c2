import { inviteInput, roleInput, teamInput } from "@reelpass/shared/account-input";
import {
  createdInvite,
  done,
  invitePreview,
  inviteSummary,
  memberSummary,
  teamSummary,
} from "@reelpass/shared/api";
import type { Settings } from "../../platform/config/settings.ts";
import { forbidden } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { accountRoute, refuseScripts } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE, publicRoute } from "../../platform/http/route.ts";
import type { OutboxNeeds } from "../../platform/mail/outbox.ts";
import type { InviteNeeds } from "./invites.ts";
import { createInvite, listInvites, previewInvite, redeemInvite, withdrawInvite } from "./invites.ts";
import { leaveTeam, listMembers, setRole } from "./members.ts";
import { createTeam, mayCreateTeams } from "./teams.ts";

export function teamRoutes(
  needs: InviteNeeds & CallerNeeds & OutboxNeeds & { settings: Pick<Settings, "teamCreation"> },
): Route[] {
  const { database, now } = needs;
  const forAdmins = teamRoute(needs, "admin");
  const forViewers = teamRoute(needs, "viewer");
  return [
    accountRoute(needs)({
      method: "POST",
      path: "/teams",
      summary: "Make a team, owned by the caller",
      body: teamInput,
      result: teamSummary,
      async handle({ caller, body }) {
        if (!(await mayCreateTeams(database.sql, needs.settings, caller.userId))) {
          throw forbidden("Only people whom the server's operator allows can create teams.");
        }
        return database.sql.transaction().execute((sql) => createTeam(sql, caller.userId, body.name, now()));
      },
    }),
    forViewers({
      method: "GET",
      path: "/teams/:teamId/members",
      summary: "The team's members",
      result: memberSummary.array(),
      handle: ({ member }) => listMembers(needs.database.sql, member.teamId),
    }),
    forAdmins({
      method: "PATCH",
      path: "/teams/:teamId/members/:userId",
      summary: "Change a member's role",
      body: roleInput,
      result: done,
      async handle({ member, param, body }) {
        await setRole(needs, member, param("userId"), body.role);
        return DONE;
      },
    }),
    forViewers({
      method: "DELETE",
      path: "/teams/:teamId/members/:userId",
      summary: "Leave the team or, as an admin, remove a member",
      result: done,
      async handle({ member, param }) {
        await setRole(needs, member, param("userId"), null);
        return DONE;
      },
    }),
    accountRoute(needs)({
      method: "DELETE",
      path: "/account/teams/:teamId",
      summary: "Leave a team, even one that is disabled",
      result: done,
      async handle({ caller, param }) {
        await leaveTeam(needs, caller, param("teamId"));
        return DONE;
      },
    }),
    forAdmins({
      method: "POST",
      path: "/teams/:teamId/invites",
      summary: "Make an invite that works once, for seven days",
      body: inviteInput,
      result: createdInvite,
      handle: ({ member, body }) => createInvite(needs, refuseScripts(member), body),
    }),
    forAdmins({
      method: "GET",
      path: "/teams/:teamId/invites",
      summary: "The open invites",
      result: inviteSummary.array(),
      handle: ({ member }) => listInvites(needs, member.teamId),
    }),
    forAdmins({
      method: "DELETE",
      path: "/teams/:teamId/invites/:inviteId",
      summary: "Withdraw an invite",
      result: done,
      async handle({ member, param }) {
        await withdrawInvite(needs, refuseScripts(member), param("inviteId"));
        return DONE;
      },
    }),
    publicRoute({
      method: "GET",
      path: "/invites/:invite",
      summary: "The team and role that an invite offers",
      result: invitePreview,
      handle: ({ param }) => previewInvite(needs, param("invite")),
    }),
    accountRoute(needs)({
      method: "POST",
      path: "/invites/:invite/accept",
      summary: "Join a team with an existing account",
      result: teamSummary,
      handle: ({ caller, param }) =>
        database.sql.transaction().execute((sql) => redeemInvite(sql, param("invite"), caller.userId, now())),
    }),
  ];
}
