// Downloads one version. The files that it already has are left alone, so changed captions are fetched by themselves.

import { RequestError } from "@reelpass/shared/http-client";
import type { OfflineManifest } from "@reelpass/shared/offline";
import { SECOND } from "@reelpass/shared/time";
import { db } from "../store/database.ts";
import { piecesOf } from "../store/kept-pieces.ts";
import type { KeptProblem, KeptVideo } from "../store/kept-types.ts";
import { isOutOfRoom } from "../store/make-room.ts";
import { storeOfflinePolicy } from "../store/offline-policy.ts";
import { askManifest } from "./ask-manifest.ts";
import { isWhole } from "./check-pieces.ts";
import { fetchPieces } from "./fetch-pieces.ts";
import { isSameWish, needsDownload } from "./plan.ts";
import { problemOfAnswer, problemOfError } from "./problems.ts";
import { prunePieces } from "./prune-pieces.ts";
import { requireRoom, Superseded, storePiece } from "./store-piece.ts";

/** Counts a page or a waveform in the progress, since its size is unknown until it arrives. */
const UNSIZED_BYTES = 300_000;

/** Whether the stored row still asks for the download that was started from `started`. */
export function isStillWanted(started: KeptVideo, row: KeptVideo | undefined): row is KeptVideo {
  return row !== undefined && needsDownload(row) && isSameWish(row.wanted, started.wanted);
}

/** Runs `work` on the stored row in one transaction, unless the download is no longer wanted. */
function withRow<Result>(started: KeptVideo, work: (row: KeptVideo) => Promise<Result>): Promise<Result> {
  return db.transaction("rw", db.keptVideos, db.keptPieces, async () => {
    const row = await db.keptVideos.get(started.videoId);
    if (!isStillWanted(started, row)) {
      throw new Superseded();
    }
    return work(row);
  });
}

/** Records the manifest, and deletes the pieces of any file that it no longer lists. */
async function begin(started: KeptVideo, { status: _, ...manifest }: OfflineManifest) {
  const media = (await db.videos.get([started.teamId, started.videoId]))?.facts.media;
  return withRow(started, async (row) => {
    const download = { ...manifest, askedFor: row.wanted, media, doneBytes: 0, totalBytes: 0 };
    const { lengths, storedBytes } = await prunePieces({ ...row, download });
    for (const { id, size } of manifest.files) {
      download.totalBytes += size ?? UNSIZED_BYTES;
      download.doneBytes += size === null && lengths.has(id) ? UNSIZED_BYTES : (lengths.get(id) ?? 0);
    }
    await db.keptVideos.put({ ...row, download, storedBytes, isRetryAsked: undefined });
    return { download, lengths, storedBytes };
  });
}

async function fetchFiles(started: KeptVideo, manifest: OfflineManifest, signal: AbortSignal): Promise<void> {
  const begun = await begin(started, manifest);
  const { totalBytes } = begun.download;
  let { doneBytes } = begun.download;
  let { storedBytes } = begun;
  await requireRoom(totalBytes - doneBytes);

  // At most once a second, since each write makes the screens read their lists again.
  let reportedAt = performance.now();
  const saveProgress = (pendingBytes: number, changes?: Partial<KeptVideo>) =>
    withRow(started, async ({ videoId, download }) => {
      if (!download) {
        throw new Superseded();
      }
      const progress = { storedBytes, "download.doneBytes": doneBytes + pendingBytes };
      await db.keptVideos.update(videoId, { ...progress, ...changes });
    });
  function report(pendingBytes: number): void {
    if (performance.now() - reportedAt >= SECOND) {
      reportedAt = performance.now();
      // Whatever made this fail also fails the next piece, which ends the download.
      saveProgress(pendingBytes, { failures: undefined }).catch(() => undefined);
    }
  }

  await saveProgress(0, { problem: undefined });
  try {
    for (const file of manifest.files.filter((each) => !isWhole(each, begun.lengths))) {
      const isListed = ({ download }: KeptVideo) => download?.files.some(({ id }) => id === file.id) === true;
      async function store(start: number, piece: Blob): Promise<void> {
        await storePiece(started, { fileId: file.id, start, piece }, isListed);
        storedBytes += piece.size;
        doneBytes += file.size === null ? UNSIZED_BYTES : piece.size;
        report(0);
      }
      await fetchPieces(started.videoId, file, begun.lengths.get(file.id) ?? 0, { store, report }, signal);
    }
  } finally {
    await saveProgress(0);
  }
}

/** Makes the download the copy that plays, and deletes what only the earlier copy used. */
function finish(started: KeptVideo): Promise<void> {
  return withRow(started, async ({ download, problem: _problem, failures: _failures, ...row }) => {
    if (!download) {
      throw new Superseded();
    }
    const { doneBytes: _done, totalBytes: _total, ...copy } = download;
    const { lengths, storedBytes } = await prunePieces({ ...row, copy });
    if (!copy.files.every((file) => isWhole(file, lengths))) {
      throw new Error("Part of it was lost on this device.");
    }
    await db.keptVideos.put({ ...row, copy, storedBytes });
  });
}

function saveProblem(started: KeptVideo, problem: KeptProblem): Promise<unknown> {
  return withRow(started, ({ videoId, failures = 0 }) =>
    db.keptVideos.update(videoId, { problem, failures: failures + 1, isRetryAsked: undefined }),
  );
}

/** Gives up an unfinished download that has filled the disk, so that the device's other writes go on working. */
async function discard(started: KeptVideo): Promise<void> {
  const { teamId, videoId, copy, download } = (await db.keptVideos.get(started.videoId)) ?? started;
  for (const { id } of download?.files ?? []) {
    if (!copy?.files.some((file) => file.id === id)) {
      await piecesOf(teamId, videoId, id).delete();
    }
  }
  await withRow(started, async ({ download: _, ...row }) =>
    db.keptVideos.put({ ...row, storedBytes: (await prunePieces(row)).storedBytes }),
  );
}

async function handleFailure(started: KeptVideo, error: unknown): Promise<void> {
  if (error instanceof RequestError && error.code === "offlineDisabled") {
    // An admin may have allowed it again since this answer, so the policy is fetched once more.
    return storeOfflinePolicy(started.teamId, { isAllowed: false }, { isCertain: false });
  }
  if (isOutOfRoom(error)) {
    await discard(started);
  }
  const problem = problemOfError(error, (await db.keptVideos.get(started.videoId))?.failures ?? 0);
  if (problem.reason === "error") {
    console.warn("A video could not be downloaded, and will be tried again", error);
  }
  await saveProblem(started, problem);
}

/** Downloads a version, or records why not. `beforeFinish` runs once its files are here, before it counts as kept. */
export async function downloadKept(
  started: KeptVideo,
  signal: AbortSignal,
  beforeFinish: () => Promise<void>,
) {
  async function run(): Promise<void> {
    const answer = await askManifest(started);
    if (answer.status !== "ready") {
      await saveProblem(started, problemOfAnswer(answer, started.failures ?? 0));
      return;
    }
    await fetchFiles(started, answer, signal);
    await beforeFinish();
    await finish(started);
  }
  const isHarmless = (error: unknown) => error instanceof Superseded || signal.aborted;
  await run()
    .catch((error) => (isHarmless(error) ? undefined : handleFailure(started, error)))
    .catch((error) => (isHarmless(error) ? undefined : Promise.reject(error)));
}
