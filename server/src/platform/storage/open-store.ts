import { join } from "node:path";
import type { Logger } from "pino";
import type { Settings } from "../config/settings.ts";
import type { Database } from "../db/database.ts";
import { openDiskStore } from "./disk-store.ts";
import type { MediaStore } from "./store.ts";

export async function openMediaStore(
  settings: Settings,
  { sql }: Database,
  log?: Logger,
): Promise<MediaStore> {
  const { media = join(settings.data, "media") } = settings;
  if (media.startsWith("s3://")) {
    return (await import("./s3-store.ts")).openS3Store(media.slice("s3://".length), settings, log);
  }
  const anyFile = sql.selectFrom("files").select("key").where("state", "=", "stored").limit(1);
  const anyReceived = sql.selectFrom("receivedFiles").select("key").where("state", "=", "waiting").limit(1);
  return openDiskStore(
    media,
    async () => ((await anyFile.executeTakeFirst()) ?? (await anyReceived.executeTakeFirst())) !== undefined,
  );
}
