import { canEncrypt } from "../platform.ts";

// A content key shows that two files have the same bytes. Up to a size it is a hash of all of them. Past
// that, reading them would take as long as a new copy, so it rests on the source's own name for the version.

export const MAX_HASHED_BYTES = 32_000_000;
const START_BYTES = 1_000_000;

/** How much of a file's start its key is made from. None, if it can have no key. */
export function bytesForContentKey(size: number, version: string | undefined): number {
  if (size <= MAX_HASHED_BYTES) {
    return size;
  }
  return version ? START_BYTES : 0;
}

/** `version` is a strong ETag, or the time at which a file on this computer was written. */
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
