import type { Sql, Tables } from "../../platform/db/tables.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";

type VerdictRow = Tables["verdicts"];

/**
 * Whether the verdict is this guest's. Rows from earlier releases name their guest only in their id: the
 * guest's hash, alone or hashed with the video's id.
 */
export function isGivenBy(guestHash: string, row: VerdictRow): boolean {
  return row.guestHash === null
    ? row.id === guestHash || row.id === hashToken(`${guestHash} ${row.videoId}`)
    : row.guestHash === guestHash;
}

export function readVerdicts(sql: Sql, linkId: string, videoId: string): Promise<VerdictRow[]> {
  return sql
    .selectFrom("verdicts")
    .selectAll()
    .where("videoId", "=", videoId)
    .where("linkId", "=", linkId)
    .execute();
}

/**
 * Finds a guest's verdict on a version. After a merge they may also have withdrawn rows, so a standing
 * verdict is preferred.
 */
export function verdictOf(guestHash: string, rows: VerdictRow[]): VerdictRow | undefined {
  const own = rows.filter((row) => isGivenBy(guestHash, row));
  return own.find(({ verdict }) => verdict) ?? own[0];
}
