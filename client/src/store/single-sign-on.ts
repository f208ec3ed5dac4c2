import { request } from "@reelpass/shared/http-client";
import { openSession } from "./session.ts";

export interface SignOnRequest {
  serverUrl: string;
  invite?: string;
}

/** Gives the provider's page to open, and the secret that `finishSingleSignOn` needs. */
export function startSingleSignOn(
  { serverUrl, invite }: SignOnRequest,
  returnTo: string,
): Promise<{ url: string; secret: string }> {
  return request(serverUrl, "POST", "/sso/start", { body: { returnTo, invite } });
}

export function finishSingleSignOn(serverUrl: string, secret: string, code: string): Promise<void> {
  return openSession(serverUrl, "/sso/finish", { secret, code });
}
