// A backup is a folder: a SQLite copy of the database, whatever engine it came from, the media
// files under their keys, and a manifest that is written last to say that the rest is whole.

import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { sql as raw } from "kysely";
import { ignoreNotFound } from "../../platform/config/ignore-not-found.ts";
import { OperatorError } from "../../platform/config/operator-error.ts";
import type { Sql, Tables } from "../../platform/db/tables.ts";

const BACKUP_VERSION = 1;
const PAGE_ROWS = 500;

/**
 * Each table's key, with tables after those that they refer to. The type makes a new table an error here.
 * Triggers fill `segmentBytes` as the files are copied.
 */
const TABLE_KEYS: Record<Exclude<keyof Tables, "segmentBytes">, string[]> = {
  serverValues: ["name"],
  users: ["id"],
  devices: ["id"],
  teams: ["id"],
  members: ["teamId", "userId"],
  invites: ["id"],
  downloadTickets: ["tokenHash"],
  teamUpdates: ["teamId", "seq"],
  facts: ["teamId", "kind", "id"],
  videos: ["id"],
  collections: ["id"],
  projects: ["id"],
  placements: ["teamId", "stackId"],
  files: ["key"],
  links: ["id"],
  receivedFiles: ["id"],
  jobs: ["id"],
  events: ["teamId", "seq"],
  grants: ["tokenHash"],
  comments: ["id"],
  commentChanges: ["commentId", "audienceId"],
  attachments: ["id"],
  commentAttachments: ["commentId", "attachmentId"],
  cutMaps: ["id"],
  openedVersions: ["linkId", "videoId"],
  threadSeries: ["videoId", "linkId"],
  verdicts: ["id"],
  viewers: ["id"],
  provenBrowsers: ["browserHash", "viewerId"],
  endedGrants: ["tokenHash"],
  watched: ["viewerId", "videoId"],
  mails: ["id"],
  codes: ["id"],
  passwordResets: ["tokenHash"],
  subscribers: ["id"],
  digests: ["id"],
  webhooks: ["id"],
  deliveries: ["id"],
  brands: ["teamId"],
  identities: ["issuer", "subject"],
  signIns: ["state"],
  audit: ["teamId", "id"],
};

export const mediaFolderOf = (backup: string) => join(backup, "media");

export function writeManifest(backup: string): Promise<void> {
  const manifest = {
    format: "reelpass-backup",
    version: BACKUP_VERSION,
    createdAt: new Date().toISOString(),
  };
  return writeFile(join(backup, "manifest.json"), `${JSON.stringify(manifest, null, 2)}\n`, { flush: true });
}

export async function checkManifest(backup: string): Promise<void> {
  const text = await ignoreNotFound(readFile(join(backup, "manifest.json"), "utf8"));
  let manifest: { format?: string; version: number } | undefined;
  try {
    // Some editors put a byte order mark first.
    manifest = JSON.parse(text?.trim() ?? "");
  } catch {
    // Reported just below.
  }
  if (manifest?.format !== "reelpass-backup" || !Number.isInteger(manifest.version)) {
    throw new OperatorError(
      `${backup} is not a finished Reelpass backup: its manifest.json is missing or unreadable.`,
    );
  }
  if (manifest.version > BACKUP_VERSION) {
    throw new OperatorError("The backup was made by a newer version of Reelpass. Upgrade to restore it.");
  }
}

export async function copyTables(from: Sql, to: Sql): Promise<void> {
  for (const [table, key] of Object.entries(TABLE_KEYS)) {
    const columns = raw.join(key.map((column) => raw.ref(column)));
    // Their rows can be large.
    const limit = table === "teamUpdates" || table === "brands" ? 20 : PAGE_ROWS;
    let last: Record<string, unknown> | undefined;
    do {
      const after = last
        ? raw`where (${columns}) > (${raw.join(key.map((column) => last?.[column]))})`
        : raw``;
      const { rows } = await raw<
        Record<string, unknown>
      >`select * from ${raw.table(table)} ${after} order by ${columns} limit ${limit}`.execute(from);
      if (rows.length > 0) {
        await to
          .insertInto(table as keyof Tables)
          .values(rows as never)
          .execute();
      }
      last = rows[limit - 1];
    } while (last);
  }
}
