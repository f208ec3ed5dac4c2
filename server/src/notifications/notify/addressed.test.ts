import { newId } from "@reelpass/shared/ids";
import { expect, it, onTestFinished } from "vitest";
import { guestOf } from "../../testing/guests.ts";
import { serverWithMail } from "../../testing/mail-server.ts";
import { startReceiver } from "../../testing/receiver.ts";
import { ACCOUNT_PASSWORD } from "../../testing/test-server.ts";

async function review() {
  const setUp = await serverWithMail({ "webhook-allow": "127.0.0.1" });
  const { server, owner, mailbox } = setUp;
  const link = await owner.addLink();
  const ana = await owner.invite("member");
  await ana.call("PATCH", "/account", { name: "Ana" });
  await ana.call("PUT", "/account/mail", { topics: ["comments", "replies"], onlyMine: true });
  const path = `/videos/${link.videoId}/comments`;
  return {
    ...setUp,
    link,
    path,
    ana,
    anaId: ana.user.id,
    guest: await guestOf(server, link),
    say: async (text, fields = {}) =>
      (await owner.call("POST", path, { text, timestampSeconds: 5, ...fields })).body,
    edit: ({ id }, fields, person = owner) => person.call("PATCH", `${path}/${id}`, fields),
    subjects: (person = ana) => mailbox.to(person.email).map(({ subject }) => subject),
  };
}

it("mails a mention once, whatever is retried or edited, and despite “only mine”", async () => {
  const { owner, anaId, say, edit, pass, subjects } = await review();
  const fields = { id: newId(), mentions: [anaId, owner.user.id] };
  const comment = await say("@Ana look", fields);
  await pass(1);
  await say("@Ana look", fields);
  await edit(comment, { text: "Look", mentions: [] });
  await edit(comment, { text: "@Ana look again", mentions: [anaId] });
  await pass(20);
  expect(subjects()).toEqual(["Owner mentioned you on “Launch cut” at 0:05 (#T1)"]);
  expect(subjects(owner).join()).not.toContain("mentioned");
});

it("mails a mention that an edit or a reworded retry adds", async () => {
  const { anaId, ana, say, edit, pass, mailbox } = await review();
  await edit(await say("One"), { text: "One @Ana", mentions: [anaId] });
  await say("Two @Ana", { id: (await say("Two")).id, mentions: [anaId] });
  await pass(1);
  expect(mailbox.to(ana.email)[0].text.match(/^> .*/gm)).toEqual(["> One @Ana", "> Two @Ana"]);
});

it("leads a digest with the mention, in place of its plain comment", async () => {
  const { anaId, ana, guest, say, pass, mailbox } = await review();
  await ana.call("PUT", "/account/mail", { topics: ["comments", "replies"], onlyMine: false });
  const note = await guest.post("Lovely", { general: true, timestampSeconds: 0 });
  await say("@Ana is it?", { parentId: note.id, internal: true, mentions: [anaId] });
  await pass(1);
  const [{ subject, text }] = mailbox.to(ana.email);
  expect(subject).toBe("Owner mentioned you on “Launch cut” (#1, General, team only), and 1 more update");
  expect(text.match(/^> .*/gm)).toEqual(["> @Ana is it?", "> Lovely"]);
  expect(text).toContain("Guest commented on “Launch cut” (#1, General)\n");
});

it("mails an assignment that still holds, even when the thread's link has closed", async () => {
  const { owner, link, ana, anaId, guest, say, edit, pass, subjects } = await review();
  const [kept, takenBack, deleted, own] = [
    await guest.post("Kept", { timestampSeconds: 3 }),
    await say("Taken back", { assigneeId: anaId }),
    await say("Deleted @Ana", { assigneeId: anaId, mentions: [anaId] }),
    await say("Her own choice"),
  ];
  for (const assigneeId of [anaId, null, anaId]) {
    await edit(kept, { assigneeId });
  }
  await edit(takenBack, { assigneeId: null });
  await owner.call("DELETE", `/videos/${link.videoId}/comments/${deleted.id}`);
  await edit(own, { assigneeId: anaId }, ana);
  await owner.client.shareLinks.remove(link);
  await pass(1);
  expect(subjects()).toEqual(["Owner assigned #1 to you on “Launch cut” at 0:03"]);
});

