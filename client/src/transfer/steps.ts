import { RequestError } from "@reelpass/shared/http-client";
import { newId } from "@reelpass/shared/ids";
import { SECOND } from "@reelpass/shared/time";
import { db } from "../store/database.ts";
import type { DeviceCopy } from "../store/device-copy.ts";
import { DISK_FULL, giveWay, isOutOfRoom, withRoom } from "../store/make-room.ts";
import { write } from "../store/outbox.ts";
import { requireSession } from "../store/session.ts";
import type { ByteSource, HoldReason, Transfer } from "../store/transfer.ts";
import { StartOverError, TransferError } from "../store/transfer-error.ts";
import { saveContentKey } from "../store/videos.ts";
import { copyFile } from "./copy-file.ts";
import { type Copied, type CopyJob, stallTimeoutAfter } from "./copy-job.ts";
import { copySubtitles } from "./copy-subtitles.ts";
import { openHandedFile } from "./file-handover.ts";
import type { TransferHost } from "./host.ts";
import { reportLostSubtitles, titleOf } from "./notices.ts";
import { addPoster } from "./poster.ts";
import { upload } from "./upload.ts";

// The two halves of a transfer. They run side by side, and share the device's copy.

/** The least time between progress reports, each of which redraws every open screen. */
const REPORT_INTERVAL = 500;
/** The upload starts once the copy reaches this size or age. A copy that ends sooner is sent whole. */
const UPLOAD_THRESHOLD = { bytes: 1_000_000, time: 2 * SECOND };
const COPIED = { source: null, doneBytes: 0, fraction: 0, failuresInRow: 0 };
const NOT_BEGUN = { outline: undefined, uploadUrl: null, doneBytes: 0, fraction: null };
const SERVER_FULL =
  "The server's disk is full: tell whoever runs it. The file is kept on this device, and its upload resumes when there is room.";

const isServerFull = (error: unknown) => error instanceof RequestError && error.isDiskFull;

export interface Run {
  host: TransferHost;
  aborter: AbortController;
  stopper: AbortController;
}

export function rowOfAttempt({ videoId, attemptId }: Transfer) {
  return db.transfers.where({ videoId }).filter((stored) => stored.attemptId === attemptId);
}

async function save(transfer: Transfer, changes: Partial<Transfer>): Promise<void> {
  await withRoom(() => rowOfAttempt(transfer).modify(changes));
}

function holdReasonFor(error: unknown, failuresInRow: number): HoldReason {
  const { message } = error as Error;
  const recovery = error instanceof TransferError ? error.recovery : {};
  if (recovery.origins) {
    return { kind: "permission", message, origins: recovery.origins };
  }
  // A device that was signed out or disabled carries on once it is let back in.
  const isRetryable = error instanceof RequestError && (error.isTemporary || error.isAccessPaused);
  if (recovery.isTemporary || isRetryable) {
    const at = Date.now() + Math.min(30, 2 ** failuresInRow) * SECOND;
    return { kind: "retry", message: isServerFull(error) ? SERVER_FULL : message, at };
  }
  const cause = isOutOfRoom(error) ? DISK_FULL : message;
  return { kind: "failed", message: cause, canRecord: recovery.canRecord };
}

async function reportFailure(host: TransferHost, transfer: Transfer, message: string): Promise<void> {
  await host.notifyOfFailure?.(transfer.videoId, await titleOf(transfer), message);
}

async function holdAfter(
  error: unknown,
  transfer: Transfer,
  stage: "copy" | "upload",
  host: TransferHost,
): Promise<void> {
  const stored = await rowOfAttempt(transfer).first();
  // The other half may have failed for good meanwhile.
  if (!stored || (stored.hold && stored.hold.kind !== "retry")) {
    return;
  }
  const { failuresInRow, stalls = 0 } = stored;
  const { keepsCopy, isStall = false } = error instanceof TransferError ? error.recovery : {};
  // A file that is written as a stream cannot be written again by itself, so its whole step is.
  const hasMadeRoom = isOutOfRoom(error) && (await giveWay());
  const hold: HoldReason = hasMadeRoom
    ? { kind: "retry", message: "Making room on this device.", at: Date.now() + SECOND }
    : holdReasonFor(error, failuresInRow);
  await save(transfer, {
    ...(keepsCopy && COPIED),
    hold,
    failuresInRow: failuresInRow + 1,
    stalls: stalls + Number(isStall),
  });
  if (hold.kind !== "retry" || (isServerFull(error) && failuresInRow === 0)) {
    await reportFailure(host, transfer, hold.message);
  } else if (stage === "copy" && failuresInRow > 0) {
    await reportFailure(host, transfer, `${hold.message} Reelpass keeps trying.`);
  }
}

