import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { serverWithMail } from "../testing/mail-server.ts";

async function keeping(days) {
  const setUp = await serverWithMail();
  const { server, owner, mailbox, pass } = setUp;
  const setDays = (value) => owner.call("PUT", `/teams/${owner.teamId}/retention`, { days: value });
  await setDays(days);
  async function titlesAfter(passing) {
    server.advance(passing * DAY);
    await server.running.sweep();
    await pass(1);
    return (await owner.client.videos.list(owner)).videos.map(({ title }) => title).sort();
  }
  return {
    ...setUp,
    setDays,
    titlesAfter,
    warnings: () => mailbox.messages.map(({ subject }) => /“(.*)” any more/.exec(subject)[1]).sort(),
  };
}

it("warns a week ahead, and then removes only what no link has shown for that long", async () => {
  const { owner, titlesAfter, warnings } = await keeping(30);
  const { shareLinks, collections } = owner.client;
  await owner.addVideo({ title: "Never shared" });
  const deleted = await owner.addLink({ title: "Deleted" });
  await owner.addVideo({ title: "Deleted, version 2", versionOf: deleted.videoId });
  await shareLinks.remove(deleted);
  await owner.addLink({ title: "Expires later", expiresInDays: 10 });
  const twice = await owner.addLink({ title: "One link left" });
  await shareLinks.remove(await owner.addLink({ videoId: twice.videoId }));
  const { collectionId } = await collections.create({ teamId: owner.teamId, title: "Job" });
  await shareLinks.remove(
    await owner.addLink({ videoId: await owner.addVideo({ title: "In an open collection", collectionId }) }),
  );
  await collections.createLink({ collectionId });
  const revived = await owner.addLink({ title: "Revived" });
  await shareLinks.update({ linkId: revived.linkId, expiresAt: 1 });

  expect([(await titlesAfter(22)).length, warnings()]).toEqual([7, []]);
  expect([(await titlesAfter(1)).length, warnings()]).toEqual([7, ["Deleted, version 2", "Revived"]]);
  await shareLinks.update({ linkId: revived.linkId, expiresAt: null });
  expect(await titlesAfter(6.9)).toHaveLength(7);
  expect(await titlesAfter(0.2)).toEqual([
    "Expires later",
    "In an open collection",
    "Never shared",
    "One link left",
    "Revived",
  ]);
  expect((await owner.call("GET", `/teams/${owner.teamId}/audit`)).body.entries[0]).toMatchObject({
    actorName: "Retention",
    action: "video.removed",
  });
});

it("gives the whole warning however late the rule comes, and takes it back with the rule", async () => {
  const { owner, setDays, titlesAfter, warnings } = await keeping(null);
  await owner.client.shareLinks.remove(await owner.addLink({ title: "Old" }));
  expect([await titlesAfter(400), warnings()]).toEqual([["Old"], []]);
  await setDays(30);
  expect([await titlesAfter(6), warnings()]).toEqual([["Old"], ["Old"]]);
  await setDays(null);
  expect(await titlesAfter(10)).toEqual(["Old"]);
  await setDays(30);
  expect(await titlesAfter(6)).toEqual(["Old"]);
  expect(await titlesAfter(1)).toEqual([]);
});
