// Captions are files, and have no index. Each request scans a bounded run of them, and says where it stopped.

import { CAPTION_CURSOR, type CaptionMatch } from "@reelpass/shared/routes/comments";
import type { ParsedOf } from "@reelpass/shared/routes/table";
import { hasWords, searchWords } from "@reelpass/shared/search";
import { sql as raw } from "kysely";
import { IS_LISTED } from "../../media/catalog/stacks.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { CueReader, SearchableCue } from "./cue-reader.ts";

/** A page ends at whichever of these it reaches first. */
export const PAGE_BUDGET = { files: 200, bytes: 4_000_000, matches: 20 };
const MATCHES_PER_FILE = 5;
const READ_AT_ONCE = 8;

/** Finds cues that hold every word, alone or with the next cue, since a sentence often runs over two. */
function findInCues(cues: SearchableCue[], words: string[]) {
  const found: { start: number; text: string }[] = [];
  for (let index = 0; index < cues.length && found.length < MATCHES_PER_FILE; index++) {
    const [cue, next] = [cues[index], cues[index + 1]];
    if (!cue || !words.some((word) => cue.searchable.includes(word))) {
      continue;
    }
    if (hasWords(cue.searchable, words)) {
      found.push({ start: cue.start, text: cue.text });
    } else if (
      next &&
      !hasWords(next.searchable, words) &&
      hasWords(`${cue.searchable} ${next.searchable}`, words)
    ) {
      found.push({ start: cue.start, text: `${cue.text}\n${next.text}` });
    }
  }
  return found;
}

/** Lists the caption files of the team's videos that are not in the trash, newest video first. */
function listCaptionFiles(sql: Sql, teamId: string, cursor: string) {
  const [, time = Number.MAX_SAFE_INTEGER, lastKey = ""] = CAPTION_CURSOR.exec(cursor) ?? [];
  return (
    sql
      .selectFrom("videos")
      .innerJoin("files", "files.videoId", "videos.id")
      .select(["files.key", "files.size", "files.videoId", "files.name as language", "videos.createdAt"])
      .where("videos.teamId", "=", teamId)
      .where(IS_LISTED)
      .where("files.kind", "=", "captions")
      .where("files.state", "=", "stored")
      // Matches the partial index by video. Without it, SQLite scans all the server's captions for each video.
      .where("files.state", "<>", raw.lit("dropped"))
      .where("videos.createdAt", "<=", Number(time))
      .where((row) => row("videos.createdAt", "<", Number(time)).or("files.key", "<", lastKey))
      .orderBy("videos.createdAt", "desc")
      .orderBy("files.key", "desc")
      .limit(PAGE_BUDGET.files + 1)
      .execute()
  );
}

export async function searchCaptions(
  { sql, teamId, readCues }: { sql: Sql; teamId: string; readCues: CueReader },
  { q, cursor = "" }: ParsedOf<"GET /teams/:teamId/captions", "query">,
): Promise<{ matches: CaptionMatch[]; nextCursor: string | null }> {
  const words = searchWords(q);
  const listed = words.length > 0 ? await listCaptionFiles(sql, teamId, cursor) : [];
  let bytes = 0;
  const files = listed.slice(0, PAGE_BUDGET.files).filter(({ size }, index) => {
    bytes += size;
    return index === 0 || bytes <= PAGE_BUDGET.bytes;
  });

  const matches: CaptionMatch[] = [];
  let scanned = 0;
  while (scanned < files.length && matches.length < PAGE_BUDGET.matches) {
    const batch = files.slice(scanned, scanned + READ_AT_ONCE);
    const found = await Promise.all(
      batch.map(async ({ videoId, language, ...file }) =>
        findInCues(await readCues(file), words).map((cue) => ({ videoId, language, ...cue })),
      ),
    );
    matches.push(...found.flat());
    scanned += batch.length;
  }
  const last = scanned < listed.length ? listed[scanned - 1] : undefined;
  return { matches, nextCursor: last ? `${last.createdAt}.${last.key}` : null };
}
