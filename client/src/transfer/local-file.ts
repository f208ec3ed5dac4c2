import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { quoted } from "@reelpass/shared/format";
import { platform } from "../platform.ts";
import { contentKeyOf } from "../store/content-key.ts";
import { tooLarge } from "../store/device-files.ts";
import { cleanTitle, sourceKeyOf } from "../store/naming.ts";
import { requireSession } from "../store/session.ts";
import type { ByteSource } from "../store/transfer.ts";
import type { Shareable } from "../store/videos.ts";
import { handOver } from "./file-handover.ts";

/** Throws an error that names the file if it is over the server's limit. */
export async function checkSize(file: File): Promise<void> {
  const { maxVideoBytes } = await requireSession();
  if (file.size > maxVideoBytes) {
    throw tooLarge(maxVideoBytes, quoted(file.name));
  }
}

/** Refuses at once what the server would refuse after the upload, then gives the file to the engine. */
export async function takeFile(file: File): Promise<ByteSource> {
  await checkSize(file);
  await recogniseContainer(new Uint8Array(await file.slice(0, RECOGNITION_BYTES).arrayBuffer()));
  await platform().engine.wake();
  return handOver(file, platform().engine.isHere());
}

export async function toShareable(file: File): Promise<Shareable> {
  return {
    title: cleanTitle(file.name.replace(/\.\w{1,4}$/, "")),
    sourceKey: await sourceKeyOf(`${file.name} ${file.size} ${file.lastModified}`),
    source: await takeFile(file),
    contentKey: await contentKeyOf(file, file.size, String(file.lastModified)),
  };
}
