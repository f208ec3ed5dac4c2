import { cp, rm } from "node:fs/promises";
import { newId } from "@reelpass/shared/ids";
import { expect, it } from "vitest";
import { createDeferred } from "../../client/src/deferred.ts";
import { clipPath, temporaryFolder } from "../../server/src/testing/test-server.ts";
import { longClip, withKeptVideo, withVideo } from "./keeping-device.ts";

it("follows a project: what is filed comes, what is trashed or moved out goes, and what is restored returns", async () => {
  const { owner, device, teamId, videoId } = await withVideo();
  const projectId = await device.createProject(teamId, "Spring");
  await device.moveToProject(teamId, [videoId], projectId);
  await device.keep("project", projectId);
  const otherId = await owner.addVideo({ path: clipPath() });
  await device.untilKept(videoId);
  expect(await device.keptIds()).toEqual([videoId]);
  await device.moveToProject(teamId, [otherId], projectId);
  await device.untilKept(otherId);

  await device.applyChange(teamId, { type: "trash", videoIds: [videoId] });
  await expect.poll(device.keptIds).toEqual([otherId]);
  expect(await device.openKept(videoId)).toBeUndefined();
  await device.passUndoTime();
  await expect.poll(device.withBytes).toEqual([otherId]);
  await device.applyChange(teamId, { type: "restore", id: videoId });
  await device.untilKept(videoId);

  await device.moveToProject(teamId, [otherId], null);
  await expect.poll(device.keptIds).toEqual([videoId]);
  await device.deleteProject(teamId, projectId);
  await expect.poll(() => device.readKeptChoices(teamId)).toEqual([]);
  await device.passUndoTime();
  await expect.poll(device.withBytes).toEqual([]);
});

it("shares one copy between a video and its collection, and undoes a removal with no network", async () => {
  const { device, teamId, videoId } = await withKeptVideo();
  const collectionId = await device.createCollection(teamId, "Round one");
  await device.applyChange(teamId, { type: "place", stackIds: [videoId], collectionId });
  await device.keep("collection", collectionId, "smaller");
  await device.stopKeeping({ teamId, kind: "video", id: videoId });
  await device.statusIs(videoId, { state: "kept", choiceIds: [collectionId] });
  device.line.cut();
  const removed = await device.stopKeepingAll(teamId);
  expect(await device.keptIds()).toEqual([]);
  await device.keepAgain(removed);
  expect(await device.readKeptStatus(videoId)).toMatchObject({ state: "kept" });
  expect(device.downloads).toHaveLength(1);
});

it("replaces a version that nobody is reviewing once the new one is whole, and outlives its deletion", async () => {
  const { owner, device, teamId, videoId } = await withKeptVideo();
  const newerId = await owner.addVideo({ versionOf: videoId });
  await device.statusIs(newerId, { state: "blocked", problem: { reason: "uploading" } });
  const gate = createDeferred();
  device.onDownload = (_, send) => gate.promise.then(() => send());
  await owner.client.videos.upload({ videoId: newerId, path: clipPath() });
  await device.statusIs(newerId, { state: "downloading" });
  expect(await device.readKeptStatus(videoId)).toMatchObject({ state: "kept", heldFor: "newerNotWhole" });
  gate.resolve();
  await expect.poll(device.keptIds).toEqual([newerId]);

  await owner.call("DELETE", `/videos/${videoId}`);
  await expect.poll(async () => (await device.readVideo(teamId, videoId)).value).toBeNull();
  await device.applyPlan(teamId);
  expect(await device.readKeptStatus(newerId)).toMatchObject({ state: "kept" });
});

it("delivers a comment and its drawing to the frame and version that they were made on offline", async () => {
  const { owner, device, teamId, videoId } = await withKeptVideo();
  device.line.cut();
  const opened = await device.openKept(videoId);
  const drawing = [
    {
      tool: "arrow",
      color: "red",
      points: [
        [0.1, 0.2],
        [0.5, 0.6],
      ],
    },
  ];
  const comment = { text: "Warmer", timestampSeconds: 1.48, drawing };
  await device.enqueuePost({ teamId, id: videoId }, newId(), { type: "post", comment, at: Date.now() });
  const newerId = await owner.addVideo({ versionOf: videoId, path: clipPath() });

  device.line.mend();
  await device.untilKept(newerId);
  const commentsOn = async (id) => await owner.client.comments.list({ videoId: id });
  await expect.poll(() => commentsOn(videoId)).toMatchObject([comment]);
  expect(await commentsOn(newerId)).toEqual([]);
  await device.statusIs(videoId, { state: "kept", heldFor: "recentlyOpened" });
  opened.release();
});

it("explains an embed, and asks the server nothing for it", async () => {
  const { device, teamId } = await withVideo();
  const videoId = newId();
  const source = { kind: "embed", provider: "youtube", id: "abcdefghijk" };
  await device.addVideo(teamId, videoId, { title: "Teaser", sourceKey: videoId, source });
  await device.keep("video", videoId);
  expect(await device.readKeptStatus(videoId)).toMatchObject({
    state: "blocked",
    problem: { reason: "embed" },
  });
});

it("keeps every copy through a restore, even of a version whose file the server has lost", async () => {
  const { server, owner, device, teamId, videoId } = await withKeptVideo();
  const backup = await temporaryFolder();
  await server.restart(() => cp(server.data, backup, { recursive: true }));
  const clip = await longClip(1000);
  const laterId = await owner.addVideo({ path: clip.path });
  await expect.poll(() => device.readVideo(teamId, laterId)).toBeDefined();
  await device.keep("video", laterId);
  await device.untilKept(laterId);
  const fetched = device.downloads.length;

  await server.restart(async () => {
    await rm(server.data, { recursive: true });
    await cp(backup, server.data, { recursive: true });
  });
  await expect
    .poll(async () => (await device.db.keptVideos.get(laterId)).obstacle, { timeout: 40_000 })
    .toBe("uploading");
  await device.settled();
  await device.untilKept(videoId);
  await device.untilKept(laterId);
  expect([await device.digestOfKept(laterId), device.downloads.length]).toEqual([clip.digest, fetched]);
  expect(await device.withOpen(laterId, (_, { media }) => media.status)).toBe("ready");
});
