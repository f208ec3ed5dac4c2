import { readDeviceFile } from "@reelpass/client/store/device-files.ts";
import type { ByteSource } from "@reelpass/client/store/transfer.ts";
import { StartOverError } from "@reelpass/client/store/transfer-error.ts";
import type { Copied, CopyJob } from "@reelpass/client/transfer/copy-job.ts";
import { readRecordedFile } from "../recording/recorded-file.ts";
import { trimRecording } from "../recording/trim-recording.ts";
import { inDocument } from "./in-document.ts";

/** Copies the kept part of a recording into the attempt's own file. An interrupted copy starts again. */
export async function copyRecording(
  { recordingId, seconds: duration, trim, soundDelay }: Extract<ByteSource, { kind: "edited" }>,
  job: CopyJob,
): Promise<Copied> {
  if (job.copy.size > 0 || job.outline) {
    throw new StartOverError();
  }
  job.announce({ size: null, duration });
  await trimRecording(
    await readRecordedFile(recordingId),
    trim ?? { start: 0, end: Number.POSITIVE_INFINITY },
    {
      soundDelay,
      signal: job.signal,
      async encodeOpening(start, end) {
        const name = `${job.attemptId}.opening`;
        await inDocument("encodeOpening", recordingId, start, end, name);
        return readDeviceFile(name);
      },
      write: (bytes) => job.copy.append(bytes, job.maxBytes),
      onSeconds: (seconds) =>
        job.report({ doneBytes: job.copy.writtenBytes, fraction: Math.min(1, seconds / duration) }),
    },
  );
  return {};
}
