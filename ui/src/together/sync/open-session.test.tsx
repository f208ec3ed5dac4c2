import type { Stroke } from "@reelpass/shared/comments";
import { TOGETHER_CLOSE } from "@reelpass/shared/together/close-codes";
import { TOGETHER_LIMITS } from "@reelpass/shared/together/limits";
import { expect, it, vi } from "vitest";
import { frameOf, openPlayingRoom, openTestRoom, pass } from "./test-room.ts";

it("hands over without a stop, and the last presenter then follows", async () => {
  const { presenter, viewer, gapOf } = await openPlayingRoom();
  viewer.media.seekCount = 0;
  presenter.session.handOver(viewer.view().selfId ?? "");
  await pass(2000);
  expect([presenter.view().mode, viewer.view().mode]).toEqual(["following", "presenting"]);
  expect([viewer.media.paused, viewer.media.seekCount]).toEqual([false, 0]);
  viewer.transport.skipTo(200);
  await pass(2000);
  expect(gapOf(viewer)).toBeLessThan(1);
});

it("pauses everyone on one frame when the presenter leaves, and lets another go on", async () => {
  const { presenter, viewer, join } = await openPlayingRoom();
  const other = join();
  await pass(2000);
  presenter.session.leave();
  await pass(1000);
  expect([viewer.media.paused, other.media.paused, frameOf(other)]).toEqual([true, true, frameOf(viewer)]);
  viewer.session.takeOver();
  await pass(500);
  viewer.transport.toggle();
  await pass(1000);
  expect(other.media.paused).toBe(false);
});

it("pauses everyone when the presenter closes their player", async () => {
  const { presenter, viewer } = await openPlayingRoom();
  presenter.detach();
  await pass(500);
  expect(viewer.media.paused).toBe(true);
});

it("notices a dead connection, plays on, and rejoins as the same tab", async () => {
  const { relay, presenter, viewer, gapOf } = await openPlayingRoom();
  const { selfId } = viewer.view();
  const states = new Set<string>();
  viewer.session.subscribe(() => states.add(viewer.view().connection));
  Object.assign(relay.sockets[1] ?? {}, { isDead: true });
  await pass(5000);
  expect(gapOf(viewer)).toBeLessThan(1);
  presenter.transport.goTo(100);
  await pass(10_000);
  expect([...states]).toEqual(["reconnecting", "open"]);
  expect([viewer.view().selfId, frameOf(viewer)]).toEqual([selfId, 2500]);
});

it("brings the session back after the server has restarted with another clock", async () => {
  const { relay, viewer, gapOf } = await openPlayingRoom();
  Object.assign(relay, { session: undefined, offset: -70 });
  for (const socket of relay.sockets) {
    socket.closeWith(TOGETHER_CLOSE.tryLater);
  }
  await pass(10_000);
  expect([viewer.view().connection, viewer.media.paused]).toEqual(["open", false]);
  expect(gapOf(viewer)).toBeLessThan(1);
});

it("ends once the server has gone on not knowing the session", async () => {
  const { relay, presenter, viewer, join } = await openTestRoom();
  const guest = join({ token: () => "guest" });
  await pass(1000);
  presenter.session.leave();
  viewer.session.leave();
  relay.session = undefined;
  relay.sockets[0]?.closeWith(TOGETHER_CLOSE.tryLater);
  await pass(40_000);
  expect(guest.view().ending?.cause).toBe("ended");
});

it("lets a member who is looking around restore a session that a guest was presenting, at its frame", async () => {
  const { relay, presenter: member, viewer, join } = await openTestRoom();
  const guest = join({ token: () => "guest" });
  viewer.session.leave();
  await pass(1000);
  member.session.handOver(guest.view().selfId ?? "");
  await pass(1000);
  guest.transport.goTo(20);
  member.transport.goTo(300);
  await pass(1000);
  relay.session = undefined;
  for (const socket of relay.sockets) {
    socket.closeWith(TOGETHER_CLOSE.tryLater);
  }
  await pass(30_000);
  expect([guest.view().connection, frameOf(guest), frameOf(member)]).toEqual(["open", 500, 500]);
});

it("goes on with a renewed grant, and ends when access does", async () => {
  const { relay, presenter, join } = await openPlayingRoom();
  let token = "first";
  const guest = join({ token: () => token });
  await pass(2000);
  for (const connection of ["open", "ended"]) {
    relay.refusedTokens.push(token);
    token = "second";
    relay.sockets.at(-1)?.closeWith(TOGETHER_CLOSE.notSignedIn, "Access has ended.");
    await pass(2000);
    expect(guest.view().connection).toBe(connection);
  }
  expect(guest.view().ending).toEqual({ cause: "accessEnded", reason: "Access has ended." });
  presenter.transport.goTo(100);
  await pass(2000);
  expect(guest.media.currentTime).toBeLessThan(20);
});

it("takes no notice of a system clock that jumps", async () => {
  const { viewer, gapOf } = await openPlayingRoom();
  viewer.media.seekCount = 0;
  vi.setSystemTime(Date.now() - 3_600_000);
  await pass(5000);
  expect(gapOf(viewer)).toBeLessThan(1);
  expect(viewer.media.seekCount).toBe(0);
});

it("finds the server's clock again after a sleep", async () => {
  const { relay, presenter, viewer, gapOf } = await openTestRoom();
  relay.offset += 60_000;
  await pass(4000);
  presenter.transport.toggle();
  await pass(2000);
  expect(relay.session?.playhead.at).toBeGreaterThan(performance.now() + relay.offset - 2100);
  expect(gapOf(viewer)).toBeLessThan(1);
});

it("sends a scrub, a pointer and a drawing within the relay's limit, and loses the last of none", async () => {
  const { relay, presenter, viewer } = await openTestRoom();
  const onChange = vi.fn();
  viewer.session.subscribe(onChange);
  relay.requests.length = 0;
  let stroke: Stroke = { tool: "pen", points: [] };
  for (let step = 1; step <= 250; step++) {
    stroke = { ...stroke, points: [...stroke.points, [step / 250, 0.5]] };
    presenter.media.currentTime = step / 10;
    presenter.session.sendPointer([step / 200, 0.5]);
    presenter.session.sendDrawing([stroke]);
    await pass(4);
  }
  await pass(400);
  expect(relay.requests.length).toBeLessThan(TOGETHER_LIMITS.messagesPerSecond);
  expect(viewer.session.marks.getState()).toEqual({ pointer: [1, 0.5], strokes: [stroke] });
  expect(frameOf(viewer)).toBe(625);
  expect(onChange).not.toHaveBeenCalled();
});
