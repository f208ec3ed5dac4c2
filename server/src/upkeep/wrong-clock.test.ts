import { DAY, HOUR, MINUTE } from "@reelpass/shared/time";
import { expect, it, onTestFinished } from "vitest";
import { markRead } from "../notifications/notify/read-marks.ts";
import { consume } from "../platform/http/rate-limits.ts";
import { addJob } from "../platform/jobs/queue.ts";
import { checkCode, mailCode } from "../platform/mail/codes.ts";
import { guestOf } from "../testing/guests.ts";
import { serverWithMail } from "../testing/mail-server.ts";
import { startReceiver } from "../testing/receiver.ts";
import { dumpTables } from "../testing/table-dump.ts";
import { tusAs } from "../testing/tus.ts";

const YEAR = 365 * DAY;

/** A server whose system clock can be set wrong. Unlike with `advance`, no time passes. */
async function withWrongClock(flags = {}) {
  const realNow = Date.now;
  let error = 0;
  // Not a spy, which would record every call.
  Date.now = () => realNow() + error;
  onTestFinished(() => {
    Date.now = realNow;
  });
  const setUp = await serverWithMail({ ffmpeg: "no-such-program", ...flags });
  return {
    ...setUp,
    setError(milliseconds) {
      error = milliseconds;
    },
  };
}

async function trash(owner) {
  const videoId = await owner.addVideo();
  await owner.client.videos.trash({ videoId });
  return videoId;
}

const trashOf = async ({ client, teamId }) => (await client.videos.list({ teamId, trashed: true })).videos;

it("ends locks, limits, codes and job waits on time once a clock that was ahead is corrected", async () => {
  const { server, owner, mailbox, setError } = await withWrongClock({
    "lock-after": "1",
    "wrong-password-limit": "1",
  });
  const { services } = server.running;
  const expiresAt = server.now() + 2 * YEAR;
  const link = await owner.addLink({ password: "right" });
  await owner.client.shareLinks.update({ linkId: link.linkId, expiresAt });
  const wanted = {
    purpose: "watch",
    linkId: link.linkId,
    teamId: owner.teamId,
    email: "a@example.com",
    requester: "a",
  };
  const jobs = () => server.sql.selectFrom("jobs").selectAll().where("kind", "=", "poster").execute();

  setError(YEAR);
  const { grantToken } = await server.askGrant(link.token, "right");
  await server.askGrant(link.token, "wrong");
  await services.limiters.webhookTests.penalty("key", 10);
  await mailCode(services, wanted, "en");
  await expect.poll(() => mailbox.messages).toHaveLength(1);
  await owner.call("POST", `/teams/${owner.teamId}/invites`, { role: "viewer" });
  await trash(owner);
  await server.sql.transaction().execute(async (sql) => {
    await addJob(sql, owner.teamId, { kind: "poster", subjectId: "retried", runAt: server.now() + HOUR });
    const lease = { leaseHolder: "a killed worker", leaseEndsAt: server.now() + 15_000 };
    await sql.updateTable("jobs").set(lease).where("kind", "=", "poster").execute();
  });
  await server.running.sweep();

  setError(0);
  await expect
    .poll(async () => (await server.askGrant(link.token, "right")).retryAfterSeconds, { interval: 250 })
    .toBeLessThanOrEqual(600);
  expect(await consume(services.limiters.webhookTests, "key")).toBe(0);
  const code = mailbox.messages[0].subject.slice(0, 6);
  expect(await checkCode(services, wanted, code)).toBeDefined();
  await expect.poll(async () => (await jobs())[0].leaseEndsAt).toBeLessThan(server.now() + MINUTE);
  await server.running.sweep();

  server.advance(11 * MINUTE);
  expect((await server.askGrant(link.token, "right")).ok).toBe(true);
  expect(await checkCode(services, wanted, code)).toBe(undefined);
  await expect.poll(jobs).toEqual([]);
  server.advance(30 * DAY);
  await server.running.sweep();
  await expect(owner.client.videos.getByShareGrant({ grantToken })).rejects.toMatchObject({ status: 401 });
  expect([await trashOf(owner), (await dumpTables(server.sql)).invites]).toEqual([[], []]);
  expect(await owner.client.shareLinks.list(link)).toMatchObject([{ expiresAt }]);
});

