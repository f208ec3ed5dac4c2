import type { AuditPage } from "@reelpass/shared/administration";
import { toCsv } from "@reelpass/shared/csv";
import type { Sql } from "../../platform/db/tables.ts";

const PAGE_SIZE = 100;

/** Reads a page, newest first. Names and titles are the current ones, so a deleted link shows only its token's start. */
export async function readAuditPage(
  sql: Sql,
  teamId: string,
  cursor: string | undefined,
  size = PAGE_SIZE,
): Promise<AuditPage> {
  const rows = await sql
    .selectFrom("audit")
    .leftJoin("users as actor", "actor.id", "audit.actorId")
    .leftJoin("users as person", "person.id", "audit.subjectId")
    .leftJoin("links", (join) =>
      join.onRef("links.id", "=", "audit.subjectId").onRef("links.teamId", "=", "audit.teamId"),
    )
    .leftJoin("videos", (join) =>
      join.onRef("videos.id", "=", "links.videoId").onRef("videos.teamId", "=", "audit.teamId"),
    )
    .leftJoin("collections", (join) =>
      join
        .onRef("collections.id", "=", "links.collectionId")
        .onRef("collections.teamId", "=", "audit.teamId"),
    )
    .select([
      "audit.id",
      "at",
      "action",
      "actorId",
      "via",
      "subjectId",
      "detail",
      "actor.name as actorName",
      "person.name as personName",
    ])
    .select(["links.token", "links.label", "videos.title", "collections.title as collectionTitle"])
    .where("audit.teamId", "=", teamId)
    .$if(Boolean(cursor), (query) => query.where("audit.id", "<", cursor ?? ""))
    .orderBy("audit.id", "desc")
    .limit(size)
    .execute();
  const entries = rows.map(({ at, action, actorId, actorName, via, subjectId, detail, ...named }) => {
    const title = named.title || named.collectionTitle;
    const link = `${named.label || named.token?.slice(0, 6) || ""}${title ? ` to “${title}”` : ""}`;
    const subject =
      { link, member: named.personName, password: named.personName }[action.split(".")[0] ?? ""] ?? "";
    return {
      at,
      action,
      actorId,
      actorName: actorName && via ? `${actorName}, with the token ${via}` : (actorName ?? via ?? ""),
      subjectId,
      subject,
      detail,
    };
  });
  return { entries, nextCursor: rows[size - 1]?.id ?? null };
}

/** Streams the audit log as CSV, a page at a time, since years of it may not fit in memory. */
export async function* auditAsCsv(sql: Sql, teamId: string): AsyncGenerator<string> {
  yield toCsv([["Time", "Who", "Action", "What", "Detail", "Account id", "Subject id"]]);
  for (let cursor: string | null = ""; cursor !== null; ) {
    const { entries, nextCursor }: AuditPage = await readAuditPage(sql, teamId, cursor, 1000);
    const rows = entries.map((entry) => [
      new Date(entry.at).toISOString(),
      entry.actorName,
      entry.action,
      entry.subject,
      entry.detail,
      entry.actorId,
      entry.subjectId,
    ]);
    // Only the file's start has a byte order mark.
    yield toCsv(rows).slice(1);
    cursor = nextCursor;
  }
}
