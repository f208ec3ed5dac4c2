import { expect, it, onTestFinished } from "vitest";
import { serverWithMail } from "../../testing/mail-server.ts";
import { startReceiver } from "../../testing/receiver.ts";
import { firstRound, roundGuest } from "../../testing/rounds.ts";
import { clipPath } from "../../testing/test-server.ts";

const email = "client@example.com";
const FLAGS = { ffmpeg: "no-such-program", "webhook-allow": "127.0.0.1/32" };

/** A guest who gets mail, and has written three comments on version 1. */
async function subscribedRound(options = {}, language = "en") {
  const { server, mailbox, pass } = await serverWithMail(FLAGS);
  const round = await firstRound({ path: clipPath(), ...options }, server);
  const { guest, first, edit } = round;
  await guest.call("POST", "/subscription/codes", { email });
  await pass();
  await guest.call("PUT", "/subscription", { email, code: mailbox.codeFor(email), language });
  return {
    ...round,
    pass,
    notes: [await guest.post("One"), await guest.post("Two"), await guest.post("Three")],
    tick: (note) => edit(first, note, { resolved: true }),
    digests: () =>
      mailbox
        .to(email)
        .slice(1)
        .map(({ text }) => text),
  };
}

it("counts the guest's own done comments in a new version's mail, once the ticking pauses", async () => {
  const { server, link, notes, tick, addVersion, pass, digests } = await subscribedRound();
  await tick(await (await roundGuest(server, link)).post("A colleague's"));
  await addVersion(clipPath());
  for (const note of notes.slice(0, 2)) {
    await tick(note);
    await pass(1.5);
    expect(digests()).toEqual([]);
  }
  await pass(1);
  expect(digests()).toEqual([expect.stringMatching(/^Version 2 .*\n.*\n\nYour comments: 2 of 3 done\./)]);
});

it("counts them in the guest's language", async () => {
  const { notes, tick, addVersion, pass, digests } = await subscribedRound({}, "de");
  await tick(notes[0]);
  await pass(1);
  await addVersion(clipPath());
  await pass(1);
  expect(digests()).toEqual([expect.stringContaining("Ihre Kommentare: 1 von 3 erledigt.")]);
});

it.each([
  ["none is done", {}, 0],
  ["the link hides them", { earlierComments: false }, 2],
])("gives no count, and does not wait, when %s", async (_, options, done) => {
  const { notes, tick, addVersion, pass, digests } = await subscribedRound(options);
  await addVersion(clipPath());
  await Promise.all(notes.slice(0, done).map(tick));
  await pass(1);
  expect(digests()).toEqual([expect.stringContaining("Version 2")]);
  expect(digests()[0]).not.toContain("Your comments");
});

it("mails a reply to an earlier thread with a link to the version on show, unless the thread is hidden", async () => {
  const { link, first, notes, say, addVersion, setLink, pass, digests } = await subscribedRound();
  const second = await addVersion(clipPath());
  await pass(1);
  await say(first, "Fixed", { parentId: notes[0].id });
  await pass(16);
  expect(digests()[1]).toContain(`> Fixed\n${link.url}?v=${second}&c=${notes[0].id}`);
  await say(first, "SECRET", { parentId: notes[0].id });
  await setLink({ earlierComments: false });
  await pass(16);
  expect(digests()).toHaveLength(2);
});

it("names who resolved or reopened a thread, to a webhook that asks", async () => {
  const { server } = await serverWithMail(FLAGS);
  const { owner, first, guest, addVersion, edit } = await firstRound({}, server);
  const note = await guest.post("Too dark", { authorName: "Client" });
  await addVersion();
  const { url, close, events } = await startReceiver();
  onTestFinished(close);
  for (const types of [null, ["comment.resolved"]]) {
    await owner.call("POST", `/teams/${owner.teamId}/webhooks`, { url, events: types });
  }
  await edit(first, note, { resolved: true });
  for (const resolved of [true, false]) {
    await guest.call("PATCH", `/comments/${note.id}`, { resolved });
  }
  await server.running.announce();
  expect(await server.sql.selectFrom("deliveries").select("id").execute()).toHaveLength(2);
  await expect.poll(events).toHaveLength(2);
  expect(Object.fromEntries(events().map(({ data }) => [data.actorName, data]))).toMatchObject({
    Owner: { resolved: true, actorId: owner.user.id, commentId: note.id },
    Client: { resolved: false, actorId: null, commentId: note.id },
  });
});
