import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { rawSocket } from "../../testing/sync-client.ts";
import { caller, testServer } from "../../testing/test-server.ts";

async function tokenOf(server, person, role) {
  const { body } = await person.call("POST", `/teams/${person.teamId}/tokens`, { name: "Render farm", role });
  return { ...body, deviceToken: body.token, teamId: person.teamId, call: caller(server.url, body.token) };
}

const addVideo = async ({ call }, teamId) =>
  (await call("POST", `/teams/${teamId}/videos`, { title: "Render" })).status;

it("reaches one team with one role, and cannot widen itself", async () => {
  const server = await testServer();
  const { owner } = server;
  const { teamId } = owner;
  const otherId = (await owner.call("POST", "/teams", { name: "Second" })).body.id;
  const [reader, admin] = [await tokenOf(server, owner, "viewer"), await tokenOf(server, owner, "admin")];
  const member = await owner.invite("member");
  expect([
    await addVideo(reader, teamId),
    await addVideo(admin, teamId),
    await addVideo(admin, otherId),
  ]).toEqual([403, 200, 404]);
  expect((await reader.call("GET", "/account")).body.teams).toMatchObject([{ id: teamId, role: "viewer" }]);
  expect(await (await rawSocket(server.url, { ...admin, teamId: otherId })).closed).toBe(4403);
  for (const [method, path] of [
    ["POST", `/teams/${teamId}/tokens`],
    ["POST", `/teams/${teamId}/invites`],
    ["DELETE", `/teams/${teamId}/members/${member.user.id}`],
    ["DELETE", `/teams/${teamId}`],
    ["POST", "/teams"],
    ["GET", "/devices"],
    ["GET", "/account/export"],
    ["GET", "/admin/accounts"],
  ]) {
    expect([
      path,
      (await admin.call(method, path, method === "POST" ? { name: "x", role: "viewer" } : undefined)).status,
    ]).toEqual([path, 403]);
  }
  expect((await member.call("POST", `/teams/${teamId}/tokens`, { name: "x", role: "admin" })).status).toBe(
    403,
  );
  expect((await member.call("DELETE", `/teams/${teamId}/tokens/${admin.id}`)).status).toBe(404);
});

it("ends when it is revoked, on its socket too, and never outranks or outstays its maker", async () => {
  const server = await testServer();
  const { owner } = server;
  const { teamId } = owner;
  const member = await owner.invite("member");
  const [revoked, kept] = [await tokenOf(server, member, "member"), await tokenOf(server, member, "member")];
  const { closed } = await rawSocket(server.url, revoked);
  await owner.call("DELETE", `/teams/${teamId}/tokens/${revoked.id}`);
  expect([await closed, await addVideo(revoked, teamId), await addVideo(kept, teamId)]).toEqual([
    4401, 401, 200,
  ]);
  await owner.call("PATCH", `/teams/${teamId}/members/${member.user.id}`, { role: "viewer" });
  expect(await addVideo(kept, teamId)).toBe(403);
  await owner.call("DELETE", `/teams/${teamId}/members/${member.user.id}`);
  expect(await addVideo(kept, teamId)).toBe(401);
});

it("signs out a device that has gone unused, but not one in use, one with a socket, or a script", async () => {
  const server = await testServer({ "device-idle-days": "30" });
  const { owner } = server;
  const [idle, connected, script] = [
    await owner.invite("member"),
    await owner.invite("member"),
    await tokenOf(server, owner, "member"),
  ];
  await rawSocket(server.url, connected);
  const statusOf = async ({ call }) => (await call("GET", "/account")).status;
  server.advance(20 * DAY);
  await statusOf(owner);
  await server.running.sweep();
  server.advance(11 * DAY);
  expect(await Promise.all([owner, idle, connected, script].map(statusOf))).toEqual([200, 401, 200, 200]);
});
