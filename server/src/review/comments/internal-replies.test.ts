import { asGuestSees } from "@reelpass/shared/comment-audience";
import { ROUTES } from "@reelpass/shared/routes/table";
import { toThreads } from "@reelpass/shared/threads";
import fc from "fast-check";
import { expect, it } from "vitest";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { serverWithMail } from "../../testing/mail-server.ts";
import { firstRound } from "../../testing/rounds.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";

const FLAGS = { ffmpeg: "no-such-program", "comment-limit": "100000", "address-limit": "100000" };

function teamOn(owner, videoId) {
  const path = `/videos/${videoId}/comments`;
  const send = (fields) => owner.call("POST", path, { text: "Note", timestampSeconds: 1, ...fields });
  return {
    send,
    post: async (text, fields = {}) => (await send({ text, ...fields })).body,
    edit: ({ id }, fields) => owner.call("PATCH", `${path}/${id}`, fields),
    remove: ({ id }) => owner.call("DELETE", `${path}/${id}`),
    threads: async () => (await owner.call("GET", path)).body,
  };
}

/** Every route that a grant can read, so that a new one is compared too. */
const GUEST_READS = Object.keys(ROUTES).flatMap((route) => /^GET \/grant(\/[^:]*)$/.exec(route)?.[1] ?? []);

it("changes no byte that a guest can read, or is pushed or mailed", async () => {
  const { server, owner, mailbox, pass } = await serverWithMail(FLAGS);
  const link = await owner.addLink({ path: clipPath() });
  await expect.poll(() => owner.client.videos.get(link)).toMatchObject({ status: "ready" });
  const [guest, team] = [await guestOf(server, link), teamOn(owner, link.videoId)];
  const email = "client@example.com";
  await guest.call("POST", "/subscription/codes", { email });
  await pass();
  await guest.call("PUT", "/subscription", { email, code: mailbox.codeFor(email) });
  const [own, deleted] = [await guest.post("Too dark"), await guest.post("Never mind")];
  await guest.call("DELETE", `/comments/${deleted.id}`);
  const forAll = await team.post("For all", { shownToAll: true });
  const { cursor } = (await guest.call("GET", "/comments/changes")).body;
  const live = await liveSocket(server.url, guest);
  await expect.poll(() => live.messages.map(({ type }) => type)).toEqual(["video", "comments"]);

  async function everyByte() {
    await pass(10);
    const answers = [];
    for (const path of [...GUEST_READS, `/comments/changes?cursor=${cursor}`]) {
      const { status, headers, text } = await guest.call("GET", path);
      answers.push([path, status, [...headers].filter(([name]) => name !== "date"), text]);
    }
    const page = await (await fetch(link.url)).text();
    const entry = (await server.anyone("GET", `/share/${link.token}`)).text;
    return { answers, page, entry, mails: mailbox.to(email).map(({ html }) => html) };
  }
  const before = await everyByte();
  expect(JSON.stringify(before)).toContain("Too dark");

  for (const thread of [own, deleted, forAll]) {
    const file = await owner.call(
      "POST",
      `/videos/${link.videoId}/attachments?name=SECRET.txt`,
      `SECRET ${thread.id}`,
      {
        "content-type": "application/octet-stream",
      },
    );
    const secret = await team.post("SECRET", {
      parentId: thread.id,
      internal: true,
      mentions: [owner.user.id],
      attachmentIds: [file.body.id],
    });
    expect(await team.post("SECRET too", { parentId: secret.id })).toMatchObject({ internal: true });
    expect((await team.edit(secret, { text: "SECRET still", internal: false })).body.internal).toBe(true);
    expect((await team.edit(thread, { assigneeId: owner.user.id })).body.assigneeId).toBe(owner.user.id);
    const answerTo = async (parentId) => (await guest.send({ parentId })).text;
    expect(await answerTo(secret.id)).toBe(await answerTo("no-such-comment"));
    const fileAt = async (commentId, id) => {
      const url = `${server.url}/api/v1/media/${link.linkId}/videos/${link.videoId}/comments/${commentId}/attachments/${id}`;
      const response = await fetch(url, { headers: { authorization: `Bearer ${guest.grantToken}` } });
      return [response.status, await response.text()];
    };
    expect(await fileAt(secret.id, secret.attachments[0].id)).toEqual(
      await fileAt("no-such-comment", "none"),
    );
    expect(await everyByte()).toEqual(before);
    await team.remove(secret);
  }
  expect((await team.edit(deleted, { resolved: true, shownToAll: true })).status).toBe(200);
  expect(await everyByte()).toEqual(before);

  // The socket and the mail are in order, so nothing came before what this reply causes.
  await team.post("Will fix", { parentId: own.id });
  await expect
    .poll(() => live.messages.slice(2))
    .toMatchObject([{ after: cursor, changed: [{ text: "Will fix" }] }]);
  expect((await everyByte()).mails.slice(1)).toEqual([expect.stringContaining("Will fix")]);
  expect(JSON.stringify([live.messages, await everyByte()])).not.toMatch(/SECRET|assignee|mentions|internal/);
});

