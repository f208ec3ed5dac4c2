import { generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

const SECRET = "secret";
const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });

/**
 * The back channel of a sign-in provider, which sends whatever claims a test gives it. It offers both ways to send
 * the client's secret, and takes only `method`. Its one code is "good".
 */
export async function startTokenProvider({ method = "post", idToken = {}, userInfo = {} } = {}) {
  const provider = { refusals: 0, flags: {} };

  function tokens(authorization, form) {
    const secret =
      method === "post" ? form.get("client_secret") : atob(authorization?.slice(6) ?? "").split(":")[1];
    if (secret !== SECRET) {
      provider.refusals += 1;
      return [401, { error: "invalid_client" }];
    }
    const iat = Math.floor(Date.now() / 1000);
    const claims = {
      iss: issuer,
      aud: "reelpass",
      sub: "one",
      nonce: "nonce",
      iat,
      exp: iat + 600,
      ...idToken,
    };
    const signed = [{ alg: "ES256" }, claims]
      .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
      .join(".");
    const signature = sign("sha256", Buffer.from(signed), { key: privateKey, dsaEncoding: "ieee-p1363" });
    return form.get("code") === "good"
      ? [
          200,
          {
            token_type: "bearer",
            access_token: "a",
            id_token: `${signed}.${signature.toString("base64url")}`,
          },
        ]
      : [400, { error: "invalid_grant" }];
  }

  const listener = createServer(async (request, response) => {
    const form = new URLSearchParams(await text(request));
    const answers = {
      "/app/token": () => tokens(request.headers.authorization, form),
      "/app/userinfo": () => [200, { sub: "one", ...userInfo }],
      "/app/.well-known/openid-configuration": () => [
        200,
        {
          issuer,
          token_endpoint: `${issuer}token`,
          userinfo_endpoint: `${issuer}userinfo`,
          token_endpoint_auth_methods_supported: ["client_secret_basic", "client_secret_post"],
          id_token_signing_alg_values_supported: ["ES256"],
        },
      ],
    };
    const [status, body] = answers[request.url]?.() ?? [404, {}];
    response
      .writeHead(status, { "content-type": "application/json", connection: "close" })
      .end(JSON.stringify(body));
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void listener.close());
  const issuer = `http://127.0.0.1:${listener.address().port}/app/`;
  provider.flags = { "oidc-issuer": issuer, "oidc-client-id": "reelpass", "oidc-client-secret": SECRET };
  return provider;
}
