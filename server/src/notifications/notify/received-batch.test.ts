import { MINUTE } from "@reelpass/shared/time";
import { expect, it, onTestFinished } from "vitest";
import { serverWithMail } from "../../testing/mail-server.ts";
import { startReceiver } from "../../testing/receiver.ts";
import { receivedBy, requestFiles, senderOf } from "../../testing/senders.ts";

async function openRequest() {
  const setUp = await serverWithMail({ "webhook-allow": "127.0.0.1" });
  const maya = await senderOf(setUp.server, await requestFiles(setUp.owner, { label: "Brewery" }));
  async function pause() {
    setUp.server.advance(MINUTE + 1);
    await setUp.server.running.sweep();
  }
  return { ...setUp, maya, pause };
}

it("makes one webhook, one mail and one Inbox line for fifty files", { timeout: 60_000 }, async () => {
  const { server, owner, mailbox, maya, pause, pass } = await openRequest();
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  // A webhook that names no events expects a video in each, so only the second is told.
  for (const events of [null, ["files.received"]]) {
    await owner.call("POST", `/teams/${owner.teamId}/webhooks`, { url: receiver.url, events });
  }
  for (let number = 1; number <= 50; number++) {
    await maya.send(`<b>${number}.otf`, Buffer.alloc(3));
    await (number === 25 && server.running.sweep());
  }
  await pause();
  await pause();
  await pass(1);
  await expect
    .poll(receiver.events, { timeout: 10_000 })
    .toMatchObject([
      { type: "files.received", data: { senderName: "Maya", linkLabel: "Brewery", files: { length: 50 } } },
    ]);
  expect(await server.sql.selectFrom("deliveries").selectAll().execute()).toHaveLength(1);
  const [mail, ...others] = mailbox.to(owner.email);
  expect([mail.subject, others]).toEqual(["Maya sent 50 files through the link “Brewery”", []]);
  expect(mail.text).toMatch(/and 45 more.*\/app#received/s);
  expect(mail.html).not.toContain("<b>1");
  // An earlier release's Inbox reads `news`, and ignores a kind that it does not know.
  const facts = await server.sql
    .selectFrom("facts")
    .selectAll()
    .where("kind", "in", ["news", "received"])
    .orderBy("kind")
    .execute();
  expect(facts.map(({ body }) => JSON.parse(body))).toMatchObject([
    { kind: "news", type: "firstView" },
    { kind: "received", count: 50, batches: [{ senderName: "Maya", count: 50 }] },
  ]);
});

it("mails nothing about files that were dealt with while the mail waited", async () => {
  const { server, owner, mailbox, maya, pause, pass } = await openRequest();
  await maya.send("font.otf", Buffer.alloc(3));
  await pause();
  await server.running.announce();
  const [{ fileId }] = await receivedBy(owner);
  await owner.call("DELETE", `/teams/${owner.teamId}/received/${fileId}`);
  await pass(1);
  expect(mailbox.messages).toEqual([]);
});
