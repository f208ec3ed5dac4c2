import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { rawSocket } from "../../testing/sync-client.ts";
import { dumpTables } from "../../testing/table-dump.ts";
import { ACCOUNT_PASSWORD, clipPath, testServer } from "../../testing/test-server.ts";

const PLAIN = { ffmpeg: "no-such-program" };
const makeTeam = async ({ call }) => (await call("POST", "/teams", { name: "Mine" })).status;
const signIn = async (server, { email }) =>
  (await server.anyone("POST", "/devices", { email, password: ACCOUNT_PASSWORD })).status;

it("lets only those whom the operator allows create teams, unless it is told to let anyone", async () => {
  const { owner } = await testServer();
  const other = await owner.invite("owner");
  expect([await makeTeam(owner), await makeTeam(other)]).toEqual([200, 403]);
  expect(
    (await other.call("PATCH", `/admin/accounts/${other.user.id}`, { canCreateTeams: true })).status,
  ).toBe(403);
  await owner.call("PATCH", `/admin/accounts/${other.user.id}`, { canCreateTeams: true });
  expect(await makeTeam(other)).toBe(200);
  expect(await makeTeam(await (await testServer({ "team-creation": "anyone" })).owner.invite("viewer"))).toBe(
    200,
  );
});

it("shuts a disabled account out at once, and leaves its links to its team", async () => {
  const server = await testServer(PLAIN);
  const { owner } = server;
  const admin = await owner.invite("admin");
  const link = await admin.addLink({ path: clipPath() });
  const ticket = (await admin.call("POST", `/videos/${link.videoId}/tickets`)).body.path;
  const { invite } = (await admin.call("POST", `/teams/${owner.teamId}/invites`, { role: "member" })).body;
  const { closed } = await rawSocket(server.url, admin);
  const path = `/admin/accounts/${admin.user.id}`;
  await owner.call("PATCH", path, { disabled: true });
  expect([await closed, (await admin.call("GET", "/account")).status, await signIn(server, admin)]).toEqual([
    4401, 401, 403,
  ]);
  expect([
    (await server.anyone("GET", ticket)).status,
    (await server.anyone("GET", `/invites/${invite}`)).status,
  ]).toEqual([401, 404]);
  expect(await server.statusOf(link.token)).toBe("ok");
  await owner.call("PATCH", path, { disabled: false });
  expect(await signIn(server, admin)).toBe(200);
  expect((await owner.call("PATCH", `/admin/accounts/${owner.user.id}`, { disabled: true })).status).toBe(
    403,
  );
});

it("closes a disabled team's links and sockets at once, and opens it again whole", async () => {
  const server = await testServer(PLAIN);
  const [tenant, own] = [await server.owner.outsider(), await server.owner.addLink()];
  const link = await tenant.addLink({ path: clipPath(), preview: true });
  const guest = await server.guest(link.token);
  const sockets = [await rawSocket(server.url, tenant), await liveSocket(server.url, guest)];
  const setDisabled = (disabled) => server.owner.call("PATCH", `/admin/teams/${tenant.teamId}`, { disabled });
  const reach = async () => [
    await server.statusOf(link.token),
    (await guest("GET", `/media/${link.linkId}/video`)).status,
    (await server.anyone("GET", `/oembed?url=${link.url}`)).status,
    (await tenant.call("GET", `/videos/${link.videoId}`)).status,
  ];
  await setDisabled(true);
  expect([await reach(), await Promise.all(sockets.map(({ closed }) => closed))]).toEqual([
    ["missing", 401, 404, 403],
    [4423, 4401],
  ]);
  expect(await server.statusOf(own.token)).toBe("ok");
  await setDisabled(false);
  expect(await reach()).toEqual(["ok", 200, 200, 200]);
});

