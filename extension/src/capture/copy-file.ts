import { findTrailingIndex } from "@reelpass/shared/send-ahead";
import { contentKeyOf } from "../sources/content-key.ts";
import { piecesOf } from "../sources/read-body.ts";
import { writeDeviceFile } from "../store/device-files.ts";
import { tailFileOf } from "../store/transfer.ts";
import { StartOverError, TransferError } from "../store/transfer-error.ts";
import type { Copied, CopyJob } from "./copy-job.ts";
import type { OpenFile, ReadableSource } from "./open-source.ts";
import { fetchRange } from "./open-source.ts";

/** A smaller file is copied and sent before a second request would be answered. */
const TAIL_WORTH_BYTES = 4_000_000;

async function writeBody(
  response: Response,
  size: number | null,
  { copy, maxBytes, signal, report }: CopyJob,
): Promise<void> {
  for await (const piece of piecesOf(response)) {
    signal.throwIfAborted();
    await copy.append(piece, maxBytes);
    report({ doneBytes: copy.writtenBytes, fraction: size && Math.min(1, copy.writtenBytes / size) });
  }
  await copy.flush();
  if (size && copy.size < size) {
    throw new TransferError("The source sent only part of the video.");
  }
}

/** Keeps an index from the file's end, for the upload to send ahead. */
async function saveTail({ size, slice }: OpenFile, attemptId: string): Promise<void> {
  if (slice && size && size > TAIL_WORTH_BYTES) {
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

/** Carries on after an interruption, if the source can show that it still has the same file. */
export async function resumeFile(source: ReadableSource, job: CopyJob): Promise<Copied> {
  const { size, validator, version } = job.outline ?? {};
  if (source.kind !== "address" || !size || !validator || job.copy.size > size) {
    throw new StartOverError();
  }
  if (job.copy.size < size) {
    const rest = await fetchRange(job.sourceFetch, source.url, [job.copy.size, size], validator);
    if (!rest) {
      throw new StartOverError();
    }
    await writeBody(rest, size, job);
  }
  return { contentKey: await contentKeyOf(job.copy.read(), size, version) };
}
