import { hash } from "node:crypto";

/** Hashes a token for storage. Device tokens, invites and grants are long and random, so a fast hash is enough. */
export function hashToken(token: string): string {
  return hash("sha256", token, "base64url");
}
