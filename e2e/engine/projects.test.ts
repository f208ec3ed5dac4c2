import { expect, it } from "vitest";
import { testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

async function twoDevices() {
  const server = await testServer();
  const { owner } = server;
  const videoId = await owner.addVideo({ title: "Cut" });
  await owner.addVideo({ title: "Cut v2", versionOf: videoId });
  const devices = [await engineDevice(server, owner), await engineDevice(server, owner)];
  for (const device of devices) {
    await expect.poll(() => device.readStack(owner.teamId, videoId)).toHaveLength(2);
  }
  return { ...owner.client, teamId: owner.teamId, videoId, devices };
}

it("makes and fills a project offline, and merges that with a teammate's collection", async () => {
  const { teamId, videoId, devices, videos, collections } = await twoDevices();
  const [offline, other] = devices;
  offline.line.cut();
  const projectId = await offline.createProject(teamId, "Brewery");
  await offline.moveToProject(teamId, [videoId], projectId);
  expect([...(await offline.readFilings(teamId))]).toEqual([[videoId, projectId]]);
  const { collectionId } = await collections.create({ teamId, title: "Finals" });
  await videos.update({ videoId, collectionId });

  offline.line.mend();
  await expect
    .poll(() => other.readProjectOf(teamId, videoId))
    .toMatchObject({ value: { title: "Brewery" } });
  expect(await videos.get({ videoId })).toMatchObject({ projectId, collectionId });
});

it("keeps a video, unfiled, that was moved offline to a project which was deleted meanwhile", async () => {
  const { teamId, videoId, devices, videos, projects } = await twoDevices();
  const [offline] = devices;
  const { projectId } = await projects.create({ teamId, title: "Bank" });
  await expect.poll(() => offline.readProjects(teamId)).toHaveLength(1);
  offline.line.cut();
  await offline.moveToProject(teamId, [videoId], projectId);
  await projects.remove({ projectId });

  offline.line.mend();
  await expect.poll(() => offline.readProjects(teamId)).toEqual([]);
  await offline.settled();
  expect((await offline.readFilings(teamId)).size).toBe(0);
  expect(await videos.get({ videoId })).toMatchObject({ projectId: null });
});

it("renames every version of a stack", async () => {
  const { teamId, videoId, devices, videos } = await twoDevices();
  await devices[0].renameStack(teamId, videoId, "Image film");
  await expect
    .poll(async () => (await videos.list({ teamId })).videos.map(({ title }) => title))
    .toEqual(["Image film", "Image film"]);
});

it("keeps in its project a version that arrives for a video which was trashed meanwhile", async () => {
  const { teamId, videoId, devices, videos, projects } = await twoDevices();
  const [offline] = devices;
  const { projectId } = await projects.create({ teamId, title: "Bank" });
  await videos.update({ videoId, projectId });
  offline.line.cut();
  const source = { kind: "embed", provider: "vimeo", id: "3" };
  await offline.addVersion(teamId, videoId, { title: "Cut v3", sourceKey: "cut-3", source });
  await videos.trash({ videoId });

  offline.line.mend();
  await offline.restartWorker();
  await expect.poll(async () => (await videos.list({ teamId })).videos).toHaveLength(1);
  expect((await videos.list({ teamId })).videos).toMatchObject([{ title: "Cut v3", version: 1, projectId }]);
});

it("does not call a version that keeps its project a change of collection", async () => {
  const { teamId, videoId, devices } = await twoDevices();
  const [offline] = devices;
  offline.line.cut();
  await offline.moveToProject(teamId, [videoId], await offline.createProject(teamId, "Bank"));
  await offline.unstackVideo(teamId, videoId);
  const waiting = await offline.db.outbox.toArray();
  expect(waiting.map(({ description }) => description).join()).not.toContain("collection");
});
