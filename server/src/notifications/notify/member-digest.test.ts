import { expect, it } from "vitest";
import { guestOf } from "../../testing/guests.ts";
import { serverWithMail } from "../../testing/mail-server.ts";

async function review() {
  const setUp = await serverWithMail();
  const link = await setUp.owner.addLink({ label: "Client" });
  return { ...setUp, link, guest: await guestOf(setUp.server, link) };
}

it("mails one digest for a video in 15 minutes, in text and HTML", async () => {
  const { server, owner, mailbox, pass, link, guest } = await review();
  const { id } = await guest.post("Too dark", { timestampSeconds: 83 });
  await guest.call("PUT", "/verdict", { authorName: "Guest", verdict: "changesRequested" });
  await pass(0.5);
  expect(mailbox.messages).toEqual([]);
  await pass(0.5);
  const [first] = mailbox.to(owner.email);
  expect(first.subject).toBe("3 updates on “Launch cut”");
  for (const part of [first.text, first.html]) {
    expect(part).toMatch(
      /the link “Client” to “Launch cut” for the first time.*Guest commented on “Launch cut” at 1:23.*Too dark.*Guest requested changes/s,
    );
    expect(part).toContain(`${server.url}/app#video/${link.videoId}/${id}`);
  }

  await guest.post("And too loud");
  await pass(14);
  await guest.post("And too long");
  await pass(0.5);
  expect(mailbox.messages).toHaveLength(1);
  await pass(0.5);
  expect(mailbox.messages).toHaveLength(2);
  expect(mailbox.messages[1].text).toMatch(/And too loud.*And too long/s);
  expect(mailbox.messages[1].text).not.toContain("Too dark");
  await pass(60);
  expect(mailbox.messages).toHaveLength(2);
});

it("leaves out what a member has read, done themselves, or not chosen", async () => {
  const { server, owner, mailbox, pass, link, guest } = await review();
  const [reader, chooser, bystander] = [
    await owner.invite("member"),
    await owner.invite("viewer"),
    await owner.invite("member"),
  ];
  await chooser.call("PUT", "/account/mail", { topics: ["replies"], onlyMine: false });
  await bystander.call("PUT", "/account/mail", { topics: ["comments", "replies"], onlyMine: true });
  const note = await guest.post("A note");
  const reply = await owner.call("POST", `/videos/${link.videoId}/comments`, {
    text: "An answer",
    parentId: note.id,
  });
  await reader.call("PUT", `/videos/${link.videoId}/read`, { upTo: reply.body.createdAt });
  server.advance(1);
  await guest.call("DELETE", `/comments/${(await guest.post("Taken back")).id}`);
  await pass(1);

  const said = (person) => mailbox.to(person.email).map(({ text }) => text.match(/^> .*/gm));
  expect([owner, reader, chooser, bystander].map(said)).toEqual([[["> A note"]], [], [["> An answer"]], []]);
});

it("mails nothing for a link that has closed, or to someone who has left", async () => {
  const { server, owner, mailbox, pass, link, guest } = await review();
  const leaver = await owner.invite("member");
  const expiring = await owner.addLink({ expiresAt: server.now() + 30_000 });
  await (await guestOf(server, expiring)).post("Through one that expires");
  await guest.post("Through one that is deleted");
  await owner.call("POST", `/videos/${link.videoId}/comments`, { text: "For the team" });
  await server.running.announce();
  await owner.client.shareLinks.remove(link);
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${leaver.user.id}`);
  await pass(1);
  expect(mailbox.messages).toEqual([]);
});

it("keeps names and titles as text, in headers and bodies", async () => {
  const { server, owner, mailbox, pass } = await serverWithMail();
  await owner.call("PUT", "/account/mail", { topics: ["comments"], onlyMine: false });
  await owner.call("PUT", `/teams/${owner.teamId}/brand`, { name: "<i>Studio</i>" });
  const link = await owner.addLink({ title: 'Cut\r\nBcc: other@example.com\r\n\r\n<img src=x> "$&" שלום' });
  await (await guestOf(server, link)).post("<script>1</script>\n.\nNext line", {
    authorName: "<b>A</b>\nX-Added: 1",
  });
  await pass(1);
  const [message] = mailbox.messages;
  expect(message.recipients).toEqual([owner.email]);
  expect([message.headers.has("bcc"), message.headers.has("x-added")]).toEqual([false, false]);
  expect(message.subject).toBe(
    '<b>A</b> X-Added: 1 commented on “Cut Bcc: other@example.com <img src=x> "$&" שלום” at 0:01',
  );
  expect(message.html).not.toMatch(/<(img|script|b|i)\b/);
  expect(message.text).toContain("> <script>1</script>\n> .\n> Next line");
});

it("stops on a one-click POST, and never on a GET", async () => {
  const { owner, mailbox, pass, guest } = await review();
  await pass(1);
  const { headerLines, text } = mailbox.messages[0];
  const lineOf = (name) => headerLines.find(({ key }) => key === name).line;
  expect(lineOf("list-unsubscribe-post")).toBe("List-Unsubscribe-Post: List-Unsubscribe=One-Click");
  const [, url] = /<(.*)>/.exec(lineOf("list-unsubscribe"));
  for (const address of [url, ...text.match(/http\S+/g)]) {
    expect((await fetch(address)).status).toBe(200);
  }
  expect((await fetch(`${url}x`, { method: "POST" })).status).toBe(404);
  expect((await owner.call("GET", "/account/mail")).body.topics).toContain("comments");

  const form = new FormData();
  form.set("List-Unsubscribe", "One-Click");
  for (const body of [form, new URLSearchParams(form)]) {
    expect((await fetch(url, { method: "POST", body, redirect: "manual" })).status).toBe(200);
  }
  await guest.post("Unheard");
  await pass(20);
  expect(mailbox.messages).toHaveLength(1);
});

it("waits while the mail server is away or refuses for now, and gives up only on an unknown recipient", async () => {
  const { server, mailbox, pass, guest } = await review();
  await mailbox.stop();
  await guest.post("Patient");
  await pass(1);
  expect(server.logs.join("")).toContain("The mail server cannot be reached");
  await mailbox.start();
  for (const refusal of [
    [451, "Try later"],
    [550, "5.7.1 Relaying denied"],
  ]) {
    mailbox.refusal = refusal;
    await pass(1);
  }
  mailbox.refusal = undefined;
  await server.restart();
  await pass(15);
  expect(mailbox.messages.map(({ text }) => text)).toEqual([expect.stringContaining("Patient")]);

  mailbox.refusal = [550, "5.1.1 No such user"];
  await guest.post("To nobody");
  await pass(15);
  expect(await server.sql.selectFrom("jobs").selectAll().execute()).toEqual([]);
});

it.each([
  ["Address rejected", 0],
  ["SMTP AUTH is required", 1],
])("retries a digest that gets 550 %s, and after three days has %i left", async (words, left) => {
  const { server, mailbox, pass, guest } = await review();
  const waiting = () => server.sql.selectFrom("jobs").select("kind").where("kind", "=", "digest").execute();
  mailbox.refusal = [550, words];
  await guest.post("Patient");
  await pass(2 * 24 * 60);
  expect(await waiting()).toHaveLength(1);
  await pass(2 * 24 * 60);
  expect(await waiting()).toHaveLength(left);
});
