import { randomBytes } from "node:crypto";
import { statfs } from "node:fs/promises";
import { join } from "node:path";
import { Readable } from "node:stream";
import { formatBytes } from "@reelpass/shared/format";
import { newId } from "@reelpass/shared/ids";
import { Upload } from "@tus/server";
import { createLog } from "../../platform/config/create-log.ts";
import { ignoreNotFound } from "../../platform/config/ignore-not-found.ts";
import type { Settings } from "../../platform/config/settings.ts";
import type { Database } from "../../platform/db/database.ts";
import { newKey } from "../../platform/storage/keys.ts";
import { openMediaStore } from "../../platform/storage/open-store.ts";
import { type MediaStore, readBytes } from "../../platform/storage/store.ts";
import { causeOf, type Finding, failed, ok, skipped, warning } from "./finding.ts";

const NEARLY_FULL_BYTES = 1e9;

const isBucket = (media: string | undefined) => media?.startsWith("s3://");

export async function checkDisk({
  data,
  media = join(data, "media"),
  maxVideoSize,
}: Settings): Promise<Finding> {
  const disks = [];
  for (const folder of isBucket(media) ? [data] : [data, media]) {
    // The storage check reports a missing folder, and some network file systems report no size.
    const stats = await ignoreNotFound(statfs(folder));
    disks.push(...(stats?.blocks ? [{ folder, free: stats.bavail * stats.bsize }] : []));
  }
  const [tightest] = disks.sort((first, second) => first.free - second.free);
  if (!tightest) {
    return skipped("The free space is not known.");
  }
  const room = `${tightest.folder} has ${formatBytes(tightest.free)} free`;
  if (tightest.free < NEARLY_FULL_BYTES) {
    return failed(`${room}. Add space, or empty the teams' trash and lower --stream-cache.`);
  }
  return tightest.free < maxVideoSize
    ? warning(
        `${room}, and one video may be ${formatBytes(maxVideoSize)}. Add space, or lower --max-video-size.`,
      )
    : ok(`${room}.`);
}

/** Stores a small file as an upload is stored, reads part of it and removes it. The sweeper takes one that is left. */
async function roundTrip(media: MediaStore): Promise<void> {
  const [id, content] = [newKey(newId()), randomBytes(1000)];
  await media.checkPresent();
  try {
    const uploads = media.openUploads();
    await uploads.create(new Upload({ id, size: content.length, offset: 0 }));
    await uploads.write(Readable.from([content]), id, 0);
    if (!(await readBytes(media, id, 100, 199)).equals(content.subarray(100, 200))) {
      throw new Error("a file came back changed");
    }
  } finally {
    await media.remove(id);
  }
}

export async function checkStorage(settings: Settings, database: Database): Promise<Finding> {
  const warnings: string[] = [];
  const log = createLog({ logLevel: "warn" }, { write: (line) => warnings.push(JSON.parse(line).msg) });
  try {
    const media = await openMediaStore(settings, database, log);
    await roundTrip(media);
    return warnings.length > 0
      ? warning(warnings.map((text) => `The server ${text}.`).join(" "))
      : ok(`A file was stored in ${media.location}, read and removed.`);
  } catch (error) {
    const advice = isBucket(settings.media)
      ? "Check --media, --s3-endpoint, --s3-region, the AWS keys and what they are allowed to do."
      : "Check --media, that its disk is mounted, and that the server's user may write there.";
    return failed(`A file could not be stored, read and removed (${causeOf(error)}). ${advice}`);
  }
}
