import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { distPath } from "../../platform/config/dist-path.ts";
import { serverWithMail } from "../../testing/mail-server.ts";
import { ACCOUNT_PASSWORD, caller } from "../../testing/test-server.ts";

const LISTED = { devices: [{ name: "Laptop" }], tokens: [{ name: "Farm", teamName: "Owner's team" }] };

/** A member with a second device and a token for scripts. */
async function withCredentials() {
  const { server, owner, mailbox, pass } = await serverWithMail();
  const member = await owner.invite("member", "Editor");
  const { email } = member;
  const laptop = await server.anyone("POST", "/devices", {
    email,
    password: ACCOUNT_PASSWORD,
    deviceName: "Laptop",
  });
  const script = await member.call("POST", `/teams/${owner.teamId}/tokens`, { name: "Farm" });
  const statusOf = async (token) => (await caller(server.url, token)("GET", "/account")).status;
  return {
    server,
    owner,
    member,
    access: async () => ({
      laptop: await statusOf(laptop.body.deviceToken),
      script: await statusOf(script.body.token),
    }),
    logged: async (count) =>
      (await owner.call("GET", `/teams/${owner.teamId}/audit`)).body.entries
        .slice(0, count)
        .map(({ actorName, action, detail }) => `${actorName}: ${action}: ${detail}`),
    async mailedToken() {
      await server.anyone("POST", "/password-resets", { email });
      await pass();
      return /#reset\/(\w+)/.exec(mailbox.to(email).at(-1).text)[1];
    },
  };
}

it("lists what a password change would end, keeps tokens unless asked, and records both", async () => {
  const { member, access, logged } = await withCredentials();
  const change = async (fields) =>
    (
      await member.call("PUT", "/account/password", {
        currentPassword: ACCOUNT_PASSWORD,
        newPassword: ACCOUNT_PASSWORD,
        ...fields,
      })
    ).body;
  expect((await member.call("GET", "/account/credentials")).body).toMatchObject(LISTED);
  expect(await change({})).toMatchObject({ ok: true, ended: { ...LISTED, tokens: [] } });
  expect(await access()).toEqual({ laptop: 401, script: 200 });
  expect(await change({ revokeTokens: true })).toMatchObject({ ended: { ...LISTED, devices: [] } });
  expect(await access()).toEqual({ laptop: 401, script: 401 });
  expect(await logged(3)).toEqual([
    "Editor: token.removed: Farm, as the password was changed",
    "Editor: password.changed: changed, 0 devices signed out",
    "Editor: password.changed: changed, 1 device signed out",
  ]);
});

it("says whose a reset link is and what it ends, and spends nothing for another account's device", async () => {
  const { server, owner, member, access, logged, mailedToken } = await withCredentials();
  const token = await mailedToken();
  const preview = async () => (await server.anyone("POST", "/password-resets/preview", { token })).body;
  const use = async (onlyUserId) =>
    (await server.anyone("POST", "/password-resets/use", { token, password: "a new password", onlyUserId }))
      .body;
  expect((await use(owner.user.id)).error.code).toBe("otherAccount");
  expect(await access()).toEqual({ laptop: 200, script: 200 });
  expect(await preview()).toMatchObject({
    user: member.user,
    email: member.email,
    ending: { ...LISTED, devices: [{}, ...LISTED.devices] },
  });

  expect((await use(member.user.id)).user).toEqual(member.user);
  expect([await access(), (await preview()).error.code]).toEqual([{ laptop: 401, script: 401 }, "badReset"]);
  expect(await logged(2)).toEqual([
    "Editor: token.removed: Farm, as the password was reset by mail",
    "Editor: password.changed: reset by mail, 2 devices signed out",
  ]);
});

it("lists and records what the operator's reset ends", async () => {
  const { server, member, logged } = await withCredentials();
  const { stdout, stderr } = await promisify(execFile)("node", [
    distPath("cli.js"),
    "reset-password",
    member.email,
    ...server.storageFlags,
  ]);
  expect(stdout).toMatch(/^New password: \w+\n$/);
  expect(stderr).toContain("Signed out: Laptop\nRevoked the token: Farm, in Owner's team\n");
  expect(await logged(1)).toEqual([
    "The server's operator: token.removed: Farm, as the password was reset by the operator",
  ]);
});

it("records the tokens that end when their maker is removed", async () => {
  const { owner, member, logged } = await withCredentials();
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${member.user.id}`);
  expect(await logged(1)).toEqual(["Owner: token.removed: Farm, as its maker left the team"]);
});

it("accepts an invite with a sign-in by password, and signs in even if it cannot", async () => {
  const { server, owner, member } = await withCredentials();
  const teamId = (await owner.call("POST", "/teams", { name: "Second" })).body.id;
  const { invite } = (await owner.call("POST", `/teams/${teamId}/invites`, { role: "viewer" })).body;
  const signIn = async (fields?) =>
    (
      await server.anyone("POST", "/devices", {
        email: member.email,
        password: ACCOUNT_PASSWORD,
        invite,
        ...fields,
      })
    ).body;
  expect((await signIn({ onlyUserId: owner.user.id })).error.code).toBe("otherAccount");
  expect(await signIn()).toMatchObject({ joinedTeamId: teamId, teams: [{}, { id: teamId, role: "viewer" }] });
  expect(await signIn()).toMatchObject({
    user: member.user,
    inviteProblem: expect.stringContaining("was used"),
  });
});
