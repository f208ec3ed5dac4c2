import { canEncrypt } from "../platform.ts";

// A content key shows that two files have the same bytes. For a small file it hashes all of them. Reading a large file
// would take as long as a new copy, so its key hashes its start and the source's version identifier.

export const MAX_HASHED_BYTES = 32_000_000;
const START_BYTES = 1_000_000;

/** Returns how many leading bytes a file's key hashes, or zero if the file can have no key. */
export function bytesForContentKey(size: number, version: string | undefined): number {
  if (size <= MAX_HASHED_BYTES) {
    return size;
  }
  return version ? START_BYTES : 0;
}

/** Computes a content key. `version` is a strong ETag, or a local file's modification time. */
export async function contentKeyOf(
  start: Blob,
  size: number,
  version: string | undefined,
): Promise<string | undefined> {
  const length = bytesForContentKey(size, version);
  if (!canEncrypt() || length === 0 || start.size < length) {
    return undefined;
  }
  const content = new Blob([length < size ? `${version} ` : "", start.slice(0, length)]);
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await content.arrayBuffer()));
  return `${size}:${btoa(String.fromCharCode(...digest))}`;
}

export function sizeInContentKey(contentKey: string): number {
  return Number.parseInt(contentKey, 10);
}
