// A page hands a picked file to the worker, which copies it even if the page then closes.
// Extension messages are JSON, but a broadcast carries a File without reading it.
import { newId } from "@reelpass/shared/ids";
import type { ByteSource } from "../store/transfer.ts";
import { TransferError } from "../store/transfer-error.ts";

const channel = new BroadcastChannel("file-handover");
const received = new Map<string, File>();

export function receiveFiles(): void {
  channel.onmessage = ({ data: { handoverId, file } }) => {
    if (file) {
      received.set(handoverId, file);
      channel.postMessage({ handoverId });
    }
  };
}

/** Resolves once the worker, which must be running, holds the file. */
export function handOver(file: File): Promise<ByteSource> {
  const handoverId = newId();
  return new Promise((resolve, reject) => {
    const signal = AbortSignal.timeout(10_000);
    signal.onabort = () => reject(new Error("The file could not be taken. Choose it again."));
    channel.addEventListener(
      "message",
      ({ data }) => data.handoverId === handoverId && resolve({ kind: "file", handoverId }),
      { signal },
    );
    channel.postMessage({ handoverId, file });
  });
}

export function handedFile(handoverId: string): File {
  const file = received.get(handoverId);
  if (!file) {
    throw new TransferError("The browser stopped before the file was copied. Choose the file again.");
  }
  return file;
}
