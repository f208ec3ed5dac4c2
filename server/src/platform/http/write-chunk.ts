import type { ServerResponse } from "node:http";

/** Resolves once the socket has taken the chunk, since its buffer is about to be reused. */
export function writeChunk(response: ServerResponse, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    response.once("close", resolve);
    response.write(chunk, () => {
      response.off("close", resolve);
      resolve();
    });
  });
}
