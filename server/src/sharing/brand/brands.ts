// A team's name, logo and colour, for its share pages and mail. A team that has set none shows none.

import { type Brand, LOGO_TYPES } from "@reelpass/shared/brand";
import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { API_PREFIX } from "@reelpass/shared/paths";
import { routePath } from "@reelpass/shared/routes/route-path";
import { imageMeta } from "image-meta";
import type { Database } from "../../platform/db/database.ts";
import type { Param } from "../../platform/db/prepared.ts";
import { readTeam } from "../../platform/db/read-rows.ts";
import type { Sql, Tables } from "../../platform/db/tables.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import type { MailBrand } from "../../platform/mail/mail-content.ts";

export interface BrandNeeds {
  database: Database;
  publicUrl(): string;
}

const brandOfTeam = (sql: Sql, teamId: Param<string>) =>
  sql.selectFrom("brands").select(["name", "accent", "logoId"]).where("teamId", "=", teamId);

export async function findBrand({ database, publicUrl }: BrandNeeds, teamId: string): Promise<Brand | null> {
  const row = await database.lookUp(brandOfTeam, teamId);
  return row
    ? {
        name: row.name,
        accent: row.accent,
        logoUrl:
          row.logoId && publicUrl() + API_PREFIX + routePath("GET /logos/:logoId", { logoId: row.logoId }),
      }
    : null;
}

export async function findMailBrand(sql: Sql, teamId: string | null): Promise<MailBrand | undefined> {
  const row = await sql
    .selectFrom("brands")
    .selectAll()
    .where("teamId", "=", teamId ?? "")
    .executeTakeFirst();
  const { logo: content, logoType: type } = row ?? {};
  return row && { name: row.name, accent: row.accent, logo: content && type ? { content, type } : undefined };
}

/** Sets these columns of the team's brand. A team that has none gets one, by default under its own name. */
export async function storeBrand(
  sql: Sql,
  teamId: string,
  columns: Partial<Tables["brands"]>,
): Promise<void> {
  const { name } = await readTeam(sql, teamId);
  await sql
    .insertInto("brands")
    .values({ teamId, name, ...columns })
    .onConflict((conflict) => conflict.column("teamId").doUpdateSet(columns))
    .execute();
}

/** Returns an image's type and size, or undefined if the bytes are not an image. */
export function measureImage(bytes: Uint8Array) {
  try {
    return imageMeta(bytes);
  } catch {
    // It throws on any format that it does not know, and on a header that is cut short.
    return undefined;
  }
}

/** Validates an uploaded logo, and returns the brand's columns for it. */
export function logoColumns(logo: Buffer) {
  const { type = "", width = 0, height = 0 } = measureImage(logo) ?? {};
  const logoType = LOGO_TYPES[type];
  if (!logoType || !width || !height) {
    throw new ApiError(
      415,
      "notAnImage",
      "A logo must be a PNG, JPEG or WebP image. SVG is refused, as it can carry script.",
    );
  }
  if (Math.max(width, height) > LIMITS.logoPixels) {
    throw new ApiError(413, "tooLarge", `A logo can be at most ${LIMITS.logoPixels} pixels wide and high.`);
  }
  return { logo, logoType, logoId: newId() };
}
