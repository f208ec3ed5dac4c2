import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { DAY, HOUR } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { guestOf } from "../../testing/guests.ts";
import { lowerLimit } from "../../testing/lower-limit.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";

async function review(flags = {}) {
  const server = await testServer(flags);
  const link = await server.owner.addLink();
  const path = `/videos/${link.videoId}/comments`;
  const post = async (text, fields = {}, person = server.owner) =>
    (await person.call("POST", path, { text, timestampSeconds: 1, ...fields })).body;
  return { server, owner: server.owner, link, path, post, guest: await guestOf(server, link) };
}

it("threads comments by time in the video, and keeps their text as given", async () => {
  const { guest, post } = await review();
  const text = "<img src=x onerror=alert(1)> שלום 🎬 '); drop table comments;--";
  const late = await guest.post(text, {
    timestampSeconds: 9.5,
    endSeconds: 11,
    drawing: [
      {
        tool: "box",
        points: [
          [0, 0],
          [1, 0.5],
        ],
      },
    ],
  });
  await guest.post("Early", { timestampSeconds: 0 });
  const reply = await post("Agreed", { parentId: late.id });
  await guest.post("Thanks", { parentId: reply.id });
  expect(await guest.sees()).toEqual([["Early"], [text, "Agreed", "Thanks"]]);
  expect((await guest.call("GET", "/comments")).body[1]).toMatchObject({
    ...{
      authorName: "Guest",
      isGuest: true,
      isMine: true,
      resolved: false,
      endSeconds: 11,
      drawing: [{ tool: "box" }],
    },
    replies: [
      { authorName: "Owner", isGuest: false, isMine: false, timestampSeconds: 9.5 },
      { isGuest: true },
    ],
  });
});

it("never lets two clients read each other's notes", async () => {
  const { server, owner, link, path, post, guest } = await review();
  const rival = await guestOf(server, await owner.addLink({ videoId: link.videoId }));
  const quiet = await rival.version();
  const theirs = await guest.post("Ours");
  const internal = await post("Team only");
  expect(await rival.version()).toBe(quiet);
  const open = await post("For all", { shownToAll: true, timestampSeconds: 2 });
  const aside = await guest.post("Our answer", { parentId: open.id });
  await post("Team's answer", { parentId: open.id });
  expect(await guest.sees()).toEqual([["Ours"], ["For all", "Our answer", "Team's answer"]]);
  expect(await rival.sees()).toEqual([["For all", "Team's answer"]]);

  const elsewhere = await guestOf(server, await owner.addLink());
  for (const [who, { id }] of [
    [rival, theirs],
    [rival, internal],
    [rival, aside],
    [elsewhere, open],
    [rival, { id: newId() }],
  ]) {
    expect((await who.send({ parentId: id })).status).toBe(404);
  }
  const before = await rival.version();
  await owner.call("PATCH", `${path}/${open.id}`, { shownToAll: false });
  expect([await rival.sees(), (await rival.version()) > before]).toEqual([[], true]);
});

it("lets no guest pass for the team, or set what only the team may", async () => {
  const { owner, guest } = await review();
  const forged = {
    authorName: "Owner",
    isGuest: false,
    authorId: owner.user.id,
    shownToAll: true,
    resolved: true,
  };
  expect(await guest.post("Trust me", forged)).toMatchObject({
    isGuest: true,
    shownToAll: false,
    resolved: false,
  });
});

it("lets a guest change only their own comments, even under a later grant", async () => {
  const { server, link, post, guest } = await review();
  const [root, lone] = [await guest.post("First"), await guest.post("Second", { timestampSeconds: 2 })];
  await post("Reply", { parentId: root.id });
  const colleague = await guestOf(server, link);
  expect((await colleague.call("PATCH", `/comments/${root.id}`, { text: "Mine" })).status).toBe(403);
  expect((await colleague.call("DELETE", `/comments/${root.id}`)).status).toBe(403);
  expect((await colleague.send({ id: root.id })).status).toBe(409);

  server.advance(2 * DAY);
  const returned = await guestOf(server, link, guest.key);
  await returned.call("PATCH", `/comments/${lone.id}`, { text: "Reworded" });
  await returned.call("DELETE", `/comments/${root.id}`);
  expect(await returned.sees()).toEqual([["", "Reply"], ["Reworded"]]);
});

it("posts a retried comment once, with its latest wording, and not again once deleted", async () => {
  const { guest } = await review();
  const id = newId();
  await Promise.all([1, 2, 3].map(() => guest.post("Once", { id })));
  await guest.post("Once more", { id });
  expect(await guest.sees()).toEqual([["Once more"]]);
  await guest.call("DELETE", `/comments/${id}`);
  await guest.post("Once more", { id });
  expect(await guest.sees()).toEqual([]);
});

