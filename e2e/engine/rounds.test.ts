import { newId } from "@reelpass/shared/ids";
import { expect, it } from "vitest";
import { clipPath, testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

const SHIFTED = {
  status: "ready",
  spans: [
    { kind: "added", start: 0, end: 3, fromStart: null, fromEnd: null },
    { kind: "same", start: 3, end: 15, fromStart: 0, fromEnd: 12 },
  ],
};

/** A stack of two versions with a comment on the first, and a device that has it all. With no ffmpeg, nothing matches. */
async function setUp() {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const { teamId } = owner;
  const firstId = await owner.addVideo({ path: clipPath() });
  const commentId = newId();
  await owner.call("POST", `/videos/${firstId}/comments`, {
    id: commentId,
    text: "Warmer",
    timestampSeconds: 2,
  });
  const secondId = await owner.addVideo({ versionOf: firstId, path: clipPath() });
  const device = await engineDevice(server, await owner.invite("member"));
  // After the device, so that these are its own copies of the modules.
  Object.assign(
    device,
    await import("../../client/src/store/cut-maps.ts"),
    await import("../../client/src/store/edit-comments.ts"),
    await import("../../client/src/store/where-shown.ts"),
    await import("../../client/src/store/earlier-comment-links.ts"),
    await import("../../client/src/sync/mirror-cut-maps.ts"),
  );
  device.keepSendingComments();
  await device.settled();
  await expect.poll(() => device.db.cutMaps.toArray()).toMatchObject([{ status: "unavailable" }]);
  const [first, second] = await device.readStack(teamId, firstId);
  const pair = { id: `${firstId}.${secondId}`, fromVideoId: firstId, videoId: secondId };
  const receive = (map) => device.mirrorCutMaps(teamId, [{ kind: "cutMap", ...pair, ...map }]);
  return { server, owner, device, first, second, commentId, receive };
}

it("fills in a missing map on request, never over a fact, and forgets it with either video", async () => {
  const { owner, device, first, second, receive } = await setUp();
  const read = async () =>
    (await device.readCutMaps([first], second, await device.readSession())).get(first.id);
  await device.db.cutMaps.clear();
  expect(await read()).toEqual({ status: "pending", spans: [] });
  await device.requestCutMap(first, second);
  expect(await read()).toMatchObject({ status: "unavailable" });

  const request = device.requestCutMap(first, second);
  await receive(SHIFTED);
  await request;
  expect(await read()).toMatchObject(SHIFTED);

  await owner.call("DELETE", `/videos/${first.id}`);
  await expect.poll(() => device.db.cutMaps.count()).toBe(0);
  await receive(SHIFTED);
  expect(await device.db.cutMaps.count()).toBe(0);
});

it("calls versions unmatched, and not pending, on a server that is too old", async () => {
  const { device, first, second } = await setUp();
  await device.db.cutMaps.clear();
  const session = { ...(await device.readSession()), features: ["versions"] };
  expect((await device.readCutMaps([first], second, session)).get(first.id)?.status).toBe("unavailable");
});

it("sends what is done offline on a later version to the version that holds the thread", async () => {
  const { owner, device, first, second, commentId } = await setUp();
  const replyId = newId();
  const edit = (id, change) => device.enqueueForEach(second, [id], { type: "edit", edit: change, at: 1 });
  device.line.cut();
  await device.enqueuePost(second, replyId, {
    type: "post",
    comment: { text: "Dne", parentId: commentId },
    at: 1,
  });
  await edit(replyId, { text: "Done" });
  await edit(commentId, { resolved: true });
  await edit(commentId, { place: { videoId: second.id, timestampSeconds: 7 } });
  expect((await device.readWhereShown(commentId)).place).toMatchObject({ timestampSeconds: 7, byHand: true });

  device.line.mend();
  await expect.poll(() => device.db.commentOutbox.count(), { timeout: 20_000 }).toBe(0);
  expect(await device.db.notices.toArray()).toEqual([]);
  expect(await owner.client.comments.listEarlier({ videoId: second.id })).toMatchObject([
    { videoId: first.id, resolved: true, place: { timestampSeconds: 7 }, replies: [{ text: "Done" }] },
  ]);

  device.line.cut();
  await edit(commentId, { place: { videoId: second.id, timestampSeconds: undefined } });
  expect((await device.readWhereShown(replyId)).place).toMatchObject({
    timestampSeconds: null,
    unmatched: true,
  });
});

it("leads to a comment at its place on the newest version, unless a copy stands in for it", async () => {
  const { owner, device, first, second, commentId, receive } = await setUp();
  await receive(SHIFTED);
  const item = { kind: "comment", id: commentId, teamId: first.teamId, videoId: first.id, at: 1 };
  expect(await device.describeActivity(item)).toMatchObject({
    text: expect.stringContaining("at 0:05"),
    hash: `#video/${second.id}/${commentId}`,
  });

  const [copy] = await owner.client.comments.copyForward({ videoId: second.id, fromVideoId: first.id });
  await expect
    .poll(() => device.readWhereShown(copy.id))
    .toMatchObject({ version: 2, place: { timestampSeconds: 5 } });
  expect(await device.readWhereShown(commentId)).toBeUndefined();
});

it("turns earlier comments on for a quick share, and offers it to the following links that lack it", async () => {
  const { owner, device, first, second } = await setUp();
  const { teamId } = first;
  const videoId = first.id;
  const old = await owner.addLink({ videoId });
  await owner.addLink({ videoId, versions: "pinned" });
  await owner.addLink({ videoId, comments: "off" });
  const quick = await device.shareLinksOf(teamId).create({ videoId, isQuickShare: true });
  await expect.poll(() => device.db.links.count()).toBe(4);

  const lacking = await device.readLinksLackingEarlier(second);
  expect(lacking.map(({ id }) => id)).toEqual([old.linkId]);
  await device.showEarlierComments(teamId, lacking);
  await device.settled();
  const links = await owner.client.shareLinks.list({ videoId });
  expect(links.flatMap(({ linkId, earlierComments }) => (earlierComments ? linkId : [])).sort()).toEqual(
    [old.linkId, quick.linkId].sort(),
  );
});
