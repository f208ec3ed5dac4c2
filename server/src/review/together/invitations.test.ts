import { CLOSE } from "@reelpass/shared/wire";
import { expect, it } from "vitest";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { testServer } from "../../testing/test-server.ts";
import { paused, sessionList, sessionWithGuest, start } from "../../testing/together.ts";

const invitations = ({ messages }) =>
  messages.filter(({ type }) => type === "together").map(({ invitation }) => invitation);

it("invites only that link's pages that asked, also later ones, and joins nobody", async () => {
  const server = await testServer();
  const link = await server.owner.addLink();
  const other = await server.owner.addLink({ videoId: link.videoId });
  const open = async (to, query) => liveSocket(server.url, await guestOf(server, to), query);
  const [page, older, rival] = [
    await open(link, "together=true"),
    await open(link, ""),
    await open(other, "together=true"),
  ];
  await expect.poll(() => [page, rival].map(invitations)).toEqual([[null], [null]]);
  await start(server, server.owner, { videoId: link.videoId });
  const host = await start(server, server.owner, link);
  const later = await open(link, "together=true");
  const invitation = { sessionId: host.sessionId, presenterName: "Owner" };
  await expect
    .poll(() => [page, later].map((each) => invitations(each).at(-1)))
    .toEqual([invitation, invitation]);
  expect(host.names).toEqual(["Owner"]);
  host.send("end");
  await expect.poll(() => invitations(page).at(-1)).toBeNull();
  expect([older, rival].map(invitations)).toEqual([[], [null]]);
});

it.each([
  ["on", "Ana", ["Ana", "Ben", "Owner"]],
  ["off", null, ["Owner", null, null]],
])("with comments %s, gives guests' names to other guests as %s", async (comments, presenterName, names) => {
  const { server, link, host, guest, addGuest } = await sessionWithGuest({ comments });
  host.send("handOver", { to: guest.id });
  const other = await addGuest("Ben");
  await expect.poll(() => other.state.presenterId).toBe(guest.id);
  const page = await liveSocket(server.url, await guestOf(server, link), "together=true");
  await expect.poll(() => invitations(page)).toMatchObject([{ presenterName }]);
  expect(other.names).toEqual(names);
  await expect.poll(() => host.names).toEqual(["Ana", "Ben", "Owner"]);
});

it("lists a team's sessions for its members as they move, and for nobody else", async () => {
  const server = await testServer();
  const { owner } = server;
  const [first, second] = [await owner.addVideo(), await owner.addVideo()];
  const [teammate, outsider] = [await owner.invite("viewer"), await owner.outsider()];
  const [list, otherTeam] = [await sessionList(server, teammate), await sessionList(server, outsider)];
  const intruder = await sessionList(server, { ...outsider, teamId: owner.teamId });
  expect((await intruder.closed).code).toBe(CLOSE.notInTeam);
  const host = await start(server, owner, { videoId: first });
  await host.move(paused(second));
  const { sessionId } = host;
  await expect
    .poll(() => list.last("sessions")?.sessions)
    .toEqual([
      {
        sessionId,
        presenterName: "Owner",
        linkId: null,
        videoId: second,
        firstVideoId: first,
        participantCount: 1,
      },
    ]);
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${teammate.user.id}`);
  host.send("end");
  expect((await list.closed).code).toBe(CLOSE.notInTeam);
  expect(list.last("sessions").sessions).toHaveLength(1);
  expect(otherTeam.messages.flatMap(({ sessions = [] }) => sessions)).toEqual([]);
});
