import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { formatDuration } from "@reelpass/shared/format";
import { playlistKind } from "../sources/playlist.ts";
import { tooLarge, writeDeviceFile } from "../store/device-files.ts";
import type { ByteSource } from "../store/transfer.ts";
import { TransferError } from "../store/transfer-error.ts";
import { askPage, PageGoneError } from "./ask-page.ts";
import { copyDash } from "./copy-dash.ts";
import { copyHls } from "./copy-hls.ts";
import type { CopyJob } from "./copy-job.ts";
import { handedFile } from "./file-handover.ts";
import { createSourceFetch, peekAtBody } from "./source-fetch.ts";
import { rethrowAsTransferError, writeBody } from "./write-body.ts";

async function copyFile(
  { start, response }: Awaited<ReturnType<typeof peekAtBody>>,
  job: CopyJob,
): Promise<void> {
  const stated =
    response.headers.get("content-range")?.split("/")[1] ?? response.headers.get("content-length");
  const size = Number(stated) || null;
  try {
    await recogniseContainer(start);
    if (size && size > job.maxBytes) {
      throw tooLarge(job.maxBytes);
    }
  } catch (error) {
    void response.body?.cancel();
    throw error;
  }
  await writeDeviceFile(job.attemptId, job.maxBytes, async (write) => {
    const report = (doneBytes: number) =>
      job.report({ doneBytes, fraction: size && Math.min(1, doneBytes / size) });
    const bytes = await writeBody(response, write, job.signal, report);
    // A compressed answer states its compressed length.
    if (size && bytes < size && !response.headers.has("content-encoding")) {
      throw new TransferError("The source sent only part of the video.");
    }
  });
}

async function copyAddress({ url, frame }: ByteSource & { kind: "address" }, job: CopyJob): Promise<void> {
  const sourceFetch = createSourceFetch(frame, job.signal);
  const answer = await peekAtBody(await sourceFetch(url), RECOGNITION_BYTES).catch(rethrowAsTransferError);
  const kind = playlistKind(new TextDecoder().decode(answer.start));
  if (!kind) {
    return copyFile(answer, job);
  }
  const playlist = {
    url: answer.response.url || url,
    text: await answer.response.text().catch(rethrowAsTransferError),
  };
  return (kind === "hls" ? copyHls : copyDash)(playlist, sourceFetch, job);
}

async function record({ elementId, frame }: ByteSource & { kind: "recording" }, job: CopyJob): Promise<void> {
  let recordedSeconds = 0;
  let wasCutShort = false;
  const onSeconds = (seconds: number) => {
    recordedSeconds = seconds;
  };
  const response = await askPage(frame, { type: "record", elementId }, { ...job, onSeconds });
  await writeDeviceFile(job.attemptId, job.maxBytes, async (write) => {
    await writeBody(response, write, job.signal, (doneBytes) =>
      job.report({ doneBytes, recordedSeconds }),
    ).catch((error) => {
      wasCutShort = error instanceof PageGoneError && recordedSeconds >= 1;
      if (!wasCutShort) {
        throw error;
      }
    });
    if (recordedSeconds === 0) {
      throw new TransferError("Nothing was recorded. Play the video and try again.");
    }
  });
  if (wasCutShort) {
    const message = `The page was closed after ${formatDuration(recordedSeconds)} of recording. Retry shares that much.`;
    throw new TransferError(message, { keepsCopy: true });
  }
}

/** Leaves the whole video in the attempt's file, or throws. */
export async function copyToDevice(source: ByteSource, job: CopyJob): Promise<void> {
  switch (source.kind) {
    case "address":
      return copyAddress(source, job);
    case "recording":
      return record(source, job);
    case "element": {
      const response = await askPage(source.frame, { type: "read", elementId: source.elementId }, job);
      return copyFile(await peekAtBody(response, RECOGNITION_BYTES), job);
    }
    case "file": {
      const file = handedFile(source.handoverId);
      const response = new Response(file, { headers: { "content-length": String(file.size) } });
      return copyFile(await peekAtBody(response, RECOGNITION_BYTES), job);
    }
  }
}
