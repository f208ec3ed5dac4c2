import type { singleSignOnInput } from "@reelpass/shared/account-input";
import { InputError } from "@reelpass/shared/fields";
import { newToken, TOKEN_PATTERN } from "@reelpass/shared/ids";
import { API_PREFIX } from "@reelpass/shared/paths";
import { MINUTE } from "@reelpass/shared/time";
import type { z } from "zod";
import type { Settings } from "../../platform/config/settings.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import type { AccountNeeds } from "../accounts/accounts.ts";
import type { Checks, Identity, Provider } from "./provider.ts";

// A sign-in takes two secrets. The device that starts it gets one, and the browser that finishes it at the provider
// gets the other, a code. So someone who is tricked into finishing a stranger's sign-in gives the stranger nothing.

export const LIFETIME = 15 * MINUTE;

/** The command line's listener, and the addresses by which Chromium and Firefox hand a result to an extension. */
const DEVICE_ADDRESS =
  /^(http:\/\/127\.0\.0\.1:\d+|https:\/\/[a-p]{32}\.chromiumapp\.org|https:\/\/[0-9a-f]{40}\.extensions\.allizom\.org)\/$/;

export interface SignInNeeds extends AccountNeeds {
  provider: Provider | undefined;
  settings: AccountNeeds["settings"] & Pick<Settings, "oidcDomains">;
  publicUrl(): string;
}

export type Request = Checks & z.output<typeof singleSignOnInput>;
export type Outcome = { identity: Identity } | { problem: string };

export const callbackUrl = ({ publicUrl }: Pick<SignInNeeds, "publicUrl">) =>
  `${publicUrl()}${API_PREFIX}/sso/callback`;

export async function startSignIn(
  needs: SignInNeeds,
  input: z.output<typeof singleSignOnInput>,
): Promise<{ url: string; secret: string }> {
  const { provider, database, log } = needs;
  if (!provider) {
    throw new ApiError(409, "noSingleSignOn", "This server has no single sign-on set up.");
  }
  if (input.returnTo && input.returnTo !== "app" && !DEVICE_ADDRESS.test(input.returnTo)) {
    throw new InputError("returnTo must be app, http://127.0.0.1:PORT/, or an extension's redirect address");
  }
  const request = { ...input, state: newToken(), nonce: newToken(), verifier: newToken() + newToken() };
  const url = await provider.signInUrl(callbackUrl(needs), request).catch((error) => {
    log.error({ cause: String(error), reason: String(error.cause) }, "could not reach the sign-in provider");
    throw new ApiError(503, "providerAway", "The sign-in provider cannot be reached. Try again in a moment.");
  });
  const secret = newToken();
  await database.sql
    .insertInto("signIns")
    .values({
      state: request.state,
      secretHash: hashToken(secret),
      request: JSON.stringify(request),
      expiresAt: needs.now() + LIFETIME,
    })
    .execute();
  return { url, secret };
}

async function exchangeCode(
  { provider, log }: SignInNeeds,
  responseUrl: URL,
  request: Request,
): Promise<Outcome> {
  if (!provider || responseUrl.searchParams.get("error") === "access_denied") {
    return { problem: "The sign-in was cancelled, or your provider has not given you access to Reelpass." };
  }
  return provider.identify(responseUrl, request).then(
    (identity) => ({ identity }),
    (error) => {
      // Not the error itself, which can hold tokens.
      log.error(
        { cause: String(error), reason: error.error, description: error.error_description },
        "a single sign-on failed",
      );
      return {
        problem: "The sign-in provider's answer could not be used. Try again; the server's log says more.",
      };
    },
  );
}

/** Handles the provider's redirect, and returns the URL to send the browser to next. */
export async function handleCallback(needs: SignInNeeds, search: string): Promise<string> {
  const { sql } = needs.database;
  const responseUrl = new URL(`${callbackUrl(needs)}?${search}`);
  const state = responseUrl.searchParams.get("state") ?? "";
  const code = newToken();
  const row = TOKEN_PATTERN.test(state)
    ? await sql
        .updateTable("signIns")
        .set({ codeHash: hashToken(code) })
        .where("state", "=", state)
        .where("codeHash", "is", null)
        .where("expiresAt", ">", needs.now())
        .returning("request")
        .executeTakeFirst()
    : undefined;
  if (!row) {
    return `${needs.publicUrl()}/signed-in`;
  }
  const request: Request = JSON.parse(row.request);
  const outcome = JSON.stringify(await exchangeCode(needs, responseUrl, request));
  await sql.updateTable("signIns").set({ outcome }).where("state", "=", state).execute();
  if (request.returnTo === "app") {
    return `${needs.publicUrl()}/app#sso/${code}`;
  }
  return request.returnTo ? `${request.returnTo}?code=${code}` : `${needs.publicUrl()}/signed-in#${code}`;
}
