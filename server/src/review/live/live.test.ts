import { CommentFeed } from "@reelpass/shared/comment-feed";
import { toThreads } from "@reelpass/shared/threads";
import { DAY } from "@reelpass/shared/time";
import fc from "fast-check";
import { expect, it } from "vitest";
import { changeTeam } from "../../platform/db/team/change-team.ts";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";
import { postComment } from "../comments/post-comment.ts";

async function catchUp(guest, feed = new CommentFeed()) {
  for (let more = true; more; ) {
    const { body } = await guest.call("GET", `/comments/changes?cursor=${feed.cursor}`);
    more = feed.apply(body) === "gap" || body.more;
  }
  return feed;
}

const pushed = (live) => live.messages.flatMap(({ changed = [] }) => changed);

it("pushes one new comment among 1,000 in under a kilobyte, to its own link's pages alone", async () => {
  const server = await testServer();
  const { owner } = server;
  const link = await owner.addLink();
  const author = { authorName: "Owner", authorId: owner.user.id, linkId: null, guestHash: null };
  await changeTeam(server.running.services, owner.teamId, async (change) => {
    for (let index = 0; index < 1000; index++) {
      const input = { text: `Note ${index}`, timestampSeconds: index, shownToAll: true };
      await postComment(change, { videoId: link.videoId, author, input });
    }
  });
  const guests = [
    await guestOf(server, link),
    await guestOf(server, link),
    await guestOf(server, await owner.addLink({ videoId: link.videoId })),
  ];
  const feed = await catchUp(guests[1]);
  expect(feed.comments.size).toBe(1000);
  const [writer, reader, rival] = await Promise.all(guests.map((guest) => liveSocket(server.url, guest)));
  await expect.poll(() => [writer, reader, rival].map(({ messages }) => messages.length)).toEqual([2, 2, 2]);

  const before = reader.bytes;
  await guests[0].post("News");
  await expect
    .poll(() => [pushed(writer), pushed(reader)])
    .toMatchObject([[{ text: "News", isMine: true }], [{ text: "News", isMine: false }]]);
  expect(reader.bytes - before).toBeLessThan(1000);
  expect(feed.apply(reader.messages.findLast(({ type }) => type === "comments"))).toBe("applied");
  await guests[2].post("Theirs");
  await expect.poll(() => pushed(rival)).toMatchObject([{ text: "Theirs" }]);
  expect(rival.messages.filter(({ type }) => type === "comments")).toHaveLength(2);
});

it("pushes the video's state, and closes the socket however access ends", async () => {
  const server = await testServer();
  const { shareLinks, videos } = server.owner.client;
  expect(await (await liveSocket(server.url, { grantToken: "nonsense" })).closed).toBe(4401);
  for (const end of [
    (link) => shareLinks.remove(link),
    (link) => videos.remove(link),
    ({ linkId }) => shareLinks.update({ linkId, password: "new" }),
    () => server.advance(DAY),
  ]) {
    const link = await server.owner.addLink();
    const live = await liveSocket(server.url, await guestOf(server, link));
    await videos.upload({ videoId: link.videoId, path: clipPath() });
    await expect.poll(() => live.messages.findLast(({ video }) => video)?.video.status).toBe("ready");
    await end(link);
    expect([4401, 4503]).toContain(await live.closed);
  }
});

it("starts over for a cursor that it did not give", async () => {
  const server = await testServer();
  const guest = await guestOf(server, await server.owner.addLink());
  await guest.post("Note");
  const { cursor } = await catchUp(guest);
  for (const given of ["nonsense", `other${cursor}`, `${cursor}9`]) {
    expect((await guest.call("GET", `/comments/changes?cursor=${given}`)).body).toMatchObject({
      after: null,
      changed: [{ text: "Note" }],
    });
  }
});

const step = fc.record({
  act: fc.constantFrom(
    "post",
    "post",
    "reply",
    "reply",
    "reply",
    "edit",
    "delete",
    "show",
    "show",
    "hide",
    "purge",
    "cut",
    "off",
  ),
  who: fc.nat(2),
  pick: fc.nat(),
});

it("keeps each link's page equal to a full read, whatever happens and whenever its socket drops", async () => {
  const server = await testServer({ "comment-limit": "100000" });
  const { owner } = server;

  async function openPage(link) {
    const guest = await guestOf(server, link);
    const page = { guest, link, feed: new CommentFeed(), gaps: [] };
    page.connect = async () => {
      page.live?.socket.removeAllListeners("message").terminate();
      page.live = await liveSocket(server.url, guest);
      const hear = (message) =>
        message.type === "comments" &&
        page.feed.apply(message) === "gap" &&
        page.gaps.push(catchUp(guest, page.feed));
      page.live.messages.forEach(hear);
      page.live.socket.on("message", (frame) => hear(JSON.parse(frame)));
    };
    await page.connect();
    return page;
  }

  async function play(steps) {
    const first = await owner.addLink();
    const pages = [await openPage(first), await openPage(await owner.addLink({ videoId: first.videoId }))];
    const path = `/videos/${first.videoId}/comments`;
    const ids = [];
    for (const [index, { act, who, pick }] of steps.entries()) {
      const page = pages[who];
      const id = ids[pick % ids.length] ?? "none";
      const call = (method, rest, body?) =>
        page ? page.guest.call(method, `/comments${rest}`, body) : owner.call(method, path + rest, body);
      const note = { authorName: "Guest", text: `Step ${index}`, timestampSeconds: index };
      const setComments = (comments) =>
        owner.client.shareLinks.update({ linkId: page.link.linkId, comments });
      // Many steps are refused, as when a guest picks a thread that they cannot see, and must then change nothing.
      const { body } =
        (await {
          post: () => call("POST", "", note),
          reply: () => call("POST", "", { ...note, parentId: id }),
          edit: () => call("PATCH", `/${id}`, note),
          delete: () => call("DELETE", `/${id}`),
          show: () => owner.call("PATCH", `${path}/${id}`, { shownToAll: true }),
          hide: () => owner.call("PATCH", `${path}/${id}`, { shownToAll: false }),
          purge: () => owner.call("DELETE", `${path}/${id}/all-by-guest`),
          cut: () => page?.connect(),
          off: () => page && setComments(pick % 3 ? "on" : "off"),
        }[act]()) ?? {};
      ids.push(...(body?.id ? [body.id] : []));
    }
    for (const { guest, link, feed, gaps, live } of pages) {
      await owner.client.shareLinks.update({ linkId: link.linkId, comments: "on" });
      const whole = (await guest.call("GET", "/comments")).body;
      await expect.poll(() => toThreads([...feed.comments.values()])).toEqual(whole);
      const fresh = [...(await catchUp(guest)).comments.values()];
      expect(toThreads(fresh)).toEqual(whole);
      // Nothing is sent that a full read would hold back.
      expect(fresh.length).toBe(whole.length + whole.flatMap(({ replies }) => replies).length);
      live.socket.removeAllListeners("message").terminate();
      await Promise.all(gaps);
    }
  }

  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 60 }), play), {
    seed: 10,
    numRuns: 12,
    endOnFailure: true,
  });
});
