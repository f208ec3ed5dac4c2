import { formatBytes } from "@reelpass/shared/format";
import { type FileWriter, platform } from "../platform.ts";
import { withRoom } from "./make-room.ts";
import { TransferError } from "./transfer-error.ts";

export function tooLarge(maxBytes: number, name = "The video"): TransferError {
  return new TransferError(`${name} is over the server's limit of ${formatBytes(maxBytes)}.`);
}

export function findFile(name: string): Promise<Blob | undefined> {
  return platform().files.find(name);
}

export async function readDeviceFile(name: string): Promise<Blob> {
  const file = await findFile(name);
  if (!file) {
    throw new TransferError("The browser has cleared a file that was waiting on this device.");
  }
  return file;
}

/**
 * Creates a file for unsent work. If the disk is full, kept copies give way and the file is written again from its
 * start. So its bytes stay in memory until it is closed, and a large file must be written as several.
 */
export async function createDeviceFile(name: string): Promise<FileWriter> {
  const { files } = platform();
  const written: Uint8Array<ArrayBuffer>[] = [];
  let file = await withRoom(() => files.create(name));
  async function rewrite(): Promise<void> {
    file = await files.create(name);
    for (const bytes of written) {
      await file.write(bytes);
    }
  }
  return {
    write(bytes) {
      written.push(bytes);
      return withRoom(() => file.write(bytes), rewrite);
    },
    close: () =>
      withRoom(
        () => file.close(),
        () => rewrite().then(() => file.close()),
      ),
  };
}

export async function writeDeviceFile(name: string, content: ReadableStream<Uint8Array>): Promise<void> {
  const file = await platform().files.create(name);
  await content.pipeTo(
    new WritableStream({
      write: (bytes) => file.write(bytes as Uint8Array<ArrayBuffer>),
      close: () => file.close(),
    }),
  );
}

export async function removeDeviceFiles(
  isUnwanted: (name: string) => boolean | Promise<boolean>,
): Promise<void> {
  const { files } = platform();
  for (const name of await files.list()) {
    if (await isUnwanted(name)) {
      // One that is still open goes at the next clean-up.
      await files.remove(name).catch(() => undefined);
    }
  }
}