it("follows the link's setting: on, read-only or off", async () => {
  const { owner, link, guest } = await review();
  await guest.post("While on");
  for (const [comments, seen] of [
    ["readOnly", [["While on"]]],
    ["off", []],
  ]) {
    await owner.client.shareLinks.update({ linkId: link.linkId, comments });
    const verdict = await guest.call("PUT", "/verdict", { authorName: "Guest", verdict: "approved" });
    expect([(await guest.send({})).status, verdict.status, await guest.sees()]).toEqual([403, 403, seen]);
  }
});

it("enforces the limits on length, drawing size and rate, naming each", async () => {
  const { server, link, guest } = await review({ "comment-limit": "3" });
  const pen = (points) => ({ tool: "pen", points: Array(points).fill([0.5, 0.5]) });
  for (const [fields, cause] of [
    [{ text: "x".repeat(5001) }, "text must be at most 5000"],
    [{ text: "  " }, "text must not be empty"],
    [{ authorName: "" }, "authorName"],
    [{ timestampSeconds: -1 }, "timestampSeconds"],
    [{ timestampSeconds: 5, endSeconds: 4 }, "endSeconds"],
    [{ drawing: [pen(2001)] }, "2000 points"],
    [{ drawing: Array(51).fill(pen(2)) }, "50 strokes"],
    [
      {
        drawing: [
          {
            tool: "box",
            points: [
              [0, 0],
              [2, 1],
            ],
          },
        ],
      },
      "from 0 to 1",
    ],
  ]) {
    expect(await guest.send(fields)).toMatchObject({
      status: 400,
      body: { error: { message: expect.stringContaining(cause) } },
    });
  }
  const fresh = await guestOf(server, link);
  const answers = await Promise.all(
    [1, 2, 3, 4].map(() => fresh.send({ text: "🎬".repeat(5000), drawing: [pen(2000)] })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 429]);
});

it("lets a full link silence neither another link nor the team, and a full team no link", async () => {
  const { server, owner, link, path, guest } = await review();
  lowerLimit("commentsPerLink", 2);
  lowerLimit("teamCommentsPerVideo", 1);
  const [first] = [await guest.post("One"), await guest.post("Two")];
  expect(await (await guestOf(server, link)).send({})).toMatchObject({
    status: 409,
    body: { error: { code: "overLimit", message: "At most 2 comments can be written through one link." } },
  });
  const asTeam = async () => (await owner.call("POST", path, { text: "Ours", timestampSeconds: 1 })).status;
  expect([await asTeam(), await asTeam()]).toEqual([200, 409]);
  const other = await guestOf(server, await owner.addLink({ videoId: link.videoId }));
  expect((await other.send({})).status).toBe(200);
  await guest.call("DELETE", `/comments/${first.id}`);
  expect((await guest.send({})).status).toBe(200);
});

it("lets an admin delete all of one guest's comments at once, and nobody else's", async () => {
  const { server, owner, link, path, post, guest } = await review();
  const namesake = await guestOf(server, link);
  const kept = await namesake.post("Kept", { timestampSeconds: 0 });
  const [spam, answered] = [await guest.post("Spam"), await guest.post("Answered", { timestampSeconds: 2 })];
  await guest.post("Spam reply", { parentId: kept.id });
  const answer = await post("Please stop", { parentId: answered.id });
  const device = syncClient(server.url, owner);
  await device.followFacts();
  const deleteAll = async (person, { id }) =>
    (await person.call("DELETE", `${path}/${id}/all-by-guest`)).status;

  expect([await deleteAll(await owner.invite("member"), spam), await deleteAll(owner, answer)]).toEqual([
    403, 400,
  ]);
  expect(await deleteAll(owner, spam)).toBe(200);
  expect(await namesake.sees()).toEqual([["Kept"], ["", "Please stop"]]);
  await expect.poll(() => device.fact("comment", answered.id)).toMatchObject({ deleted: true, text: "" });
});

