import { Readable } from "node:stream";
import { readTeam } from "../../platform/db/read-rows.ts";
import { type CallerNeeds, refuseScripts } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { auditAsCsv, readAuditPage } from "./audit-log.ts";
import { deleteTeam } from "./delete-team.ts";
import { setRetention } from "./retention.ts";
import { createScriptToken, listScriptTokens, revokeScriptToken } from "./script-tokens.ts";

export function teamAdminRoutes(needs: CallerNeeds): Route[] {
  const { sql } = needs.database;
  const forAdmins = teamRoute(needs, "admin");
  const forViewers = teamRoute(needs, "viewer");
  const forOwners = teamRoute(needs, "owner");
  return [
    forViewers("POST /teams/:teamId/tokens", ({ member, body }) =>
      createScriptToken(needs, refuseScripts(member), body),
    ),
    forViewers("GET /teams/:teamId/tokens", ({ member }) => listScriptTokens(sql, refuseScripts(member))),
    forViewers("DELETE /teams/:teamId/tokens/:tokenId", ({ member, tokenId }) =>
      revokeScriptToken(needs, refuseScripts(member), tokenId),
    ),
    forAdmins("GET /teams/:teamId/audit", ({ member, query }) =>
      readAuditPage(sql, member.teamId, query.cursor),
    ),
    forAdmins("GET /teams/:teamId/audit/export", async ({ member, reply }) => {
      reply
        .type("text/csv; charset=utf-8")
        .header("content-disposition", 'attachment; filename="audit-log.csv"');
      return Readable.from(auditAsCsv(sql, member.teamId));
    }),
    forViewers("GET /teams/:teamId/retention", async ({ member }) => ({
      days: (await readTeam(sql, member.teamId)).retentionDays,
    })),
    forAdmins("PUT /teams/:teamId/retention", ({ member, body }) => setRetention(needs, member, body.days)),
    forOwners("DELETE /teams/:teamId", ({ member }) => deleteTeam(needs, member.teamId)),
  ];
}
