import { newId } from "@reelpass/shared/ids";
import { MINUTE, SECOND } from "@reelpass/shared/time";
import { TOGETHER_CLOSE } from "@reelpass/shared/together/close-codes";
import { positionAt } from "@reelpass/shared/together/playhead";
import { expect, it } from "vitest";
import { guestTab, join, paused, sessionList, sessionWithGuest, start } from "../../testing/together.ts";

it("hands over to a guest, and lets a member take the lead back", async () => {
  const { link, host, guest } = await sessionWithGuest();
  guest.send("takeLead");
  guest.send("handOver", { to: guest.id });
  guest.send("end");
  await expect.poll(() => guest.refusals).toEqual(["notAllowed", "notPresenter", "notAllowed"]);
  host.send("handOver", { to: "nobody" });
  host.send("handOver", { to: guest.id });
  await expect.poll(() => guest.state.presenterId).toBe(guest.id);
  await guest.move(paused(link.videoId, 5));
  await host.move(paused(link.videoId, 6));
  await expect.poll(() => host.refusals).toEqual(["noParticipant", "notPresenter"]);
  host.send("takeLead");
  await expect.poll(() => guest.state).toMatchObject({ presenterId: host.id, playhead: { position: 5 } });
});

it("lets a viewer join, but not start, end or take the lead until their role is raised", async () => {
  const { server, owner, link, host } = await sessionWithGuest();
  const viewer = await owner.invite("viewer");
  const refused = await start(server, viewer, { videoId: link.videoId });
  expect((await refused.closed).code).toBe(TOGETHER_CLOSE.notAllowed);
  const tab = await join(server, viewer, host);
  tab.send("takeLead");
  tab.send("end");
  await expect.poll(() => tab.refusals).toEqual(["notAllowed", "notAllowed"]);
  await owner.call("PATCH", `/teams/${owner.teamId}/members/${viewer.user.id}`, { role: "member" });
  await expect.poll(() => tab.last("welcome").canManage).toBe(true);
  tab.send("takeLead");
  await expect.poll(() => host.state.presenterId).toBe(tab.id);
});

it("starts nothing for a guest, or for a link that is removed or another team's", async () => {
  const { server, owner, link } = await sessionWithGuest();
  const guest = await guestTab(server, await server.guest(link.token));
  await guest.arrive("start", { sessionId: newId(), linkId: null, playhead: paused(link.videoId) });
  const removed = await owner.addLink();
  await owner.client.shareLinks.remove(removed);
  for (const tab of [
    guest,
    await start(server, owner, removed),
    await start(server, await owner.outsider(), link),
  ]) {
    expect((await tab.closed).code).toBe(TOGETHER_CLOSE.notAllowed);
  }
});

it("joins a link's session that is already on, in place of starting a second", async () => {
  const { server, owner, link, host } = await sessionWithGuest();
  const second = await start(server, await owner.invite("member"), link);
  expect([second.sessionId, second.state.presenterId]).toEqual([host.sessionId, host.id]);
});

it.each([
  ["closes the tab", (socket) => socket.close()],
  ["goes silent", (socket) => socket.pause()],
])("pauses everyone where they are when the presenter %s, and lets a guest go on", async (_, drop) => {
  const { link, host, guest } = await sessionWithGuest();
  const playing = await host.move({ ...paused(link.videoId, 10), isPlaying: true, rate: 2 });
  await expect.poll(() => guest.state.playhead.isPlaying).toBe(true);
  drop(host.socket);
  await expect.poll(() => guest.state.presenterId, { timeout: 40 * SECOND }).toBeNull();
  const { isPlaying, position, at } = guest.state.playhead;
  expect([isPlaying, position > 10]).toEqual([false, true]);
  expect(position).toBeCloseTo(positionAt(playing, at));
  guest.send("takeLead");
  await expect.poll(() => guest.state.presenterId).toBe(guest.id);
});

it("gives the lead back to a presenter who reconnects, unless someone has taken over", async () => {
  const { server, owner, host, guest } = await sessionWithGuest();
  const rejoin = () => join(server, owner, host, { tabKey: host.tabKey });
  const early = await rejoin();
  expect((await host.closed).code).toBe(TOGETHER_CLOSE.replaced);
  expect([early.id, early.state.presenterId, early.names]).toEqual([host.id, host.id, ["Ana", "Owner"]]);
  early.socket.close();
  await expect.poll(() => guest.state.presenterId).toBeNull();
  const back = await rejoin();
  expect(back.state.presenterId).toBe(host.id);
  back.socket.close();
  await expect.poll(() => guest.state.presenterId).toBeNull();
  guest.send("takeLead");
  await expect.poll(() => guest.state.presenterId).toBe(guest.id);
  expect((await rejoin()).state.presenterId).toBe(guest.id);
});

it("ends for good when a member ends it", async () => {
  const { server, owner, link, host, guest } = await sessionWithGuest();
  host.send("end");
  const ending = { code: TOGETHER_CLOSE.ended, reason: "A member ended the session." };
  expect(await guest.closed).toEqual(ending);
  expect(await (await start(server, owner, link, { sessionId: host.sessionId })).closed).toEqual(ending);
  expect((await start(server, owner, link)).names).toEqual(["Owner"]);
});

it("ends five minutes after the last member has left", async () => {
  const { server, host, guest } = await sessionWithGuest();
  host.socket.close();
  await expect.poll(() => guest.names).toEqual(["Ana"]);
  await expect.poll(() => server.advance(MINUTE) ?? guest.socket.readyState, { interval: 250 }).toBe(3);
  expect(await guest.closed).toMatchObject({
    code: TOGETHER_CLOSE.ended,
    reason: expect.stringContaining("team had left"),
  });
});

it("ends when it is left empty", async () => {
  const { server, owner, host, guest } = await sessionWithGuest();
  const list = await sessionList(server, owner);
  host.socket.close();
  guest.socket.close();
  await expect.poll(() => list.last("sessions")?.sessions).toMatchObject([{ participantCount: 0 }]);
  await expect.poll(() => server.advance(SECOND) ?? list.last("sessions").sessions).toEqual([]);
});

it("comes back after the only server restarts, once the member starts it again", async () => {
  const { server, owner, link, host, guest, addGuest } = await sessionWithGuest();
  await server.restart();
  expect((await guest.closed).code).toBe(TOGETHER_CLOSE.tryLater);
  expect((await (await addGuest("Ana")).closed).code).toBe(TOGETHER_CLOSE.noSession);
  await start(server, owner, link, { sessionId: host.sessionId, playhead: paused(link.videoId, 7) });
  expect((await addGuest("Ana")).state.playhead.position).toBe(7);
});
