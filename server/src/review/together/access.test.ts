import { DAY } from "@reelpass/shared/time";
import { TOGETHER_CLOSE } from "@reelpass/shared/together/close-codes";
import { expect, it } from "vitest";
import { COLLEAGUE, limited, NAMED } from "../../testing/limited-link.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";
import { guestTab, join, paused, penStroke, sessionWithGuest, start } from "../../testing/together.ts";
import { versionStack } from "../../testing/version-stack.ts";

async function sessionOnStack(versions) {
  const { server, owner, ids, untilIdle } = await versionStack([clipPath(), clipPath()]);
  await untilIdle();
  const link = await owner.addLink({ videoId: ids[1], versions });
  const host = await start(server, owner, link);
  const guest = await join(server, await server.guest(link.token), host);
  return { server, owner, ids, link, host, guest };
}

it("tells a guest only that the presenter is elsewhere, on a version that their link does not show", async () => {
  const { server, owner, ids, link, host, guest } = await sessionOnStack("latest");
  const teammate = await join(server, owner, host);
  await host.move(paused(ids[0], 123.456));
  host.draw([penStroke(3)]);
  host.send("pointer", { point: [0.5, 0.5] });
  await expect.poll(() => [teammate.drawing, host.state.isHiddenFromGuests]).toEqual([[penStroke(3)], true]);
  await host.move(paused(ids[0], 123.457));
  await expect.poll(() => teammate.state.playhead.position).toBe(123.457);
  const late = await join(server, await server.guest(link.token), host);
  await host.move(paused(ids[1], 2));
  for (const tab of [guest, late]) {
    await expect.poll(() => tab.state.playhead.position).toBe(2);
    expect(tab.messages.filter(({ playhead }) => playhead === "elsewhere")).toHaveLength(1);
    expect(tab.last("drawing") ?? tab.last("pointer")).toBeUndefined();
    for (const secret of [ids[0], '"position":123', owner.email, owner.user.id, host.tabKey]) {
      expect(JSON.stringify(tab.messages)).not.toContain(secret);
    }
  }
});

it("lets a guest who presents pick only what the link shows", async () => {
  const { owner, ids, host, guest } = await sessionOnStack("all");
  host.send("handOver", { to: guest.id });
  await expect.poll(() => guest.state.presenterId).toBe(guest.id);
  await guest.move(paused(ids[0]));
  await guest.move(paused(await owner.addVideo()));
  await expect.poll(() => guest.refusals).toEqual(["notShown"]);
  await expect.poll(() => host.state.playhead.videoId).toBe(ids[0]);
});

it.each([
  [
    "the link stops showing it",
    ({ owner, link }) => owner.client.shareLinks.update({ linkId: link.linkId, versions: "latest" }),
  ],
  [
    "it is taken out of the stack",
    ({ owner, ids }) => owner.call("PATCH", `/videos/${ids[0]}`, { versionOf: null }),
  ],
  ["it is trashed", ({ owner, ids }) => owner.call("POST", `/videos/${ids[0]}/trash`, { onlyVersion: true })],
])("takes a version and its drawing from guests when %s", async (_, narrow) => {
  const session = await sessionOnStack("all");
  const { ids, host, guest } = session;
  await host.move(paused(ids[0]));
  host.draw([penStroke(3)]);
  await expect.poll(() => guest.drawing).toHaveLength(1);
  await narrow(session);
  await expect.poll(() => [guest.state.playhead, guest.drawing]).toEqual(["elsewhere", []]);
});

it("follows the presenter through a collection, and not out of it", async () => {
  const server = await testServer();
  const { owner } = server;
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Spots" });
  const ids = [await owner.addVideo({ collectionId }), await owner.addVideo({ collectionId })];
  const link = await owner.client.collections.createLink({ collectionId });
  const host = await start(server, owner, { ...link, videoId: ids[0] });
  const guest = await join(server, await server.guest(link.token), host);
  await host.move(paused(ids[1]));
  await expect.poll(() => guest.state.playhead.videoId).toBe(ids[1]);
  await host.move(paused(await owner.addVideo()));
  await expect.poll(() => guest.state.playhead).toBe("elsewhere");
});

it("lets nobody into a session of another link or team, and no guest into the team's own", async () => {
  const { server, owner, link, host } = await sessionWithGuest();
  const rival = await server.guest((await owner.addLink({ videoId: link.videoId })).token);
  const teamOnly = await start(server, owner, { videoId: link.videoId });
  const tabs = await Promise.all([
    join(server, rival, host),
    join(server, await server.guest(link.token), teamOnly),
    join(server, await owner.outsider(), host),
  ]);
  for (const tab of tabs) {
    expect([(await tab.closed).code, tab.messages]).toEqual([TOGETHER_CLOSE.noSession, []]);
  }
  expect((await (await guestTab(server, { grantToken: "nonsense" })).closed).code).toBe(
    TOGETHER_CLOSE.notSignedIn,
  );
});

it.each([
  ["is removed", ({ owner, link }) => owner.client.shareLinks.remove(link)],
  [
    "loses its video to the trash",
    ({ owner, link }) => owner.call("POST", `/videos/${link.videoId}/trash`, {}),
  ],
  ["expires", ({ server }) => server.advance(DAY / 2)],
])("ends the session when its link %s", async (_, revoke) => {
  const session = await sessionWithGuest({ expiresAt: Date.now() + DAY / 4 });
  await revoke(session);
  expect([TOGETHER_CLOSE.notSignedIn, TOGETHER_CLOSE.ended]).toContain((await session.guest.closed).code);
  expect((await session.host.closed).code).toBe(TOGETHER_CLOSE.ended);
});

it("puts out whoever is taken off the audience, and shows nobody's address", async () => {
  const { server, owner, link, enter, update } = await limited();
  const host = await start(server, owner, link);
  const named = await join(server, await enter(NAMED), host);
  const colleague = await join(server, await enter(COLLEAGUE), host);
  await update({ audience: [COLLEAGUE] });
  expect((await named.closed).code).toBe(TOGETHER_CLOSE.notSignedIn);
  await expect.poll(() => colleague.names).toEqual(["Owner", null]);
  expect(JSON.stringify([host.messages, colleague.messages])).not.toContain("@");
});

it("puts out the guests whose grants end, and goes on", async () => {
  const { server, owner, link, host, guest } = await sessionWithGuest();
  const waiting = await guestTab(server, await server.guest(link.token));
  await owner.client.shareLinks.update({ linkId: link.linkId, password: "a new one" });
  await waiting.arrive("join", { sessionId: host.sessionId });
  for (const tab of [guest, waiting]) {
    expect((await tab.closed).code).toBe(TOGETHER_CLOSE.notSignedIn);
  }
  expect(waiting.messages).toEqual([]);
  await expect.poll(() => host.names).toEqual(["Owner"]);
});

it.each([
  [
    "is removed",
    "notInTeam",
    (owner, { user }) => owner.call("DELETE", `/teams/${owner.teamId}/members/${user.id}`),
  ],
  ["signs out", "notSignedIn", (_, member) => member.call("DELETE", "/devices/current")],
  [
    "has their team disabled",
    "teamDisabled",
    (owner) => owner.call("PATCH", `/admin/teams/${owner.teamId}`, { disabled: true }),
  ],
])("puts out a member who %s", async (_, code, revoke) => {
  const server = await testServer();
  const member = await server.owner.invite("member");
  const tab = await start(server, member, { videoId: await member.addVideo() });
  expect((await revoke(server.owner, member)).status).toBeLessThan(300);
  expect((await tab.closed).code).toBe(TOGETHER_CLOSE[code]);
});
