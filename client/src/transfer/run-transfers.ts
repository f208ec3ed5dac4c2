import { SECOND } from "@reelpass/shared/time";
import { liveQuery } from "dexie";
import pLimit from "p-limit";
import { db } from "../store/database.ts";
import { DeviceCopy } from "../store/device-copy.ts";
import { removeDeviceFiles } from "../store/device-files.ts";
import { readSession, serverSupports } from "../store/session.ts";
import { keptCopyOf } from "../store/transfer.ts";
import { listKept } from "../store/unsent-videos.ts";
import type { TransferHost } from "./host.ts";
import { type Run, runCopy, runUpload } from "./steps.ts";

// The transfers table is the queue: whatever is in it and not on hold is worked on, so a new engine
// carries on where the last one stopped.

const MAX_CONCURRENT_UPLOADS = 2;

/** The running copies and uploads, by attempt id. */
const copies = new Map<string, Run>();
const uploads = new Map<string, Run>();
const openCopies = new Map<string, Promise<DeviceCopy>>();

function start(
  host: TransferHost,
  runs: Map<string, Run>,
  attemptId: string,
  work: (copy: Promise<DeviceCopy>, run: Run) => Promise<void>,
): void {
  const run = { host, aborter: new AbortController(), stopper: new AbortController() };
  const opening = openCopies.get(attemptId) ?? DeviceCopy.open(attemptId);
  openCopies.set(attemptId, opening);
  runs.set(attemptId, run);
  void work(opening, run)
    .catch((error) => console.error("A transfer's failure could not be noted", error))
    // One that cannot be opened has failed the run above, and is opened afresh for the next.
    .then(() => opening.catch(() => undefined))
    .then((copy) => {
      runs.delete(attemptId);
      if (!copy?.isWhole && !copies.has(attemptId)) {
        // It would wait for bytes that are not coming.
        uploads.get(attemptId)?.aborter.abort();
      }
      if (!copies.has(attemptId) && !uploads.has(attemptId)) {
        openCopies.delete(attemptId);
      }
      checkQueue(host);
    });
}

/** Reads every transfer, and whether it can upload: the server is online, knows the video and accepts it as it is. */
async function readQueue() {
  const session = await readSession();
  const takesUnsized = session !== undefined && serverSupports(session, "growingUploads");
  const online = new Set(
    (await db.teams.toArray()).filter(({ connection }) => connection === "online").map(({ id }) => id),
  );
  const transfers = await db.transfers.toArray();
  const videos = await db.videos.bulkGet(transfers.map(({ teamId, videoId }) => [teamId, videoId]));
  return transfers.map((transfer, index) => {
    const { teamId, source, outline } = transfer;
    const isReady = !source || (outline !== undefined && (outline.size !== null || takesUnsized));
    return {
      transfer,
      canUpload: isReady && online.has(teamId) && !videos[index]?.waiting.includes("creation"),
    };
  });
}

/** Whether another upload may start. Those that follow an unfinished copy mostly wait, so are counted separately. */
function hasUploadSlot(attemptId: string): boolean {
  return (
    [...uploads.keys()].filter((id) => copies.has(id) === copies.has(attemptId)).length <
    MAX_CONCURRENT_UPLOADS
  );
}

async function removeUnusedFiles(): Promise<void> {
  await removeDeviceFiles((name) => {
    const id = name.split(".")[0] ?? "";
    // In one transaction, since a recording becomes a transfer, and either can pass to a notice.
    return db.transaction("r", db.transfers, db.recordings, db.notices, async () => {
      return (
        !(await db.recordings.get(id)) &&
        !(await listKept()).some((video) => video.id === id) &&
        (await db.transfers.filter((each) => [each.attemptId, keptCopyOf(each)].includes(id)).count()) === 0
      );
    });
  });
}

const runQueued = pLimit(1);
let nextCheck: ReturnType<typeof setTimeout>;

async function startAndStopRuns(host: TransferHost): Promise<void> {
  // Taken first: a run that ends during the read below would otherwise be started again from an old row.
  const [copying, uploading] = [new Set(copies.keys()), new Set(uploads.keys())];
  const queue = await readQueue();
  const attempts = new Set(queue.map(({ transfer }) => transfer.attemptId));
  for (const [attemptId, run] of [...copies, ...uploads]) {
    if (!attempts.has(attemptId)) {
      run.aborter.abort();
    }
  }
  for (const { transfer, canUpload } of queue) {
    const { attemptId, source, hold } = transfer;
    if (transfer.isStopAsked) {
      copies.get(attemptId)?.stopper.abort();
    }
    if (hold && (hold.kind !== "retry" || hold.at > Date.now())) {
      continue;
    }
    if (source && !copying.has(attemptId)) {
      start(host, copies, attemptId, (copy, run) => runCopy(transfer, source, copy, run));
    } else if (
      canUpload &&
      !uploading.has(attemptId) &&
      (!source || copies.has(attemptId)) &&
      hasUploadSlot(attemptId)
    ) {
      start(host, uploads, attemptId, (copy, run) => runUpload(transfer, copy, run));
    }
  }
  await removeUnusedFiles();
  clearTimeout(nextCheck);
  if (copies.size + uploads.size > 0 || queue.some(({ transfer }) => transfer.hold?.kind === "retry")) {
    nextCheck = setTimeout(() => Promise.resolve(host.keepAwake?.()).then(() => checkQueue(host)), SECOND);
  }
}

function checkQueue(host: TransferHost): void {
  runQueued(startAndStopRuns, host).catch(console.error);
}

export function runTransfers(host: TransferHost): void {
  liveQuery(() => Promise.all([readQueue(), db.recordings.count(), db.notices.count()])).subscribe(() =>
    checkQueue(host),
  );
}
