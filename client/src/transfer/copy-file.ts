import { findTrailingIndex } from "@reelpass/shared/send-ahead";
import { contentKeyOf } from "../store/content-key.ts";
import { writeDeviceFile } from "../store/device-files.ts";
import { tailFileOf } from "../store/transfer.ts";
import { TransferError } from "../store/transfer-error.ts";
import type { Copied, CopyJob, OpenFile } from "./copy-job.ts";
import { chunksOf } from "./read-body.ts";

/** A smaller file is copied and sent before a second request would be answered. */
const MIN_BYTES_FOR_TAIL = 4_000_000;

export async function writeBody(
  response: Response,
  size: number | null,
  { copy, maxBytes, signal, report }: CopyJob,
): Promise<void> {
  for await (const piece of chunksOf(response)) {
    signal.throwIfAborted();
    await copy.append(piece, maxBytes);
    report({ doneBytes: copy.writtenBytes, fraction: size && Math.min(1, copy.writtenBytes / size) });
  }
  await copy.flush();
  if (size && copy.size < size) {
    throw new TransferError("The source sent only part of the video.");
  }
}

/** Saves the index at the file's end, so that the upload can send it first. */
async function saveTail({ size, slice }: OpenFile, attemptId: string): Promise<void> {
  if (slice && size && size > MIN_BYTES_FOR_TAIL) {
    const start = await findTrailingIndex({
      size,
      slice: (from, to) => ({ arrayBuffer: async () => (await slice(from, to)).arrayBuffer() }),
    });
    if (start !== undefined) {
      await writeDeviceFile(tailFileOf(attemptId), (await slice(start, size)).stream());
    }
  }
}

export async function copyFile(file: OpenFile, job: CopyJob): Promise<Copied> {
  const { size, version, validator } = file;
  void saveTail(file, job.attemptId)
    .catch((error) =>
      console.warn("The file's end could not be read early, so it can be watched only later", error),
    )
    .then(() => job.announce({ size, validator, version }));
  await writeBody(file.response, size, job);
  return { contentKey: await contentKeyOf(job.copy.read(), job.copy.size, version) };
}
