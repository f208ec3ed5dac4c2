import { db, type Notice } from "./database.ts";

export function readNotices(): Promise<Notice[]> {
  return db.notices.toArray();
}

/** Deletes a notice, which also discards the unsent videos that it keeps. */
export function dismissNotice(id: number): Promise<void> {
  return db.notices.delete(id);
}
