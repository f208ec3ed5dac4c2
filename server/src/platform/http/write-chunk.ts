import type { ServerResponse } from "node:http";

/** Writes a chunk, and resolves once the socket has taken it, so that its buffer can be reused. */
export function writeChunk(response: ServerResponse, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    response.once("close", resolve);
    response.write(chunk, () => {
      response.off("close", resolve);
      resolve();
    });
  });
}
