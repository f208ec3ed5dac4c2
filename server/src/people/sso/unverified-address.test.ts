import { expect, it } from "vitest";
import { withProvider } from "../../testing/single-sign-on.ts";
import { rawSocket } from "../../testing/sync-client.ts";
import { ACCOUNT_PASSWORD, caller } from "../../testing/test-server.ts";

/** An account with a password, a device and a token, and the person whom the provider knows by its address. */
async function withAccount({ isLinked }) {
  const setUp = await withProvider();
  const { server, owner, provider } = setUp;
  const holder = await owner.invite("admin", "Holder");
  const { token } = (await holder.call("POST", `/teams/${owner.teamId}/tokens`, { name: "Farm" })).body;
  if (isLinked) {
    // As the previous release did, by the address alone.
    await server.sql
      .insertInto("identities")
      .values({ issuer: provider.flags["oidc-issuer"], subject: "real", userId: holder.user.id })
      .execute();
  }
  const holdersAccess = async () => [
    (await holder.call("GET", "/account")).status,
    (await caller(server.url, token)("GET", "/account")).status,
    (await server.anyone("POST", "/devices", { email: holder.email, password: ACCOUNT_PASSWORD })).status,
  ];
  return {
    ...setUp,
    holder,
    holdersAccess,
    person: { sub: "real", email: holder.email, email_verified: true },
  };
}

it.each([{ isLinked: false }, { isLinked: true }])(
  "asks for the password, once (linked before: $isLinked)",
  async (given) => {
    const { holder, person, comeBack, signIn, holdersAccess } = await withAccount(given);
    const { finish } = await comeBack(person);
    expect((await finish()).error.code).toBe("passwordNeeded");
    expect((await finish({ password: "a guess" })).error.code).toBe("wrongPassword");
    expect((await holder.call("GET", "/devices")).body).toHaveLength(1);
    expect(await finish({ password: ACCOUNT_PASSWORD })).toMatchObject({
      user: holder.user,
      hasPassword: true,
    });
    expect((await finish({ password: ACCOUNT_PASSWORD })).error.code).toBe("badSignIn");
    expect(await signIn(person, {}, { clearPassword: true })).toMatchObject({
      user: holder.user,
      hasPassword: true,
    });
    expect(await holdersAccess()).toEqual([200, 200, 200]);
  },
);

it("never links an account without its password, and counts guesses against its limit", async () => {
  const { server, person, comeBack } = await withAccount({ isLinked: false });
  const { finish, question } = await comeBack(person);
  expect(await question()).toEqual({ email: person.email, ending: null });
  expect((await finish({ clearPassword: true })).error.code).toBe("passwordNeeded");
  for (let guess = 0; guess < 10; guess++) {
    await finish({ password: "a guess" });
  }
  expect((await finish({ password: ACCOUNT_PASSWORD })).error.message).toContain("Too many wrong passwords");
  expect(await server.sql.selectFrom("identities").selectAll().execute()).toEqual([]);
});

it("takes a mailed reset as proof of the address, but not a changed password", async () => {
  const { server, holder, person, signIn, mailbox, pass } = await withAccount({ isLinked: false });
  await holder.call("PUT", "/account/password", {
    currentPassword: ACCOUNT_PASSWORD,
    newPassword: "a squatter's",
  });
  expect((await signIn(person)).error.code).toBe("passwordNeeded");
  await server.anyone("POST", "/password-resets", { email: person.email });
  await pass();
  const [, token] = /#reset\/(\w+)/.exec(mailbox.to(person.email)[0].text);
  await server.anyone("POST", "/password-resets/use", { token, password: "the real one's" });
  expect((await signIn(person)).user).toEqual(holder.user);
  expect((await holder.call("GET", "/account")).status).toBe(401);
});

it("lists, then ends, the password, devices, tokens and invites of an account that was linked before", async () => {
  const { server, owner, holder, person, comeBack, signIn, holdersAccess } = await withAccount({
    isLinked: true,
  });
  const { invite } = (await holder.call("POST", `/teams/${owner.teamId}/invites`, { role: "member" })).body;
  const { closed } = await rawSocket(server.url, holder);
  const { finish, question } = await comeBack(person);
  expect((await question()).ending).toMatchObject({
    devices: [{ name: "Unnamed device" }],
    tokens: [{ name: "Farm", teamName: "Owner's team" }],
  });
  expect(await finish({ clearPassword: true })).toMatchObject({ user: holder.user, hasPassword: false });
  expect([await closed, await holdersAccess()]).toEqual([4401, [401, 401, 401]]);
  expect((await server.anyone("GET", `/invites/${invite}`)).status).toBe(404);
  expect((await owner.call("GET", `/teams/${owner.teamId}/audit`)).body.entries.slice(0, 3)).toMatchObject([
    { action: "invite.removed" },
    { action: "token.removed", detail: "Farm, as the password was cleared at single sign-on" },
    { action: "password.removed", subject: "Holder" },
  ]);
  expect((await signIn(person)).user).toEqual(holder.user);
});
