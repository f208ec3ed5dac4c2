import { HOUR } from "@reelpass/shared/time";
import { positionAt } from "@reelpass/shared/together/playhead";
import { expect, it, onTestFinished, vi } from "vitest";
import { dumpTables } from "../../testing/table-dump.ts";
import { join, lowerTogetherLimit, paused, penStroke, sessionWithGuest } from "../../testing/together.ts";

it("relays position, page, speed and waiting with the presenter's own stamp, in rising order", async () => {
  const { link, host, guest } = await sessionWithGuest();
  const at = (await host.serverTime()) - 300;
  const playhead = { videoId: link.videoId, position: 4, page: 2, isPlaying: true, rate: 2, at };
  host.send("move", { playhead });
  await expect.poll(() => guest.state).toMatchObject({ presenterId: host.id, playhead });
  expect(positionAt(guest.state.playhead, at + 1500)).toBeCloseTo(7);
  expect(positionAt(guest.state.playhead, at + 1500, 5)).toBe(5);
  host.send("move", { playhead: { ...playhead, isWaiting: true } });
  await expect.poll(() => positionAt(guest.state.playhead, at + 1500)).toBe(4);
  const numbers = guest.messages.flatMap(({ seq }) => seq ?? []);
  expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
});

it.each([-HOUR, HOUR])("bounds a stamp that is %i ms out", async (error) => {
  const { link, host, guest } = await sessionWithGuest();
  const before = await host.serverTime();
  host.send("move", { playhead: { ...paused(link.videoId, 9), at: before + error } });
  await expect.poll(() => guest.state.playhead.position).toBe(9);
  expect(guest.state.playhead.at).toBeGreaterThanOrEqual(before - 5000);
  expect(guest.state.playhead.at).toBeLessThanOrEqual((await host.serverTime()) + 250);
});

it("keeps server time steady when the system clock is set back", async () => {
  const { host } = await sessionWithGuest();
  const before = await host.serverTime();
  const realNow = Date.now;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => realNow() - HOUR);
  onTestFinished(() => clock.mockRestore());
  expect(await host.serverTime()).toBeGreaterThan(before);
});

it("gives a late joiner the state, the pointer and the drawing, and no past actions", async () => {
  const { link, host, guest, addGuest } = await sessionWithGuest();
  for (const position of [1, 2, 3]) {
    await host.move(paused(link.videoId, position));
  }
  host.draw([penStroke(2)]);
  host.draw([], 1, penStroke(5).points.slice(2));
  host.send("pointer", { point: [0.25, 0.75] });
  await expect.poll(() => guest.last("pointer")?.point).toEqual([0.25, 0.75]);
  const late = await addGuest("Ben");
  await expect
    .poll(() => late.messages.map(({ type }) => type))
    .toEqual(["welcome", "participants", "state", "drawing", "pointer"]);
  expect([late.state.playhead.position, late.drawing]).toEqual([3, [penStroke(5)]]);
  expect(host.last("drawing") ?? host.last("pointer")).toBeUndefined();
});

it("drops a patch that does not fit, mends with the whole drawing, and clears it for a new presenter", async () => {
  const { host, guest } = await sessionWithGuest();
  host.draw([penStroke(3)], 4);
  host.send("pointer", { point: [0, 0] });
  await expect.poll(() => guest.last("pointer")).toBeDefined();
  expect(guest.drawing).toEqual([]);
  host.draw([penStroke(2), penStroke(3)]);
  await expect.poll(() => guest.drawing).toEqual([penStroke(2), penStroke(3)]);
  host.send("handOver", { to: guest.id });
  await expect.poll(() => [guest.drawing, guest.last("pointer").point]).toEqual([[], null]);
});

