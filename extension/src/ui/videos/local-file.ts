import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { cleanTitle, sourceKeyOf } from "../../capture/identity.ts";
import { requireSession } from "../../store/session.ts";
import type { Shareable } from "../../store/videos.ts";
import { wakeWorker } from "../../sync/worker-port.ts";
import { tooLarge } from "../../transfer/device-files.ts";
import { handOver } from "../../transfer/file-handover.ts";
import type { ByteSource } from "../../transfer/transfer.ts";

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
  };
}
