/** A file up to this size is hashed whole, and kept in the browser until it is sent. */
export const SMALL_FILE_BYTES = 25_000_000;

const SAMPLES = 16;
const SAMPLE_BYTES = 16_384;

function samplesOf(file: File): Blob[] {
  const step = Math.floor((file.size - SAMPLE_BYTES) / (SAMPLES - 1));
  return Array.from({ length: SAMPLES }, (_, at) => file.slice(at * step, at * step + SAMPLE_BYTES));
}

/**
 * Identifies a file, so that choosing it again resumes its upload and choosing a revised one does not. A large file is
 * only sampled, so its date counts too. The hash is not `crypto.subtle`'s, which plain HTTP lacks.
 */
export async function fingerprintOf(file: File): Promise<string> {
  const parts = file.size <= SMALL_FILE_BYTES ? [file] : [String(file.lastModified), ...samplesOf(file)];
  const bytes = new Uint8Array(await new Blob([file.name, ...parts]).arrayBuffer());
  let first = 0x811c9dc5;
  let second = 0x1b873593;
  for (let at = 0; at < bytes.length; at++) {
    first = Math.imul(first ^ (bytes[at] ?? 0), 0x01000193);
    second = Math.imul((second << 5) | (second >>> 27), 0x85ebca6b) + first;
  }
  return [file.size, first >>> 0, second >>> 0].map((part) => part.toString(36)).join("-");
}
