import { readUser } from "../../platform/db/read-rows.ts";
import { forbidden } from "../../platform/http/api-error.ts";
import { type CallerNeeds, refuseScripts, requireCaller } from "../../platform/http/guards/account-route.ts";
import { guardedBy, type Route } from "../../platform/http/route.ts";
import { deleteAccount } from "../accounts/delete-account.ts";
import { deleteTeam } from "../teams/delete-team.ts";
import { changeAccount, changeServerTeam, listAccounts, listServerTeams, requireRow } from "./manage.ts";

export function operatorRoutes(needs: CallerNeeds): Route[] {
  const { sql } = needs.database;
  const forOperators = guardedBy("operator", async (call) => {
    const caller = refuseScripts(await requireCaller(needs, call));
    if (!(await readUser(sql, caller.userId)).isOperator) {
      throw forbidden("That is for whoever runs the server.");
    }
    return { caller };
  });
  return [
    forOperators("GET /admin/accounts", () => listAccounts(sql)),
    forOperators("PATCH /admin/accounts/:userId", async ({ caller, userId, body }) => {
      if (userId === caller.userId && (body.disabled || body.isOperator === false)) {
        throw forbidden("That would lock you out. Another operator, or the command line, can do it.");
      }
      await changeAccount(needs, userId, body);
    }),
    forOperators("DELETE /admin/accounts/:userId", async ({ caller, userId }) => {
      await requireRow(sql, "users", userId);
      await deleteAccount(needs, userId, caller);
    }),
    forOperators("GET /admin/teams", () => listServerTeams(sql)),
    forOperators("PATCH /admin/teams/:teamId", ({ caller, teamId, body }) =>
      changeServerTeam(needs, caller, teamId, body),
    ),
    forOperators("DELETE /admin/teams/:teamId", async ({ teamId }) => {
      await requireRow(sql, "teams", teamId);
      await deleteTeam(needs, teamId);
    }),
  ];
}
