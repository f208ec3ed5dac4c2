import { newId } from "@reelpass/shared/ids";
import { expect, it } from "vitest";
import { testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

it("sends many ticks and their undoing in order, over a line that breaks, and reports those that are refused", async () => {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const videoId = await owner.addVideo();
  const path = `/videos/${videoId}/comments`;
  const ids = Array.from({ length: 30 }, () => newId());
  for (const id of ids) {
    await owner.call("POST", path, { id, text: "Note", timestampSeconds: 1 });
  }
  const device = await engineDevice(server, await owner.invite("member"));
  // After the device, so that this is its own copy of the module.
  const { enqueueForEach } = await import("../../client/src/store/edit-comments.ts");
  const mark = (some, resolved) =>
    enqueueForEach({ teamId: owner.teamId, id: videoId }, some, { type: "edit", edit: { resolved }, at: 1 });
  device.keepSendingComments();
  await device.settled();

  device.line.cut();
  await mark([...ids, newId()], true);
  await mark(ids.slice(10), false);
  device.line.mend();
  device.line.cutAfterBytes = device.line.sentBytes + 6000;
  await expect.poll(() => device.line.isCut).toBe(true);
  device.line.mend();
  await expect.poll(() => device.db.commentOutbox.count(), { timeout: 40_000 }).toBe(0);

  const doneOnServer = await server.sql
    .selectFrom("comments")
    .select("id")
    .where("resolved", "=", 1)
    .execute();
  const shown = await device.readComments(videoId, await device.readSession());
  for (const done of [doneOnServer, shown.filter(({ resolved }) => resolved)]) {
    expect(done.map(({ id }) => id).sort()).toEqual(ids.slice(0, 10).sort());
  }
  expect(await device.db.notices.toArray()).toMatchObject([{ changes: ["Change a comment"] }]);
});
