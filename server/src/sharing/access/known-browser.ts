// A browser that has given a link's current password keeps a signed cookie, its pass. The pass grants no
// access: it only exempts that browser from the lockout and from the rate limits that strangers can use up.

import { newId } from "@reelpass/shared/ids";
import { API_PREFIX } from "@reelpass/shared/paths";
import { readCookie, setCookie } from "../../platform/http/cookies.ts";
import type { Call } from "../../platform/http/route.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";
import { readSigned, sign } from "../../platform/passwords/signed.ts";

const COOKIE_NAME = "reelpass_known";

interface Needs {
  keys: Pick<ServerKeys, "ticketKey">;
  publicUrl(): string;
}

type GuardedLink = { id: string; passwordHash: string | null };

/** What a pass is signed for. Includes the password's hash, so that a new password invalidates every pass. */
const purposeOf = ({ id, passwordHash }: GuardedLink) => `known browser ${id} ${passwordHash}`;

export function passOf(call: Call): string | undefined {
  return readCookie(call, COOKIE_NAME);
}

/** Returns the browser's id if its pass is valid. */
export function readPass({ keys }: Needs, link: GuardedLink, pass: string | undefined): string | undefined {
  return link.passwordHash && pass ? readSigned(keys, purposeOf(link), pass) : undefined;
}

/** Issues a pass. Reuses the id in the browser's valid pass, if any, so that its rate limit carries over. */
export function newPass(needs: Needs, link: GuardedLink, held: string | undefined): string {
  return sign(needs.keys, purposeOf(link), readPass(needs, link, held) ?? newId());
}

export function setPassCookie({ publicUrl }: Needs, call: Call, pass: string): void {
  setCookie(call, COOKIE_NAME, pass, `${publicUrl()}${API_PREFIX}/share/${call.param("token")}/grants`);
}
