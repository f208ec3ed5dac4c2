import { expect, it } from "vitest";
import { readSettings } from "../../platform/config/settings.ts";
import { startTokenProvider } from "../../testing/token-provider.ts";
import { createProvider } from "./provider.ts";

const email = "ana@example.com";
const TRUST = { "oidc-unverified-emails": "trust" };

function signInsAt(provider, flags = {}) {
  const client = createProvider(readSettings({ ...provider.flags, ...flags }, {}));
  const checks = { state: "state", nonce: "nonce", verifier: "v".repeat(43) };
  return async () =>
    (await client.identify(new URL("http://127.0.0.1/?code=good&state=state"), checks)).email;
}

it.each([
  ["Entra's flag", { idToken: { email, xms_edov: true } }],
  ["Entra's flag as text", { idToken: { email, xms_edov: "1" } }],
  ["a flag as text", { idToken: { email, email_verified: "True" } }],
  ["an address that only the user info has", { userInfo: { email, email_verified: true } }],
])("takes %s", async (_, claims) => {
  expect(await signInsAt(await startTokenProvider(claims))()).toBe(email);
});

it.each([
  ["Authentik", { idToken: { email, email_verified: false }, userInfo: { email, email_verified: false } }],
  ["Okta's directory", { idToken: { email }, userInfo: { email, email_verified: false } }],
  ["Entra with an unverified domain", { idToken: { email, xms_edov: "0" }, userInfo: { email } }],
  ["a flag that is about another response", { idToken: { email }, userInfo: { email_verified: true } }],
])("takes an address from %s only if the operator trusts unverified ones", async (_, claims) => {
  const provider = await startTokenProvider(claims);
  expect([await signInsAt(provider)(), await signInsAt(provider, TRUST)()]).toEqual([undefined, email]);
});

it.each([
  "https://accounts.google.com",
  "https://login.microsoftonline.com/common/v2.0",
  "https://login.microsoftonline.com/9188040d-6c67-4c5b-b112-36a304b66dad/v2.0",
])("refuses to trust unverified addresses from %s, where anyone can sign up", (issuer) => {
  const settings = readSettings({ "oidc-issuer": issuer, "oidc-client-id": "id", ...TRUST }, {});
  expect(() => createProvider(settings)).toThrow("cannot be trust");
});

it.each([
  ["basic", 1],
  ["post", 0],
])("finds and remembers that a client may send its secret only by %s", async (method, refusals) => {
  const provider = await startTokenProvider({ method, idToken: { email, email_verified: true } });
  const signIn = signInsAt(provider);
  expect([await signIn(), await signIn(), provider.refusals]).toEqual([email, email, refusals]);
});
