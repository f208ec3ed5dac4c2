import { expect, onTestFinished } from "vitest";
import { serverWithMail } from "./mail-server.ts";
import { startSignInProvider } from "./sign-in-provider.ts";

/** A test server with mail and single sign-on, and the steps of a sign-in. */
export async function withProvider(flags = {}) {
  const provider = await startSignInProvider();
  onTestFinished(provider.close);
  const setUp = await serverWithMail({ ...provider.flags, ...flags });
  const { server } = setUp;
  provider.serve(server.url);
  const start = async (input = {}) =>
    (await server.anyone("POST", "/sso/start", { returnTo: "app", ...input })).body;
  const codeAt = async (callback) =>
    (await fetch(callback, { redirect: "manual" })).headers.get("location").split("#sso/")[1];
  const finish = async (secret, code, fields = {}) =>
    (await server.anyone("POST", "/sso/finish", { secret, code, ...fields })).body;
  /** Goes through the provider, and stops before the last step. */
  async function comeBack(person, input?) {
    provider.person = person;
    const { url, secret } = await start(input);
    const code = await codeAt(await provider.visit(url));
    return {
      finish: (fields?) => finish(secret, code, fields),
      question: async () => (await server.anyone("POST", "/sso/question", { secret, code })).body,
    };
  }
  const signIn = async (person, input?, fields?) => (await comeBack(person, input)).finish(fields);
  return { ...setUp, provider, start, codeAt, finish, comeBack, signIn };
}

export const refusal = (words) => ({
  error: { code: expect.any(String), message: expect.stringContaining(words) },
});
