import { TOGETHER_CLOSE } from "@reelpass/shared/together/close-codes";
import { expect, it } from "vitest";
import {
  join,
  lowerTogetherLimit,
  memberTab,
  paused,
  penStroke,
  sessionList,
  sessionWithGuest,
  start,
} from "../../testing/together.ts";

const { badMessage, overLimit, full } = TOGETHER_CLOSE;

function repeat(count, act) {
  for (let done = 0; done < count; done++) {
    act();
  }
}

it("closes a socket for bad or excessive input, names the cause, and leaves the others alone", async () => {
  const { server, owner, link, host, guest } = await sessionWithGuest();
  for (const [code, cause, misuse] of [
    [badMessage, "must be JSON", (tab) => tab.socket.send("{")],
    [badMessage, "known request", (tab) => tab.send("dance")],
    [badMessage, "point.0 must be a number from 0 to 1", (tab) => tab.send("pointer", { point: [2, 0] })],
    [
      badMessage,
      "playhead.rate",
      (tab) => tab.send("move", { playhead: { ...paused(link.videoId), rate: 0, at: 0 } }),
    ],
    [
      badMessage,
      "only one session",
      (tab) => tab.send("join", { sessionId: tab.sessionId, tabKey: tab.tabKey }),
    ],
    [overLimit, "at most 100000 bytes", (tab) => tab.socket.send("x".repeat(100_001))],
    [
      overLimit,
      "120 messages",
      (tab) => repeat(1000, () => tab.send("presence", { isBuffering: true, isAlone: false })),
    ],
    [overLimit, "120 messages", (tab) => repeat(10_000, () => tab.send("ping", { sentAt: 0 }))],
    [
      overLimit,
      "bytes a second",
      (tab) => repeat(200, () => tab.send("ping", { sentAt: 0, pad: "x".repeat(90_000) })),
    ],
    [overLimit, "2000 points", (tab) => [tab.send("takeLead"), tab.draw([penStroke(1500), penStroke(501)])]],
  ]) {
    const tab = await join(server, owner, host);
    misuse(tab);
    expect(await tab.closed).toEqual({ code, reason: expect.stringContaining(cause) });
  }
  const early = await memberTab(server, owner);
  early.send("takeLead");
  expect(await early.closed).toEqual({ code: badMessage, reason: "Send start or join first." });
  await expect.poll(() => guest.names).toEqual(["Ana", "Owner"]);
});

it("limits a session's guests, a person's tabs and all participants, but lets a tab reconnect", async () => {
  lowerTogetherLimit("guests", 1);
  lowerTogetherLimit("tabs", 2);
  lowerTogetherLimit("participants", 4);
  const { server, owner, host, addGuest } = await sessionWithGuest();
  const member = await owner.invite("member");
  const refusal = (cause) => ({ code: full, reason: expect.stringContaining(cause) });
  expect(await (await addGuest("Ben")).closed).toEqual(refusal("1 guests"));
  await join(server, owner, host);
  expect(await (await join(server, owner, host)).closed).toEqual(refusal("2 tabs"));
  await join(server, member, host);
  expect(await (await join(server, member, host)).closed).toEqual(refusal("4 participants"));
  expect((await join(server, owner, host, { tabKey: host.tabKey })).names).toHaveLength(4);
});

it("limits a team's sessions and a device's sockets", async () => {
  lowerTogetherLimit("sessionsPerTeam", 1);
  const { server, owner, link } = await sessionWithGuest();
  expect((await (await start(server, owner, { videoId: link.videoId })).closed).code).toBe(full);
  lowerTogetherLimit("deviceSockets", 1);
  expect((await (await sessionList(server, owner)).closed).code).toBe(overLimit);
});
