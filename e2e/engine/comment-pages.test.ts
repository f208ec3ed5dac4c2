import { newId } from "@reelpass/shared/ids";
import { expect, it } from "vitest";
import { testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

it("keeps a comment's page while it waits on the device, and once it is sent", async () => {
  const server = await testServer();
  const { owner } = server;
  const videoId = await owner.addVideo();
  const device = await engineDevice(server, owner);
  const read = async () => device.readComments(videoId, await device.requireSession());
  const comment = { text: "A typo", timestampSeconds: 0, page: 3 };
  await device.enqueueComment(owner.teamId, videoId, newId(), { type: "post", comment, at: 1 });
  expect(await read()).toMatchObject([{ page: 3, isWaiting: true }]);

  device.keepSendingComments();
  await expect.poll(() => device.db.commentOutbox.count()).toBe(0);
  expect(await read()).toMatchObject([{ page: 3 }]);
  expect(await owner.client.comments.list({ videoId })).toMatchObject([{ page: 3 }]);
});
