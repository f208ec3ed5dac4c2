import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const CLIENT = { client_id: "reelpass", client_secret: "a secret for tests" };
const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" });

/** A real OpenID provider on loopback, which insists on PKCE. Whoever presses Continue there is `person`, or is turned away. */
export async function startSignInProvider() {
  const listener = createServer();
  await once(listener.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${listener.address().port}`;
  const provider = {
    person: undefined,
    flags: {
      "oidc-issuer": issuer,
      "oidc-client-id": CLIENT.client_id,
      "oidc-client-secret": CLIENT.client_secret,
    },
    close() {
      listener.closeAllConnections();
      listener.close();
    },

    /** Registers the server, once its address is known. */
    serve(serverUrl) {
      const oidc = new Provider(issuer, {
        clients: [{ ...CLIENT, redirect_uris: [`${serverUrl}/api/v1/sso/callback`] }],
        jwks: { keys: [key] },
        cookies: { keys: ["for tests"] },
        pkce: { required: () => true },
        claims: { email: ["email", "email_verified"], profile: ["name"] },
        features: { devInteractions: { enabled: false } },
        ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
        findAccount: (_, accountId) => ({ accountId, claims: () => provider.person }),
      });
      async function interact(request, response) {
        if (request.method === "GET") {
          return response
            .writeHead(200, { "content-type": "text/html" })
            .end('<form method="post"><button>Continue</button></form>');
        }
        const accountId = provider.person?.sub;
        const grant = new oidc.Grant({ accountId, clientId: CLIENT.client_id });
        grant.addOIDCScope("openid email profile");
        const result = accountId
          ? { login: { accountId }, consent: { grantId: await grant.save() } }
          : { error: "access_denied" };
        await oidc.interactionFinished(request, response, result);
      }
      const answer = oidc.callback();
      listener.on("request", (request, response) =>
        (request.url.startsWith("/interaction/") ? interact : answer)(request, response),
      );
    },

    /** Goes through the provider as a new browser would, and gives the address that it sends that browser back to. */
    async visit(url) {
      const cookies = new Map();
      let address = url;
      while (address.startsWith(issuer)) {
        const method = address.includes("/interaction/") ? "POST" : "GET";
        const response = await fetch(address, {
          method,
          redirect: "manual",
          headers: { cookie: [...cookies.values()].join("; ") },
        });
        for (const [pair] of response.headers.getSetCookie().map((cookie) => cookie.split(";"))) {
          cookies.set(pair.split("=")[0], pair);
        }
        address = new URL(response.headers.get("location"), issuer).href;
      }
      return address;
    },
  };
  return provider;
}
