import { expect, it } from "vitest";
import { shownBy } from "../../testing/shown.ts";
import { testServer } from "../../testing/test-server.ts";

async function studio() {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  return { server, owner, ...owner.client, shown: (link) => shownBy(server, link) };
}

it("keeps a link to what it showed when its video joins another, and closes it with that video", async () => {
  const { server, owner, videos, shown } = await studio();
  const rough = await owner.addLink({ title: "Internal rough", versions: "all" });
  const cut = await owner.addLink({ title: "Client cut", versions: "all" });
  const guest = await server.guest(cut.token);
  await videos.update({ videoId: cut.videoId, versionOf: rough.videoId });
  const later = await owner.addVideo({ versionOf: rough.videoId });
  expect([await shown(cut), await shown(rough)]).toEqual([
    [cut.videoId],
    [rough.videoId, cut.videoId, later],
  ]);
  for (const videoId of [rough.videoId, later]) {
    expect((await guest("GET", `/grant/video?videoId=${videoId}`)).status).toBe(404);
  }
  expect((await guest("GET", "/grant/video")).body).toMatchObject({
    title: "Client cut",
    showsAllVersions: false,
  });

  await videos.remove(cut);
  expect([await shown(cut), (await guest("GET", "/grant/video")).status]).toEqual(["missing", 401]);
});

it("lets the links that the sender names follow, and refuses one that is not the video's", async () => {
  const { owner, videos, shown } = await studio();
  const rough = await owner.addLink();
  const follows = await owner.addLink({ versions: "all" });
  const { videoId } = follows;
  const stays = await owner.addLink({ videoId });
  const move = (followLinks, versionOf = rough.videoId) => videos.update({ videoId, versionOf, followLinks });
  await expect(move([follows.linkId, rough.linkId])).rejects.toThrow(
    "followLinks.1 is not a link to this video",
  );
  await expect(videos.update({ videoId, followLinks: [follows.linkId] })).rejects.toThrow("needs versionOf");
  expect(await videos.get({ videoId })).toMatchObject({ version: 1 });

  await move([follows.linkId]);
  const later = await owner.addVideo({ versionOf: videoId });
  expect([await shown(follows), await shown(stays)]).toEqual([[rough.videoId, videoId, later], [videoId]]);
  await move([follows.linkId], null);
  expect([await shown(follows), await shown(rough)]).toEqual([[videoId], [later]]);
});

it("shows a held link its new stack only once a member chooses that for it", async () => {
  const { owner, videos, shareLinks, shown } = await studio();
  const [rough, cut] = [await owner.addVideo(), await owner.addLink()];
  await videos.update({ videoId: cut.videoId, versionOf: rough });
  expect(await shareLinks.update({ linkId: cut.linkId, label: "Renamed" })).toMatchObject({
    versions: "pinned",
  });
  expect(await shown(cut)).toEqual([cut.videoId]);
  await shareLinks.update({ linkId: cut.linkId, versions: "all" });
  expect(await shown(cut)).toEqual([rough, cut.videoId]);
});

it("leaves a stack its links when a version is taken out or moved, all but one that is pinned to it", async () => {
  const { owner, videos, shareLinks, shown } = await studio();
  const link = await owner.addLink();
  const pinned = await owner.addLink({ videoId: link.videoId, versions: "pinned" });
  const [second, third] = [
    await owner.addVideo({ versionOf: link.videoId }),
    await owner.addVideo({ versionOf: link.videoId }),
  ];
  await videos.update({ videoId: link.videoId, versionOf: null });
  expect([await shown(link), await shown(pinned)]).toEqual([[third], [link.videoId]]);
  expect(await shareLinks.list({ videoId: third })).toMatchObject([
    { linkId: link.linkId, versions: "latest" },
  ]);

  // It was put in the wrong client's stack.
  await videos.update({ videoId: third, versionOf: await owner.addVideo() });
  expect(await shown(link)).toEqual([second]);
});

it("shows a collection nothing of the stack that one of its videos joins", async () => {
  const { owner, videos, collections, shown } = await studio();
  const { collectionId } = await collections.create({ teamId: owner.teamId, title: "Job" });
  const [rough, cut] = [await owner.addVideo(), await owner.addVideo({ collectionId })];
  const link = await collections.createLink({ collectionId, versions: "all" });
  expect(await videos.update({ videoId: cut, versionOf: rough })).toMatchObject({ collectionId: null });
  expect(await shown(link)).toEqual([]);
});

it("gives a new link the password of another of the team's, and of no other team's", async () => {
  const { server, owner } = await studio();
  const guarded = await owner.addLink({ password: "open sesame", expiresAt: 1 });
  const next = await owner.addLink({ videoId: guarded.videoId, protectLike: guarded.linkId });
  expect([
    (await server.askGrant(next.token)).ok,
    (await server.askGrant(next.token, "open sesame")).ok,
  ]).toEqual([false, true]);
  await expect((await owner.outsider()).addLink({ protectLike: guarded.linkId })).rejects.toMatchObject({
    status: 404,
  });
});
