import { DAY, MINUTE } from "@reelpass/shared/time";
import { afterEach, expect, it, vi } from "vitest";
import { testServer } from "../../testing/test-server.ts";

const times = (count, ask) => Promise.all(Array.from({ length: count }, (_, index) => ask(index)));
const from = (address) => ({ "x-forwarded-for": address });

function tally(results) {
  const counts = {};
  for (const { reason = "ok" } of results) {
    counts[reason] = (counts[reason] ?? 0) + 1;
  }
  return counts;
}

afterEach(() => vi.useRealTimers());

it("compares only 5 of 50 wrong passwords sent at once", async () => {
  const { owner, askGrant, running } = await testServer();
  const { token } = await owner.addLink({ password: "right" });
  const comparisons = vi.spyOn(running.services.hasher, "matches");
  expect(tally(await times(50, (index) => askGrant(token, `wrong ${index}`)))).toEqual({
    wrongPassword: 5,
    locked: 45,
  });
  expect(comparisons).toHaveBeenCalledTimes(5);
});

it("lets in all of 30 right passwords sent at once, and counts each view", async () => {
  const { owner, askGrant } = await testServer();
  const { token, videoId } = await owner.addLink({ password: "right" });
  expect(tally(await times(30, () => askGrant(token, "right")))).toEqual({ ok: 30 });
  expect(await owner.client.shareLinks.list({ videoId })).toMatchObject([{ viewCount: 30 }]);
});

it("tells long passwords apart by their ends, and takes both spellings of é as one", async () => {
  const { owner, askGrant } = await testServer();
  const long = await owner.addLink({ password: `${"x".repeat(99)}a` });
  expect((await askGrant(long.token, `${"x".repeat(99)}b`)).reason).toBe("wrongPassword");
  expect((await askGrant(long.token, `${"x".repeat(99)}a`)).ok).toBe(true);
  const accented = await owner.addLink({ password: "caf\u00e9" });
  expect((await askGrant(accented.token, "cafe\u0301")).ok).toBe(true);
  const emoji = await owner.addLink({ password: "🎬".repeat(256) });
  expect((await askGrant(emoji.token, "🎬".repeat(256))).ok).toBe(true);
});

it("locks for 10 minutes, across a restart, without touching those who hold a grant", async () => {
  const server = await testServer();
  const { token } = await server.owner.addLink({ password: "right" });
  const guest = await server.guest(token, "right");
  await times(5, () => server.askGrant(token, "wrong"));
  await server.restart();
  const locked = await server.anyone("POST", `/share/${token}/grants`, { password: "right" });
  expect(locked).toMatchObject({ status: 429, body: { ok: false, grantToken: null, reason: "locked" } });
  expect(locked.body.retryAfterSeconds).toBeGreaterThan(540);
  expect(locked.headers.get("retry-after")).toBe(String(locked.body.retryAfterSeconds));
  expect((await guest("GET", "/grant/video")).status).toBe(200);
  server.advance(10 * MINUTE);
  expect((await server.askGrant(token, "wrong")).reason).toBe("wrongPassword");
  expect((await server.askGrant(token, "right")).ok).toBe(true);
});

it("clears the lock on unlock and on a new password", async () => {
  const { owner, askGrant, advance } = await testServer();
  const { token, linkId } = await owner.addLink({ password: "right" });
  await times(5, () => askGrant(token, "wrong"));
  await owner.call("POST", `/links/${linkId}/unlock`);
  expect((await askGrant(token, "right")).ok).toBe(true);
  advance(MINUTE);
  await times(5, () => askGrant(token, "wrong"));
  await owner.client.shareLinks.update({ linkId, password: "newer" });
  expect((await askGrant(token, "newer")).ok).toBe(true);
});

it("checks no password after 10 wrong ones in a minute, though right ones came between", async () => {
  const { owner, askGrant, advance, running } = await testServer();
  const { token } = await owner.addLink({ password: "right" });
  for (const wrong of [4, 4]) {
    await times(wrong, () => askGrant(token, "wrong"));
    expect((await askGrant(token, "right")).ok).toBe(true);
  }
  await times(2, () => askGrant(token, "wrong"));
  const comparisons = vi.spyOn(running.services.hasher, "matches");
  expect((await askGrant(token, "right")).reason).toBe("rateLimited");
  expect(comparisons).not.toHaveBeenCalled();
  advance(MINUTE);
  expect((await askGrant(token, "right")).ok).toBe(true);
});

it("counts no guess for a request without a password", async () => {
  const { owner, askGrant } = await testServer();
  const { token } = await owner.addLink({ password: "right" });
  expect(tally(await times(8, () => askGrant(token)))).toEqual({ wrongPassword: 8 });
  expect((await askGrant(token, "right")).ok).toBe(true);
});

