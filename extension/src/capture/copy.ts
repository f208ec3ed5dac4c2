import { formatDuration } from "@reelpass/shared/format";
import { piecesOf } from "../sources/read-body.ts";
import type { ByteSource } from "../store/transfer.ts";
import { StartOverError, TransferError } from "../store/transfer-error.ts";
import { askPage, PageGoneError } from "./ask-page.ts";
import { copyFile, resumeFile } from "./copy-file.ts";
import type { Copied, CopyJob } from "./copy-job.ts";
import { copyStream } from "./copy-stream.ts";
import { subtitlesAt } from "./copy-subtitles.ts";
import type { ReadableSource } from "./open-source.ts";
import { openSource } from "./open-source.ts";

async function record({ elementId, frame }: ByteSource & { kind: "recording" }, job: CopyJob): Promise<void> {
  if (job.copy.size > 0) {
    throw new TransferError("The recording was interrupted. Retry shares what there is of it.", {
      keepsCopy: true,
    });
  }
  let recordedSeconds = 0;
  const onSeconds = (seconds: number) => {
    recordedSeconds = seconds;
  };
  try {
    for await (const piece of piecesOf(
      await askPage(frame, { type: "record", elementId }, { ...job, onSeconds }),
    )) {
      await job.copy.append(piece, job.maxBytes);
      job.report({ doneBytes: job.copy.writtenBytes, recordedSeconds });
    }
  } catch (error) {
    if (error instanceof PageGoneError && recordedSeconds >= 1) {
      const message = `The page was closed after ${formatDuration(recordedSeconds)} of recording. Retry shares that much.`;
      throw new TransferError(message, { keepsCopy: true });
    }
    throw error;
  }
  if (recordedSeconds === 0) {
    throw new TransferError("Nothing was recorded. Play the video and try again.");
  }
}

async function copyBytes(source: ReadableSource, job: CopyJob): Promise<Copied> {
  if (job.copy.size > 0) {
    return resumeFile(source, job);
  }
  if (job.outline) {
    // An upload may have begun, with the size of a file that has changed since.
    throw new StartOverError();
  }
  const opened = await openSource(source, job);
  const soundId = source.kind === "address" ? source.soundId : undefined;
  return "playlist" in opened ? copyStream(opened.playlist, soundId, job) : copyFile(opened, job);
}

/** Leaves the whole video in the device's copy, or throws and leaves as much as came. */
export async function copyToDevice(source: ByteSource, job: CopyJob): Promise<Copied> {
  try {
    if (source.kind === "recording") {
      await record(source, job);
    }
    if (source.kind === "recording" || source.kind === "recorded") {
      return {};
    }
    const { contentKey, subtitles = [] } = await copyBytes(source, job);
    const files = source.kind === "file" ? [] : (source.subtitles ?? []);
    return { contentKey, subtitles: [...subtitlesAt(files, job.sourceFetch), ...subtitles] };
  } finally {
    await job.copy.flush();
  }
}
