// The ways in which a member can act, behind one set of verbs. A verb that one of them lacks is left out.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "vitest";
import { temporaryFolder } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "../engine/engine-device.ts";
import { olderExtension } from "../engine/older-extension.ts";
import { pngOf } from "../support/kinds.ts";
import { markOf } from "./downloads.ts";

let embedCount = 0;

const embed = (title) => ({
  title,
  sourceKey: `embed ${++embedCount}`,
  source: { kind: "embed", provider: "vimeo", id: "1" },
});

/** Today's extension or web library. It is made once, and then joins each run's team. */
export async function currentDevice(server) {
  const device = await engineDevice(server, server.owner);
  const { db } = device;
  return async (teamId) => {
    await db.teams.clear();
    await device.refreshAccount();
    await db.teams.filter(({ id }) => id !== teamId).delete();
    // Actions are ordered by their devices' clocks, and here all share one.
    await device.updateSession({ clockOffset: 0 });
    const links = device.shareLinksOf(teamId);
    const row = (id) => db.videos.get([teamId, id]);
    return {
      async goOffline() {
        device.line.cut();
      },
      async goOnline() {
        device.line.mend();
        await device.restartWorker();
      },
      async sent() {
        await expect.poll(() => db.outbox.count(), { interval: 5 }).toBe(0);
      },
      hasHeard: async (id, title) => (await db.collections.get([teamId, id]))?.value?.title === title,
      async add(versionOf) {
        const id = versionOf
          ? await device.addVersion(teamId, versionOf, embed("Cut"))
          : crypto.randomUUID().slice(0, 21);
        await (versionOf ?? device.addVideo(teamId, id, embed("Cut")));
        return id;
      },
      share: (target, versions) => links.create({ ...target, versions }),
      stack: (ids, versionOf, follow) => device.stackVideos(teamId, ids, versionOf, follow),
      takeOut: (id) => device.unstackVideo(teamId, id),
      collect: async (id, collectionId) => device.placeVideo(await row(id), collectionId),
      videoOf: async (linkId) => (await db.links.get([teamId, linkId])).value?.videoId,
      chooseVersions: (linkId, versions) => links.update({ linkId, versions }),
      delete: (ids) => device.removeVideo(teamId, ...ids),
      trash: (videoIds) => device.applyChange(teamId, { type: "trash", videoIds }),
      trashCollection: (id) => device.trashCollection(teamId, id),
      restore: (id, reopenLinks) => device.restoreFromTrash(teamId, id, reopenLinks),
      async purge(id) {
        const items = await device.readTrash(teamId);
        await device.purge(
          teamId,
          items.filter(({ versions }) => versions.some((version) => version.id === id)),
        );
      },
    };
  };
}

export function olderDevice(server, teamId) {
  const old = olderExtension(server, server.owner, teamId);
  return {
    isOlder: true,
    close: () => old.client.provider.destroy(),
    goOffline: old.goOffline,
    goOnline: old.goOnline,
    hasHeard: (id, title) => old.read("collections", id).title === title,
    add: (versionOf) => old.addVideo("Cut", versionOf),
    share: ({ videoId, collectionId }, versions) =>
      old.addLink(videoId ?? collectionId, { versions, ...(collectionId && { showsCollection: true }) }),
    stack: old.stack,
    takeOut: old.takeOut,
    collect: old.place,
    videoOf: old.videoOf,
    chooseVersions: old.chooseVersions,
    delete: (ids) => old.remove(...ids),
  };
}

/** A script, which is always online and moves one version at a time. It adds stills, so stacks mix kinds. */
export function script({ owner }, teamId) {
  const { videos, collections, shareLinks } = owner.client;
  return {
    movesOneVersion: true,
    async add(versionOf) {
      const { videoId } = await videos.create({ teamId, title: "Still", versionOf });
      const path = join(await temporaryFolder(), "still.png");
      await writeFile(path, Buffer.concat([await pngOf(40), markOf(videoId)]));
      await videos.upload({ videoId, path });
      await expect.poll(() => videos.get({ videoId })).toMatchObject({ status: "ready", kind: "image" });
      return videoId;
    },
    share: ({ videoId, collectionId }, versions) =>
      videoId ? shareLinks.create({ videoId, versions }) : collections.createLink({ collectionId, versions }),
    stack: ([videoId], versionOf, followLinks) => videos.update({ videoId, versionOf, followLinks }),
    takeOut: (videoId) => videos.update({ videoId, versionOf: null }),
    collect: (videoId, collectionId) => videos.update({ videoId, collectionId }),
    videoOf: async (id) =>
      (await shareLinks.listForTeam({ teamId })).find(({ linkId }) => linkId === id)?.videoId,
    chooseVersions: (linkId, versions) => shareLinks.update({ linkId, versions }),
    delete: (ids) => Promise.all(ids.map((videoId) => videos.remove({ videoId }))),
    trash: (ids) => videos.trash({ videoId: ids[0], onlyVersion: ids.length === 1 }),
    trashCollection: (collectionId) => collections.trash({ collectionId }),
    restore: (id, reopenLinks, isCollection) =>
      isCollection
        ? collections.restore({ collectionId: id, reopenLinks })
        : videos.restore({ videoId: id, reopenLinks }),
  };
}
