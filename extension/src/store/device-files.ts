// Video bytes wait in the origin's private file system. A file's name starts with its attempt's id.
import { formatBytes } from "@reelpass/shared/format";
import { TransferError } from "./transfer-error.ts";

export function tooLarge(maxBytes: number): TransferError {
  return new TransferError(`The video is over the server's limit of ${formatBytes(maxBytes)}.`);
}

export async function readDeviceFile(name: string): Promise<File> {
  return (await (await navigator.storage.getDirectory()).getFileHandle(name)).getFile();
}

export type WriteBytes = (data: Uint8Array<ArrayBuffer>, position?: number) => Promise<void>;

/** The file gets its content only if `fill` succeeds, so a stopped worker leaves no half of one. */
export async function writeDeviceFile(
  name: string,
  maxBytes: number,
  fill: (write: WriteBytes) => Promise<void>,
): Promise<void> {
  const folder = await navigator.storage.getDirectory();
  const file = await (await folder.getFileHandle(name, { create: true })).createWritable();
  let size = 0;
  try {
    await fill(async (data, position = size) => {
      size = Math.max(size, position + data.length);
      if (size > maxBytes) {
        throw tooLarge(maxBytes);
      }
      await file.write({ type: "write", position, data });
    });
    await file.close();
  } catch (error) {
    // Aborting fails if the write has already failed. The first error is the one to report.
    await file.abort().catch(() => undefined);
    throw error;
  }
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
      await folder.removeEntry(name).catch(() => undefined);
    }
  }
}
