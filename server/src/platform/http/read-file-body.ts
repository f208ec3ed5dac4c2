import { formatBytes } from "@reelpass/shared/format";
import type { FastifyRequest } from "fastify";
import { ApiError } from "./api-error.ts";

/** Reads the body of a route that declares `fileTypes`. Runs after the guard, so no unauthorised body is buffered. */
export async function readFileBody({ raw }: FastifyRequest, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  // The connection has to outlive a refusal, or the sender would never hear it.
  for await (const chunk of raw.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > maxBytes) {
      break;
    }
    chunks.push(chunk);
  }
  if (size > maxBytes) {
    raw.resume();
    throw new ApiError(413, "tooLarge", `The file is larger than ${formatBytes(maxBytes)}.`);
  }
  return Buffer.concat(chunks);
}
