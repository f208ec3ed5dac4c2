import { syncClient } from "./sync-client.ts";

/** A link to a collection of so many videos, which are added in one write. */
export async function largeCollection({ url, owner }, length) {
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Season" });
  const device = syncClient(url, owner);
  const videoIds = device.doc.transact(() =>
    Array.from({ length }, (_, position) => {
      const videoId = device.addVideo({ title: `Scene ${position}` });
      device.addEdit(videoId, { collectionId, position });
      return videoId;
    }),
  );
  await device.saved();
  return { collectionId, videoIds, ...(await owner.client.collections.createLink({ collectionId })) };
}
