import { HOUR, SECOND } from "@reelpass/shared/time";
import { TOGETHER_CLOSE } from "@reelpass/shared/together/close-codes";
import { sql as raw } from "kysely";
import { describe, expect, inject, it, onTestFinished, vi } from "vitest";
import { startServer } from "../../app/start-server.ts";
import { readSettings } from "../../platform/config/settings.ts";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { testServer } from "../../testing/test-server.ts";
import { join, paused, penStroke, sessionList, sessionWithGuest, start } from "../../testing/together.ts";

const PATIENTLY = { timeout: 40 * SECOND };

/** Starts another server on the same database, with a clock that is an hour behind. */
async function secondServer({ storageFlags: [, data, , database] }) {
  const running = await startServer(readSettings({ data, database, port: "0" }, {}), {
    now: () => Date.now() - HOUR,
    logTo: { write() {} },
  });
  onTestFinished(running.close);
  return running;
}

/** Loses all that a server sends to the others, until the result's `mockRestore`. */
const mute = ({ services }) => vi.spyOn(services.database.channel, "send").mockResolvedValue();

async function sessionAcrossServers() {
  const session = await sessionWithGuest();
  const second = await secondServer(session.server);
  const far = await session.addGuest("Zoë 🎬", second);
  await expect.poll(() => [session.host.names.length, far.names.length]).toEqual([3, 3]);
  return { ...session, second, far };
}

