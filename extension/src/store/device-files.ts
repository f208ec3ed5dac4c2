import { formatBytes } from "@reelpass/shared/format";
import { TransferError } from "./transfer-error.ts";

// Video bytes wait in the origin's private file system. A file's name starts with its attempt's id.

export function tooLarge(maxBytes: number): TransferError {
  return new TransferError(`The video is over the server's limit of ${formatBytes(maxBytes)}.`);
}

/** Undefined if there is no such file. */
export async function findFile(name: string, folder?: FileSystemDirectoryHandle): Promise<File | undefined> {
  try {
    return await (await (folder ?? (await navigator.storage.getDirectory())).getFileHandle(name)).getFile();
  } catch (error) {
    if ((error as Error).name === "NotFoundError") {
      return undefined;
    }
    throw error;
  }
}

export async function readDeviceFile(name: string): Promise<File> {
  return (await (await navigator.storage.getDirectory()).getFileHandle(name)).getFile();
}

/** The file gets what was written only once the stream is closed, so a stopped worker leaves no half of one. */
export async function createDeviceFile(
  name: string,
  folder?: FileSystemDirectoryHandle,
): Promise<FileSystemWritableFileStream> {
  const parent = folder ?? (await navigator.storage.getDirectory());
  return (await parent.getFileHandle(name, { create: true })).createWritable();
}

export async function writeDeviceFile(name: string, content: ReadableStream<Uint8Array>): Promise<void> {
  await content.pipeTo(await createDeviceFile(name));
}

export async function removeDeviceFiles(
  isUnwanted: (name: string) => boolean | Promise<boolean>,
): Promise<void> {
  const folder = await navigator.storage.getDirectory();
  const names = [];
  for await (const name of folder.keys()) {
    names.push(name);
  }
  for (const name of names) {
    if (await isUnwanted(name)) {
      // One that is still open goes at the next clean-up.
      await folder.removeEntry(name, { recursive: true }).catch(() => undefined);
    }
  }
}
