import { newId } from "@reelpass/shared/ids";

/** Creates a storage key. Keys are never reused, so they can serve as ETags. */
export function newKey(videoId: string): string {
  return `${videoId}.${newId()}`;
}

export function videoIdOfKey(key: string): string {
  return key.split(".")[0] ?? "";
}

/** The key that a stored object belongs to, or undefined for one that Reelpass cannot have made. */
export function keyOfName(name: string): string | undefined {
  return /^([\w-]{21}\.[\w-]{21})(?:\.json|\.info|\.part|\.arrived\.\d+)?$/.exec(name)?.[1];
}