it("lets any role comment, members resolve and admins delete", async () => {
  const { owner, path, post, guest } = await review();
  const [viewer, member, admin] = [
    await owner.invite("viewer"),
    await owner.invite("member"),
    await owner.invite("admin"),
  ];
  const { id } = await guest.post("Too dark");
  expect(await post("Noted", { parentId: id }, viewer)).toMatchObject({ authorName: "viewer" });
  const statuses = [];
  for (const [person, method, body] of [
    [viewer, "PATCH", { resolved: true }],
    [viewer, "PATCH", { shownToAll: true }],
    [admin, "PATCH", { text: "Not their words" }],
    [member, "DELETE"],
    [member, "PATCH", { resolved: true }],
  ]) {
    statuses.push((await person.call(method, `${path}/${id}`, body)).status);
  }
  expect(statuses).toEqual([403, 403, 403, 403, 200]);
  expect((await guest.call("GET", "/comments")).body[0].resolved).toBe(true);
  const outsider = await owner.outsider();
  expect((await outsider.call("DELETE", `/videos/${await outsider.addVideo()}/comments/${id}`)).status).toBe(
    404,
  );
  await admin.call("DELETE", `${path}/${id}`);
  expect(await guest.sees()).toEqual([]);
});

it("takes a verdict from each of the largest audience, and from nobody beyond", async () => {
  const { server, link, guest } = await review();
  const { linkId, videoId } = link;
  const others = Array.from({ length: LIMITS.audience - 1 }, () => ({ id: newId(), linkId, videoId }));
  await server.sql.insertInto("verdicts").values(others).execute();
  const approve = async ({ call }) =>
    (await call("PUT", "/verdict", { authorName: "Guest", verdict: "approved" })).status;
  expect([await approve(guest), await approve(await guestOf(server, link))]).toEqual([200, 409]);
});

it("streams comments, verdicts and how far people watched to the team, and erases them with the video", async () => {
  const { server, owner, link, guest } = await review();
  const device = syncClient(server.url, owner);
  await device.followFacts();
  const { id } = await guest.post("PRIVATE note");
  await guest.call("PUT", "/verdict", { authorName: "PRIVATE name", verdict: "changesRequested" });
  const second = await guestOf(server, link);
  for (const [who, fraction] of [
    [guest, 0.25],
    [guest, 0.1],
    [guest, 0.45],
    [second, 1],
  ]) {
    await who.call("POST", "/progress", { fraction });
  }
  await expect
    .poll(() => device.fact("views", link.linkId))
    .toEqual({
      ...{ kind: "views", id: link.linkId, viewCount: 2, lastViewedAt: expect.any(Number) },
      days: expect.toSatisfy((days) => Object.values(days).reduce((sum, count) => sum + count) === 2),
      reach: [2, 2, 2, 2, 1, 1, 1, 1, 1, 1],
    });
  expect(device.fact("comment", id)).toMatchObject({ text: "PRIVATE note", linkId: link.linkId });
  expect(device.pages.flatMap(({ facts }) => facts)).toContainEqual(
    expect.objectContaining({ authorName: "PRIVATE name", verdict: "changesRequested" }),
  );
  expect([(await guest.call("GET", "/verdict")).body, (await second.call("GET", "/verdict")).body]).toEqual([
    { verdict: "changesRequested" },
    { verdict: null },
  ]);

  await owner.client.videos.remove(link);
  for (const table of ["comments", "facts"]) {
    expect(JSON.stringify(await server.sql.selectFrom(table).selectAll().execute())).not.toContain("PRIVATE");
  }
});

it("exports through the route, and asks for a frame rate that it does not know", async () => {
  const { owner, path, guest } = await review();
  await guest.post("On the minute", { timestampSeconds: 60.06 });
  const get = (query) => owner.call("GET", `${path}/export?${query}`);
  expect((await get("format=edl")).body.error.message).toContain("frameRate");
  expect((await get("format=pdf")).body.error.message).toContain("format must be");
  const edl = await get("format=edl&frameRate=29.97&startTimecode=00:00:00:00");
  expect(edl.text).toContain("00:01:00;02");
  expect(edl.headers.get("content-disposition")).toBe('attachment; filename="Launch cut.edl"');
});

it("plays for a team member by ticket, with no view, until they leave or it ends", async () => {
  const { owner, anyone, advance } = await testServer();
  const link = await owner.addLink({ path: clipPath() });
  const viewer = await owner.invite("viewer");
  const ticketOf = async (person) => (await person.call("POST", `/videos/${link.videoId}/tickets`)).body.path;
  const [owners, viewers] = [await ticketOf(owner), await ticketOf(viewer)];
  const statusOf = async (path) => (await anyone("GET", path)).status;
  expect([await statusOf(owners), await statusOf(viewers)]).toEqual([200, 200]);
  expect(await statusOf(owners.replace(link.videoId, await owner.addVideo({ path: clipPath() })))).toBe(401);
  await viewer.call("DELETE", `/teams/${owner.teamId}/members/${viewer.user.id}`);
  expect(await statusOf(viewers)).toBe(401);
  advance(12 * HOUR);
  expect(await statusOf(owners)).toBe(401);
  expect(await owner.client.shareLinks.list(link)).toMatchObject([{ viewCount: 0 }]);
});
