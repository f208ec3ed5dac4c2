import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { canEncrypt } from "../platform.ts";

export function cleanTitle(text: string): string {
  const title = text
    .toWellFormed()
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return [...title].slice(0, LIMITS.title).join("") || "Untitled video";
}

/** Hashes a source's identity. Without WebCrypto the key is random, so the source is never recognised again. */
export async function sourceKeyOf(identity: string): Promise<string> {
  if (!canEncrypt()) {
    return newId();
  }
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(identity)));
  return btoa(String.fromCharCode(...digest.subarray(0, 18)));
}
