import { done } from "@reelpass/shared/api";
import { brand, brandInput } from "@reelpass/shared/brand";
import { LIMITS } from "@reelpass/shared/limits";
import { notFound } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { readFileBody } from "../../platform/http/read-file-body.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE, publicRoute } from "../../platform/http/route.ts";
import { findOpenLink } from "../access/open-links.ts";
import type { BrandNeeds } from "./brands.ts";
import { findBrand, LOGO_TYPES, storeBrand, storeLogo } from "./brands.ts";

export function brandRoutes(needs: BrandNeeds & CallerNeeds): Route[] {
  const { sql } = needs.database;
  const forAdmins = teamRoute(needs, "admin");
  const result = brand.nullable();
  return [
    teamRoute(
      needs,
      "viewer",
    )({
      method: "GET",
      path: "/teams/:teamId/brand",
      summary: "The name, logo and colour on the team's share pages and mail",
      result,
      handle: ({ member }) => findBrand(needs, member.teamId),
    }),
    forAdmins({
      method: "PUT",
      path: "/teams/:teamId/brand",
      summary: "Set the name and colour",
      body: brandInput,
      result,
      async handle({ member, body }) {
        await storeBrand(sql, member.teamId, body);
        return findBrand(needs, member.teamId);
      },
    }),
    forAdmins({
      method: "DELETE",
      path: "/teams/:teamId/brand",
      summary: "Go back to plain pages, with no name, logo or colour",
      result: done,
      async handle({ member }) {
        await sql.deleteFrom("brands").where("teamId", "=", member.teamId).execute();
        return DONE;
      },
    }),
    forAdmins({
      method: "PUT",
      path: "/teams/:teamId/brand/logo",
      summary: "Set the logo",
      fileTypes: Object.values(LOGO_TYPES),
      result,
      async handle({ member, request }) {
        await storeLogo(sql, member.teamId, await readFileBody(request, LIMITS.logoBytes));
        return findBrand(needs, member.teamId);
      },
    }),
    forAdmins({
      method: "DELETE",
      path: "/teams/:teamId/brand/logo",
      summary: "Remove the logo",
      result: done,
      async handle({ member }) {
        await sql
          .updateTable("brands")
          .set({ logo: null, logoId: null, logoType: null })
          .where("teamId", "=", member.teamId)
          .execute();
        return DONE;
      },
    }),
    publicRoute({
      method: "GET",
      path: "/logos/:logoId",
      summary: "A team's logo",
      async handle({ param, reply }) {
        const row = await sql
          .selectFrom("brands")
          .select(["logo", "logoType"])
          .where("logoId", "=", param("logoId"))
          .executeTakeFirst();
        if (!row?.logo || !row.logoType) {
          throw notFound("logo");
        }
        reply.type(row.logoType).header("cache-control", "public, max-age=86400");
        return Buffer.from(row.logo);
      },
    }),
    publicRoute({
      method: "GET",
      path: "/share/:token/brand",
      summary: "How the link's page looks",
      result,
      async handle({ param }) {
        const link = await findOpenLink(needs, param("token"));
        return link ? findBrand(needs, link.teamId) : null;
      },
    }),
  ];
}
