import { expect, it } from "vitest";
import { guestOf } from "../../server/src/testing/guests.ts";
import { syncClient } from "../../server/src/testing/sync-client.ts";
import { testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

async function review() {
  const server = await testServer();
  const { owner } = server;
  const link = await owner.addLink();
  const ana = await owner.invite("member");
  const device = await engineDevice(server, ana);
  await device.settled();
  const path = `/videos/${link.videoId}/comments`;
  async function write(person, method, where, body) {
    server.advance(5);
    return (await person.call(method, where, body)).body;
  }
  return {
    ...{ server, owner, link, ana, device, anaId: ana.user.id },
    say: (text, fields = {}) => write(owner, "POST", path, { text, timestampSeconds: 5, ...fields }),
    edit: ({ id }, fields, person = owner) => write(person, "PATCH", `${path}/${id}`, fields),
    remove: ({ id }) => write(owner, "DELETE", `${path}/${id}`, undefined),
    unread: async (on = device) => (await on.db.unread.toArray()).map(({ kind }) => kind).sort(),
  };
}

it("keeps the members on a device as they join, are renamed and leave", async () => {
  const { owner, ana, device } = await review();
  const members = async () => (await device.db.teams.get(owner.teamId)).members;
  const names = async () => (await members()).map(({ name }) => name);
  await ana.call("PATCH", "/account", { name: "Ana" });
  await expect.poll(names).toEqual(["Ana", "Owner"]);
  const namesake = await owner.invite("viewer");
  await expect.poll(names).toHaveLength(3);
  await namesake.call("PATCH", "/account", { name: "Ana" });
  await expect.poll(members).toEqual([
    { userId: ana.user.id, name: "Ana", email: ana.email },
    { userId: namesake.user.id, name: "Ana (2)", email: namesake.email },
    { userId: owner.user.id, name: "Owner" },
  ]);

  device.line.cut();
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${namesake.user.id}`);
  expect(await names()).toHaveLength(3);
  device.line.mend();
  await expect.poll(names).toEqual(["Ana", "Owner"]);
});

it("counts a mention once, on each of the person's devices and on nobody else's", async () => {
  const { server, owner, ana, anaId, link, device, say, unread } = await review();
  const second = await engineDevice(server, ana);
  await second.settled();
  const bystander = syncClient(server.url, await owner.invite("member"), { teamId: owner.teamId });
  await bystander.followFacts();
  second.line.cut();
  const { id } = await say("@Ana look", { mentions: [anaId] });
  await expect.poll(() => unread()).toEqual(["mention"]);
  second.line.mend();
  await expect.poll(() => unread(second)).toEqual(["mention"]);
  await expect.poll(() => bystander.fact("comment", id)).toBeDefined();
  expect(bystander.pages.flatMap(({ facts }) => facts).filter(({ kind }) => kind === "news")).toEqual([]);

  const { text, hash } = await device.describeActivity(await device.db.unread.get(id));
  expect(text).toMatch(/Owner.* mentioned you on .*Launch cut.* at 0:05 \(#T1\)$/);
  expect(hash).toBe(`#video/${link.videoId}/${id}`);
});

it("makes a comment that was read unread for an added mention, but only the first time", async () => {
  const { anaId, link, device, say, edit, remove, unread } = await review();
  const kinds = async () => (await device.db.activity.toArray()).map(({ kind }) => kind);
  const comment = await say("Look");
  await expect.poll(() => unread()).toEqual(["comment"]);
  await device.markRead([link.videoId]);
  await edit(comment, { text: "Look @Ana", mentions: [anaId] });
  await expect.poll(() => unread()).toEqual(["mention"]);
  await device.markRead([link.videoId]);
  await edit(comment, { text: "Look", mentions: [] });
  await expect.poll(kinds).toEqual(["comment"]);
  await edit(comment, { text: "Look @Ana", mentions: [anaId] });
  await expect.poll(kinds).toEqual(["mention"]);
  expect(await unread()).toEqual([]);
  await remove(comment);
  await expect.poll(kinds).toEqual([]);
});

it("gives an assignment's number its letter once a second link has commented", async () => {
  const { server, owner, anaId, link, device, say, edit } = await review();
  const note = await (await guestOf(server, link)).post("Too dark");
  await say("The team's own series needs no letter on the others");
  await edit(note, { assigneeId: anaId });
  async function described() {
    const items = await device.readUnreadActivity(owner.teamId);
    return (await device.describeActivity(items.find(({ kind }) => kind === "assignment"))).text;
  }
  await expect.poll(described).toContain("assigned #1 to you");
  const second = await owner.addLink({ videoId: link.videoId });
  await (await guestOf(server, second)).post("Too bright");
  await expect.poll(described).toContain("assigned #A1 to you");
});

it("lists an assignment until it is taken back, and never one's own", async () => {
  const { server, owner, ana, anaId, link, device, edit, unread } = await review();
  const note = await (await guestOf(server, link)).post("Too dark");
  const assignments = async () =>
    (await device.readUnreadActivity(owner.teamId)).filter(({ kind }) => kind === "assignment");
  await edit(note, { assigneeId: anaId });
  await expect.poll(assignments).toMatchObject([{ person: { name: "Owner" }, quote: "Too dark" }]);
  expect((await device.describeActivity((await assignments())[0])).text).toContain("assigned #1 to you");
  await edit(note, { assigneeId: owner.user.id });
  await expect.poll(assignments).toEqual([]);
  await edit(note, { assigneeId: anaId }, ana);
  await expect.poll(async () => (await device.db.comments.get(note.id)).assigneeId).toBe(anaId);
  expect(await unread()).not.toContain("assignment");
});