it("holds a team to its own quota", async () => {
  const { owner } = await testServer(PLAIN);
  const tenant = await owner.outsider();
  await owner.call("PATCH", `/admin/teams/${tenant.teamId}`, { quota: 100_000 });
  await tenant.addVideo({ path: clipPath() });
  await expect(tenant.addVideo({ path: clipPath() })).rejects.toThrow("the team's 100 kB of storage");
  await owner.addVideo({ path: clipPath() });
  const usedBytes = (await readFile(clipPath())).length;
  expect((await owner.call("GET", "/admin/teams")).body).toMatchObject([
    { quota: null, usedBytes },
    { quota: 100_000, usedBytes },
  ]);
});

it("lets an owner delete a team, which leaves no row or file of it, and no mark on another", async () => {
  const server = await testServer({ ...PLAIN, "webhook-allow": "127.0.0.1" });
  const kept = await server.owner.addLink({ path: clipPath() });
  const media = () => readdir(join(server.data, "media"));
  const filesBefore = await media();
  const tenant = await server.owner.outsider();
  const team = `/teams/${tenant.teamId}`;
  const { collectionId } = await tenant.client.collections.create({ teamId: tenant.teamId, title: "Job" });
  const link = await tenant.addLink({ videoId: await tenant.addVideo({ path: clipPath(), collectionId }) });
  const guest = await guestOf(server, link);
  const { id: commentId } = await guest.post("Note");
  await guest.call("PUT", "/verdict", { authorName: "Guest", verdict: "approved" });
  await guest.call("POST", "/progress", { fraction: 1 });
  await tenant.call("PUT", `${team}/brand`, { name: "Tenant" });
  await tenant.call("POST", `${team}/tokens`, { name: "Farm" });
  await tenant.call("POST", `${team}/webhooks`, { url: server.url, events: ["video.failed"] });
  const admin = await tenant.invite("admin");
  const { closed } = await rawSocket(server.url, admin);

  expect((await admin.call("DELETE", team)).status).toBe(403);
  await tenant.call("DELETE", team);
  expect([await server.statusOf(link.token), await closed]).toEqual(["missing", 4403]);
  const traces = new RegExp([tenant.teamId, link.linkId, link.videoId, commentId].join("|"));
  await expect.poll(async () => JSON.stringify(await dumpTables(server.sql, ["limits"]))).not.toMatch(traces);
  expect(await media()).toEqual(filesBefore);
  expect((await (await server.guest(kept.token))("GET", `/media/${kept.linkId}/video`)).status).toBe(200);
});

it("exports a person's data, and deletes their account without their team's work", async () => {
  const server = await testServer();
  const { owner } = server;
  const leaver = await owner.invite("member", "PRIVATE name");
  const link = await leaver.addLink({ title: "Theirs" });
  await leaver.client.shareLinks.update({ linkId: link.linkId, label: "Edited" });
  await leaver.call("POST", `/videos/${link.videoId}/comments`, {
    text: "Their note",
    timestampSeconds: 1,
    shownToAll: true,
  });
  await owner.addLink({ title: "Someone else's" });
  const exported = await leaver.call("GET", "/account/export");
  expect(exported.body).toMatchObject({
    account: { email: leaver.email },
    videos: [{ title: "Theirs" }],
    links: [{ url: link.url }],
    comments: [{ text: "Their note" }],
  });
  expect(exported.text).not.toMatch(/Hash|\$2b\$/);

  expect((await leaver.call("DELETE", "/account", { password: "wrong" })).status).toBe(403);
  expect(
    (await owner.call("DELETE", "/account", { password: ACCOUNT_PASSWORD })).body.error.message,
  ).toContain("only owner of Owner's team");
  expect((await leaver.call("DELETE", "/account", { password: ACCOUNT_PASSWORD })).status).toBe(200);
  expect([(await leaver.call("GET", "/account")).status, await signIn(server, leaver)]).toEqual([401, 401]);
  expect(JSON.stringify(await dumpTables(server.sql, ["limits"]))).not.toMatch(
    new RegExp(`PRIVATE|${leaver.email}`),
  );
  const guest = await guestOf(server, link);
  expect((await guest.call("GET", "/comments")).body).toMatchObject([
    { authorName: "Deleted account", text: "Their note" },
  ]);
  expect((await owner.call("GET", "/admin/accounts")).body).toHaveLength(1);
});
