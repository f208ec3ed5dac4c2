import { RequestError } from "@reelpass/shared/http-client";
import { requestRoute } from "@reelpass/shared/routes/calls";
import { type PasswordStep, scoped } from "../platform.ts";
import { openSession } from "./session.ts";

export interface SignOnRequest {
  serverUrl: string;
  invite?: string;
}

const UNFINISHED = scoped("reelpass-sign-on-request");

/** The single sign-on that this tab started and has not finished, so that a cancelled one keeps its invite. */
export function readUnfinishedSignOn(): SignOnRequest | undefined {
  return JSON.parse(sessionStorage.getItem(UNFINISHED) ?? "null") ?? undefined;
}

export function forgetUnfinishedSignOn(): void {
  sessionStorage.removeItem(UNFINISHED);
}

/** Starts a single sign-on. Returns the provider's URL, and the secret that `finishSingleSignOn` needs. */
export function startSingleSignOn(
  { serverUrl, invite }: SignOnRequest,
  returnTo: string,
): Promise<{ url: string; secret: string }> {
  sessionStorage.setItem(UNFINISHED, JSON.stringify({ serverUrl, invite }));
  return requestRoute(serverUrl, "POST", "/sso/start", { body: { returnTo, invite } });
}

/** Signs the device in or, if the server first wants the account's password, gives that step. */
export async function finishSingleSignOn(
  serverUrl: string,
  secret: string,
  code: string,
): Promise<PasswordStep | undefined> {
  async function answer(fields: object): Promise<undefined> {
    await openSession(serverUrl, "/sso/finish", { secret, code, ...fields });
    forgetUnfinishedSignOn();
  }
  return answer({}).catch(async (error) => {
    if (!(error instanceof RequestError && error.code === "passwordNeeded")) {
      throw error;
    }
    const question = await requestRoute(serverUrl, "POST", "/sso/question", {
      body: { secret, code },
    });
    return { ...question, serverUrl, answer };
  });
}
