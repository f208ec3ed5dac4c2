import type { WriteBytes } from "../store/device-files.ts";
import { TransferError } from "../store/transfer-error.ts";

export function rethrowAsTransferError(error: unknown): never {
  throw error instanceof TypeError
    ? new TransferError("The source broke off before the video's end.", { isTemporary: true })
    : error;
}

/** Writes a response's body as it arrives. Gives its length. */
export async function writeBody(
  response: Response,
  write: WriteBytes,
  signal: AbortSignal,
  onBytes?: (bytes: number) => void,
): Promise<number> {
  const reader = (response.body ?? new Blob().stream()).getReader();
  let bytes = 0;
  try {
    for (;;) {
      signal.throwIfAborted();
      const { value } = await reader.read().catch(rethrowAsTransferError);
      if (!value) {
        return bytes;
      }
      await write(value);
      bytes += value.length;
      onBytes?.(bytes);
    }
  } finally {
    // Cancelling fails only on a stream that has already failed, and reading has thrown that error.
    void reader.cancel().catch(() => undefined);
  }
}
