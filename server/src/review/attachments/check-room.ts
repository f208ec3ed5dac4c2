import { formatBytes, formatCount } from "@reelpass/shared/format";
import { LIMITS } from "@reelpass/shared/limits";
import { storedAttachments } from "../../media/catalog/attached-files.ts";
import { fitsQuota, overQuota, quotaOf } from "../../media/catalog/quota.ts";
import type { Settings } from "../../platform/config/settings.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { ApiError, overLimit } from "../../platform/http/api-error.ts";

export interface Uploader {
  teamId: string;
  videoId: string;
  /** A member's id, or a guest's hash. */
  uploader: string;
  /** Null for a member. */
  linkId: string | null;
}

async function totalOf(sql: Sql, teamId: string, linkId: string | null) {
  const { bytes, count } = await storedAttachments(sql, teamId)
    .select(({ fn }) => [fn.sum("size").as("bytes"), fn.countAll().as("count")])
    .where("linkId", linkId ? "=" : "is", linkId)
    .executeTakeFirstOrThrow();
  return { bytes: Number(bytes), count: Number(count) };
}

/** Throws unless another file of this size fits in the team's quota and, for a guest, in their link's limits. */
export async function checkRoom(
  sql: Sql,
  settings: Pick<Settings, "teamQuota">,
  { teamId, linkId }: Uploader,
  size: number,
): Promise<void> {
  const quota = await quotaOf(sql, teamId, settings);
  if (!linkId) {
    if (!(await fitsQuota({ sql, teamId }, quota, size))) {
      throw overQuota("file", quota);
    }
    return;
  }
  const { bytes, count } = await totalOf(sql, teamId, linkId);
  if (bytes + size > LIMITS.attachmentBytesPerLink || count >= LIMITS.attachmentsPerLink) {
    const files = formatCount(LIMITS.attachmentsPerLink, "file");
    throw overLimit(
      `One link takes at most ${files}, and ${formatBytes(LIMITS.attachmentBytesPerLink)} in all.`,
    );
  }
  // Members' attachments are left out, or a guest could find a team-only file by trying sizes near the quota.
  const hidden = await totalOf(sql, teamId, null);
  if (!(await fitsQuota({ sql, teamId }, quota, size, hidden.bytes))) {
    throw new ApiError(413, "overQuota", "The sender has no room for more files.");
  }
}
