// A browser that has given a link's current password keeps a signed cookie, its pass. The pass grants no
// access: it only exempts that browser from the lockout and from the rate limits that strangers can use up.

import { newId } from "@reelpass/shared/ids";
import { API_PREFIX } from "@reelpass/shared/paths";
import * as cookie from "cookie";
import type { Call } from "../../platform/http/route.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";
import { readSigned, sign } from "../../platform/passwords/signed.ts";

const COOKIE_NAME = "reelpass_known";
const COOKIE_SECONDS = 400 * 86_400;

interface Needs {
  keys: Pick<ServerKeys, "ticketKey">;
  publicUrl(): string;
}

type GuardedLink = { id: string; passwordHash: string | null };

/** What a pass is signed for. Includes the password's hash, so that a new password invalidates every pass. */
const purposeOf = ({ id, passwordHash }: GuardedLink) => `known browser ${id} ${passwordHash}`;

export function passOf({ request }: Call): string | undefined {
  return cookie.parse(request.headers.cookie ?? "")[COOKIE_NAME];
}

/** Returns the browser's id if its pass is valid. */
export function readPass({ keys }: Needs, link: GuardedLink, pass: string | undefined): string | undefined {
  return link.passwordHash && pass ? readSigned(keys, purposeOf(link), pass) : undefined;
}

/** Issues a pass. Reuses the id in the browser's valid pass, if any, so that its rate limit carries over. */
export function newPass(needs: Needs, link: GuardedLink, held: string | undefined): string {
  return sign(needs.keys, purposeOf(link), readPass(needs, link, held) ?? newId());
}

export function setPassCookie({ publicUrl }: Needs, { reply, param }: Call, pass: string): void {
  const { pathname, protocol } = new URL(`${publicUrl()}${API_PREFIX}/share/${param("token")}/grants`);
  const options = {
    path: pathname,
    httpOnly: true,
    sameSite: "strict",
    secure: protocol === "https:",
    maxAge: COOKIE_SECONDS,
  } as const;
  reply.header("set-cookie", cookie.serialize(COOKIE_NAME, pass, options));
}
