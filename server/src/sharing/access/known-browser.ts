// A browser that has given a link's current password keeps a cookie that says so. It opens nothing: it only
// spares that browser the lock and the limits that strangers can use up.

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

/** With the password's hash in it, a new password ends every pass. */
const purposeOf = ({ id, passwordHash }: GuardedLink) => `known browser ${id} ${passwordHash}`;

export function passOf({ request }: Call): string | undefined {
  return cookie.parse(request.headers.cookie ?? "")[COOKIE_NAME];
}

/** The browser's id, if its pass is good. */
export function readPass({ keys }: Needs, link: GuardedLink, pass: string | undefined): string | undefined {
  return link.passwordHash && pass ? readSigned(keys, purposeOf(link), pass) : undefined;
}

/** It keeps the id that it has, and so its limit. */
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
