import { open } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { formatBytes } from "@reelpass/shared/format";
import { LIMITS } from "@reelpass/shared/limits";
import { MINUTE } from "@reelpass/shared/time";
import { ApiError } from "../../platform/http/api-error.ts";
import type { DiskSpace } from "../../platform/storage/disk-space.ts";

export function checkSize(size: number): void {
  if (size > LIMITS.attachmentBytes) {
    throw new ApiError(413, "tooLarge", `The file is larger than ${formatBytes(LIMITS.attachmentBytes)}.`);
  }
}

/** Writes a request's body to `path`. It is not buffered, since guests could fill the memory with slow uploads. */
export async function receiveBody(request: IncomingMessage, path: string, space: DiskSpace): Promise<void> {
  const file = await open(path, "wx");
  const stall = setTimeout(() => request.destroy(), MINUTE);
  let size = 0;
  try {
    // The connection has to outlive a refusal, or the sender would never hear it.
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      stall.refresh();
      size += chunk.length;
      checkSize(size);
      await space.claim(chunk.length, () => file.appendFile(chunk));
    }
  } catch (error) {
    request.resume();
    throw request.readableAborted ? new ApiError(400, "badRequest", "The upload was cut off.") : error;
  } finally {
    clearTimeout(stall);
    await file.close();
  }
}