it("mails nothing for a copy on another version, or a video in the trash", async () => {
  const { owner, link, anaId, say, pass, subjects } = await review();
  await say("@Ana yours", { mentions: [anaId], assigneeId: anaId });
  await pass(1);
  const second = await owner.addVideo({ versionOf: link.videoId });
  const copied = await owner.call("POST", `/videos/${second}/comments/copy`, { fromVideoId: link.videoId });
  expect(copied.body).toMatchObject([{ assigneeId: anaId }]);
  const trashed = await owner.addVideo();
  await owner.call("POST", `/videos/${trashed}/comments`, { text: "@Ana", general: true, mentions: [anaId] });
  expect((await owner.call("DELETE", `/videos/${trashed}`)).status).toBe(200);
  await pass(20);
  expect(subjects()).toHaveLength(1);
});

it("keeps the preference through an older program's save, and respects an earlier unsubscribe", async () => {
  const { server, ana, anaId, say, pass, subjects } = await review();
  const isOn = async () => (await ana.call("GET", "/account/mail")).body.mentions;
  const storeAsRelease = (topics) =>
    server.sql
      .updateTable("users")
      .set({ mailChoices: JSON.stringify({ topics, onlyMine: false }) })
      .where("id", "=", anaId)
      .execute();
  await storeAsRelease([]);
  expect(await isOn()).toBe(false);
  await storeAsRelease(["verdicts"]);
  expect(await isOn()).toBe(true);
  await ana.call("PUT", "/account/mail", { topics: [], onlyMine: false });
  expect(await isOn()).toBe(true);
  await ana.call("PUT", "/account/mail", { topics: [], onlyMine: false, mentions: false });
  await ana.call("PUT", "/account/mail", { topics: ["verdicts"], onlyMine: false });
  await say("@Ana", { mentions: [anaId] });
  await pass(1);
  expect(subjects()).toEqual([]);
});

it("sends a team-only reply only to a webhook that asks for it, and a mention to none", async () => {
  const { server, owner, anaId, guest, say, edit } = await review();
  const [usual, asking] = [await startReceiver(), await startReceiver()];
  for (const [{ url, close }, events] of [
    [usual, null],
    [asking, ["comment.internal"]],
  ]) {
    onTestFinished(close);
    await owner.call("POST", `/teams/${owner.teamId}/webhooks`, { url, events });
  }
  const note = await guest.post("Too dark");
  await say("@Ana they are wrong", { parentId: note.id, internal: true, mentions: [anaId] });
  await edit(note, { assigneeId: anaId });
  await server.running.announce();
  expect(await server.sql.selectFrom("deliveries").select("id").execute()).toHaveLength(3);
  await expect.poll(() => usual.requests.length + asking.requests.length).toBe(3);
  expect(Object.fromEntries(usual.events().map(({ type, data }) => [type, data]))).toMatchObject({
    "comment.created": { text: "Too dark", number: 1, series: "A", general: false },
    "comment.assigned": { commentId: note.id, assigneeId: anaId, assigneeName: "Ana", actorName: "Owner" },
  });
  expect(asking.events()).toMatchObject([{ type: "comment.internal", data: { mentions: [anaId] } }]);

  // The team's own threads go to every webhook, and so do their replies.
  await say("Agreed", { parentId: (await say("Ours")).id, internal: true });
  await expect
    .poll(() => usual.events().find(({ data }) => data.text === "Agreed"))
    .toMatchObject({ type: "comment.created", data: { internal: true } });
});

it("exports a member's mentions and assignments, and unassigns them when they go", async () => {
  const { owner, path, ana, anaId, say } = await review();
  const leaver = await owner.invite("member");
  await say("@Ana", { mentions: [anaId] });
  await say("Hers", { assigneeId: anaId });
  await say("Theirs", { assigneeId: leaver.user.id });
  expect((await ana.call("GET", "/account/export")).body).toMatchObject({
    mentionedIn: [{ text: "@Ana" }],
    assignedThreads: [{ text: "Hers" }],
  });
  const assignees = async () => (await owner.call("GET", path)).body.flatMap((each) => each.assigneeId ?? []);
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${leaver.user.id}`);
  expect(await assignees()).toEqual([anaId]);
  await ana.call("DELETE", "/account", { password: ACCOUNT_PASSWORD });
  expect(await assignees()).toEqual([]);
});
