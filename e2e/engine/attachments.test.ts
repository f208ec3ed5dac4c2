import { newId } from "@reelpass/shared/ids";
import { expect, it } from "vitest";
import { testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

async function withMember() {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const member = await owner.invite("member");
  const videoId = await owner.addVideo();
  const device = await engineDevice(server, member);
  // After the device, so that these are its own copies of the modules.
  const { readAttachment } = await import("../../client/src/store/read-attachment.ts");
  const { dismissNotice } = await import("../../client/src/store/notices.ts");
  device.keepSendingComments();
  await device.settled();
  return {
    ...{ server, owner, member, videoId, device, dismissNotice },
    post(files, fields = {}) {
      const change = { type: "post", comment: { text: "Like this", timestampSeconds: 1, ...fields }, at: 1 };
      return device.enqueueComment(owner.teamId, videoId, newId(), change, files);
    },
    shown: async () => device.readComments(videoId, await device.readSession()),
    textsOf: (files) =>
      Promise.all(files.map(async (file) => (await readAttachment({ url: "", ...file })).text())),
    async notice() {
      await expect.poll(() => device.db.notices.count()).toBe(1);
      return (await device.db.notices.toArray())[0];
    },
  };
}

it("shows waiting files from the device, and sends each once although the line breaks during the second", async () => {
  const { server, device, post, shown, textsOf } = await withMember();
  const contents = ["small", "large".repeat(200_000)];
  device.line.cut();
  await post(contents.map((content, index) => new File([content], `${index}.txt`)));
  const [waiting] = await shown();
  expect([waiting.isWaiting, await textsOf(waiting.attachments)]).toEqual([true, contents]);

  device.line.mend();
  device.line.cutAfterBytes = device.line.sentBytes + 300_000;
  await expect.poll(() => device.line.isCut).toBe(true);
  expect(await server.storedFiles("attachment")).toHaveLength(1);
  device.line.mend();
  await expect.poll(() => device.db.commentOutbox.count(), { timeout: 40_000 }).toBe(0);
  const [sent, ...others] = await shown();
  expect([others, await device.db.fileBytes.count(), await textsOf(sent.attachments)]).toEqual([
    [],
    0,
    contents,
  ]);
  expect(await server.storedFiles("attachment")).toHaveLength(2);
});

it("posts the words without a file that is refused, and keeps that file until its notice is dismissed", async () => {
  const { server, device, post, shown, textsOf, notice, dismissNotice } = await withMember();
  await server.sql.updateTable("teams").set({ quota: 5 }).execute();
  await post([new File(["too large"], "a.txt"), new File(["fits"], "b.txt")]);
  const { id, message, files } = await notice();
  expect(message).toMatch(/^Comment “Like this” was sent without .*a\.txt.*does not fit/);
  expect(await textsOf(files)).toEqual(["too large"]);
  expect(await shown()).toMatchObject([{ text: "Like this", attachments: [{ name: "b.txt" }] }]);
  await dismissNotice(id);
  expect(await device.db.fileBytes.count()).toBe(0);
});

it("keeps the words and the files of a comment that is refused", async () => {
  const { post, textsOf, notice } = await withMember();
  await post([new File(["mine"], "a.txt")], { parentId: newId() });
  const { changes, files } = await notice();
  expect([changes, await textsOf(files)]).toEqual([["Comment “Like this”"], ["mine"]]);
});

it("keeps the files of a member who was removed while offline", async () => {
  const { owner, member, device, post, textsOf } = await withMember();
  device.line.cut();
  await post([new File(["mine"], "a.txt")]);
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${member.user.id}`);
  device.line.mend();
  await expect.poll(() => device.db.teams.count()).toBe(0);
  const notices = await device.db.notices.toArray();
  expect(await textsOf(notices.flatMap(({ files = [] }) => files))).toEqual(["mine"]);
});
