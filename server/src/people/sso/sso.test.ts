import { MINUTE } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { refusal, withProvider } from "../../testing/single-sign-on.ts";
import { ACCOUNT_PASSWORD } from "../../testing/test-server.ts";

const NEWCOMER = { sub: "one", email: "New@Studio.example", email_verified: true, name: "Newcomer" };

it("signs in to the account that has the verified address, and to none by an unverified one", async () => {
  const { owner, signIn } = await withProvider();
  const person = { sub: "owner", email: owner.email };
  for (const verified of [false, undefined, "false"]) {
    expect(await signIn({ ...person, email_verified: verified }, {}, { password: ACCOUNT_PASSWORD })).toEqual(
      refusal("has not verified"),
    );
  }
  expect(await signIn({ ...person, email_verified: true }, {}, { password: ACCOUNT_PASSWORD })).toMatchObject(
    {
      user: owner.user,
      hasPassword: true,
    },
  );
  expect(await signIn({ ...person, email: "renamed@example.com", email_verified: true })).toMatchObject({
    user: owner.user,
  });
  expect(await signIn({ ...person, sub: "successor", email_verified: true })).toEqual(
    refusal("had that address before"),
  );
  expect(await signIn(undefined)).toEqual(refusal("cancelled"));
});

it("makes an account only with an invite, and that account can get no password", async () => {
  const { server, owner, signIn, mailbox, pass } = await withProvider();
  expect(await signIn(NEWCOMER)).toEqual(refusal("no account for new@studio.example"));
  expect(await signIn(NEWCOMER, { invite: "x" })).toEqual(refusal("invite"));
  const { invite } = (await owner.call("POST", `/teams/${owner.teamId}/invites`, { role: "member" })).body;
  const account = await signIn(NEWCOMER, { invite });
  expect(account).toMatchObject({
    user: { name: "Newcomer" },
    teams: [{ role: "member" }],
    hasPassword: false,
    canCreateTeams: false,
  });
  await server.anyone("POST", "/password-resets", { email: NEWCOMER.email });
  await pass();
  expect(mailbox.messages).toEqual([]);
  expect((await server.anyone("POST", "/devices", { email: NEWCOMER.email, password: "any" })).status).toBe(
    401,
  );

  await owner.call("PATCH", `/admin/accounts/${account.user.id}`, { disabled: true });
  expect(await signIn(NEWCOMER)).toEqual(refusal("disabled"));
});

it("lets in the listed domains with no invite, and no other", async () => {
  const { signIn } = await withProvider({ "oidc-domains": "Studio.example, @other.example" });
  expect(await signIn(NEWCOMER)).toMatchObject({ teams: [] });
  for (const email of ["a@mystudio.example", "a@studio.example.net"]) {
    expect(await signIn({ ...NEWCOMER, sub: email, email })).toEqual(refusal("not in a domain"));
  }
});

it("needs both the starter's secret and the finisher's code, once and in time", async () => {
  const { server, provider, start, codeAt, finish } = await withProvider({
    "oidc-domains": "studio.example",
  });
  provider.person = NEWCOMER;
  const [mine, theirs, late] = [await start(), await start(), await start()];
  expect(new URL(mine.url).searchParams.get("code_challenge_method")).toBe("S256");
  const callback = await provider.visit(mine.url);
  const code = await codeAt(callback);
  expect(await codeAt(callback)).toBeUndefined();
  expect([await finish(theirs.secret, code), await finish(mine.secret, "a guess")]).toEqual(
    Array(2).fill(refusal("Start it again")),
  );
  expect(await finish(mine.secret, code)).toHaveProperty("deviceToken");
  expect(await finish(mine.secret, code)).toEqual(refusal("Start it again"));

  // The provider's code for one sign-in, brought to another, fails on PKCE.
  const swapped = new URL(await provider.visit(late.url));
  swapped.searchParams.set("state", new URL(theirs.url).searchParams.get("state"));
  expect(await finish(theirs.secret, await codeAt(swapped))).toEqual(refusal("could not be used"));
  const lateCode = await codeAt(await provider.visit(late.url));
  server.advance(15 * MINUTE);
  expect(await finish(late.secret, lateCode)).toEqual(refusal("Start it again"));

  for (const returnTo of [
    "https://example.com/",
    "http://127.0.0.1:80@example.com/",
    "https://a.chromiumapp.org.example.com/",
  ]) {
    expect(await start({ returnTo })).toEqual(refusal("returnTo must be"));
  }
  expect(server.logs.join("")).not.toContain(provider.flags["oidc-client-secret"]);
});

it("says so when the provider is away, and passwords go on working", async () => {
  const { owner, provider, start } = await withProvider();
  provider.close();
  expect(await start()).toEqual(refusal("cannot be reached"));
  expect((await owner.invite("member")).teams).toHaveLength(1);
});

it("signs an existing account in whatever becomes of its invite", async () => {
  const { server, owner, signIn } = await withProvider();
  const inviteTo = async (teamId) =>
    (await owner.call("POST", `/teams/${teamId}/invites`, { role: "viewer" })).body.invite;
  await signIn(NEWCOMER, { invite: await inviteTo(owner.teamId) });

  const spare = await inviteTo(owner.teamId);
  expect(await signIn(NEWCOMER, { invite: spare })).toMatchObject({
    deviceToken: expect.any(String),
    joinedTeamId: owner.teamId,
  });
  expect((await server.anyone("GET", `/invites/${spare}`)).status).toBe(200);
  expect(await signIn(NEWCOMER, { invite: "expired" })).toMatchObject({
    deviceToken: expect.any(String),
    inviteProblem: expect.stringContaining("has expired"),
  });

  const second = (await owner.call("POST", "/teams", { name: "Second" })).body.id;
  const invite = await inviteTo(second);
  expect((await signIn(NEWCOMER, { invite }, { onlyUserId: owner.user.id })).error.code).toBe("otherAccount");
  expect(await signIn(NEWCOMER, { invite })).toMatchObject({
    joinedTeamId: second,
    teams: [{ id: owner.teamId }, { id: second }],
  });
});
