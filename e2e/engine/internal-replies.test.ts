import { FEATURES } from "@reelpass/shared/features";
import { newId } from "@reelpass/shared/ids";
import { expect, it, onTestFinished } from "vitest";
import { guestOf } from "../../server/src/testing/guests.ts";
import { testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

it("gives back a waiting team-only reply if the server no longer lists the feature, and sends what follows", async () => {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const link = await owner.addLink();
  const { id: parentId } = await (await guestOf(server, link)).post("Too dark");
  const device = await engineDevice(server, await owner.invite("member"));
  const reply = (fields) =>
    device.enqueueComment(owner.teamId, link.videoId, newId(), {
      type: "post",
      comment: { parentId, ...fields },
      at: 1,
    });
  const untilSent = () => expect.poll(() => device.db.commentOutbox.count()).toBe(0);
  device.keepSendingComments();
  await device.settled();
  await reply({ text: "In time", internal: true });
  await untilSent();

  const position = FEATURES.indexOf("internalReplies");
  FEATURES.splice(position, 1);
  onTestFinished(() => void FEATURES.splice(position, 0, "internalReplies"));
  await reply({ text: "Too late", internal: true });
  await reply({ text: "Will fix" });
  await untilSent();

  const [{ replies }] = await owner.client.comments.list(link);
  expect(replies.map(({ text }) => text).sort()).toEqual(["In time", "Will fix"]);
  expect(await device.db.notices.toArray()).toMatchObject([
    { message: expect.stringContaining("too old for team-only replies"), changes: ["Comment “Too late”"] },
  ]);
});
