import { newId } from "@reelpass/shared/ids";
import { scoped } from "../platform.ts";
import type { ByteSource } from "../store/transfer.ts";
import { TransferError } from "../store/transfer-error.ts";
import type { OpenFile } from "./copy-job.ts";

// A page hands a picked file to the engine, which copies it even if that page then closes.
// A broadcast carries a File without reading it.

const channel = new BroadcastChannel(scoped("file-handover"));
const received = new Map<string, File>();
let isReceiving = false;

/** Starts accepting files from other pages. Call it wherever the engine runs, or may run later. */
export function receiveFiles(): void {
  isReceiving = true;
  channel.onmessage = ({ data: { handoverId, file } }) => {
    if (file) {
      received.set(handoverId, file);
      channel.postMessage({ handoverId });
    }
  };
}

/** Passes a file to the engine, which must be running, and resolves once the engine holds it. */
export function handOver(file: File, isEngineHere: boolean): Promise<ByteSource> {
  const source = { kind: "file" as const, handoverId: newId() };
  const { handoverId } = source;
  if (isReceiving) {
    received.set(handoverId, file);
  }
  return new Promise((resolve, reject) => {
    const signal = AbortSignal.timeout(10_000);
    signal.onabort = () => reject(new Error("The file could not be taken. Choose it again."));
    channel.addEventListener("message", ({ data }) => data.handoverId === handoverId && resolve(source), {
      signal,
    });
    channel.postMessage({ handoverId, file });
    if (isEngineHere) {
      resolve(source);
    }
  });
}

export function openHandedFile(handoverId: string): OpenFile {
  const file = received.get(handoverId);
  if (!file) {
    throw new TransferError("The browser stopped before the file was copied. Choose the file again.");
  }
  const slice = async (start: number, end: number) => file.slice(start, end);
  return { response: new Response(file), size: file.size, version: String(file.lastModified), slice };
}
