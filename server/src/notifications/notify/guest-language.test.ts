import { expect, it } from "vitest";
import { guestOf } from "../../testing/guests.ts";
import { serverWithMail } from "../../testing/mail-server.ts";
import { clipPath } from "../../testing/test-server.ts";

const email = "client@example.com";

async function subscribed(language?: string) {
  const { server, owner, mailbox, pass } = await serverWithMail({ ffmpeg: "no-such-program" });
  const link = await owner.addLink({ path: clipPath() });
  const guest = await guestOf(server, link);
  const note = await guest.post("Is this final?");
  await guest.call("POST", "/subscription/codes", { email, language });
  await pass();
  const [codeMail] = mailbox.to(email);
  const code = /\d{6}/.exec(codeMail.subject)?.[0];
  expect((await guest.call("PUT", "/subscription", { email, code, language })).status).toBe(200);
  async function digestOfTwoReplies() {
    for (const text of ["Not yet", "Now it is"]) {
      await owner.call("POST", `/videos/${link.videoId}/comments`, { text, parentId: note.id });
    }
    await pass(1);
    return mailbox.to(email).at(-1);
  }
  return { server, link, guest, code, codeMail, digestOfTwoReplies };
}

it("writes the code and the digests in the subscription's language", async () => {
  const { code, codeMail, digestOfTwoReplies } = await subscribed("de-CH");
  expect(codeMail.subject).toBe(`${code} ist Ihr Code`);
  const { subject, text, html } = await digestOfTwoReplies();
  expect(subject).toBe("Owner hat zu „Launch cut“ geantwortet und 1 weitere Neuigkeit");
  expect(text).toMatch(/Link öffnen: http.*Diese E-Mails abbestellen: http/s);
  expect(html).toContain('<html lang="de">');
});

it.each([undefined, "nl"])("writes English for the language %j", async (language) => {
  const { code, codeMail, digestOfTwoReplies } = await subscribed(language);
  expect(codeMail.subject).toBe(`${code} is your code`);
  expect(codeMail.text).toContain(
    "Enter this code on the link's page, to hear of replies and new versions. It works once, for ten minutes.",
  );
  expect((await digestOfTwoReplies()).subject).toBe("Owner replied on “Launch cut”, and 1 more");
});

it("changes a subscription's language without a code, but only for its own guest and address", async () => {
  const { server, link, guest, digestOfTwoReplies } = await subscribed();
  const put = async (who, body) => (await who.call("PUT", "/subscription", body)).status;
  expect(await put(guest, { email, language: "ja" })).toBe(200);
  expect(await put(guest, { email: "other@example.com", language: "fr" })).toBe(403);
  expect(await put(await guestOf(server, link), { email, language: "fr" })).toBe(403);
  expect(await put(guest, { email, language: "<b>" })).toBe(400);
  expect((await digestOfTwoReplies()).subject).toBe("Ownerさんが「Launch cut」で返信しました（ほか1件）");
});

it("writes an audience's code in the language that was asked for", async () => {
  const { server, owner, mailbox, pass } = await serverWithMail();
  const { token } = await owner.addLink({ audience: [email] });
  await fetch(`${server.url}/api/v1/share/${token}/codes`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ email, language: "fr" }),
  });
  await pass();
  expect(mailbox.to(email)[0].text).toContain("Saisissez ce code pour ouvrir ce qui");
});
