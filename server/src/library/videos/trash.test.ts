import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { shownBy } from "../../testing/shown.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";

async function reviewed(flags = {}) {
  const server = await testServer({ ffmpeg: "no-such-program", ...flags });
  const { owner } = server;
  const { teamId, client } = owner;
  const { collectionId } = await client.collections.create({ teamId, title: "Job" });
  const first = await owner.addVideo({ path: clipPath(), collectionId });
  const second = await owner.addVideo({ path: clipPath(), versionOf: first });
  await expect.poll(() => client.videos.get({ videoId: second })).toMatchObject({ status: "ready" });
  const link = await owner.addLink({ videoId: first, versions: "all" });
  const grouped = await client.collections.createLink({ collectionId });
  const listed = async (trashed) =>
    (await client.videos.list({ teamId, trashed })).videos.map(({ videoId }) => videoId).sort();
  async function pass(days) {
    server.advance(days * DAY);
    await server.running.sweep();
  }
  return {
    server,
    owner,
    ...client,
    collectionId,
    first,
    second,
    link,
    grouped,
    listed,
    pass,
    shown: (each) => shownBy(server, each),
  };
}

it("closes a trashed video's links, and restores it with its comments, verdicts and captions", async () => {
  const { server, owner, videos, captions, first, second, link, grouped, listed, shown } = await reviewed();
  const guest = await server.guest(link.token);
  await guest("POST", "/grant/comments", { authorName: "Guest", text: "Louder", timestampSeconds: 1 });
  await guest("PUT", "/grant/verdict", { authorName: "Guest", verdict: "approved" });
  await captions.set({
    videoId: second,
    language: "en",
    content: "WEBVTT\n\n00:01.000 --> 00:02.000\nHello\n",
  });

  await videos.trash({ videoId: first });
  await videos.trash({ videoId: first });
  expect([await listed(), await listed(true)]).toEqual([[], [first, second].sort()]);
  expect([await shown(link), await shown(grouped), (await guest("GET", "/grant/video")).status]).toEqual([
    "missing",
    [],
    401,
  ]);
  for (const change of [owner.addLink({ videoId: first }), owner.addVideo({ versionOf: first })]) {
    await expect(change).rejects.toMatchObject({ status: 409, code: "inTrash" });
  }

  await server.running.sweep();
  await videos.restore({ videoId: second, reopenLinks: true });
  expect([await shown(link), await shown(grouped)]).toEqual([[first, second], [second]]);
  const back = await server.guest(link.token);
  expect((await back("GET", "/grant/comments")).body).toMatchObject([{ text: "Louder" }]);
  expect(await videos.listVerdicts({ videoId: second })).toMatchObject([{ verdict: "approved" }]);
  expect((await back("GET", `/media/${link.linkId}/captions/en`)).text).toContain("Hello");
  expect((await back("GET", `/media/${link.linkId}/video`)).status).toBe(200);
});

it("shows a restored video to nobody unless asked, and a later undo reopens only what it closed", async () => {
  const { owner, videos, first, second, link, grouped, listed, shown } = await reviewed();
  await videos.trash({ videoId: first });
  await videos.restore({ videoId: first });
  expect([await listed(), await shown(link), await shown(grouped)]).toEqual([
    [first, second].sort(),
    "missing",
    [],
  ]);

  const fresh = await owner.addLink({ videoId: second });
  await videos.trash({ videoId: first });
  await videos.restore({ videoId: first, reopenLinks: true });
  expect([await shown(fresh), await shown(link), await shown(grouped)]).toEqual([[second], "missing", []]);
});

it("trashes one version with the links that are pinned to it, and restores it apart from the others", async () => {
  const { owner, videos, first, second, link, grouped, listed, shown } = await reviewed();
  const pinned = await owner.addLink({ videoId: second, versions: "pinned" });
  await videos.trash({ videoId: second, onlyVersion: true });
  expect([await shown(link), await shown(grouped), await shown(pinned)]).toEqual([
    [first],
    [first],
    "missing",
  ]);

  await videos.trash({ videoId: first, onlyVersion: true });
  expect([await shown(link), await shown(grouped)]).toEqual(["missing", []]);
  await videos.restore({ videoId: second, reopenLinks: true });
  expect([await listed(), await shown(pinned), await shown(link), await shown(grouped)]).toEqual([
    [second],
    [second],
    "missing",
    [],
  ]);
});