it("treats a member's second screen as a participant of its own, which follows and cannot move", async () => {
  const { server, owner, link, host } = await sessionWithGuest();
  const second = await join(server, owner, host);
  await second.move(paused(link.videoId, 8));
  await expect.poll(() => second.refusals).toEqual(["notPresenter"]);
  await host.move(paused(link.videoId, 2));
  await expect.poll(() => second.state.playhead.position).toBe(2);
  expect(second.names).toEqual(["Ana", "Owner", "Owner"]);
});

it("shows who is there, who is buffering and who looks around alone", async () => {
  const { host, guest } = await sessionWithGuest();
  guest.send("presence", { isBuffering: true, isAlone: true, name: " <b>Anna</b> " });
  host.send("presence", { isBuffering: false, isAlone: false, name: "Somebody else" });
  await expect
    .poll(() => host.last("participants").participants)
    .toEqual(
      expect.arrayContaining([
        { id: guest.id, name: "<b>Anna</b>", isMember: false, isBuffering: true, isAlone: true },
        { id: host.id, name: "Owner", isMember: true, isBuffering: false, isAlone: false },
      ]),
    );
  guest.socket.close();
  await expect.poll(() => host.names).toEqual(["Owner"]);
});

it("numbers guests without a name alike for every viewer, and keeps a number when another guest leaves", async () => {
  const { server, link, host, guest, addGuest } = await sessionWithGuest();
  const [first, second] = [await addGuest(), await addGuest()];
  await expect.poll(() => host.guestNumbers).toEqual({ [first.id]: 1, [second.id]: 2 });
  first.socket.close();
  await expect.poll(() => host.guestNumbers).toEqual({ [second.id]: 2 });
  const again = await join(server, await server.guest(link.token), host, { tabKey: second.tabKey });
  const late = await addGuest();
  for (const tab of [host, guest, again, late]) {
    await expect.poll(() => tab.guestNumbers).toEqual({ [second.id]: 2, [late.id]: 1 });
  }
});

it("numbers guests who cannot see each other's names", async () => {
  const { guest, addGuest } = await sessionWithGuest({ comments: "off" });
  const other = await addGuest("Bo");
  await expect.poll(() => other.guestNumbers).toEqual({ [guest.id]: 1, [other.id]: 2 });
});

it("skips a slow viewer to the present, and holds up nobody else", async () => {
  lowerTogetherLimit("bytesPerSecond", 1e9);
  const { link, host, guest, addGuest } = await sessionWithGuest();
  const slow = await addGuest("Ben");
  slow.socket.pause();
  for (let step = 1; step <= 8; step++) {
    host.draw([penStroke(2000, step / 100)]);
    await host.move(paused(link.videoId, step));
    await expect.poll(() => guest.state.playhead.position).toBe(step);
  }
  slow.socket.resume();
  await expect.poll(() => slow.state.playhead.position).toBe(8);
  await expect.poll(() => slow.drawing).toEqual([penStroke(2000, 0.08)]);
  expect(slow.messages.filter(({ type }) => type === "drawing")).toHaveLength(2);
});

it("changes no row for movements, and makes no query for each", async () => {
  const { server, link, host, guest } = await sessionWithGuest();
  await server.running.announce();
  const before = await dumpTables(server.sql, ["jobs", "serverValues", "limits"]);
  const lookUps = vi.spyOn(server.running.services.database, "lookUp");
  const queries = vi.spyOn(Object.getPrototypeOf(server.sql.getExecutor()), "executeQuery");
  onTestFinished(() => queries.mockRestore());
  const at = await host.serverTime();
  for (let step = 1; step <= 300; step++) {
    host.send("pointer", { point: [step / 300, 0] });
    host.send("move", { playhead: { ...paused(link.videoId, step), at } });
    await new Promise((resolve) => guest.socket.once("message", resolve));
  }
  await expect.poll(() => guest.state.playhead.position).toBe(300);
  // The checks of access run on a timer, at five queries every 1.5 seconds.
  expect(lookUps.mock.calls.length + queries.mock.calls.length).toBeLessThan(300);
  expect(await dumpTables(server.sql, ["jobs", "serverValues", "limits"])).toEqual(before);
});
