/** Yields a body's chunks. Unlike `response.blob()`, this preserves the error that ended the body. */
export async function* chunksOf({ body }: Response): AsyncGenerator<Uint8Array<ArrayBuffer>, void> {
  const reader = body?.getReader();
  try {
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      yield chunk.value;
    }
  } finally {
    // Cancelling fails only on a stream that has already failed, and reading has thrown that error.
    void reader?.cancel().catch(() => undefined);
  }
}

/** Concatenates chunks in memory. A Blob would copy them to the browser's own process and back. */
export function joinBytes(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** Reads a body into memory, stopping once it has at least `limit` bytes. */
export async function readBytes(
  response: Response,
  limit = Number.POSITIVE_INFINITY,
): Promise<Uint8Array<ArrayBuffer>> {
  const pieces = [];
  let size = 0;
  for await (const piece of chunksOf(response)) {
    pieces.push(piece);
    size += piece.length;
    if (size >= limit) {
      break;
    }
  }
  return joinBytes(pieces);
}

export async function readAll(response: Response, limit?: number): Promise<Blob> {
  return new Blob([await readBytes(response, limit)]);
}
