import { promisify } from "node:util";
import { DAY } from "@reelpass/shared/time";
import { Webhook } from "standardwebhooks";
import { expect, it, onTestFinished } from "vitest";
import { guestOf } from "../../testing/guests.ts";
import { startReceiver } from "../../testing/receiver.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";
import { checkedLookup, NOT_PUBLIC } from "./post.ts";

const ALLOWED = { "webhook-allow": "127.0.0.1", ffmpeg: "no-such-program" };

async function hook(person, input = {}) {
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  const { body } = await person.call("POST", `/teams/${person.teamId}/webhooks`, {
    url: receiver.url,
    ...input,
  });
  const path = `/teams/${person.teamId}/webhooks/${body.id}`;
  return Object.assign(receiver, {
    secret: body.secret,
    path,
    log: async () => (await person.call("GET", `${path}/deliveries`)).body,
    test: async () => (await person.call("POST", `${path}/test`)).body,
  });
}

async function comment(person, text = "Note") {
  await person.call("POST", `/videos/${await person.addVideo()}/comments`, { text, timestampSeconds: 1 });
}

it("posts each event, signed so that the scheme's own library accepts it", async () => {
  const server = await testServer(ALLOWED);
  const { owner } = server;
  const [all, chosen, foreign] = [
    await hook(owner),
    await hook(owner, { events: ["verdict.changed"] }),
    await hook(await owner.outsider()),
  ];
  const link = await owner.addLink({ path: clipPath(), label: "Client" });
  await expect.poll(() => all.requests).toHaveLength(1);
  const guest = await guestOf(server, link);
  await guest.post("Größer 🎬");
  await guest.call("PUT", "/verdict", { authorName: "Guest", verdict: "approved" });
  const second = await owner.addVideo({ versionOf: link.videoId });
  await expect.poll(() => all.requests).toHaveLength(5);

  const verified = all.requests.map(({ body, headers }) => new Webhook(all.secret).verify(body, headers));
  expect(Object.fromEntries(verified.map(({ type, data }) => [type, data]))).toMatchObject({
    "video.ready": { videoId: link.videoId, videoTitle: "Launch cut" },
    "link.viewed": { linkId: link.linkId, linkLabel: "Client", isFirst: true },
    "comment.created": { text: "Größer 🎬", authorName: "Guest", timestampSeconds: 1 },
    "verdict.changed": { verdict: "approved" },
    "version.added": { videoId: second, version: 2 },
  });
  expect(Object.keys(verified[0])).toEqual(["type", "timestamp", "data"]);
  expect(() => new Webhook(chosen.secret).verify(all.requests[0].body, all.requests[0].headers)).toThrow();
  await expect.poll(() => chosen.events().map(({ type }) => type)).toEqual(["verdict.changed"]);
  expect(foreign.requests).toEqual([]);
  expect(JSON.stringify(all.requests) + server.logs.join("")).not.toContain(link.token);
  expect((await owner.call("GET", `/teams/${owner.teamId}/webhooks`)).text).not.toContain("whsec_");
});

it("retries under one id, through a restart, and logs how it went", async () => {
  const server = await testServer(ALLOWED);
  const receiver = await hook(server.owner);
  receiver.answer = (response) => response.writeHead(500).end();
  await comment(server.owner);
  await expect.poll(receiver.log).toMatchObject([{ state: "waiting", outcome: "It answered 500." }]);
  await server.restart();
  receiver.answer = (response) => response.writeHead(204).end();
  server.advance(20_000);
  await expect.poll(receiver.log).toMatchObject([{ state: "delivered" }]);
  const [{ id, attempts }] = await receiver.log();
  expect(attempts).toBeGreaterThan(1);
  // The restart may have cut off an attempt that had arrived, which is then not counted.
  expect(receiver.requests.length - attempts).toBeOneOf([0, 1]);
  expect(new Set(receiver.requests.map(({ headers, body }) => headers["webhook-id"] + body))).toEqual(
    new Set([id + receiver.requests[0].body]),
  );
});

it("gives up after eleven attempts, and keeps none of the words", async () => {
  const server = await testServer(ALLOWED);
  const receiver = await hook(server.owner);
  receiver.answer = (response) => response.destroy();
  await comment(server.owner, "Private words");
  const leased = () =>
    server.sql.selectFrom("jobs").select("id").where("leaseHolder", "is not", null).execute();
  for (let attempts = 1; attempts <= 11; attempts++) {
    await expect
      .poll(async () => (await receiver.log())[0]?.attempts, { interval: 10 })
      .toBeGreaterThanOrEqual(attempts);
    await expect.poll(leased, { interval: 10 }).toEqual([]);
    server.advance(Math.min(DAY, 1000 * 4 ** (attempts - 1)));
    server.running.services.database.announce({ type: "jobs" });
  }
  expect(await server.sql.selectFrom("deliveries").selectAll().execute()).toMatchObject([
    { state: "failed", attempts: 11, body: null },
  ]);
});

