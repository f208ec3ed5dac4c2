import { join } from "node:path";
import type { Settings } from "../settings.ts";
import { openDiskStore } from "./disk-store.ts";
import type { MediaStore } from "./store.ts";

export async function openMediaStore(settings: Settings): Promise<MediaStore> {
  const { media = join(settings.data, "media") } = settings;
  return media.startsWith("s3://")
    ? (await import("./s3-store.ts")).openS3Store(media.slice("s3://".length), settings)
    : openDiskStore(media);
}
