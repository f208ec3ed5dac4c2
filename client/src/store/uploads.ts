import { db, isListed, type Video } from "./database.ts";
import type { Transfer } from "./transfer.ts";

export function readTransfer(videoId: string): Promise<Transfer | undefined> {
  return db.transfers.get(videoId);
}

/** Reads the videos, of any team, that this device is still copying or uploading. */
export async function readTransferringVideos(): Promise<Video[]> {
  const transfers = await db.transfers.toArray();
  const videos = await db.videos.bulkGet(transfers.map(({ teamId, videoId }) => [teamId, videoId]));
  return videos.filter(isListed);
}

/** Counts the transfers that have not failed. */
export function countActiveTransfers(): Promise<number> {
  return db.transfers.filter(({ hold }) => hold?.kind !== "failed").count();
}

export async function retryTransfer(videoId: string): Promise<void> {
  await db.transfers.update(videoId, { hold: null });
}

/** Asks the engine to stop recording a page's player, and to keep what it has recorded. */
export async function stopRecordingPlayer(videoId: string): Promise<void> {
  await db.transfers.update(videoId, { isStopAsked: true });
}
