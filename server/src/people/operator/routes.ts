import { accountChanges, serverAccount, serverTeam, teamChanges } from "@reelpass/shared/administration";
import { done } from "@reelpass/shared/api";
import { forbidden } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { refuseScripts, requireCaller } from "../../platform/http/guards/account-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE, guardedBy } from "../../platform/http/route.ts";
import { deleteAccount } from "../accounts/delete-account.ts";
import { readUser } from "../accounts/describe-account.ts";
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
    forOperators({
      method: "GET",
      path: "/admin/accounts",
      summary: "Every account",
      result: serverAccount.array(),
      handle: () => listAccounts(sql),
    }),
    forOperators({
      method: "PATCH",
      path: "/admin/accounts/:userId",
      summary: "Disable an account, or let it create teams or run the server",
      body: accountChanges,
      result: done,
      async handle({ caller, param, body }) {
        if (param("userId") === caller.userId && (body.disabled || body.isOperator === false)) {
          throw forbidden("That would lock you out. Another operator, or the command line, can do it.");
        }
        await changeAccount(needs, param("userId"), body);
        return DONE;
      },
    }),
    forOperators({
      method: "DELETE",
      path: "/admin/accounts/:userId",
      summary: "Delete an account",
      result: done,
      async handle({ caller, param }) {
        await requireRow(sql, "users", param("userId"));
        await deleteAccount(needs, param("userId"), caller);
        return DONE;
      },
    }),
    forOperators({
      method: "GET",
      path: "/admin/teams",
      summary: "Every team",
      result: serverTeam.array(),
      handle: () => listServerTeams(sql),
    }),
    forOperators({
      method: "PATCH",
      path: "/admin/teams/:teamId",
      summary: "Disable a team, set its quota, or give it an owner if it has none",
      body: teamChanges,
      result: done,
      async handle({ caller, param, body }) {
        await changeServerTeam(needs, caller, param("teamId"), body);
        return DONE;
      },
    }),
    forOperators({
      method: "DELETE",
      path: "/admin/teams/:teamId",
      summary: "Delete a team, with its files",
      result: done,
      async handle({ param }) {
        await requireRow(sql, "teams", param("teamId"));
        await deleteTeam(needs, param("teamId"));
        return DONE;
      },
    }),
  ];
}
