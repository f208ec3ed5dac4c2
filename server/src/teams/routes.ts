import { roleInput, teamInput } from "@reelpass/shared/account-input";
import {
  createdInvite,
  done,
  invitePreview,
  inviteSummary,
  memberSummary,
  teamSummary,
} from "@reelpass/shared/api";
import { accountRoute } from "../accounts/devices.ts";
import { DONE, publicRoute } from "../http/route.ts";
import { createInvite, listInvites, previewInvite, redeemInvite, withdrawInvite } from "./invites.ts";
import { listMembers, setRole } from "./members.ts";
import { teamRoute } from "./team-route.ts";
import { createTeam } from "./teams.ts";

export const teamRoutes = [
  accountRoute({
    method: "POST",
    path: "/teams",
    summary: "Make a team, owned by the caller",
    body: teamInput,
    result: teamSummary,
    handle: ({ services: { database, now }, caller, body }) =>
      database.sql.transaction().execute((sql) => createTeam(sql, caller.userId, body.name, now())),
  }),
  teamRoute("viewer")({
    method: "GET",
    path: "/teams/:teamId/members",
    summary: "The team's members",
    result: memberSummary.array(),
    handle: ({ services, member }) => listMembers(services.database.sql, member.teamId),
  }),
  teamRoute("admin")({
    method: "PATCH",
    path: "/teams/:teamId/members/:userId",
    summary: "Change a member's role",
    body: roleInput,
    result: done,
    async handle({ services, member, param, body }) {
      await setRole(services, member, param("userId"), body.role);
      return DONE;
    },
  }),
  teamRoute("viewer")({
    method: "DELETE",
    path: "/teams/:teamId/members/:userId",
    summary: "Leave the team or, as an admin, remove a member",
    result: done,
    async handle({ services, member, param }) {
      await setRole(services, member, param("userId"), null);
      return DONE;
    },
  }),
  teamRoute("admin")({
    method: "POST",
    path: "/teams/:teamId/invites",
    summary: "Make an invite that works once, for seven days",
    body: roleInput,
    result: createdInvite,
    handle: ({ services, member, body }) => createInvite(services, member, body.role),
  }),
  teamRoute("admin")({
    method: "GET",
    path: "/teams/:teamId/invites",
    summary: "The open invites",
    result: inviteSummary.array(),
    handle: ({ services, member }) => listInvites(services, member.teamId),
  }),
  teamRoute("admin")({
    method: "DELETE",
    path: "/teams/:teamId/invites/:inviteId",
    summary: "Withdraw an invite",
    result: done,
    async handle({ services, member, param }) {
      await withdrawInvite(services, member, param("inviteId"));
      return DONE;
    },
  }),
  publicRoute({
    method: "GET",
    path: "/invites/:invite",
    summary: "The team and role that an invite offers",
    result: invitePreview,
    handle: ({ services, param }) => previewInvite(services, param("invite")),
  }),
  accountRoute({
    method: "POST",
    path: "/invites/:invite/accept",
    summary: "Join a team with an existing account",
    result: teamSummary,
    handle: ({ services: { database, now }, caller, param }) =>
      database.sql.transaction().execute((sql) => redeemInvite(sql, param("invite"), caller.userId, now())),
  }),
];
