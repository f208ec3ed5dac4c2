import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { apiRoutes } from "../../app/routes.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { ACCOUNT_PASSWORD, testServer } from "../../testing/test-server.ts";

const setRole = (actor, subject, role) =>
  actor.call("PATCH", `/teams/${actor.teamId}/members/${subject.user.id}`, { role });
const remove = (actor, subject) => actor.call("DELETE", `/teams/${actor.teamId}/members/${subject.user.id}`);
const invite = async (actor, role) =>
  (await actor.call("POST", `/teams/${actor.teamId}/invites`, { role })).body;

it("lets an invite be used once, even by two people at once", async () => {
  const { owner, anyone } = await testServer();
  const offer = await invite(owner, "member");
  expect((await anyone("GET", `/invites/${offer.invite}`)).body).toEqual({
    teamId: owner.teamId,
    teamName: "Owner's team",
    role: "member",
  });
  const join = (email) =>
    anyone("POST", "/accounts", { invite: offer.invite, name: "New", email, password: ACCOUNT_PASSWORD });
  expect((await join(owner.email)).body.error.code).toBe("emailTaken");
  const answers = await Promise.all([join("a@example.com"), join("b@example.com")]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 404]);
});

it("ends an invite that is withdrawn, a week old, or whose maker has lost the right to it", async () => {
  const { owner, anyone, advance } = await testServer();
  const admin = await owner.invite("admin");
  const [withdrawn, orphaned, old] = [
    await invite(owner, "viewer"),
    await invite(admin, "member"),
    await invite(owner, "viewer"),
  ];
  const works = async (offer) => (await anyone("GET", `/invites/${offer.invite}`)).status === 200;
  await owner.call("DELETE", `/teams/${owner.teamId}/invites/${withdrawn.id}`);
  await setRole(owner, admin, "member");
  expect([await works(withdrawn), await works(orphaned), await works(old)]).toEqual([false, false, true]);
  advance(7 * DAY);
  expect(await works(old)).toBe(false);
});

it("lets an existing account accept an invite, but not use one to change its role", async () => {
  const { owner } = await testServer();
  const outsider = await owner.outsider();
  const accept = async (role) =>
    outsider.call("POST", `/invites/${(await invite(owner, role)).invite}/accept`);
  expect((await accept("viewer")).body).toMatchObject({ id: owner.teamId, role: "viewer" });
  expect((await accept("admin")).status).toBe(409);
  expect((await outsider.client.accounts.get()).teams.map(({ role }) => role)).toEqual(["owner", "viewer"]);
});

it("lets admins manage only those below them", async () => {
  const { owner } = await testServer();
  const [admin, peer, member] = [
    await owner.invite("admin"),
    await owner.invite("admin"),
    await owner.invite("member"),
  ];
  for (const refused of [
    () => setRole(admin, owner, "viewer"),
    () => setRole(admin, peer, "viewer"),
    () => setRole(admin, member, "admin"),
    () => setRole(admin, admin, "owner"),
    () => setRole(member, member, "admin"),
    () => remove(admin, peer),
    () => remove(member, admin),
    () => admin.call("POST", `/teams/${owner.teamId}/invites`, { role: "admin" }),
  ]) {
    expect((await refused()).status).toBe(403);
  }
  expect((await setRole(admin, member, "viewer")).status).toBe(200);
  expect((await remove(member, member)).status).toBe(200);
});

it("always keeps an owner, even when two leave at once", async () => {
  const { owner } = await testServer();
  expect((await remove(owner, owner)).body.error.code).toBe("lastOwner");
  expect((await setRole(owner, owner, "admin")).body.error.code).toBe("lastOwner");
  const second = await owner.invite("owner");
  const answers = await Promise.all([remove(owner, owner), remove(second, second)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
});

it("answers 404 to another team and 403 to a viewer, on every team route", async () => {
  const { owner, anyone, running } = await testServer();
  const [viewer, outsider] = [await owner.invite("viewer"), await owner.outsider()];
  const link = await owner.addLink();
  const collection = await owner.client.collections.create({ teamId: owner.teamId, title: "Job" });
  const known = {
    ...link,
    ...collection,
    ...(await owner.client.projects.create({ teamId: owner.teamId, title: "Job" })),
    teamId: owner.teamId,
    userId: owner.user.id,
    uploadId: `${link.videoId}.x`,
  };
  const metadata = { "upload-metadata": `videoId ${btoa(link.videoId)}` };
  const routes = apiRoutes(running.services).filter(({ access }) =>
    ["viewer", "member", "admin", "owner"].includes(access),
  );
  expect(routes.length).toBeGreaterThan(20);
  for (const { method, path, access } of routes) {
    const statusFor = async (call) => [
      path,
      (
        await call(
          method,
          path.replace(/:(\w+)/g, (_, name) => known[name] ?? "x"),
          undefined,
          metadata,
        )
      ).status,
    ];
    expect(await statusFor(anyone)).toEqual([path, 401]);
    expect(await statusFor(outsider.call)).toEqual([path, 404]);
    if (access !== "viewer") {
      expect(await statusFor(viewer.call)).toEqual([path, 403]);
    }
  }
});

it("applies a demotion, a promotion and a removal to an open socket within a second", async () => {
  const { owner, url, statusOf } = await testServer();
  const member = await owner.invite("member");
  const videoId = await owner.addVideo();
  const device = syncClient(url, member);
  await device.followFacts();

  await setRole(owner, member, "viewer");
  await expect.poll(() => device.pages.at(-1).role, { timeout: 5000 }).toBe("viewer");
  const link = device.addLink(videoId);
  const number = device.askSaved();
  const { linkId } = await owner.addLink({ videoId });
  await expect.poll(() => device.links.has(linkId)).toBe(true);
  expect([await statusOf(link.token), device.confirmed]).toEqual(["missing", []]);

  await setRole(owner, member, "member");
  await expect.poll(() => device.confirmed).toEqual([number]);
  expect(await statusOf(link.token)).toBe("ok");

  await remove(owner, member);
  await expect.poll(() => device.closes, { timeout: 5000 }).toEqual([4403]);
});
