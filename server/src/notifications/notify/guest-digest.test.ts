import { expect, it } from "vitest";
import { guestOf } from "../../testing/guests.ts";
import { serverWithMail } from "../../testing/mail-server.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";

const email = "client@example.com";

async function review(options = {}) {
  const setUp = await serverWithMail({ ffmpeg: "no-such-program" });
  const { server, owner, mailbox, pass } = setUp;
  const link = await owner.addLink({ path: clipPath(), ...options });
  const guest = await guestOf(server, link);
  async function askForCode(address = email) {
    const answer = await guest.call("POST", "/subscription/codes", { email: address });
    await pass();
    return { status: answer.status, code: mailbox.codeFor(address) };
  }
  return {
    ...setUp,
    link,
    guest,
    askForCode,
    confirm: async (code) => (await guest.call("PUT", "/subscription", { email, code })).status,
    say: async (text, fields = {}) =>
      (await owner.call("POST", `/videos/${link.videoId}/comments`, { text, timestampSeconds: 1, ...fields }))
        .body,
    digests: () => mailbox.to(email).filter(({ subject }) => !subject.includes("code")),
  };
}

const wrongFor = (code) => String((Number(code) + 1) % 1e6).padStart(6, "0");

it("tells a confirmed guest of replies that they can see, and of nothing else", async () => {
  const { server, owner, link, guest, askForCode, confirm, say, pass, digests } = await review();
  const note = await guest.post("Is this final?", { timestampSeconds: 4 });
  const { code } = await askForCode();
  await say("Before confirming", { parentId: note.id });
  await pass(1);
  expect(await confirm(code)).toBe(200);
  expect((await guest.call("GET", "/subscription")).body).toEqual({ email });

  const shown = await say("SECRET once", { shownToAll: true });
  await guest.post("My own reply", { parentId: shown.id });
  await say("SECRET reply in a thread that is then hidden", { parentId: shown.id });
  await owner.call("PATCH", `/videos/${link.videoId}/comments/${shown.id}`, { shownToAll: false });
  await say("SECRET reply", { parentId: (await say("SECRET team note")).id });
  await owner.call("PATCH", `/videos/${link.videoId}/comments/${note.id}`, { shownToAll: true });
  const rival = await guestOf(server, await owner.addLink({ videoId: link.videoId }));
  expect(await rival.post("SECRET of another client", { parentId: note.id })).toMatchObject({
    parentId: note.id,
  });
  await say("Not yet", { parentId: note.id });
  await pass(1);
  expect(digests().map(({ subject, text }) => [subject, text.match(/^> .*/gm)])).toEqual([
    ["Owner replied on “Launch cut”", ["> Not yet"]],
  ]);
  expect(digests()[0].html).toContain(`${link.url}?v=${link.videoId}&#38;t=4`);
  expect(digests()[0].html).not.toContain("SECRET");

  await fetch(digests()[0].headers.get("list").unsubscribe.url, { method: "POST" });
  expect((await guest.call("GET", "/subscription")).body).toEqual({ email: null });
});

it.each([
  ["latest", ["Version 2 of “Second cut” is ready to watch"]],
  ["pinned", []],
])("tells of a new version only once it can be watched, under %s", async (versions, expected) => {
  const { owner, link, askForCode, confirm, pass, digests } = await review({ versions });
  await confirm((await askForCode()).code);
  const videoId = await owner.addVideo({ title: "Second cut", versionOf: link.videoId });
  await pass(20);
  expect(digests()).toEqual([]);
  await owner.client.videos.upload({ videoId, path: clipPath("clip.webm") });
  await expect.poll(() => owner.client.videos.get({ videoId })).toMatchObject({ status: "ready" });
  await pass(20);
  expect(digests().map(({ subject }) => subject)).toEqual(expected);
});

it.each([[{ password: "new" }], [{ expiresAt: 1 }], [{ comments: "off" }]])(
  "mails no reply once the link has %j",
  async (change) => {
    const { owner, link, guest, askForCode, confirm, say, pass, digests } = await review();
    await confirm((await askForCode()).code);
    await say("Late", { parentId: (await guest.post("Note")).id });
    await owner.client.shareLinks.update({ linkId: link.linkId, ...change });
    await pass(1);
    expect(digests()).toEqual([]);
  },
);

it("takes a code once, for ten minutes, and after five tries not at all", async () => {
  const { askForCode, confirm, pass } = await review();
  let { code } = await askForCode();
  await Promise.all(Array.from({ length: 5 }, () => confirm(wrongFor(code))));
  expect(await confirm(code)).toBe(403);
  ({ code } = await askForCode());
  await pass(10);
  expect(await confirm(code)).toBe(403);
  ({ code } = await askForCode());
  expect((await Promise.all([confirm(code), confirm(code)])).sort()).toEqual([200, 403]);
});

it("cannot be used to flood an inbox, however its address is spelt", async () => {
  const { guest, askForCode, mailbox } = await review();
  const statuses = [];
  for (const name of ["victim", "VICTIM", "victim+1", "victim+2", "vic.tim", "victim+3", "victim"]) {
    statuses.push((await askForCode(`${name}@gmail.com`)).status);
  }
  expect([statuses, mailbox.messages.length]).toEqual([[200, 200, 200, 200, 200, 429, 429], 5]);
  for (const address of [
    "a@example.com, b@example.com",
    "a@example.com\r\nBcc: b@example.com",
    "A <a@example.com>",
  ]) {
    expect((await guest.call("POST", "/subscription/codes", { email: address })).body.error.message).toBe(
      "email must be an email address",
    );
  }
});

it("offers no mail where none is set up", async () => {
  const server = await testServer();
  const guest = await guestOf(server, await server.owner.addLink());
  expect((await guest.call("GET", "/video")).body.offersMail).toBe(false);
  expect((await server.anyone("GET", "/server")).body.features).not.toContain("mail");
  expect((await guest.call("POST", "/subscription/codes", { email })).status).toBe(409);
});

it("lets no team-only reply, mention or assignment send, time or number a guest's mail", async () => {
  const { server, owner, link, guest, askForCode, confirm, say, pass, digests } = await review();
  const ana = await owner.invite("member");
  const note = await guest.post("Is this final?", { general: true, timestampSeconds: 0 });
  await confirm((await askForCode()).code);
  await say("Between us", { parentId: note.id, internal: true, mentions: [ana.user.id] });
  await owner.call("PATCH", `/videos/${link.videoId}/comments/${note.id}`, { assigneeId: ana.user.id });
  await pass(0.5);
  expect(await server.sql.selectFrom("digests").select("id").where("reader", "=", "guest").execute()).toEqual(
    [],
  );

  await say("Not yet", { parentId: note.id, mentions: [ana.user.id] });
  await pass(1);
  const [{ subject, text, messageId }] = digests();
  expect(subject).toBe("Owner replied to a general comment on “Launch cut”");
  expect(text).not.toMatch(/Between us|&t=/);
  expect(messageId).not.toMatch(/\.\d{1,4}@/);
});
