// Which of a link's videos its guests may download. `downloadNeedsApproval` only narrows `allowDownload`, so a program
// that knows the switch alone can turn downloads off and on, and cannot lift the condition.

import { sql as raw } from "kysely";
import type { Database } from "../../platform/db/database.ts";
import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { ApiError, forbidden } from "../../platform/http/api-error.ts";
import type { Grant } from "./grant-route.ts";

type Terms = Pick<Grant, "linkId" | "allowDownload" | "downloadNeedsApproval">;

const approvalsThrough = (sql: Sql, linkId: Param<string>) =>
  sql
    .selectFrom("verdicts")
    .select("videoId")
    .where("linkId", "=", linkId)
    .where("verdict", "=", raw.lit("approved"));

const approvalOf = (sql: Sql, linkId: Param<string>, videoId: Param<string>) =>
  approvalsThrough(sql, linkId).where("videoId", "=", videoId).limit(raw.lit(1));

export async function mayDownload(database: Database, link: Terms, videoId: string): Promise<boolean> {
  return Boolean(
    link.allowDownload &&
      (!link.downloadNeedsApproval || (await database.lookUp(approvalOf, link.linkId, videoId))),
  );
}

/** Does what `mayDownload` does for many videos, on a link that allows downloads. */
export async function withoutUnapproved<Item extends { id: string }>(
  sql: Sql,
  link: Terms,
  videos: Item[],
): Promise<Item[]> {
  if (!link.downloadNeedsApproval) {
    return videos;
  }
  const approved = new Set(
    (await runPrepared(sql, approvalsThrough, link.linkId)).map(({ videoId }) => videoId),
  );
  return videos.filter(({ id }) => approved.has(id));
}

export function downloadRefusal(link: Terms): ApiError {
  return link.allowDownload
    ? new ApiError(
        403,
        "needsApproval",
        "A version can be downloaded once someone with this link has approved it.",
      )
    : forbidden("Downloads are off for this link.");
}
