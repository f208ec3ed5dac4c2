import { stackIdOf } from "@reelpass/shared/stacks";
import fc from "fast-check";
import { expect, it } from "vitest";
import { testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

const ACTS =
  "version version stack stack unstack link link comment delete place takeOut move cut cut mend mend";
const step = fc.record({
  act: fc.constantFrom(...ACTS.split(" ")),
  which: fc.nat(1),
  pick: fc.nat(),
  other: fc.nat(),
});
const EMBED = { title: "Cut", sourceKey: "key", source: { kind: "embed", provider: "vimeo", id: "1" } };

it("merges two devices' versions and collections without losing a video, a link or a comment", async () => {
  const server = await testServer();
  const { owner } = server;
  const devices = [await engineDevice(server, owner), await engineDevice(server, owner)];

  async function play(steps) {
    const teamId = (await owner.call("POST", "/teams", { name: "Run" })).body.id;
    const { collectionId } = await owner.client.collections.create({ teamId, title: "Job" });
    const videoIds = new Set();
    for (const title of ["A", "B", "C"]) {
      videoIds.add((await owner.client.videos.create({ teamId, title })).videoId);
    }
    const videosOn = async ({ db, rowsSince }) =>
      (await rowsSince(db.videos, teamId).toArray()).filter(
        ({ value, waiting }) => value && !waiting.includes("removal"),
      );
    for (const device of devices) {
      await device.refreshAccount();
      await expect.poll(() => videosOn(device)).toHaveLength(3);
    }
    const [deleted, links, comments] = [new Set(), [], []];

    for (const { act, which, pick, other } of steps) {
      const device = devices[which];
      const known = await videosOn(device);
      const [video, second] = [known[pick % known.length], known[other % known.length]];
      const actions = {
        version: async () => videoIds.add(await device.addVersion(teamId, video.id, EMBED)),
        stack: () => video !== second && device.stackVideos(teamId, [video.id], second.id),
        unstack: () => device.unstackVideo(teamId, video.id),
        link: async () =>
          links.push({
            ...(await device.shareLinksOf(teamId).create({ videoId: video.id })),
            videoId: video.id,
          }),
        async comment() {
          const { status, body } = await owner.call("POST", `/videos/${video.id}/comments`, {
            text: "Note",
            timestampSeconds: 1,
          });
          comments.push(...(status === 200 ? [body] : []));
        },
        delete: () =>
          known.length > 2 && device.removeVideo(teamId, video.id).then(() => deleted.add(video.id)),
        place: () => device.placeVideo(video, collectionId),
        takeOut: () => device.placeVideo(video, null),
        async move() {
          const [earlier, later] = await device.readItems(teamId, collectionId);
          await (later && device.swapItems(earlier, later));
        },
        cut: device.line.cut,
        mend: device.line.mend,
      };
      // The other device's deletion may arrive between the read above and the write.
      await Promise.resolve(video && actions[act]()).catch((error) =>
        expect(error.message).toMatch(/been deleted/),
      );
    }
    for (const device of devices) {
      device.line.mend();
      await device.restartWorker();
      // It may be left with a notice, of a version or a link that came too late.
      await expect.poll(() => device.readSyncState()).toMatchObject({ waiting: 0 });
    }

    const { videos } = await owner.client.videos.list({ teamId, limit: 200 });
    expect(videos.map(({ videoId }) => videoId).sort()).toEqual(
      [...videoIds].filter((id) => !deleted.has(id)).sort(),
    );
    const placed = (await owner.client.collections.get({ collectionId })).videos.map(
      ({ videoId }) => videoId,
    );
    for (const device of devices) {
      const numbered = async () =>
        Promise.all(
          (await videosOn(device)).map(async (video) => {
            const stack = await device.readStack(teamId, stackIdOf(video));
            return `${video.id} ${stackIdOf(video)} ${stack.findIndex(({ id }) => id === video.id) + 1}`;
          }),
        ).then((lines) => lines.sort());
      await expect
        .poll(numbered)
        .toEqual(videos.map(({ videoId, stackId, version }) => `${videoId} ${stackId} ${version}`).sort());
      await expect
        .poll(async () => (await device.readItems(teamId, collectionId)).map(({ newest }) => newest.id))
        .toEqual(placed);
    }
    const open = await owner.client.shareLinks.listForTeam({ teamId });
    for (const { linkId } of links) {
      const listed = open.find((link) => link.linkId === linkId);
      // Only a deletion closes a link, and an open one is listed under a video that still exists.
      expect(listed ? !deleted.has(listed.videoId) : deleted.size > 0).toBe(true);
      for (const { db } of listed ? devices : []) {
        await expect
          .poll(async () => (await db.links.get([teamId, linkId])).value?.videoId)
          .toBe(listed.videoId);
      }
    }
    for (const { id, videoId } of comments.filter((comment) => !deleted.has(comment.videoId))) {
      expect(
        (await owner.call("GET", `/videos/${videoId}/comments`)).body.map((thread) => thread.id),
      ).toContain(id);
    }
  }

  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 40 }), play), {
    seed: 13,
    numRuns: 6,
    endOnFailure: true,
  });
});

it("passes a link made offline to the version that another device added, when its own was deleted meanwhile", async () => {
  const server = await testServer();
  const { owner } = server;
  const first = await owner.addVideo();
  const device = await engineDevice(server, owner);
  await device.settled();
  device.line.cut();
  const { token } = await device.shareLinksOf(owner.teamId).create({ videoId: first });
  const second = await owner.addVideo({ versionOf: first });
  await owner.client.videos.remove({ videoId: first });
  device.line.mend();
  await expect
    .poll(() => device.shareLinksOf(owner.teamId).list({ videoId: second }))
    .toMatchObject([{ token }]);
  expect(await server.statusOf(token)).toBe("ok");
});
