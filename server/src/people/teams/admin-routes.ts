import { Readable } from "node:stream";
import {
  auditPage,
  createdScriptToken,
  retention,
  scriptToken,
  scriptTokenInput,
} from "@reelpass/shared/administration";
import { done } from "@reelpass/shared/api";
import { textField } from "@reelpass/shared/fields";
import { z } from "zod";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { refuseScripts } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE } from "../../platform/http/route.ts";
import { auditAsCsv, readAuditPage } from "./audit-log.ts";
import { deleteTeam } from "./delete-team.ts";
import { setRetention } from "./retention.ts";
import { createScriptToken, listScriptTokens, revokeScriptToken } from "./script-tokens.ts";

export function teamAdminRoutes(needs: CallerNeeds): Route[] {
  const { sql } = needs.database;
  const forAdmins = teamRoute(needs, "admin");
  const forViewers = teamRoute(needs, "viewer");
  return [
    forViewers({
      method: "POST",
      path: "/teams/:teamId/tokens",
      summary: "Make a token for scripts, with at most one's own role",
      body: scriptTokenInput,
      result: createdScriptToken,
      handle: ({ member, body }) => createScriptToken(needs, refuseScripts(member), body),
    }),
    forViewers({
      method: "GET",
      path: "/teams/:teamId/tokens",
      summary: "One's own tokens for scripts or, as an admin, all",
      result: scriptToken.array(),
      handle: ({ member }) => listScriptTokens(sql, refuseScripts(member)),
    }),
    forViewers({
      method: "DELETE",
      path: "/teams/:teamId/tokens/:tokenId",
      summary: "Revoke one",
      result: done,
      async handle({ member, param }) {
        await revokeScriptToken(needs, refuseScripts(member), param("tokenId"));
        return DONE;
      },
    }),
    forAdmins({
      method: "GET",
      path: "/teams/:teamId/audit",
      summary: "Who made, changed or removed a link, a member or a webhook, newest first",
      query: z.object({ cursor: textField(0, 100).optional() }),
      result: auditPage,
      handle: ({ member, query }) => readAuditPage(sql, member.teamId, query.cursor),
    }),
    forAdmins({
      method: "GET",
      path: "/teams/:teamId/audit/export",
      summary: "The whole audit log, as CSV",
      async handle({ member, reply }) {
        reply
          .type("text/csv; charset=utf-8")
          .header("content-disposition", 'attachment; filename="audit-log.csv"');
        return Readable.from(auditAsCsv(sql, member.teamId));
      },
    }),
    forViewers({
      method: "GET",
      path: "/teams/:teamId/retention",
      summary: "How many days after its last link closes a video is removed",
      result: retention,
      handle: ({ member }) =>
        sql
          .selectFrom("teams")
          .select("retentionDays as days")
          .where("id", "=", member.teamId)
          .executeTakeFirstOrThrow(),
    }),
    forAdmins({
      method: "PUT",
      path: "/teams/:teamId/retention",
      summary: "Set that or, with null, keep videos",
      body: retention,
      result: done,
      async handle({ member, body }) {
        await setRetention(needs, member, body.days);
        return DONE;
      },
    }),
    teamRoute(
      needs,
      "owner",
    )({
      method: "DELETE",
      path: "/teams/:teamId",
      summary: "Delete the team, with all its videos, links and comments",
      result: done,
      async handle({ member }) {
        await deleteTeam(needs, member.teamId);
        return DONE;
      },
    }),
  ];
}