it("sends webhooks and digests again once a clock that was ahead is corrected", async () => {
  const { server, owner, mailbox, pass, setError } = await withWrongClock({ "webhook-allow": "127.0.0.1" });
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  const link = await owner.addLink();

  setError(YEAR);
  const guest = await guestOf(server, link);
  await guest.post("Before the webhook");
  await owner.call("POST", `/teams/${owner.teamId}/webhooks`, {
    url: receiver.url,
    events: ["comment.created"],
  });
  await pass(1);
  expect(mailbox.messages).toHaveLength(1);
  await markRead(
    server.running.services,
    { teamId: owner.teamId, userId: owner.user.id },
    link.videoId,
    server.now(),
  );

  setError(0);
  await guest.post("After the correction");
  await pass(16);
  expect(mailbox.messages.map(({ text }) => text)).toEqual([
    expect.anything(),
    expect.stringContaining("After the correction"),
  ]);
  await expect
    .poll(() => receiver.requests.map(({ body }) => body))
    .toEqual([expect.stringContaining("After the correction")]);
});

it("deletes nothing by a clock that has leapt, even after a restart, and warns again if the leap lasts", async () => {
  const { server, owner, mailbox, pass, setError } = await withWrongClock({ "device-idle-days": "400" });
  await owner.call("PUT", `/teams/${owner.teamId}/retention`, { days: 1 });
  await owner.client.shareLinks.remove(await owner.addLink());
  await trash(owner);
  await tusAs(owner).create(await owner.addVideo(), 5000);
  await owner.call("POST", `/teams/${owner.teamId}/invites`, { role: "viewer" });
  server.advance(1);
  await server.running.sweep();
  await pass(2);
  expect(mailbox.messages).toHaveLength(1);
  const dump = () => dumpTables(server.sql, ["serverValues", "limits", "jobs", "teamUpdates", "teams"]);
  const before = await dump();

  for (const error of [2 * YEAR, 0, YEAR]) {
    setError(error);
    await server.running.sweep();
    await server.restart();
    await server.running.sweep();
    expect(await dump()).toEqual(before);
  }
  expect(server.logs.join("")).toContain("the clock has leapt");

  server.advance(DAY);
  await server.running.sweep();
  expect(await trashOf(owner)).toHaveLength(1);
  server.advance(7 * DAY);
  await server.running.sweep();
  // Retention has just put the other video there.
  expect(await trashOf(owner)).toMatchObject([
    { purgeAt: expect.toSatisfy((time) => time > server.now() + 29 * DAY) },
  ]);
});

it("shortens no invite and empties no trash by a clock that was behind", async () => {
  const { server, owner, setError } = await withWrongClock();
  await owner.call("POST", `/teams/${owner.teamId}/invites`, { role: "viewer" });
  const { invites } = await dumpTables(server.sql);
  setError(-YEAR);
  await trash(owner);
  await server.running.sweep();
  setError(0);
  await server.running.sweep();
  expect([(await dumpTables(server.sql)).invites, await trashOf(owner)]).toEqual([
    invites,
    [expect.anything()],
  ]);
});

it("empties the trash within an hour of a night's downtime", async () => {
  const { server, owner, setError } = await withWrongClock();
  await trash(owner);
  server.advance(30 * DAY - 8 * HOUR);
  await server.restart(() => setError(16 * HOUR));
  await server.running.sweep();
  expect(await trashOf(owner)).toHaveLength(1);
  server.advance(HOUR);
  await expect.poll(() => trashOf(owner), { interval: 250 }).toEqual([]);
});
