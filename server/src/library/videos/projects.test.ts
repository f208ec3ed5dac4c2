import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { largeCollection } from "../../testing/large-collection.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";
import { watchReads } from "../../testing/watch-reads.ts";

async function studio() {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const { teamId, client } = owner;
  const { projectId } = await client.projects.create({ teamId, title: "Brewery" });
  const filed = async () =>
    (await client.videos.list({ teamId, projectId })).videos.map(({ title }) => title).sort();
  return { server, owner, teamId, ...client, projectId, filed };
}

it("files a whole stack, which stays filed when its first version goes, and when a version leaves", async () => {
  const { owner, videos, projectId, filed } = await studio();
  await owner.addVideo({ title: "Elsewhere" });
  const first = await owner.addVideo({ title: "A" });
  await owner.addVideo({ title: "B", versionOf: first });
  expect(await videos.update({ videoId: first, projectId })).toMatchObject({ projectId });
  const third = await owner.addVideo({ title: "C", versionOf: first });
  await videos.remove({ videoId: first });
  await videos.update({ videoId: third, versionOf: null });
  expect(await filed()).toEqual(["B", "C"]);
  await videos.update({ videoId: third, projectId: null });
  expect(await filed()).toEqual(["B"]);
});

it("returns a video from the trash to its project", async () => {
  const { owner, videos, projectId, filed } = await studio();
  const videoId = await owner.addVideo({ title: "A", projectId });
  await videos.trash({ videoId });
  expect(await filed()).toEqual([]);
  await videos.restore({ videoId });
  expect(await filed()).toEqual(["A"]);
});

it("changes nothing for guests, and tells them nothing", async () => {
  const { server, owner, teamId, videos, collections, projects, projectId } = await studio();
  const { collectionId } = await collections.create({ teamId, title: "Finals" });
  const videoId = await owner.addVideo({ title: "Shown", collectionId, path: clipPath() });
  const guest = await server.guest((await collections.createLink({ collectionId })).token);
  await videos.update({ videoId, projectId });
  await owner.addVideo({ title: "Private", projectId, path: clipPath() });
  const shown = await guest("GET", "/grant/videos");
  expect(shown.body).toMatchObject([{ title: "Shown" }]);
  expect(shown.text + (await guest("GET", `/grant/video?videoId=${videoId}`)).text).not.toMatch(
    new RegExp(`Brewery|${projectId}`),
  );
  await projects.remove({ projectId });
  expect((await guest("GET", "/grant/videos")).body).toMatchObject([{ title: "Shown" }]);
});

it("renames a project, and keeps its videos when it is deleted", async () => {
  const { owner, teamId, videos, projects, projectId } = await studio();
  const videoId = await owner.addVideo({ projectId });
  await projects.create({ teamId, title: "bank" });
  await projects.update({ projectId, title: "Zoo" });
  expect(await projects.list({ teamId })).toMatchObject([{ title: "bank" }, { projectId, title: "Zoo" }]);
  await projects.remove({ projectId });
  expect(await projects.list({ teamId })).toMatchObject([{ title: "bank" }]);
  expect(await videos.get({ videoId })).toMatchObject({ projectId: null });
  await expect(videos.update({ videoId, projectId })).rejects.toMatchObject({ status: 404 });
});

it("keeps a project from other teams, and from changes by viewers", async () => {
  const { owner, projectId } = await studio();
  const [outsider, viewer] = [await owner.outsider(), await owner.invite("viewer")];
  const answers = [
    await outsider.call("PATCH", `/videos/${await outsider.addVideo()}`, { projectId }),
    await outsider.call("GET", `/teams/${outsider.teamId}/videos?projectId=${projectId}`),
    await outsider.call("DELETE", `/projects/${projectId}`),
    await viewer.call("PATCH", `/projects/${projectId}`, { title: "Mine" }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 403]);
});

it("works out a stack's status from its newest version", async () => {
  const { server, owner, teamId, videos, collections } = await studio();
  const videoId = await owner.addVideo({ path: clipPath() });
  const stage = async () => {
    const { review, openComments } = await videos.get({ videoId });
    return [review, openComments];
  };
  expect(await stage()).toEqual(["notShared", 0]);
  const { token } = await owner.addLink({ videoId, expiresAt: server.now() + DAY });
  expect(await stage()).toEqual(["withClient", 0]);

  const [guest, other] = [
    await server.guest(token),
    await server.guest((await owner.addLink({ videoId, versions: "pinned" })).token),
  ];
  const note = { authorName: "Client", text: "Note", timestampSeconds: 1 };
  const { id } = (await guest("POST", "/grant/comments", note)).body;
  await guest("POST", "/grant/comments", { ...note, parentId: id });
  expect(await stage()).toEqual(["needsUs", 1]);
  await guest("PUT", "/grant/verdict", { authorName: "Client", verdict: "approved" });
  expect(await stage()).toEqual(["approved", 1]);
  await other("PUT", "/grant/verdict", { authorName: "Agency", verdict: "changesRequested" });
  expect(await stage()).toEqual(["needsUs", 1]);

  await owner.addVideo({ versionOf: videoId, path: clipPath() });
  expect(await stage()).toEqual(["needsUs", 1]);
  await owner.client.comments.update({ videoId, commentId: id, resolved: true });
  expect(await stage()).toEqual(["withClient", 0]);
  server.advance(2 * DAY);
  expect(await stage()).toEqual(["notShared", 0]);
  const { collectionId } = await collections.create({ teamId, title: "Finals" });
  await collections.createLink({ collectionId });
  await videos.update({ videoId, collectionId });
  expect(await stage()).toEqual(["withClient", 0]);
});

it("counts a pinned link for each video that it shows, whichever it is listed under", async () => {
  const { server, owner, videos } = await studio();
  const first = await owner.addVideo();
  const second = await owner.addVideo({ versionOf: first });
  await owner.addLink({ videoId: second, versions: "all" });
  const device = syncClient(server.url, owner);
  await device.synced();
  const stackId = await owner.addVideo();
  device.doc.transact(() => [first, second].map((id) => device.addEdit(id, { stackId, stackedAt: 1 })));
  await device.saved();
  for (const videoId of [first, second]) {
    await videos.update({ videoId, versionOf: null });
  }
  expect([await videos.get({ videoId: first }), await videos.get({ videoId: second })]).toMatchObject([
    { review: "withClient" },
    { review: "withClient" },
  ]);
});

it("works out a status without reading a whole collection, or all links or comments", async () => {
  const { server, owner, videos } = await studio();
  const { videoIds } = await largeCollection(server, 500);
  const [videoId] = videoIds;
  const device = syncClient(server.url, owner);
  device.doc.transact(() => Array.from({ length: 300 }, () => device.addLink(videoId)));
  await device.saved();
  const reads = watchReads(server);
  for (const id of [videoId, videoIds[499]]) {
    expect(await videos.get({ videoId: id })).toMatchObject({ review: "withClient" });
  }
  expect(reads.rowsFrom("placements") + reads.rowsFrom("links")).toBeLessThan(100);
  const plans = [...(await reads.plansFor("comments")), ...(await reads.plansFor("links"))];
  expect(plans.join("\n")).not.toMatch(/comments_parentId|links_teamId_\w+ \(teamId=\?\)/);
});
