import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { joinBytes } from "@reelpass/client/transfer/read-body.ts";
import { withUrl } from "./with-url.ts";

/** Calls `onTimeout` if the promise has not settled in time. The promise itself is not rejected. */
export function withTimeout<Result>(
  work: Promise<Result>,
  stallTimeout: number,
  onTimeout: () => void,
): Promise<Result> {
  const timer = setTimeout(onTimeout, stallTimeout);
  return work.finally(() => clearTimeout(timer));
}

function rethrowAsTransferError(error: unknown): never {
  throw error instanceof TypeError
    ? new TransferError("The source broke off before the video's end.", { isTemporary: true })
    : error;
}

/** Returns a response's first bytes, and a response with the whole body. Each read is wrapped in `watch`. */
export async function peekAtBody(
  response: Response,
  length: number,
  watch: <Result>(reading: Promise<Result>) => Promise<Result> = (reading) => reading,
): Promise<{ start: Uint8Array; response: Response }> {
  const reader = (response.body ?? new Blob().stream()).getReader();
  const read = async () => (await watch(reader.read()).catch(rethrowAsTransferError)).value;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  while (chunks.reduce((sum, chunk) => sum + chunk.length, 0) < length) {
    const value = await read();
    if (!value) {
      break;
    }
    chunks.push(value);
  }
  const start = joinBytes(chunks.map((chunk) => chunk.subarray(0, length))).subarray(0, length);
  const body = new ReadableStream({
    async pull(controller) {
      const value = chunks.shift() ?? (await read());
      return value ? controller.enqueue(value) : controller.close();
    },
    cancel: (reason) => reader.cancel(reason),
  });
  return { start, response: withUrl(new Response(body, response), response.url) };
}