describe.runIf(inject("postgresUrl"))("two servers", () => {
  it("gives one that starts late the state, the invitation, and a drawing that is too large for one NOTIFY", async () => {
    const { server, link, host, guest, addGuest } = await sessionWithGuest();
    await host.move(paused(link.videoId, 3));
    host.draw([penStroke(2000)]);
    await expect.poll(() => guest.drawing).toHaveLength(1);
    const second = await secondServer(server);
    const page = await liveSocket(second.url, await guestOf(server, link), "together=true");
    const far = await addGuest("Zoë 🎬", second);
    expect(far.state).toMatchObject({ presenterId: host.id, playhead: { position: 3 } });
    await expect.poll(() => far.drawing).toEqual([penStroke(2000)]);
    await expect.poll(() => host.names).toEqual(["Ana", "Owner", "Zoë 🎬"]);
    await expect
      .poll(() => page.messages.findLast(({ invitation }) => invitation)?.invitation.presenterName)
      .toBe("Owner");
  });

  it("settles a number that both gave to a guest at once", async () => {
    const { server, second, host, far, addGuest } = await sessionAcrossServers();
    const muted = [mute(server.running), mute(second)];
    const [one, other] = [await addGuest(), await addGuest(undefined, second)];
    for (const each of muted) {
      each.mockRestore();
    }
    const [lower, higher] = [one.id, other.id].sort();
    for (const tab of [host, far]) {
      await expect.poll(() => tab.guestNumbers, PATIENTLY).toEqual({ [lower]: 1, [higher]: 2 });
    }
  });

  it("stamps a move on each server's own clock, in both directions", async () => {
    const { link, host, far } = await sessionAcrossServers();
    for (const [from, to, position] of [
      [host, far, 1],
      [far, host, 2],
    ]) {
      await expect.poll(() => from.state.presenterId).toBe(from.id);
      const before = await to.serverTime();
      await from.move({ ...paused(link.videoId, position), isPlaying: true });
      await expect.poll(() => to.state.playhead.position).toBe(position);
      expect(to.state.playhead.at).toBeGreaterThanOrEqual(before);
      expect(to.state.playhead.at).toBeLessThanOrEqual(await to.serverTime());
      from.send("handOver", { to: to.id });
    }
  });

  it("mends a lost move, patch and ending", async () => {
    const { server, link, host, guest, far } = await sessionAcrossServers();
    host.draw([penStroke(2)]);
    await expect.poll(() => far.drawing).toHaveLength(1);
    const lost = mute(server.running);
    await host.move(paused(link.videoId, 5));
    host.draw([penStroke(3)], 1);
    await expect.poll(() => guest.drawing).toHaveLength(2);
    lost.mockRestore();
    await expect.poll(() => [far.state.playhead.position, far.drawing]).toEqual([5, guest.drawing]);
    const lostAgain = mute(server.running);
    host.send("end");
    await guest.closed;
    lostAgain.mockRestore();
    expect((await far.closed).code).toBe(TOGETHER_CLOSE.ended);
  });

  it("goes on after both lose their listening connections", async () => {
    const { server, link, host, far } = await sessionAcrossServers();
    const { rows } = await raw`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and application_name = 'reelpass listener'`.execute(server.sql);
    expect(rows).toHaveLength(2);
    await host.move(paused(link.videoId, 5));
    await expect.poll(() => far.state.playhead.position).toBe(5);
  });

  it("agrees on one presenter when two take the lead at once", async () => {
    const { server, second, owner, host } = await sessionAcrossServers();
    const rivals = [await join(server, owner, host), await join(second, owner, host)];
    const muted = [mute(server.running), mute(second)];
    for (const tab of rivals) {
      tab.send("takeLead");
      await expect.poll(() => tab.state.presenterId).toBe(tab.id);
    }
    for (const spy of muted) {
      spy.mockRestore();
    }
    await expect.poll(() => new Set([host, ...rivals].map(({ state }) => state.presenterId)).size).toBe(1);
    expect(rivals.map(({ id }) => id)).toContain(host.state.presenterId);
  });

  it("merges two sessions that were started at once for one link", async () => {
    const server = await testServer();
    const second = await secondServer(server);
    const link = await server.owner.addLink();
    const muted = [mute(server.running), mute(second)];
    const [one, two] = [await start(server, server.owner, link), await start(second, server.owner, link)];
    expect(one.sessionId).not.toBe(two.sessionId);
    for (const spy of muted) {
      spy.mockRestore();
    }
    await expect.poll(() => [one.names.length, two.names.length]).toEqual([2, 2]);
    await expect.poll(() => [one.sessionId, one.state.presenterId]).toEqual([two.sessionId, two.id]);
    const list = await sessionList(server, server.owner);
    await expect.poll(() => list.last("sessions")?.sessions).toHaveLength(1);
  });

  it("pauses when the presenter's server goes silent, and lets them resume on the other", async () => {
    const { server, second, owner, link, host, far } = await sessionAcrossServers();
    await host.move({ ...paused(link.videoId, 10), isPlaying: true });
    await expect.poll(() => far.state.playhead.isPlaying).toBe(true);
    const dead = mute(server.running);
    await expect.poll(() => far.state.presenterId, PATIENTLY).toBeNull();
    expect([far.state.playhead.isPlaying, far.state.playhead.position > 10]).toEqual([false, true]);
    const back = await join(second, owner, host, { tabKey: host.tabKey });
    dead.mockRestore();
    await expect.poll(() => [far.state.presenterId, far.names.length]).toEqual([back.id, 3]);
    expect((await host.closed).code).toBe(TOGETHER_CLOSE.replaced);
  });

  it("recovers the session from the other after a restart", async () => {
    const { server, owner, link, host, far } = await sessionAcrossServers();
    await host.move(paused(link.videoId, 6));
    await expect.poll(() => far.state.playhead.position).toBe(6);
    await server.restart();
    await expect.poll(() => far.state.presenterId).toBeNull();
    const back = await join(server, owner, host, { tabKey: host.tabKey });
    expect(back.state).toMatchObject({ presenterId: host.id, playhead: { position: 6 } });
  });

  it("hides a video from the other server's guests, and revokes their access", async () => {
    const { owner, link, host, far } = await sessionAcrossServers();
    const hidden = await owner.addVideo();
    await host.move(paused(hidden));
    await expect.poll(() => far.state.playhead).toBe("elsewhere");
    await owner.client.shareLinks.update({ linkId: link.linkId, password: "a new one" });
    expect((await far.closed).code).toBe(TOGETHER_CLOSE.notSignedIn);
    expect(JSON.stringify(far.messages)).not.toContain(hidden);
  });
});