it("trashes a collection with its links, and keeps its videos and their order", async () => {
  const { owner, videos, collections, collectionId, first, second, link, grouped, shown } = await reviewed();
  const { teamId } = owner;
  const other = await owner.addVideo({ collectionId });
  await collections.trash({ collectionId });
  expect([await shown(grouped), await shown(link)]).toEqual(["missing", [first, second]]);
  expect([
    await collections.list({ teamId }),
    await collections.list({ teamId, trashed: true }),
  ]).toMatchObject([[], [{ title: "Job" }]]);
  expect(await videos.get({ videoId: first })).toMatchObject({ collectionId: null });
  await expect(owner.addVideo({ collectionId })).rejects.toMatchObject({ code: "inTrash" });

  await collections.restore({ collectionId, reopenLinks: true });
  expect(await shown(grouped)).toEqual([second, other]);
});

it("counts the trash toward the quota, and empties it after 30 days", async () => {
  const { server, owner, videos, collections, collectionId, first, listed, pass } = await reviewed();
  const usedBytes = async () => (await owner.call("GET", "/admin/teams")).body[0].usedBytes;
  const before = await usedBytes();
  await videos.trash({ videoId: first });
  await collections.trash({ collectionId });
  expect((await videos.get({ videoId: first })).purgeAt / DAY).toBeCloseTo(server.now() / DAY + 30, 2);
  await pass(29.9);
  expect([(await listed(true)).length, await usedBytes()]).toEqual([2, before]);
  await pass(0.2);
  expect([
    await listed(true),
    await collections.list({ ...owner, trashed: true }),
    await usedBytes(),
  ]).toEqual([[], [], 0]);
  await expect(videos.restore({ videoId: first })).rejects.toMatchObject({ status: 404 });
});

it("gives a team that was disabled a week to restore what would have been emptied meanwhile", async () => {
  const { owner, videos, first, listed, pass } = await reviewed();
  const setDisabled = (disabled) => owner.call("PATCH", `/admin/teams/${owner.teamId}`, { disabled });
  await videos.trash({ videoId: first });
  await setDisabled(true);
  await pass(40);
  await setDisabled(false);
  await pass(0);
  await pass(6.9);
  expect(await listed(true)).toHaveLength(2);
  await pass(0.2);
  expect(await listed(true)).toEqual([]);
});

it("lets no viewer trash or restore, and deletes at once what is in the trash", async () => {
  const { owner, videos, first, second, link, listed, shown } = await reviewed();
  const viewer = await owner.invite("viewer");
  await expect(viewer.client.videos.trash({ videoId: first })).rejects.toMatchObject({ status: 403 });
  await videos.trash({ videoId: first });
  await expect(viewer.client.videos.restore({ videoId: first })).rejects.toMatchObject({ status: 403 });
  await videos.remove({ videoId: first });
  expect(await listed(true)).toEqual([second]);
  await videos.restore({ videoId: second, reopenLinks: true });
  expect(await shown(link)).toEqual([second]);
});

it("changes nothing by a refused update of a closed link", async () => {
  const { server, owner, videos, shareLinks, first } = await reviewed();
  const { linkId, token } = await owner.addLink({ videoId: first, password: "open sesame" });
  await videos.trash({ videoId: first });
  await expect(shareLinks.update({ linkId, password: null })).rejects.toMatchObject({ code: "linkClosed" });
  await videos.restore({ videoId: first, reopenLinks: true });
  expect(await server.statusOf(token)).toBe("requiresPassword");
});

it("lists a link that stayed closed, and reopens it only once its video is out of the trash", async () => {
  const { owner, videos, shareLinks, first, second, link, shown } = await reviewed();
  await videos.trash({ videoId: first });
  await expect(shareLinks.reopen(link)).rejects.toMatchObject({ code: "linkClosed" });
  await videos.restore({ videoId: first });
  expect([await shareLinks.listClosed(owner), await shown(link)]).toMatchObject([
    [{ linkId: link.linkId }],
    "missing",
  ]);
  await shareLinks.reopen(link);
  expect([await shareLinks.listClosed(owner), await shown(link)]).toEqual([[], [first, second]]);
});
