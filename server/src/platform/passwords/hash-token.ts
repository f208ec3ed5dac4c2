import { hash } from "node:crypto";

/** Device tokens, invites and grants are random and long, so a fast hash is enough to store them by. */
export function hashToken(token: string): string {
  return hash("sha256", token, "base64url");
}
