import { readFile } from "node:fs/promises";
import { expect, it } from "vitest";
import { serverWithMail } from "../../testing/mail-server.ts";
import { ACCOUNT_PASSWORD } from "../../testing/test-server.ts";

it("mails a link that sets a new password once, within an hour, and signs the other devices out", async () => {
  const { server, owner, mailbox, pass } = await serverWithMail();
  const ask = async (email) => {
    const { status, text } = await server.anyone("POST", "/password-resets", { email });
    await pass();
    return { answer: [status, text], token: /#reset\/(\w+)/.exec(mailbox.to(email).at(-1)?.text)?.[1] };
  };
  const use = async (token) =>
    server.anyone("POST", "/password-resets/use", { token, password: "a new password" });
  const signIn = async (password) =>
    (await server.anyone("POST", "/devices", { email: owner.email, password })).status;

  const late = await ask(owner.email);
  expect(await ask("nobody@example.com")).toEqual({ answer: late.answer, token: undefined });
  await pass(60);
  expect((await use(late.token)).body.error.code).toBe("badReset");
  const [spare, fresh] = [await ask(owner.email), await ask(owner.email)];
  expect(await signIn(ACCOUNT_PASSWORD)).toBe(200);
  expect((await use(fresh.token)).body.user).toEqual(owner.user);
  expect([(await use(fresh.token)).status, (await use(spare.token)).status]).toEqual([404, 404]);
  expect([await signIn(ACCOUNT_PASSWORD), await signIn("a new password")]).toEqual([401, 200]);
  expect((await owner.call("GET", "/account")).status).toBe(401);
  expect(server.logs.join("")).not.toContain(fresh.token);
});

it("mails an invite, under the team's logo", async () => {
  const { server, owner, mailbox, pass } = await serverWithMail();
  const logo = await readFile(new URL("../../../web/icon-192.png", import.meta.url));
  await owner.call("PUT", `/teams/${owner.teamId}/brand/logo`, logo);
  const { body } = await owner.call("POST", `/teams/${owner.teamId}/invites`, {
    role: "viewer",
    email: "New@Example.com",
  });
  await pass();
  const [{ subject, text, attachments }] = mailbox.to("new@example.com");
  expect([subject, attachments[0].content.equals(logo)]).toEqual(["Owner invites you to Owner's team", true]);
  expect(text).toContain(body.url);
  await fetch(body.url);
  expect((await server.anyone("GET", `/invites/${body.invite}`)).body.role).toBe("viewer");
  expect(await server.sql.selectFrom("mails").selectAll().execute()).toEqual([]);
});

it("limits resets by inbox and by who asks, so that resets for others hold back nobody's", async () => {
  const { server, owner, mailbox, pass } = await serverWithMail();
  const { limiters } = server.running.services;
  limiters.mailBySource.points = 1;
  limiters.mailByClient.points = 7;
  const member = await owner.invite("member");
  const ask = async ({ email }) => (await server.anyone("POST", "/password-resets", { email })).status;
  await Promise.all(Array(6).fill(member).map(ask));
  expect([await ask(owner), await ask(owner)]).toEqual([202, 429]);
  await pass();
  expect([mailbox.to(member.email).length, mailbox.to(owner.email).length]).toEqual([5, 1]);
});
