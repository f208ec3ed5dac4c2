// What reviewing a version needs beside its own files. Comments always sync to the device. Cut maps do once the
// server has made them, so any that is missing is requested. Stills and attachments are stored with the copy.

import type { TeamComment } from "@reelpass/shared/comments";
import { RequestError } from "@reelpass/shared/http-client";
import { traitsOf } from "@reelpass/shared/kinds";
import { carriedThreads, mapsNeeded } from "@reelpass/shared/rounds/earlier-threads";
import { toThreadsWithDeleted } from "@reelpass/shared/threads";
import { MINUTE } from "@reelpass/shared/time";
import { canBeMatched, readCutMaps, requestCutMap } from "../store/cut-maps.ts";
import { db, exists, type Video } from "../store/database.ts";
import {
  attachmentFileOf,
  isCommentFile,
  readPieceKeys,
  sizeOfPieces,
  stillFileOf,
} from "../store/kept-pieces.ts";
import type { KeptVideo } from "../store/kept-types.ts";
import { fetchAttachment } from "../store/read-attachment.ts";
import { fetchStill } from "../store/read-still.ts";
import { requireSession } from "../store/session.ts";
import { storePiece } from "./store-piece.ts";

export const MAX_STILLS = 300;
export const MAX_ATTACHMENT_BYTES = 50_000_000;

async function readVersions({ teamId, versionIds }: KeptVideo) {
  const videos = (await db.videos.bulkGet(versionIds.map((id) => [teamId, id]))).filter(exists);
  const versions = videos.map(async (video, index) => ({
    video,
    videoId: video.id,
    version: index + 1,
    kind: video.facts.media?.mediaKind,
    threads: toThreadsWithDeleted(
      (await db.comments.where({ videoId: video.id }).toArray()).map((comment) => ({
        ...comment,
        isMine: false,
      })),
    ),
  }));
  return Promise.all(versions);
}

type Versions = Awaited<ReturnType<typeof readVersions>>;

/** Passes over a request that can never succeed, such as for a still on a server with no ffmpeg. */
function unlessRefused(error: unknown): undefined {
  if (error instanceof RequestError && !error.isTemporary && !error.isAccessPaused) {
    return undefined;
  }
  throw error;
}

async function requestMaps(versions: Versions, video: Video): Promise<void> {
  const session = await requireSession();
  const needed = new Set([versions.at(-2)?.videoId, ...mapsNeeded(versions)]);
  const sources = versions.flatMap((each) => (needed.has(each.videoId) ? each.video : []));
  const maps = await readCutMaps(sources, video, session);
  for (const from of sources) {
    if (maps.get(from.id)?.status === "pending" && canBeMatched(session, from, video)) {
      await requestCutMap(from, video).catch(unlessRefused);
    }
  }
}

/** Lists how to fetch each still and attachment that the last version shows. Open threads come first. */
function listCommentFiles(versions: Versions): Map<string, () => Promise<Blob>> {
  const openFirst = (first: TeamComment, second: TeamComment) =>
    Number(first.resolved) - Number(second.resolved);
  const carried = carriedThreads(versions);
  const pictured = carried.flatMap(({ thread, writtenOn }) =>
    traitsOf(writtenOn.kind).hasPicture && !thread.general && !thread.deleted ? thread : [],
  );
  const files = new Map<string, () => Promise<Blob>>();
  for (const { id } of pictured.sort(openFirst).slice(0, MAX_STILLS)) {
    files.set(stillFileOf(id), () => fetchStill(id));
  }
  const threads = [...(versions.at(-1)?.threads ?? []), ...carried.map(({ thread }) => thread)].sort(
    openFirst,
  );
  const comments = threads.flatMap((thread) => [thread, ...thread.replies]).filter(({ deleted }) => !deleted);
  let bytesLeft = MAX_ATTACHMENT_BYTES;
  for (const attachment of comments.flatMap(({ attachments = [] }) => attachments)) {
    if (attachment.size <= bytesLeft) {
      bytesLeft -= attachment.size;
      files.set(attachmentFileOf(attachment.id), () =>
        fetchAttachment(attachment, AbortSignal.timeout(5 * MINUTE)),
      );
    }
  }
  return files;
}

function recount(kept: KeptVideo): Promise<unknown> {
  return db.transaction("rw", db.keptVideos, db.keptPieces, async () =>
    db.keptVideos.update(kept.videoId, { storedBytes: sizeOfPieces(await readPieceKeys(kept)) }),
  );
}

/** Brings a version's maps, stills and attachments up to date. Throws if that should be tried again. */
export async function keepReviewFiles(kept: KeptVideo, signal: AbortSignal): Promise<void> {
  const versions = await readVersions(kept);
  const video = versions.at(-1)?.video;
  if (video?.id !== kept.videoId) {
    return;
  }
  await requestMaps(versions, video);
  const wanted = listCommentFiles(versions);
  const stored = (await readPieceKeys(kept)).filter(([, , fileId]) => isCommentFile(fileId));
  const stale = stored.filter(([, , fileId]) => !wanted.delete(fileId));
  if (stale.length + wanted.size === 0) {
    return;
  }
  await db.keptPieces.bulkDelete(stale);
  try {
    for (const [fileId, fetchFile] of wanted) {
      signal.throwIfAborted();
      const piece = await fetchFile().catch(unlessRefused);
      if (piece) {
        await storePiece(kept, { fileId, start: 0, piece }, (row) => Boolean(row.copy ?? row.download));
      }
    }
  } finally {
    await recount(kept);
  }
}
