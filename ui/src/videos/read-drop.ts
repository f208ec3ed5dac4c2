import { requireSession, serverSupports } from "@reelpass/client/store/session.ts";
import { checkSize } from "@reelpass/client/transfer/local-file.ts";
import { chooseVideos, type Given, inNaturalOrder } from "@reelpass/shared/choose-videos";
import { KIND_NAMES } from "@reelpass/shared/kinds";

interface Dropped extends Given {
  file(): Promise<File>;
}

function fromFile(name: string, path: string, file: () => Promise<File>): Dropped {
  async function readStart(length: number): Promise<Uint8Array> {
    try {
      return new Uint8Array(await (await file()).slice(0, length).arrayBuffer());
    } catch (cause) {
      throw new Error(`${path} cannot be read. It may have moved, or be a folder.`, { cause });
    }
  }
  return { name, path, file, readStart };
}

async function listFolder(folder: FileSystemDirectoryEntry): Promise<Dropped[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // Each call gives at most a hundred.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, (cause) => reject(new Error(`${folder.name} cannot be read.`, { cause }))),
    );
    if (batch.length === 0) {
      return entries.map(fromEntry);
    }
    entries.push(...batch);
  }
}

function fromEntry(entry: FileSystemEntry): Dropped {
  const file = () =>
    new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  return {
    ...fromFile(entry.name, entry.fullPath.slice(1), file),
    list: entry.isDirectory ? () => listFolder(entry as FileSystemDirectoryEntry) : undefined,
  };
}

function fromItem(item: DataTransferItem): Dropped[] {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (entry?.isDirectory) {
    return [fromEntry(entry)];
  }
  return file ? [fromFile(file.name, file.name, async () => file)] : [];
}

/**
 * Finds the files to upload in a drop, which has no order of its own. A folder with videos gives only those, and not
 * their thumbnails or paperwork. Call it during the event: its items are gone afterwards.
 */
export async function readDrop({ items }: DataTransfer) {
  const given = inNaturalOrder(Array.from(items).flatMap(fromItem));
  const takesKinds = serverSupports(await requireSession(), "kinds");
  const { chosen, leftOut } = await chooseVideos(given, { otherwise: takesKinds ? KIND_NAMES : [] });
  const files = await Promise.all(chosen.map(({ item }) => item.file()));
  await Promise.all(files.map(checkSize));
  return { files, leftOut, couldTakeMore: takesKinds && leftOut.some(({ kind }) => kind) };
}