it("lets a receiver that hangs delay nobody else, in its own team either", async () => {
  const { owner } = await testServer(ALLOWED);
  const [slow, quick] = [await hook(owner), await hook(owner)];
  slow.answer = () => undefined;
  for (let count = 0; count < 12; count++) {
    await comment(owner);
  }
  await expect.poll(() => [quick.requests.length, slow.requests.length]).toEqual([12, 2]);
  expect((await slow.log()).map(({ attempts }) => attempts)).toEqual(Array(12).fill(0));
});

it("escapes people's words for Slack, so that they ping nobody", async () => {
  const { owner } = await testServer(ALLOWED);
  const slack = await hook(owner, { format: "slack" });
  await comment(owner, "<!channel> @here <@U1> <https://example.com|x> &lt;");
  await expect.poll(() => slack.requests).toHaveLength(1);
  const [{ text }] = slack.events();
  expect(text).toContain(
    "&lt;!channel&gt; @\u200bhere &lt;@\u200bU1&gt; &lt;https://example.com|x&gt; &amp;lt;",
  );
  expect(text.match(/<.*?>/g)).toEqual([expect.stringMatching(/^<http:\/\/127.*\|Open in Reelpass>$/)]);
});

it("follows no redirect, and a test says so", async () => {
  const { owner } = await testServer(ALLOWED);
  const [receiver, elsewhere] = [await hook(owner), await hook(owner)];
  expect(await receiver.test()).toMatchObject({ type: "webhook.test", state: "delivered" });
  receiver.answer = (response) => response.writeHead(307, { location: elsewhere.url }).end();
  expect(await receiver.test()).toMatchObject({
    state: "failed",
    outcome: "It answered 307, and redirects are not followed.",
  });
  expect(elsewhere.requests).toEqual([]);
});

it("reaches no private address unless the operator allows it, whenever the webhook was made", async () => {
  const server = await testServer();
  const { owner } = server;
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  const path = `/teams/${owner.teamId}/webhooks`;
  for (const host of ["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"]) {
    expect(
      (await owner.call("POST", path, { url: receiver.url.replace("127.0.0.1", host) })).body.error.code,
    ).toBe("notPublic");
  }
  expect((await owner.call("POST", path, { url: "file:///notes" })).body.error.message).toBe(
    "url must be an http or https address",
  );

  const row = {
    id: "old",
    teamId: owner.teamId,
    url: receiver.url,
    secret: "whsec_",
    format: "standard",
    createdAt: 0,
  };
  await server.sql.insertInto("webhooks").values(row).execute();
  expect((await owner.call("POST", `${path}/old/test`)).body).toMatchObject({
    state: "failed",
    outcome: NOT_PUBLIC,
  });
  expect(receiver.requests).toEqual([]);
});

it("checks the address that a name really leads to", async () => {
  await expect(promisify(checkedLookup([]))("localhost", {})).rejects.toThrow(NOT_PUBLIC);
  expect(await promisify(checkedLookup(["127.0.0.1"]))("localhost", { all: true })).toContainEqual({
    address: "127.0.0.1",
    family: 4,
  });
  const { owner } = await testServer(ALLOWED);
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  expect(
    await (await hook(owner, { url: receiver.url.replace("127.0.0.1", "localhost") })).test(),
  ).toMatchObject({ state: "delivered" });
});

it("is for the team's own admins, and a removed one gets nothing more", async () => {
  const server = await testServer(ALLOWED);
  const { owner } = server;
  const receiver = await hook(owner);
  const [member, outsider] = [await owner.invite("member"), await owner.outsider()];
  expect((await member.call("GET", `${receiver.path}/deliveries`)).status).toBe(403);
  expect((await outsider.call("DELETE", receiver.path.replace(owner.teamId, outsider.teamId))).status).toBe(
    404,
  );
  receiver.answer = (response) => response.writeHead(500).end();
  await comment(owner);
  await expect.poll(receiver.log).toMatchObject([{ state: "waiting" }]);
  await owner.call("DELETE", receiver.path);
  for (const table of ["jobs", "deliveries"]) {
    expect(await server.sql.selectFrom(table).selectAll().execute()).toEqual([]);
  }
});
