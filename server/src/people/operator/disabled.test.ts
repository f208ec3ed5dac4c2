import { expect, it } from "vitest";
import { ACCOUNT_PASSWORD, testServer } from "../../testing/test-server.ts";

const deleteAccount = ({ call }) => call("DELETE", "/account", { password: ACCOUNT_PASSWORD });

async function withTenant() {
  const server = await testServer();
  const tenant = await server.owner.outsider();
  const changeTeam = (changes) => server.owner.call("PATCH", `/admin/teams/${tenant.teamId}`, changes);
  const setDisabled = ({ user }, disabled) =>
    server.owner.call("PATCH", `/admin/accounts/${user.id}`, { disabled });
  const pathOf = ({ user }) => `/teams/${tenant.teamId}/members/${user.id}`;
  return { server, tenant, changeTeam, setDisabled, pathOf };
}

it("does not count a disabled account as the other owner", async () => {
  const { tenant, setDisabled, pathOf } = await withTenant();
  const other = await tenant.invite("owner");
  await setDisabled(other, true);
  expect((await tenant.call("GET", `/teams/${tenant.teamId}/members`)).body).toMatchObject([
    { disabled: false },
    { disabled: true },
  ]);
  const refusals = [
    await tenant.call("DELETE", pathOf(tenant)),
    await tenant.call("PATCH", pathOf(tenant), { role: "admin" }),
    await deleteAccount(tenant),
  ];
  expect(refusals.map(({ body }) => body.error?.code)).toEqual(Array(3).fill("lastOwner"));
  await setDisabled(other, false);
  expect((await tenant.call("DELETE", pathOf(tenant))).status).toBe(200);
});

it("lets members come and go while a team's only owner is disabled", async () => {
  const { tenant, setDisabled, pathOf } = await withTenant();
  const member = await tenant.invite("member");
  await setDisabled(tenant, true);
  expect((await tenant.call("GET", "/account")).body.error.code).toBe("accountDisabled");
  expect((await member.call("DELETE", pathOf(member))).status).toBe(200);
});

it("refuses a disabled team's invites, and takes them again once it is enabled", async () => {
  const { server, tenant, changeTeam } = await withTenant();
  const { invite } = (await tenant.call("POST", `/teams/${tenant.teamId}/invites`, { role: "member" })).body;
  const account = { invite, name: "New", email: "new@example.com", password: ACCOUNT_PASSWORD };
  await changeTeam({ disabled: true });
  const refusals = [
    await server.anyone("GET", `/invites/${invite}`),
    await server.anyone("POST", "/accounts", account),
    await server.owner.call("POST", `/invites/${invite}/accept`),
  ];
  expect(refusals.map(({ body }) => body.error?.code)).toEqual(Array(3).fill("teamDisabled"));
  await changeTeam({ disabled: false });
  expect((await server.anyone("POST", "/accounts", account)).body.teams).toMatchObject([
    { id: tenant.teamId },
  ]);
});

it("lets a disabled team's only owner delete their account, and enables the team only with a new owner", async () => {
  const { server, tenant, changeTeam } = await withTenant();
  const heir = await tenant.invite("viewer");
  const link = await tenant.addLink();
  await changeTeam({ disabled: true });
  expect((await changeTeam({ ownerEmail: heir.email })).body.error.code).toBe("hasOwner");
  expect((await deleteAccount(tenant)).status).toBe(200);
  expect((await server.owner.call("GET", "/admin/teams")).body).toMatchObject([
    { hasOwner: true },
    { hasOwner: false },
  ]);
  expect((await changeTeam({ disabled: false })).body.error.code).toBe("noOwner");
  expect((await changeTeam({ disabled: false, ownerEmail: "nobody@example.com" })).status).toBe(404);
  expect(await server.statusOf(link.token)).toBe("missing");
  await changeTeam({ disabled: false, ownerEmail: heir.email });
  expect([
    (await heir.call("GET", "/account")).body.teams[0].role,
    await server.statusOf(link.token),
  ]).toEqual(["owner", "ok"]);
});

it("lets a member leave a disabled team, but not its only owner or someone outside it", async () => {
  const { server, tenant, changeTeam } = await withTenant();
  const member = await tenant.invite("member");
  await changeTeam({ disabled: true });
  const leave = async ({ call }, id = tenant.teamId) => (await call("DELETE", `/account/teams/${id}`)).status;
  expect([await leave(server.owner), await leave(member, "unknown"), await leave(tenant)]).toEqual([
    404, 404, 409,
  ]);
  expect(await leave(member)).toBe(200);
  await changeTeam({ disabled: false });
  expect((await member.call("GET", "/account")).body.teams).toEqual([]);
});
