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
  /** Absent unless the provider has verified it, or the operator trusts unverified ones. */
  email?: string;
  name?: string;
  /** Google's `hd` claim: the organisation that manages the account. */
  hostedDomain?: string;
}

export type Provider = NonNullable<ReturnType<typeof createProvider>>;

type Claims = Record<string, unknown>;

/**
 * Issuers at which anyone can make an account, or a whole organisation, with any address. The tenant id is that of
 * Microsoft's personal accounts, for which `consumers` stands.
 */
const OPEN_ISSUERS =
  /^https:\/\/(accounts\.google\.com|login\.microsoftonline\.\w+\/(common|organizations|consumers|9188040d-6c67-4c5b-b112-36a304b66dad))(\/|$)/i;

/** Whether the address is verified. Some providers send that flag as text, and Microsoft Entra has its own. */
function isVerified(claims: Claims): boolean {
  return /^(true|1)$/i.test(String(claims.email_verified ?? claims.xms_edov));
}

/** Whether the token endpoint refused the client's id, its secret or the way that they were sent. */
export function isClientRefused(error: unknown): boolean {
  const { status, error: code } = error as { status?: number; error?: string };
  return status === 401 || code === "invalid_client" || code === "unauthorized_client";
}

/** Creates the OIDC client, if one is configured. Discovery waits for a sign-in, so an outage stops nothing else. */
export function createProvider({
  oidcIssuer,
  oidcClientId,
  oidcClientSecret,
  oidcUnverifiedEmails,
}: Settings) {
  if (!oidcIssuer && !oidcClientId && !oidcClientSecret) {
    return undefined;
  }
  if (!oidcIssuer || !oidcClientId) {
    throw new OperatorError("Single sign-on needs --oidc-issuer and --oidc-client-id.");
  }
  const trustsUnverified = oidcUnverifiedEmails === "trust";
  if (trustsUnverified && OPEN_ISSUERS.test(oidcIssuer)) {
    throw new OperatorError(
      `Anyone can claim any address at ${oidcIssuer}, so --oidc-unverified-emails cannot be trust.`,
    );
  }
  const emailIn = (claims: Claims) =>
    trustsUnverified || isVerified(claims) ? mailAddressField.safeParse(claims.email).data : undefined;
  /** `fallback` sends the secret the other way: in the request's body, or by HTTP Basic. */
  let known: { config: Configuration; fallback?: Configuration } | undefined;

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
      const post = await discover();
      const basic = oidcClientSecret ? await discover(client.ClientSecretBasic(oidcClientSecret)) : undefined;
      const offersPost = post
        .serverMetadata()
        .token_endpoint_auth_methods_supported?.includes("client_secret_post");
      known = basic && !offersPost ? { config: basic } : { config: post, fallback: basic };
    }
    return { client, ...known };
  };

  /** Calls the token endpoint. A provider may offer both ways to send the secret, and allow a client only one. */
  async function requestTokens<Result>(request: (config: Configuration) => Promise<Result>): Promise<Result> {
    const { config, fallback } = await connect();
    try {
      return await request(config);
    } catch (error) {
      if (!fallback || !isClientRefused(error)) {
        throw error;
      }
      const result = await request(fallback);
      known = { config: fallback, fallback: config };
      return result;
    }
  }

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

    /** Offers a made-up code. Throws unless the provider is reached, and objects to something other than the client. */
    async tryCredentials(redirectUrl: string): Promise<void> {
      const { client } = await connect();
      const grant = {
        code: "doctor",
        redirect_uri: redirectUrl,
        code_verifier: client.randomPKCECodeVerifier(),
      };
      await requestTokens((config) => client.genericGrantRequest(config, "authorization_code", grant)).catch(
        (error) => {
          if (isClientRefused(error) || !(error instanceof client.ResponseBodyError)) {
            throw error;
          }
        },
      );
    },

    async identify(responseUrl: URL, { state, nonce, verifier }: Checks): Promise<Identity> {
      const { client, config } = await connect();
      const tokens = await requestTokens((tried) =>
        client.authorizationCodeGrant(tried, responseUrl, {
          expectedState: state,
          expectedNonce: nonce,
          pkceCodeVerifier: verifier,
        }),
      );
      const token = tokens.claims();
      if (!token) {
        throw new Error("The provider sent no ID token");
      }
      // An address and its verified flag must come from the same response.
      const isComplete = emailIn(token) || !config.serverMetadata().userinfo_endpoint;
      const claims: Claims = isComplete
        ? token
        : await client.fetchUserInfo(config, tokens.access_token, token.sub);
      return {
        issuer: token.iss,
        subject: token.sub,
        email: emailIn(claims),
        name: nameField(LIMITS.name).safeParse(claims.name).data,
        hostedDomain: typeof token.hd === "string" ? token.hd : undefined,
      };
    },
  };
}
