import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { distPath } from "../../platform/config/dist-path.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { ACCOUNT_PASSWORD, caller, testServer } from "../../testing/test-server.ts";
import { inviteFirstOwner } from "../teams/invites.ts";
import { replacePassword } from "./accounts.ts";

const signIn = (server, password, email = server.owner.email) =>
  server.anyone("POST", "/devices", { email, password, deviceName: "Laptop" });

it("makes the first account an owner, and has no open sign-up after it", async () => {
  const { owner, anyone, running } = await testServer();
  expect(owner).toMatchObject({ user: { name: "Owner" }, teams: [{ name: "Owner's team", role: "owner" }] });
  expect(await inviteFirstOwner(running.services)).toBe(null);
  const account = { name: "Second", email: "second@example.com", password: ACCOUNT_PASSWORD };
  expect((await anyone("POST", "/accounts", account)).status).toBe(400);
  expect((await anyone("POST", "/accounts", { ...account, invite: "a".repeat(32) })).body.error.code).toBe(
    "badInvite",
  );
});

it("signs in whatever the email's case, and stores neither token nor password", async () => {
  const server = await testServer();
  const { body } = await signIn(server, ACCOUNT_PASSWORD, server.owner.email.toUpperCase());
  expect(body.teams).toEqual(server.owner.teams);
  const stored = JSON.stringify(await server.sql.selectFrom(["devices", "users"]).selectAll().execute());
  expect(stored).not.toContain(body.deviceToken);
  expect(stored).not.toContain(ACCOUNT_PASSWORD);
});

it("allows 10 wrong sign-ins even in parallel, and answers alike for an unknown email", async () => {
  const server = await testServer();
  expect((await signIn(server, "wrong", "nobody@example.com")).body.error.code).toBe("wrongPassword");
  const answers = await Promise.all(Array.from({ length: 15 }, () => signIn(server, "wrong")));
  expect(answers.filter(({ status }) => status === 401)).toHaveLength(10);
  expect(await signIn(server, ACCOUNT_PASSWORD)).toMatchObject({
    status: 429,
    body: { error: { code: "rateLimited" } },
  });
});

it("lists devices, and closes the socket of one that is signed out", async () => {
  const server = await testServer();
  const { owner, url } = server;
  const laptop = (await signIn(server, ACCOUNT_PASSWORD)).body;
  const socket = syncClient(url, laptop, { teamId: owner.teamId });
  await socket.synced();
  const devices = (await owner.call("GET", "/devices")).body;
  expect(devices).toMatchObject([{ isCurrent: true }, { name: "Laptop", isCurrent: false }]);
  expect((await (await owner.invite("admin")).call("DELETE", `/devices/${devices[1].id}`)).status).toBe(404);
  await owner.call("DELETE", `/devices/${devices[1].id}`);
  await expect.poll(() => socket.closes, { timeout: 5000 }).toEqual([4401]);
  expect((await caller(url, laptop.deviceToken)("GET", "/account")).status).toBe(401);
});

it("changes the password only with the current one, and signs the other devices out", async () => {
  const server = await testServer();
  const laptop = caller(server.url, (await signIn(server, ACCOUNT_PASSWORD)).body.deviceToken);
  const change = (currentPassword) =>
    server.owner.call("PUT", "/account/password", { currentPassword, newPassword: "a newer one" });
  expect((await change("wrong")).status).toBe(403);
  expect((await change(ACCOUNT_PASSWORD)).status).toBe(200);
  expect((await laptop("GET", "/account")).status).toBe(401);
  expect((await server.owner.call("GET", "/account")).status).toBe(200);
  expect((await signIn(server, ACCOUNT_PASSWORD)).status).toBe(401);
  expect((await signIn(server, "a newer one")).status).toBe(200);
});

it("refuses a sign-in whose password was changed while it was being checked", async () => {
  const server = await testServer();
  const { hasher, database } = server.running.services;
  const { matches } = hasher;
  hasher.matches = async (...given) => {
    await replacePassword(database, server.owner.user.id, await hasher.hash("a newer one"));
    return matches(...given);
  };
  expect((await signIn(server, ACCOUNT_PASSWORD)).status).toBe(401);
  expect(await server.sql.selectFrom("devices").selectAll().execute()).toEqual([]);
});

it("keeps a reset password against a change that was already being checked", async () => {
  const server = await testServer();
  const { hasher, database } = server.running.services;
  const { matches } = hasher;
  hasher.matches = async (...given) => {
    hasher.matches = matches;
    await replacePassword(database, server.owner.user.id, await hasher.hash("the operator's"));
    return matches(...given);
  };
  const change = { currentPassword: ACCOUNT_PASSWORD, newPassword: "an intruder's" };
  expect((await server.owner.call("PUT", "/account/password", change)).status).toBe(403);
  expect((await signIn(server, "the operator's")).status).toBe(200);
});

it("lets the operator reset a password while the server runs", async () => {
  const server = await testServer();
  const socket = syncClient(server.url, server.owner);
  await socket.synced();
  const reset = (email) =>
    promisify(execFile)("node", [distPath("cli.js"), "reset-password", email, ...server.storageFlags]);
  await expect(reset("nobody@example.com")).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining("No account"),
  });
  const { stdout } = await reset(server.owner.email);
  await expect.poll(() => socket.closes, { timeout: 5000 }).toEqual([4401]);
  expect((await signIn(server, stdout.trim().split(" ").at(-1))).status).toBe(200);
});
