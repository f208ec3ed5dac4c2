// The transfers table is the queue: whatever is in it and not on hold is worked on, so a new worker
// carries on where the last one stopped.
import { RequestError } from "@reelpass/shared/http-client";
import { SECOND } from "@reelpass/shared/time";
import { liveQuery } from "dexie";
import pLimit from "p-limit";
import { browser } from "wxt/browser";
import { copyToDevice } from "../capture/copy.ts";
import { receiveFiles } from "../capture/file-handover.ts";
import { addPoster } from "../capture/poster.ts";
import { db } from "../store/database.ts";
import { removeDeviceFiles } from "../store/device-files.ts";
import { requireSession } from "../store/session.ts";
import type { HoldReason, Transfer } from "../store/transfer.ts";
import { TransferError } from "../store/transfer-error.ts";
import { upload } from "./upload.ts";

const UPLOADS_AT_ONCE = 2;
const REPORT_INTERVAL = 250;

interface Run {
  isUpload: boolean;
  aborter: AbortController;
  stopper: AbortController;
}

const runs = new Map<string, Run>();

function rowOfAttempt({ videoId, attemptId }: Transfer) {
  return db.transfers.where({ videoId }).filter((stored) => stored.attemptId === attemptId);
}

function holdReasonFor(error: unknown, failuresInRow: number): HoldReason {
  const { name, message } = error as Error;
  const remedy = error instanceof TransferError ? error.remedy : {};
  if (remedy.origins) {
    return { kind: "permission", message, origins: remedy.origins };
  }
  // A device that was signed out carries on once it is signed in again. A full server needs someone to be told.
  const mayPass =
    error instanceof RequestError && (error.isTemporary || error.status === 401) && error.code !== "diskFull";
  if (remedy.isTemporary || mayPass) {
    return { kind: "retry", message, at: Date.now() + Math.min(30, 2 ** failuresInRow) * SECOND };
  }
  return { kind: "failed", message: name === "QuotaExceededError" ? "This device's disk is full." : message };
}

async function runTransfer(transfer: Transfer, { aborter: { signal }, stopper }: Run): Promise<void> {
  const save = async (changes: Partial<Transfer>) => void (await rowOfAttempt(transfer).modify(changes));
  const copied = { source: null, doneBytes: 0, fraction: 0, failuresInRow: 0 };
  let reportedAt = 0;
  function report(progress: Partial<Transfer>): void {
    if (Date.now() - reportedAt > REPORT_INTERVAL) {
      reportedAt = Date.now();
      void save(progress);
    }
  }

  try {
    await save({ hold: null });
    if (transfer.source) {
      const maxBytes = (await requireSession()).maxVideoBytes;
      await copyToDevice(transfer.source, {
        attemptId: transfer.attemptId,
        maxBytes,
        signal,
        stopSignal: stopper.signal,
        report,
      });
      await addPoster(transfer);
      await save(copied);
    } else {
      await upload(transfer, signal, save);
      await rowOfAttempt(transfer).delete();
    }
  } catch (error) {
    const failuresInRow = (await rowOfAttempt(transfer).first())?.failuresInRow ?? 0;
    const keepsCopy = error instanceof TransferError && error.remedy.keepsCopy;
    await save({
      ...(keepsCopy && copied),
      hold: holdReasonFor(error, failuresInRow),
      failuresInRow: failuresInRow + 1,
    });
  }
}

/** Every transfer, with whether the server knows its video and can be reached. */
async function readQueue() {
  const online = new Set(
    (await db.teams.toArray()).filter(({ connection }) => connection === "online").map(({ id }) => id),
  );
  const transfers = await db.transfers.toArray();
  const videos = await db.videos.bulkGet(transfers.map(({ teamId, videoId }) => [teamId, videoId]));
  return transfers.map((transfer, index) => ({
    transfer,
    canUpload: online.has(transfer.teamId) && !videos[index]?.waiting.includes("creation"),
  }));
}

const inTurn = pLimit(1);
let nextCheck: ReturnType<typeof setTimeout>;

async function startAndStopRuns(): Promise<void> {
  // Taken first: a run that ends during the read below would otherwise be started again from an old row.
  const busy = new Set(runs.keys());
  const queue = await readQueue();
  const attempts = new Set(queue.map(({ transfer }) => transfer.attemptId));
  for (const [attemptId, run] of runs) {
    if (!attempts.has(attemptId)) {
      run.aborter.abort();
    }
  }
  for (const { transfer, canUpload } of queue) {
    const { attemptId, source, hold } = transfer;
    if (transfer.isStopAsked) {
      runs.get(attemptId)?.stopper.abort();
    }
    const isHeld = hold && (hold.kind !== "retry" || hold.at > Date.now());
    const hasTurn =
      source || (canUpload && [...runs.values()].filter((run) => run.isUpload).length < UPLOADS_AT_ONCE);
    if (!busy.has(attemptId) && !isHeld && hasTurn) {
      const run = { isUpload: !source, aborter: new AbortController(), stopper: new AbortController() };
      runs.set(attemptId, run);
      void runTransfer(transfer, run).finally(() => {
        runs.delete(attemptId);
        checkQueue();
      });
    }
  }
  await removeDeviceFiles((name) => !attempts.has(name.split(".")[0] ?? ""));

  clearTimeout(nextCheck);
  if (runs.size > 0 || queue.some(({ transfer }) => transfer.hold?.kind === "retry")) {
    // Calling any extension API keeps the worker from being stopped as idle.
    nextCheck = setTimeout(() => browser.runtime.getPlatformInfo().then(checkQueue), SECOND);
  }
}

function checkQueue(): void {
  inTurn(startAndStopRuns).catch(console.error);
}

/** The permission prompt may have closed the popup, so the worker is the one that carries on. */
async function releasePermitted(): Promise<void> {
  for (const transfer of await db.transfers.toArray()) {
    const { hold } = transfer;
    if (hold?.kind === "permission" && (await browser.permissions.contains({ origins: hold.origins }))) {
      await rowOfAttempt(transfer).modify({ hold: null });
    }
  }
}

export function runTransfers(): void {
  receiveFiles();
  browser.permissions.onAdded.addListener(releasePermitted);
  void releasePermitted();
  liveQuery(readQueue).subscribe(checkQueue);
}
