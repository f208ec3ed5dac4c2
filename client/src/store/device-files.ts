import { formatBytes } from "@reelpass/shared/format";
import { platform } from "../platform.ts";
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
