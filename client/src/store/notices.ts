import { db, type Notice } from "./database.ts";

export function readNotices(): Promise<Notice[]> {
  return db.notices.toArray();
}

/** Deletes a notice, which also discards the unsent videos and files that it keeps. */
export function dismissNotice(id: number): Promise<void> {
  return db.transaction("rw", db.notices, db.fileBytes, async () => {
    const { files = [] } = (await db.notices.get(id)) ?? {};
    await db.fileBytes.bulkDelete(files.map((file) => file.id));
    await db.notices.delete(id);
  });
}
