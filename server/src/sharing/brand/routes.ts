import { LIMITS } from "@reelpass/shared/limits";
import { notFound } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { readFileBody } from "../../platform/http/read-file-body.ts";
import { publicRoute, type Route } from "../../platform/http/route.ts";
import { findOpenLink } from "../access/open-links.ts";
import { type BrandNeeds, findBrand, logoColumns, storeBrand } from "./brands.ts";

export function brandRoutes(needs: BrandNeeds & CallerNeeds): Route[] {
  const { sql } = needs.database;
  const forAdmins = teamRoute(needs, "admin");
  const forViewers = teamRoute(needs, "viewer");
  return [
    forViewers("GET /teams/:teamId/brand", ({ member }) => findBrand(needs, member.teamId)),
    forAdmins("PUT /teams/:teamId/brand", async ({ member, body }) => {
      await storeBrand(sql, member.teamId, body);
      return findBrand(needs, member.teamId);
    }),
    forAdmins("DELETE /teams/:teamId/brand", ({ member }) =>
      sql.deleteFrom("brands").where("teamId", "=", member.teamId).execute(),
    ),
    forAdmins("PUT /teams/:teamId/brand/logo", async ({ member, request }) => {
      await storeBrand(sql, member.teamId, logoColumns(await readFileBody(request, LIMITS.logoBytes)));
      return findBrand(needs, member.teamId);
    }),
    forAdmins("DELETE /teams/:teamId/brand/logo", ({ member }) =>
      sql
        .updateTable("brands")
        .set({ logo: null, logoId: null, logoType: null })
        .where("teamId", "=", member.teamId)
        .execute(),
    ),
    publicRoute("GET /logos/:logoId", async ({ logoId, reply }) => {
      const row = await sql
        .selectFrom("brands")
        .select(["logo", "logoType"])
        .where("logoId", "=", logoId)
        .executeTakeFirst();
      if (!row?.logo || !row.logoType) {
        throw notFound("logo");
      }
      reply.type(row.logoType).header("cache-control", "public, max-age=86400");
      return Buffer.from(row.logo);
    }),
    publicRoute("GET /share/:token/brand", async ({ token }) => {
      const link = await findOpenLink(needs, token);
      return link ? findBrand(needs, link.teamId) : null;
    }),
  ];
}
