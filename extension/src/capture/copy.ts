import { contentKeyOf } from "@reelpass/client/store/content-key.ts";
import type { ByteSource, Frame, SubtitleFile } from "@reelpass/client/store/transfer.ts";
import { StartOverError, TransferError } from "@reelpass/client/store/transfer-error.ts";
import { copyFile, writeBody } from "@reelpass/client/transfer/copy-file.ts";
import type { Copied, CopyJob } from "@reelpass/client/transfer/copy-job.ts";
import { chunksOf, readBytes } from "@reelpass/client/transfer/read-body.ts";
import { decodeUnicode } from "@reelpass/shared/decode-captions";
import { formatBytes, formatDuration } from "@reelpass/shared/format";
import { LIMITS } from "@reelpass/shared/limits";
import { parseCaptions } from "@reelpass/shared/parse-captions";
import type { SourceFetch } from "../streams/fetch-parts.ts";
import { copyStream } from "./copy-stream.ts";
import { fetchRange, openSource, type ReadableSource } from "./open-source.ts";
import { PageGoneError, requestFromPage } from "./request-from-page.ts";
import { createSourceFetch } from "./source-fetch.ts";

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
    for await (const piece of chunksOf(
      await requestFromPage(frame, { type: "record", elementId }, { ...job, onSeconds }),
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

/** Resumes an interrupted copy, if the source's validator shows that the file is unchanged. */
async function resumeFile(source: ReadableSource, sourceFetch: SourceFetch, job: CopyJob): Promise<Copied> {
  const { size, validator, version } = job.outline ?? {};
  if (source.kind !== "address" || !size || !validator || job.copy.size > size) {
    throw new StartOverError();
  }
  if (job.copy.size < size) {
    const rest = await fetchRange(sourceFetch, source.url, [job.copy.size, size], validator);
    if (!rest) {
      throw new StartOverError();
    }
    await writeBody(rest, size, job);
  }
  return { contentKey: await contentKeyOf(job.copy.read(), size, version) };
}

async function copyBytes(source: ReadableSource, sourceFetch: SourceFetch, job: CopyJob): Promise<Copied> {
  // Once the source's metadata is stored, an upload may have begun with the size of a file that has changed since.
  if (job.copy.size > 0 || job.outline) {
    return resumeFile(source, sourceFetch, job);
  }
  const opened = await openSource(source, { ...job, sourceFetch });
  const soundId = source.kind === "address" ? source.soundId : undefined;
  return "playlist" in opened
    ? copyStream(opened.playlist, soundId, sourceFetch, job)
    : copyFile(opened, job);
}

async function readSubtitles({ url }: SubtitleFile, sourceFetch: SourceFetch) {
  const file = await readBytes(await sourceFetch(url), LIMITS.captionBytes + 1);
  if (file.length > LIMITS.captionBytes) {
    throw new Error(`They are over the limit of ${formatBytes(LIMITS.captionBytes)}.`);
  }
  const text = decodeUnicode(file);
  return text === undefined ? file : parseCaptions(text);
}

export async function copyFromPage(
  source: Extract<ByteSource, { frame: Frame }>,
  job: CopyJob,
): Promise<Copied> {
  if (source.kind === "recording") {
    await record(source, job);
    return {};
  }
  const sourceFetch = createSourceFetch(source, job.signal, job.stallTimeout);
  const { contentKey, subtitles = [] } = await copyBytes(source, sourceFetch, job);
  const onPage = (source.subtitles ?? []).map((file) => ({
    language: file.language,
    read: () => readSubtitles(file, sourceFetch),
  }));
  return { contentKey, subtitles: [...onPage, ...subtitles] };
}