it("changes no byte of a later version's answers, and nor does a place on a hidden version", async () => {
  const { owner, first, guest, addVersion, say, edit, storeMap } = await firstRound();
  const note = await guest.post("Too dark");
  const hidden = await addVersion();
  await storeMap(first, await addVersion());
  const everyByte = () => Promise.all(GUEST_READS.map(async (path) => (await guest.call("GET", path)).text));
  const before = await everyByte();
  expect(before.join()).toContain("Too dark");
  await say(first, "SECRET", { parentId: note.id, internal: true });
  await edit(first, note, { assigneeId: owner.user.id, place: { videoId: hidden, timestampSeconds: 9 } });
  expect(await teamOn(owner, first).threads()).toMatchObject([{ places: { [hidden]: 9 } }]);
  expect(await everyByte()).toEqual(before);
});

/** A video with two clients, and what each of a history's steps does to it. */
async function world(server) {
  const { owner } = server;
  const options = { versions: "all", earlierComments: true };
  const link = await owner.addLink(options);
  const videoIds = [link.videoId, await owner.addVideo({ versionOf: link.videoId })];
  const links = [link, await owner.addLink({ videoId: link.videoId, ...options })];
  const guests = await Promise.all(links.map((each) => guestOf(server, each)));
  const team = teamOn(owner, link.videoId);
  const [threads, replies, secrets] = [[], [], []];
  const among = (list, pick) => list[pick % list.length] ?? { id: "none" };
  const fromGuest = (pick, fields) => among(guests, pick).post("Guest", { videoId: link.videoId, ...fields });
  const steps = {
    guestThread: async (pick) => threads.push({ ...(await fromGuest(pick)), by: among(guests, pick) }),
    teamThread: async (pick) => threads.push(await team.post("Team", { shownToAll: pick % 2 === 0 })),
    guestReply: (pick) => fromGuest(pick >> 2, { parentId: among(threads, pick).id }),
    teamReply: async (pick) => replies.push(await team.post("Reply", { parentId: among(threads, pick).id })),
    show: (pick) => team.edit(among(threads, pick), { shownToAll: pick < 12 }),
    tick: (pick) => team.edit(among(threads, pick), { resolved: pick < 8 }),
    deleteOwn: (pick) => among(threads, pick).by?.call("DELETE", `/comments/${among(threads, pick).id}`),
    deleteAsAdmin: (pick) => team.remove(among([...threads, ...replies], pick)),
    copy: () => owner.client.comments.copyForward({ videoId: videoIds[1], fromVideoId: videoIds[0] }),
    secretReply: async (pick) =>
      secrets.push(await team.post("SECRET", { parentId: among(threads, pick).id, internal: true })),
    secretEdit: (pick) => team.edit(among(secrets, pick), { text: "SECRET again" }),
    secretDeletion: (pick) => team.remove(among(secrets, pick)),
    place: (pick) =>
      team.edit(among(threads, pick), { place: { videoId: videoIds[1], timestampSeconds: pick } }),
    secretAssignment: (pick) => team.edit(among(threads, pick), { assigneeId: owner.user.id }),
  };

  /** What the guests can read, without the ids and times by which any two worlds differ. */
  async function seen() {
    const texts = [];
    for (const guest of guests) {
      for (const path of videoIds.flatMap((id) => [
        `/comments?videoId=${id}`,
        `/comments/changes?videoId=${id}`,
        `/comments/earlier?videoId=${id}`,
      ])) {
        texts.push((await guest.call("GET", path)).text.replace(/"cursor":"[\w-]+/, '"cursor":"'));
      }
      texts.push(await guest.version());
    }
    const ids = [];
    return texts
      .join("\n")
      .replace(/"[\w-]{21}"/g, (id) => (ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1))
      .replace(/\d{13}/g, "0");
  }
  return { steps, seen, team, links, guests, videoIds };
}

it("shows guests the same with and without the team's secrets, through any history", async () => {
  const server = await testServer(FLAGS);
  const names = Object.keys((await world(server)).steps);
  const history = fc.array(fc.tuple(fc.constantFrom(...names, "secretReply"), fc.nat(15)), {
    minLength: 14,
    maxLength: 22,
  });
  const start = [
    ["guestThread", 0],
    ["secretReply", 0],
  ];
  const examples = [
    [
      [
        ["show", 0],
        ["copy", 0],
      ],
    ],
    [
      [
        ["deleteOwn", 0],
        ["copy", 0],
        ["show", 0],
        ["tick", 0],
        ["teamReply", 0],
      ],
    ],
  ];
  await fc.assert(
    fc.asyncProperty(history, async (rest) => {
      const [secretive, plain] = [await world(server), await world(server)];
      for (const [name, pick] of [...start, ...rest]) {
        server.advance(1000);
        await Promise.all([
          secretive.steps[name](pick),
          name.startsWith("secret") || plain.steps[name](pick),
        ]);
      }
      expect(await secretive.seen()).toBe(await plain.seen());

      // The report that a member makes for a client holds what that client gets.
      const all = (await secretive.team.threads()).flatMap((thread) => [thread, ...thread.replies]);
      const { text } = await secretive.guests[0].call("GET", `/comments?videoId=${secretive.videoIds[0]}`);
      expect(toThreads(asGuestSees(all, secretive.links[0].linkId))).toEqual(
        JSON.parse(text.replaceAll('"isMine":true', '"isMine":false')),
      );
    }),
    { seed: 24, numRuns: 14, examples },
  );
}, 120_000);

it("reaches devices as a kind of fact that older ones ignore, and goes with its video", async () => {
  const server = await testServer(FLAGS);
  const { owner } = server;
  const link = await owner.addLink();
  const team = teamOn(owner, link.videoId);
  const thread = await (await guestOf(server, link)).post("Too dark");
  const secret = await team.post("SECRET", { parentId: thread.id, internal: true });
  const withdrawn = await team.post("Never mind", { shownToAll: true });
  await team.post("Not copied", { parentId: withdrawn.id, internal: true });
  await team.remove(withdrawn);
  const videoId = await owner.addVideo({ versionOf: link.videoId });
  expect(await owner.client.comments.copyForward({ videoId, fromVideoId: link.videoId })).toMatchObject([
    { text: "Too dark" },
  ]);
  expect(await teamOn(owner, videoId).threads()).toMatchObject([{ replies: [{ internal: true }] }]);

  const device = syncClient(server.url, owner);
  await device.followFacts();
  const kinds = device.pages
    .flatMap(({ facts }) => facts)
    .filter(({ text }) => text === "SECRET")
    .map(({ kind }) => kind);
  expect(kinds).toEqual(["internalReply", "internalReply"]);
  const listed = (await owner.call("GET", `/teams/${owner.teamId}/internal-replies`)).body;
  expect(listed).toMatchObject({ replies: { length: 3 }, nextCursor: null });
  expect(listed.replies).toContainEqual(secret);

  await owner.client.videos.remove(link);
  await owner.client.videos.remove({ videoId });
  expect(
    await server.sql.selectFrom("facts").selectAll().where("body", "like", "%SECRET%").execute(),
  ).toEqual([]);
});

it("gives older devices a reply in the team's own thread, until the thread is shown to guests", async () => {
  const server = await testServer(FLAGS);
  const team = teamOn(server.owner, await server.owner.addVideo());
  const device = syncClient(server.url, server.owner);
  await device.followFacts();
  const thread = await team.post("Ours");
  const { id } = await team.post("SECRET", { parentId: thread.id, internal: true });
  const texts = () => ["comment", "internalReply"].map((kind) => device.fact(kind, id)?.text);
  await expect.poll(texts).toEqual(["SECRET", "SECRET"]);
  await team.edit(thread, { shownToAll: true });
  await expect.poll(texts).toEqual(["", "SECRET"]);
  expect(device.fact("comment", id).deleted).toBe(true);
  await team.edit(thread, { shownToAll: false });
  await expect.poll(texts).toEqual(["SECRET", "SECRET"]);
});

it("refuses what would leave its author wrong about who reads it", async () => {
  const server = await testServer(FLAGS);
  const link = await server.owner.addLink();
  const [guest, team] = [await guestOf(server, link), teamOn(server.owner, link.videoId)];
  const thread = await guest.post("Too dark");
  expect((await team.send({ internal: true })).text).toContain("internal belongs to a reply");
  const { id } = await team.post("Will fix", { parentId: thread.id });
  expect((await team.send({ id, text: "SECRET", parentId: thread.id, internal: true })).status).toBe(409);
  await guest.post("Thanks", { parentId: thread.id, internal: true });
  expect(await guest.sees()).toEqual([["Too dark", "Will fix", "Thanks"]]);
});