/** Copies the whole video to the device. If it throws, the partial copy is kept. */
async function copyToDevice(source: ByteSource, job: CopyJob, host: TransferHost): Promise<Copied> {
  if (source.kind === "recorded") {
    return {};
  }
  if (source.kind === "edited") {
    return (
      host.copyRecording?.(source, job) ??
      Promise.reject(new TransferError("Only the extension can trim a recording."))
    );
  }
  if (source.kind !== "file") {
    return (
      host.copyFromPage?.(source, job) ??
      Promise.reject(new TransferError("Only the extension can copy from a page."))
    );
  }
  if (job.copy.size > 0 || job.outline) {
    throw new StartOverError();
  }
  return copyFile(openHandedFile(source.handoverId), job);
}

async function copyAll(
  transfer: Transfer,
  source: ByteSource,
  copy: DeviceCopy,
  { aborter, stopper, host }: Run,
): Promise<void> {
  let reportedAt = 0;
  let { outline } = transfer;
  let isCopied = false;
  const job: CopyJob = {
    attemptId: transfer.attemptId,
    copy,
    outline,
    maxBytes: (await requireSession()).maxVideoBytes,
    stallTimeout: stallTimeoutAfter(transfer.stalls),
    signal: aborter.signal,
    stopSignal: stopper.signal,
    async announce(known) {
      const startedAt = Date.now();
      while (copy.size < UPLOAD_THRESHOLD.bytes && Date.now() - startedAt < UPLOAD_THRESHOLD.time) {
        await copy.growth;
      }
      if (!isCopied && !aborter.signal.aborted) {
        outline = known;
        await save(transfer, { outline });
      }
    },
    report(progress) {
      if (Date.now() - reportedAt > REPORT_INTERVAL) {
        reportedAt = Date.now();
        void save(transfer, progress);
      }
    },
  };
  const { contentKey, subtitles = [] } = await copyToDevice(source, job, host).finally(() => copy.flush());
  isCopied = true;
  const [{ languages, failures }] = await Promise.all([
    copySubtitles(subtitles, job),
    addPoster(transfer, host),
  ]);
  for (const [language, cause] of failures) {
    await reportLostSubtitles(transfer, language, cause);
  }
  // Another site's answer can be compressed without saying so. The upload then began with the wrong size.
  if (outline?.size && outline.size !== copy.size) {
    await save(transfer, { ...COPIED, contentKey, languages, uploadUrl: null, outline: undefined });
    return;
  }
  await save(transfer, { ...COPIED, contentKey, languages });
  copy.markWhole();
}

export async function runCopy(
  transfer: Transfer,
  source: ByteSource,
  opening: Promise<DeviceCopy>,
  run: Run,
): Promise<void> {
  try {
    await save(transfer, { hold: null });
    await copyAll(transfer, source, await opening, run);
  } catch (error) {
    if (error instanceof StartOverError) {
      await save(transfer, { ...NOT_BEGUN, attemptId: newId() });
    } else if (source.kind === "edited" && !source.trim && !run.aborter.signal.aborted) {
      // Nothing was trimmed away, so the stored file will do, and it needs no room for a second one.
      console.warn("The recording's sound could not be aligned, so it is sent as it is", error);
      const { recordingId } = source;
      await save(transfer, {
        ...NOT_BEGUN,
        attemptId: recordingId,
        source: { kind: "recorded", recordingId },
      });
    } else {
      await holdAfter(error, transfer, "copy", run.host);
    }
  } finally {
    // Ends whatever was being fetched ahead.
    run.aborter.abort();
  }
}

export async function runUpload(
  transfer: Transfer,
  opening: Promise<DeviceCopy>,
  { aborter: { signal }, host }: Run,
): Promise<void> {
  try {
    await rowOfAttempt(transfer)
      .filter(({ hold }) => hold?.kind === "retry")
      .modify({ hold: null });
    const copy = await opening;
    if (!transfer.source) {
      copy.markWhole();
    }
    const { error } = await upload({
      transfer,
      copy,
      signal,
      save: async (changes) => (signal.aborted ? undefined : save(transfer, changes)),
    });
    await write(async () => {
      const stored = await rowOfAttempt(transfer).first();
      if (stored) {
        await rowOfAttempt(transfer).delete();
        await saveContentKey(transfer.teamId, transfer.videoId, stored.contentKey);
      }
    });
    await (error ? reportFailure(host, transfer, error) : host.clearFailureNotification?.(transfer.videoId));
  } catch (error) {
    if (!signal.aborted) {
      await holdAfter(error, transfer, "upload", host);
    }
  }
}
