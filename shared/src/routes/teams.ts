import * as z from "zod";
import { inviteInput, roleInput, teamInput } from "../account-input.ts";
import {
  accountChanges,
  auditPage,
  createdScriptToken,
  retention,
  scriptToken,
  scriptTokenInput,
  serverAccount,
  serverTeam,
  teamChanges,
} from "../administration.ts";
import { createdInvite, done, invitePreview, inviteSummary, memberSummary, teamSummary } from "../api.ts";
import { textField } from "../fields.ts";
import type { RouteTable } from "./route-spec.ts";

const openInvite = inviteSummary.extend({
  recipient: z.string().nullish().describe("Whom it is for: the name and the address that it was made with"),
});

export const TEAM_ROUTES = {
  "GET /admin/accounts": { summary: "List all accounts", result: serverAccount.array() },
  "PATCH /admin/accounts/:userId": {
    summary: "Disable or enable an account, or change its permissions",
    body: accountChanges,
    result: done,
  },
  "DELETE /admin/accounts/:userId": { summary: "Delete an account", result: done },
  "GET /admin/teams": { summary: "List all teams", result: serverTeam.array() },
  "PATCH /admin/teams/:teamId": {
    summary: "Disable a team, set its quota, or give it an owner if it has none",
    body: teamChanges,
    result: done,
  },
  "DELETE /admin/teams/:teamId": { summary: "Delete a team, with its files", result: done },
  "POST /teams/:teamId/tokens": {
    summary: "Create a script token with at most the caller's role",
    body: scriptTokenInput,
    result: createdScriptToken,
  },
  "GET /teams/:teamId/tokens": {
    summary: "List the caller's script tokens or, for an admin, all of the team's",
    result: scriptToken.array(),
  },
  "DELETE /teams/:teamId/tokens/:tokenId": { summary: "Revoke a script token", result: done },
  "GET /teams/:teamId/audit": {
    summary: "List the team's audit log, newest first",
    query: z.object({ cursor: textField(0, 100).optional() }),
    result: auditPage,
  },
  "GET /teams/:teamId/audit/export": { summary: "Export the whole audit log as CSV" },
  "GET /teams/:teamId/retention": {
    summary: "Get how many days a video is kept after its last link closes",
    result: retention,
  },
  "PUT /teams/:teamId/retention": {
    summary: "Set the retention period. Null keeps videos indefinitely",
    body: retention,
    result: done,
  },
  "DELETE /teams/:teamId": {
    summary: "Delete the team, with all its videos, links and comments",
    result: done,
  },
  "POST /teams": { summary: "Create a team owned by the caller", body: teamInput, result: teamSummary },
  "GET /teams/:teamId/members": { summary: "List the team's members", result: memberSummary.array() },
  "PATCH /teams/:teamId/members/:userId": {
    summary: "Change a member's role",
    body: roleInput,
    result: done,
  },
  "DELETE /teams/:teamId/members/:userId": {
    summary: "Leave the team or, as an admin, remove a member",
    result: done,
  },
  "DELETE /account/teams/:teamId": { summary: "Leave a team, even one that is disabled", result: done },
  "POST /teams/:teamId/invites": {
    summary: "Create a single-use invite that lasts seven days",
    body: inviteInput,
    result: createdInvite,
  },
  "GET /teams/:teamId/invites": { summary: "List the team's open invites", result: openInvite.array() },
  "DELETE /teams/:teamId/invites/:inviteId": { summary: "Withdraw an invite", result: done },
  "GET /invites/:invite": { summary: "Get the team and role that an invite offers", result: invitePreview },
  "POST /invites/:invite/accept": { summary: "Join a team with an existing account", result: teamSummary },
} satisfies RouteTable;
