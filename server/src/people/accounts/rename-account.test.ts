import { LIMITS } from "@reelpass/shared/limits";
import { expect, it } from "vitest";
import { guestOf } from "../../testing/guests.ts";
import { largeCollection } from "../../testing/large-collection.ts";
import { withProvider } from "../../testing/single-sign-on.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { ACCOUNT_PASSWORD, caller, clipPath, testServer } from "../../testing/test-server.ts";
import { watchReads } from "../../testing/watch-reads.ts";

const PLAIN = { ffmpeg: "no-such-program" };
const rename = ({ call }, name) => call("PATCH", "/account", { name });

it("takes a name by the rules of signing up, and not from a script", async () => {
  const { url, owner, anyone } = await testServer(PLAIN);
  for (const name of ["", "  ", "x".repeat(LIMITS.name + 1), "a\0b", 5, undefined]) {
    expect((await rename(owner, name)).status).toBe(400);
  }
  const script = await owner.call("POST", `/teams/${owner.teamId}/tokens`, { name: "Farm", role: "member" });
  expect((await rename({ call: caller(url, script.body.token) }, "Script")).status).toBe(403);
  expect((await rename({ call: anyone }, "Nobody")).status).toBe(401);
  expect((await owner.client.accounts.get()).user.name).toBe("Owner");
  expect((await rename(owner, " <Producer> ")).body.user).toEqual({ id: owner.user.id, name: "<Producer>" });
});

it("shows the new name to teammates and guests, on earlier work too, and leaves a namesake's", async () => {
  const server = await testServer(PLAIN);
  const { owner } = server;
  const [editor, namesake] = [await owner.invite("member", "Editor"), await owner.invite("member", "Editor")];
  const link = await editor.addLink({ path: clipPath(), allowComments: true });
  await editor.client.shareLinks.update({ linkId: link.linkId, label: "Client" });
  const guest = await guestOf(server, link);
  const root = await guest.post("Is this final?", { authorName: "Editor" });
  for (const { call } of [editor, namesake]) {
    await call("POST", `/videos/${link.videoId}/comments`, { text: "Not yet", parentId: root.id });
  }
  const teammate = syncClient(server.url, owner);
  await teammate.followFacts();
  const versionBefore = await guest.version();

  await rename(editor, "Colourist");
  const [thread] = (await guest.call("GET", "/comments")).body;
  expect([thread, ...thread.replies].map(({ authorName }) => authorName)).toEqual([
    "Editor",
    "Colourist",
    "Editor",
  ]);
  expect(thread.replies[0].editedAt).toBeFalsy();
  expect(await guest.version()).not.toBe(versionBefore);
  expect((await guest.call("GET", "/video")).body.senderName).toBe("Colourist");
  await expect
    .poll(() => [
      teammate.fact("video", link.videoId).creatorName,
      teammate.fact("link", link.linkId).creatorName,
      teammate.fact("edit", [...teammate.edits.keys()][0]).authorName,
      teammate.fact("comment", thread.replies[0].id).authorName,
    ])
    .toEqual(Array(4).fill("Colourist"));
  const members = (await owner.call("GET", `/teams/${owner.teamId}/members`)).body;
  expect(members.map(({ name }) => name)).toEqual(["Owner", "Colourist", "Editor"]);
});

it("credits the new name for what a device makes over a socket that was already open", async () => {
  const { url, owner } = await testServer(PLAIN);
  const device = syncClient(url, owner);
  await device.followFacts();
  await rename(owner, "Producer");
  await device.saved();
  const videoId = device.addVideo();
  await expect.poll(() => device.fact("video", videoId)?.creatorName).toBe("Producer");
});

it("still takes the name off an earlier release's edits when a renamed account is deleted", async () => {
  const { sql, owner } = await testServer(PLAIN);
  const editor = await owner.invite("member", "Editor");
  await editor.client.shareLinks.update({ linkId: (await owner.addLink()).linkId, label: "Client" });
  const readEdit = async () =>
    JSON.parse(
      (await sql.selectFrom("facts").select("body").where("kind", "=", "edit").executeTakeFirst()).body,
    );
  const body = JSON.stringify({ ...(await readEdit()), authorId: undefined });
  await sql.updateTable("facts").set({ body }).where("kind", "=", "edit").execute();
  await rename(editor, "Owner");
  await editor.call("DELETE", "/account", { password: ACCOUNT_PASSWORD });
  expect((await readEdit()).authorName).toBe("Deleted account");
});

it("keeps the chosen name through a later single sign-on", async () => {
  const { server, signIn } = await withProvider({ "oidc-domains": "studio.example" });
  const person = { sub: "one", email: "new@studio.example", email_verified: true, name: "Newcomer" };
  const { deviceToken } = await signIn(person);
  await rename({ call: caller(server.url, deviceToken) }, "Editor");
  expect((await signIn(person)).user.name).toBe("Editor");
});

it("limits how often a name changes, since each change goes to every device", async () => {
  const { owner } = await testServer(PLAIN);
  const statuses = [];
  for (let count = 0; count < 11; count++) {
    statuses.push((await rename(owner, `Owner ${count}`)).status);
  }
  expect(statuses).toEqual([...Array(10).fill(200), 429]);
});

it("does not read the teammates' work", async () => {
  const server = await testServer();
  await largeCollection(server, 300);
  const viewer = await server.owner.invite("viewer");
  const reads = watchReads(server);
  expect((await viewer.call("PATCH", "/account", { name: "Producer" })).status).toBe(200);
  expect(reads.rowsFrom("facts")).toBeLessThan(100);
});
