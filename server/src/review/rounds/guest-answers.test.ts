import { expect, it } from "vitest";
import { liveSocket } from "../../testing/guests.ts";
import { firstRound, INSERT_MAP, roundGuest } from "../../testing/rounds.ts";
import { testServer } from "../../testing/test-server.ts";

it("lets a guest reply to an earlier thread, with a file that outlives the later version", async () => {
  const { owner, first, guest, addVersion } = await firstRound();
  const note = await guest.post("Too dark");
  const second = await addVersion();
  const reply = await guest.attach("proof", { videoId: second, parentId: note.id, text: "Still wrong" });
  const retry = { id: reply.id, parentId: note.id, text: "Still wrong", attachmentIds: [reply.file.id] };
  expect((await guest.send(retry)).body).toMatchObject({ id: reply.id, editedAt: null });
  expect(await owner.client.comments.list({ videoId: first })).toMatchObject([
    { replies: [{ id: reply.id }] },
  ]);
  expect(await guest.sees()).toEqual([]);

  await guest.call("PATCH", `/comments/${reply.id}`, { text: "Still dark" });
  expect(await guest.earlier()).toMatchObject([{ replies: [{ text: "Still dark" }] }]);
  await addVersion();
  await owner.client.videos.remove({ videoId: second });
  expect((await guest.get(reply.file.url)).text).toBe("proof");
  await guest.call("DELETE", `/comments/${reply.id}`);
  expect(await guest.earlier()).toMatchObject([{ replies: [] }]);
});

it("answers a reply to a hidden thread as it does one to no thread", async () => {
  const { first, guest, addVersion, say, setLink } = await firstRound();
  const note = await guest.post("Note");
  const hidden = [await say(first, "Team"), await say(await addVersion(), "Unopened", { shownToAll: true })];
  await addVersion();
  const answerTo = async (parentId) => (await guest.send({ parentId })).text;
  for (const { id } of hidden) {
    expect(await answerTo(id)).toBe(await answerTo("no-such-comment"));
  }
  await setLink({ earlierComments: false });
  expect(await answerTo(note.id)).toBe(await answerTo("no-such-comment"));
  expect((await guest.call("DELETE", `/comments/${note.id}`)).status).toBe(404);
});

it("lets a guest resolve and reopen only their own threads, which is no edit", async () => {
  const { server, link, first, guest, addVersion, say, setLink } = await firstRound();
  const colleague = await roundGuest(server, link);
  const [note, theirs] = [await guest.post("Mine"), await colleague.post("Theirs")];
  const reply = await guest.post("Reply", { parentId: note.id });
  const forAll = await say(first, "For all", { shownToAll: true });
  await addVersion();
  const patch = ({ id }, body) => guest.call("PATCH", `/comments/${id}`, body);
  expect((await patch(note, { resolved: true })).body).toMatchObject({ resolved: true, editedAt: null });
  expect((await patch(note, { text: "Reworded" })).body).toMatchObject({
    resolved: true,
    editedAt: expect.any(Number),
  });
  expect((await patch(note, { resolved: false })).body).toMatchObject({ resolved: false, text: "Reworded" });
  expect((await patch(note, {})).status).toBe(400);
  for (const [comment, status] of [
    [reply, 400],
    [theirs, 403],
    [forAll, 404],
  ]) {
    expect((await patch(comment, { resolved: true })).status).toBe(status);
  }
  await setLink({ comments: "readOnly" });
  expect((await patch(note, { resolved: true })).status).toBe(403);
});

it("does not count ticks against the limit on comments", async () => {
  const { guest } = await firstRound({}, await testServer({ "comment-limit": "1" }));
  const path = `/comments/${(await guest.post("Note")).id}`;
  expect((await guest.call("PATCH", path, { resolved: true })).status).toBe(200);
  expect((await guest.call("PATCH", path, { resolved: false, text: "More" })).status).toBe(429);
});

it("lets no retry move an earlier thread or its copy to another frame", async () => {
  const { owner, first, guest, addVersion } = await firstRound();
  const note = await guest.post("Note", { timestampSeconds: 2 });
  const second = await addVersion();
  const [copy] = await owner.client.comments.copyForward({ videoId: second, fromVideoId: first });
  for (const retry of [{ id: note.id }, { id: note.id, parentId: note.id }, { id: copy.id }]) {
    expect((await guest.send({ ...retry, timestampSeconds: 7 })).status).toBe(409);
  }
});

it("nudges a page when its earlier threads or its map change, and for nothing else", async () => {
  const { server, owner, first, guest, addVersion, say, edit, storeMap } = await firstRound();
  const rival = await roundGuest(server, await owner.addLink({ videoId: first, versions: "all" }));
  const note = await guest.post("Note");
  const internal = await addVersion();
  const third = await addVersion();
  const live = await liveSocket(server.url, guest, `videoId=${third}&earlier=true`);
  const older = await liveSocket(server.url, guest, `videoId=${third}`);
  const count = ({ messages }, wanted) => messages.filter(({ type }) => type === wanted).length;
  await expect.poll(() => [count(live, "comments"), count(older, "comments")]).toEqual([1, 1]);
  const { earlierStamp } = await guest.video();

  await say(first, "Team");
  await say(first, "Aside", { parentId: note.id, internal: true });
  await say(internal, "Unopened", { shownToAll: true });
  await rival.post("Rival", { videoId: first });
  await edit(first, note, { assigneeId: owner.user.id, place: { videoId: internal, timestampSeconds: 2 } });
  await edit(first, await say(first, "Placed"), { place: { videoId: third, timestampSeconds: 2 } });
  await storeMap(internal, third);
  await guest.post("On this version");
  await expect.poll(() => JSON.stringify(live.messages)).toContain("On this version");
  expect([count(live, "earlier"), (await guest.video()).earlierStamp]).toEqual([0, earlierStamp]);

  const changes = [
    () => storeMap(first, third, { status: "ready", spans: INSERT_MAP.spans.slice(0, 1) }),
    // A ready map changes when its open parts are filled in.
    () => storeMap(first, third),
    () => edit(first, note, { resolved: true }),
    () => edit(first, note, { place: { videoId: third, timestampSeconds: 2 } }),
    () => say(first, "For all", { shownToAll: true }),
    () => owner.call("POST", `/videos/${first}/trash`, { onlyVersion: true }),
  ];
  for (const [index, change] of changes.entries()) {
    await change();
    await expect.poll(() => count(live, "earlier")).toBe(index + 1);
  }
  expect(count(older, "earlier")).toBe(0);
});
