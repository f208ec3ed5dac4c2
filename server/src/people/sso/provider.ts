// The OpenID Connect provider, spoken to through openid-client with the code flow and PKCE.

import { mailAddressField, nameField } from "@reelpass/shared/fields";
import { LIMITS } from "@reelpass/shared/limits";
import type { Configuration } from "openid-client";
import { OperatorError } from "../../platform/config/operator-error.ts";
import type { Settings } from "../../platform/config/settings.ts";

export interface Checks {
  state: string;
  nonce: string;
  verifier: string;
}

export interface Identity {
  issuer: string;
  subject: string;
  /** Absent unless the provider has verified it. */
  email?: string;
  name?: string;
  /** Google's `hd` claim: the organisation that manages the account. */
  hostedDomain?: string;
}

export type Provider = NonNullable<ReturnType<typeof createProvider>>;

type Claims = Record<string, unknown>;

/** Returns the address if it is verified. Some providers send that flag as text, and Microsoft Entra has its own. */
function verifiedEmail(claims: Claims): string | undefined {
  return [true, "true"].includes((claims.email_verified ?? claims.xms_edov) as boolean)
    ? mailAddressField.safeParse(claims.email).data
    : undefined;
}

/** Creates the OIDC client, if one is configured. Discovery waits for a sign-in, so an outage stops nothing else. */
export function createProvider({ oidcIssuer, oidcClientId, oidcClientSecret }: Settings) {
  if (!oidcIssuer && !oidcClientId && !oidcClientSecret) {
    return undefined;
  }
  if (!oidcIssuer || !oidcClientId) {
    throw new OperatorError("Single sign-on needs --oidc-issuer and --oidc-client-id.");
  }
  let known: Configuration | undefined;

  const connect = async () => {
    const client = await import("openid-client");
    // The setting allows plain HTTP on loopback alone.
    const options = {
      timeout: 15,
      execute: oidcIssuer.startsWith("http:") ? [client.allowInsecureRequests] : [],
    };
    const discover = (auth?: ReturnType<typeof client.None>) =>
      client.discovery(new URL(oidcIssuer), oidcClientId, oidcClientSecret, auth, options);
    if (!known) {
      const found = await discover();
      const methods = found.serverMetadata().token_endpoint_auth_methods_supported;
      known =
        oidcClientSecret && !methods?.includes("client_secret_post")
          ? await discover(client.ClientSecretBasic(oidcClientSecret))
          : found;
    }
    return { client, config: known };
  };

  return {
    async signInUrl(redirectUrl: string, { state, nonce, verifier }: Checks): Promise<string> {
      const { client, config } = await connect();
      return client.buildAuthorizationUrl(config, {
        redirect_uri: redirectUrl,
        scope: "openid email profile",
        state,
        nonce,
        code_challenge: await client.calculatePKCECodeChallenge(verifier),
        code_challenge_method: "S256",
      }).href;
    },

    async identify(responseUrl: URL, { state, nonce, verifier }: Checks): Promise<Identity> {
      const { client, config } = await connect();
      const tokens = await client.authorizationCodeGrant(config, responseUrl, {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: verifier,
      });
      const token = tokens.claims();
      if (!token) {
        throw new Error("The provider sent no ID token");
      }
      // An address and its verified flag must come from the same response.
      const isComplete = verifiedEmail(token) || !config.serverMetadata().userinfo_endpoint;
      const claims: Claims = isComplete
        ? token
        : await client.fetchUserInfo(config, tokens.access_token, token.sub);
      return {
        issuer: token.iss,
        subject: token.sub,
        email: verifiedEmail(claims),
        name: nameField(LIMITS.name).safeParse(claims.name).data,
        hostedDomain: typeof token.hd === "string" ? token.hd : undefined,
      };
    },
  };
}
