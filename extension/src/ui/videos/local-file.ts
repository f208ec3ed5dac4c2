import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { handOver } from "../../capture/file-handover.ts";
import { contentKeyOf } from "../../sources/content-key.ts";
import { cleanTitle, sourceKeyOf } from "../../sources/identity.ts";
import { tooLarge } from "../../store/device-files.ts";
import { requireSession } from "../../store/session.ts";
import type { ByteSource } from "../../store/transfer.ts";
import type { Shareable } from "../../store/videos.ts";
import { wakeWorker } from "../../sync/worker-port.ts";

/** Refuses at once what the server would refuse after the upload, then gives the file to the worker. */
export async function takeFile(file: File): Promise<ByteSource> {
  const { maxVideoBytes } = await requireSession();
  if (file.size > maxVideoBytes) {
    throw tooLarge(maxVideoBytes);
  }
  await recogniseContainer(new Uint8Array(await file.slice(0, RECOGNITION_BYTES).arrayBuffer()));
  await wakeWorker();
  return handOver(file);
}

export async function toShareable(file: File): Promise<Shareable> {
  return {
    title: cleanTitle(file.name.replace(/\.\w{1,4}$/, "")),
    sourceKey: await sourceKeyOf(`${file.name} ${file.size} ${file.lastModified}`),
    source: await takeFile(file),
    contentKey: await contentKeyOf(file, file.size, String(file.lastModified)),
  };
}
