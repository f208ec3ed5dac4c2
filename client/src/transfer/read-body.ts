/** A body's pieces. Reading them, unlike `response.blob()`, keeps the error that ended the body. */
export async function* piecesOf({ body }: Response): AsyncGenerator<Uint8Array<ArrayBuffer>, void> {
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

/** Stops once it has `most` bytes, or a little more. */
export async function readAll(response: Response, most = Number.POSITIVE_INFINITY): Promise<Blob> {
  const pieces = [];
  let size = 0;
  for await (const piece of piecesOf(response)) {
    pieces.push(piece);
    size += piece.length;
    if (size >= most) {
      break;
    }
  }
  return new Blob(pieces);
}
