import { createHmac, timingSafeEqual } from "node:crypto";
import type { ServerKeys } from "./server-keys.ts";

type Keys = Pick<ServerKeys, "ticketKey">;

/** Appends an HMAC to the text, which is valid for one purpose only. */
export function sign({ ticketKey }: Keys, purpose: string, text: string): string {
  return `${text}.${createHmac("sha256", ticketKey).update(`${purpose} ${text}`).digest("base64url")}`;
}

/** Verifies signed text and returns it, or undefined if the signature is wrong. */
export function readSigned(keys: Keys, purpose: string, signed: string): string | undefined {
  const text = signed.slice(0, Math.max(0, signed.lastIndexOf(".")));
  const [given, expected] = [Buffer.from(signed), Buffer.from(sign(keys, purpose, text))];
  return given.length === expected.length && timingSafeEqual(given, expected) ? text : undefined;
}
