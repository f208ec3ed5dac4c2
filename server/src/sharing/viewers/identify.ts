// Who is asking for a grant. Every grant counts as a view, but only people outside the team count as viewers.

import { API_PREFIX } from "@reelpass/shared/paths";
import { isbot } from "isbot";
import { notFound } from "../../platform/http/api-error.ts";
import { readCookie, setCookie } from "../../platform/http/cookies.ts";
import { type CallerNeeds, checkDeviceToken } from "../../platform/http/guards/account-route.ts";
import { bearerToken, type Call } from "../../platform/http/route.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";
import { readSigned, sign } from "../../platform/passwords/signed.ts";

const COOKIE_NAME = "reelpass_member";
const PURPOSE = "own visits";

export interface IdentifyNeeds extends CallerNeeds {
  keys: Pick<ServerKeys, "ticketKey">;
  publicUrl(): string;
}

export interface Visitor {
  isBot: boolean;
  /** Their browser's random key, if it has sent one. */
  guestKey: unknown;
  /** The signed-in device that the browser or script belongs to. */
  deviceId: string | undefined;
}

/** Hashes a browser's guest key for one link. Returns undefined if the key is missing or too short. */
export function browserHashOf(linkId: string, guestKey: unknown): string | undefined {
  return typeof guestKey === "string" && guestKey.length >= 16
    ? hashToken(`${linkId} key ${guestKey}`)
    : undefined;
}

export function provenHashOf(linkId: string, email: string): string {
  return hashToken(`${linkId} email ${email}`);
}

/**
 * Whether the user agent is a bot. The typed client and headless Chrome act for a person, so neither counts.
 */
function isBot(userAgent = ""): boolean {
  return userAgent !== "node" && isbot(userAgent.replace("HeadlessChrome", "Chrome"));
}

/**
 * Signs a pass that marks a browser as a member's. The pass grants no access: it only keeps that browser from
 * being listed as a viewer, until the device is signed out or unless it proves an address.
 */
export function visitPassOf({ keys }: Pick<IdentifyNeeds, "keys">, deviceId: string): string {
  return sign(keys, PURPOSE, deviceId);
}

export function markBrowser({ keys, publicUrl }: IdentifyNeeds, call: Call): void {
  const pass = call.param("pass");
  if (!readSigned(keys, PURPOSE, pass)) {
    throw notFound("pass");
  }
  // An extension is another site, so it can set only a SameSite=None cookie.
  const site = call.request.headers["sec-fetch-site"] ?? "same-origin";
  const sameSite = site === "same-origin" ? "lax" : "none";
  setCookie(call, COOKIE_NAME, pass, `${publicUrl()}${API_PREFIX}/share`, { sameSite });
}

export async function identifyVisitor(needs: IdentifyNeeds, call: Call): Promise<Visitor> {
  const { headers } = call.request;
  const token = bearerToken(call.request);
  const pass = readCookie(call, COOKIE_NAME);
  const caller = token && (await checkDeviceToken(needs, token));
  return {
    isBot: isBot(headers["user-agent"]),
    guestKey: headers["reelpass-guest"],
    deviceId: typeof caller === "object" ? caller.deviceId : pass && readSigned(needs.keys, PURPOSE, pass),
  };
}