it("allows 200 requests a minute from an address, 120 for a link and 600 in all", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { owner, askGrant } = await testServer({ "trust-proxy": "127.0.0.1" });
  const links = await times(6, () => owner.addLink());
  const ask = async (count, token, address) =>
    tally(await times(count, () => askGrant(token, undefined, from(address))));

  expect(await ask(201, "u".repeat(32), "192.0.2.1")).toEqual({ missing: 200, rateLimited: 1 });
  expect(await ask(5, links[0].token, "192.0.2.1")).toEqual({ rateLimited: 5 });
  // None of the refusals above or below may spend a budget further down.
  for (const index of [0, 1, 2, 3, 4]) {
    expect(await ask(125, links[index].token, `192.0.2.${10 + index}`)).toEqual({ ok: 120, rateLimited: 5 });
  }
  expect(await ask(1, links[5].token, "192.0.2.20")).toEqual({ rateLimited: 1 });
  vi.setSystemTime(Date.now() + MINUTE + 1);
  expect(await ask(1, links[0].token, "192.0.2.1")).toEqual({ ok: 1 });
});

it("takes an IPv6 /64 as one address, and an IPv4 address as itself however it is written", async () => {
  const { owner, askGrant } = await testServer({ "trust-proxy": "127.0.0.1", "address-limit": "1" });
  const { token } = await owner.addLink();
  const admitted = [];
  for (const address of [
    "2001:db8::1",
    "2001:db8::ffff:2",
    "2001:db8:0:1::1",
    "192.0.2.1",
    "::ffff:192.0.2.1",
  ]) {
    admitted.push((await askGrant(token, undefined, from(address))).ok);
  }
  expect(admitted).toEqual([true, false, true, true, false]);
});

it("ignores X-Forwarded-For without --trust-proxy", async () => {
  const { owner, askGrant } = await testServer({ "address-limit": "1" });
  const { token } = await owner.addLink();
  expect((await askGrant(token, undefined, from("192.0.2.1"))).ok).toBe(true);
  expect((await askGrant(token, undefined, from("192.0.2.2"))).reason).toBe("rateLimited");
});

it("gives no grant for the old password when it changes during the comparison", async () => {
  const { owner, askGrant, running } = await testServer();
  const { token, linkId } = await owner.addLink({ password: "old" });
  const { hasher } = running.services;
  const compare = hasher.matches;
  vi.spyOn(hasher, "matches").mockImplementationOnce(async (...given) => {
    await owner.client.shareLinks.update({ linkId, password: "new" });
    return compare(...given);
  });
  expect((await askGrant(token, "old")).reason).toBe("wrongPassword");
});

it.each([
  ["the link is removed", 401, ({ owner }, { linkId }) => owner.client.shareLinks.remove({ linkId })],
  ["the video is removed", 401, ({ owner }, { videoId }) => owner.client.videos.remove({ videoId })],
  [
    "the password changes",
    401,
    ({ owner }, { linkId }) => owner.client.shareLinks.update({ linkId, password: "new" }),
  ],
  ["24 hours pass", 401, ({ advance }) => advance(DAY)],
  ["23 hours pass", 200, ({ advance }) => advance(DAY * (23 / 24))],
  [
    "the password is removed",
    200,
    ({ owner }, { linkId }) => owner.client.shareLinks.update({ linkId, password: null }),
  ],
  [
    "the label changes",
    200,
    ({ owner }, { linkId }) => owner.client.shareLinks.update({ linkId, label: "New" }),
  ],
  [
    "the link expires and is then extended",
    401,
    async ({ owner, advance }, { linkId }) => {
      await owner.client.shareLinks.update({ linkId, expiresInDays: 0.01 });
      advance(0.02 * DAY);
      await owner.client.shareLinks.update({ linkId, expiresInDays: 7 });
    },
  ],
])("when %s, an open grant gets %i", async (_, status, change) => {
  const server = await testServer();
  const link = await server.owner.addLink({ password: "old" });
  const guest = await server.guest(link.token, "old");
  await change(server, link);
  expect((await guest("GET", "/grant/video")).status).toBe(status);
});

it("stores grants hashed, and sweeps the expired ones", async () => {
  const server = await testServer();
  const { grantToken } = await server.askGrant((await server.owner.addLink()).token);
  const stored = () => server.sql.selectFrom("grants").selectAll().execute();
  await server.running.sweep();
  expect(await stored()).toHaveLength(1);
  expect(JSON.stringify(await stored())).not.toContain(grantToken);
  server.advance(DAY);
  await server.running.sweep();
  expect(await stored()).toEqual([]);
});
