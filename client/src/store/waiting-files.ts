import { safeType } from "@reelpass/shared/attachment-types";
import { newId } from "@reelpass/shared/ids";
import { db, type WaitingFile } from "./database.ts";

/** Reads files into rows. Call it outside any transaction. */
export async function toWaitingFiles(attached: File[]) {
  const files: WaitingFile[] = [];
  const contents = [];
  for (const file of attached) {
    const id = newId();
    files.push({ id, name: file.name, size: file.size, type: safeType(file.type) });
    contents.push({ id, bytes: await file.arrayBuffer() });
  }
  return { files, contents };
}

export async function readWaitingFile({ id, type }: WaitingFile): Promise<Blob | undefined> {
  const row = await db.fileBytes.get(id);
  return row && new Blob([row.bytes], { type });
}

/** Every comment's file that clearing this device would lose. */
export async function listWaitingFiles(): Promise<WaitingFile[]> {
  const holders = [...(await db.commentOutbox.toArray()), ...(await db.notices.toArray())];
  return holders.flatMap(({ files = [] }) => files);
}
