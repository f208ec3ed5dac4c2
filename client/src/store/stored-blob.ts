// In a private window, WebKit's IndexedDB refuses a Blob but takes bytes. A Blob is tried first, since reading one
// back does not load it into memory.

export type StoredBlob = Blob | { type: string; bytes: Uint8Array<ArrayBuffer> };

/** Calls `put` with the Blob, and again with its bytes if that fails. Call it outside any transaction. */
export async function storeBlob(blob: Blob, put: (stored: StoredBlob) => Promise<unknown>): Promise<void> {
  try {
    await put(blob);
  } catch {
    // The refusal is an `UnknownError`. Any other cause, such as a full disk, is thrown again by the second try.
    await put({ type: blob.type, bytes: new Uint8Array(await blob.arrayBuffer()) });
  }
}

export function toBlob(stored: StoredBlob): Blob {
  return stored instanceof Blob ? stored : new Blob([stored.bytes], { type: stored.type });
}
