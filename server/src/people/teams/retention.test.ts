import { join } from "node:path";
import { DAY } from "@reelpass/shared/time";
import { expect, it, onTestFinished, vi } from "vitest";
import { reelpass } from "../../../../e2e/support/cli.ts";
import { startServer } from "../../app/start-server.ts";
import { readSettings } from "../../platform/config/settings.ts";
import { createClient } from "../../sdk/index.ts";
import { serverWithMail } from "../../testing/mail-server.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { temporaryFolder } from "../../testing/test-server.ts";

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

it("moves to the trash, from which a restored video gets its whole time again", async () => {
  const { owner, titlesAfter } = await keeping(30);
  const link = await owner.addLink({ title: "Old" });
  await owner.client.shareLinks.remove(link);
  await titlesAfter(23.1);
  expect(await titlesAfter(7)).toEqual([]);
  await owner.client.videos.restore(link);
  await titlesAfter(1);
  expect([await titlesAfter(22.1), await titlesAfter(6.9), await titlesAfter(0.2)]).toEqual([
    ["Old"],
    ["Old"],
    [],
  ]);
});

it("never touches what no link has shown, whatever it is filed or stacked with", async () => {
  const { server, owner, titlesAfter, warnings } = await keeping(30);
  const { shareLinks, collections, videos } = owner.client;
  const { collectionId } = await collections.create({ teamId: owner.teamId, title: "Job" });
  await shareLinks.remove(await collections.createLink({ collectionId }));
  const cut = await owner.addLink({ title: "Shown", expiresInDays: 1 });
  await owner.addLink({ title: "Born expired", expiresAt: 1 });
  const filed = await owner.addVideo({ title: "Filed late" });
  const rough = await owner.addVideo({ title: "Rough" });
  server.advance(100 * DAY);
  await videos.update({ videoId: filed, collectionId });
  await videos.update({ videoId: cut.videoId, versionOf: rough });
  await titlesAfter(100);
  expect([await titlesAfter(100), warnings()]).toEqual([
    ["Born expired", "Filed late", "Rough", "Shown"],
    [],
  ]);
});

it.each([
  ["a live collection", ({ videos }, videoId) => videos.update({ videoId, collectionId: null })],
  ["a stack that a link shows", ({ videos }, videoId) => videos.update({ videoId, versionOf: null })],
])("counts from the day that a video left %s", async (from, leave) => {
  const { server, owner, titlesAfter } = await keeping(90);
  const { shareLinks, collections } = owner.client;
  const { collectionId } = await collections.create({ teamId: owner.teamId, title: "Job" });
  const versionOf = from.includes("stack") ? await owner.addVideo({ title: "Stays" }) : undefined;
  const videoId = await owner.addVideo({ title: "Leaves", collectionId, versionOf });
  await shareLinks.remove(await owner.addLink({ videoId, versions: "pinned" }));
  await collections.createLink({ collectionId });
  server.advance(200 * DAY);
  await leave(owner.client, videoId);
  for (const days of [1, 8, 74.1, 6.8]) {
    expect(await titlesAfter(days)).toContain("Leaves");
  }
  expect(await titlesAfter(0.3)).not.toContain("Leaves");
});

it("warns again, for a whole week, once a disabled team is enabled", async () => {
  const { server, owner, titlesAfter, warnings } = await keeping(30);
  const setDisabled = (disabled) => owner.call("PATCH", `/admin/teams/${owner.teamId}`, { disabled });
  await owner.client.shareLinks.remove(await owner.addLink({ title: "Old" }));
  await titlesAfter(23.1);
  await setDisabled(true);
  server.advance(20 * DAY);
  await setDisabled(false);
  expect([await titlesAfter(0), await titlesAfter(6.9), warnings()]).toEqual([
    ["Old"],
    ["Old"],
    ["Old", "Old"],
  ]);
  expect(await titlesAfter(0.2)).toEqual([]);
});

it("spares a video that gets a link between the sweep's choice and its commit", async () => {
  const { server, owner, titlesAfter } = await keeping(30);
  const { videoId, linkId } = await owner.addLink({ title: "Saved" });
  await owner.client.shareLinks.remove({ linkId });
  await titlesAfter(23.1);
  // The sweep has found it due by the time that it asks the room to write.
  const room = server.running.services.rooms.of(owner.teamId);
  const write = room.write.bind(room);
  let link;
  vi.spyOn(room, "write").mockImplementationOnce(async (...given) => {
    link = await owner.addLink({ videoId });
    return write(...given);
  });
  expect([await titlesAfter(7), await server.statusOf(link.token)]).toEqual([["Saved"], "ok"]);
});

it("waits a week after a restore, for devices to bring back what the backup lacks", async () => {
  const { server, owner, titlesAfter } = await keeping(1);
  const saved = await owner.addLink({ title: "Saved later" });
  const trashed = await owner.addVideo({ title: "Restored later" });
  await owner.client.videos.trash({ videoId: trashed });
  await owner.client.shareLinks.remove(saved);
  await titlesAfter(0.1);
  const [backup, data] = [join(await temporaryFolder(), "backup"), await temporaryFolder()];
  expect((await reelpass(["backup", backup, ...server.storageFlags])).code).toBe(0);
  const device = syncClient(server.url, owner);
  const { token } = await owner.addLink({ videoId: saved.videoId });
  await owner.client.videos.restore({ videoId: trashed });
  await device.saved();
  expect((await reelpass(["restore", backup, "--data", data])).code).toBe(0);

  let days = 40;
  const settings = readSettings({ data, port: "0", "log-level": "silent" }, {});
  const restored = await startServer(settings, { now: () => Date.now() + days * DAY });
  onTestFinished(restored.close);
  await restored.sweep();
  days += 6.9;
  await restored.sweep();
  await syncClient(restored.url, owner, { doc: device.doc }).saved();
  days += 1;
  await restored.sweep();
  const client = createClient({ serverUrl: restored.url, deviceToken: owner.deviceToken });
  expect([
    (await client.videos.list(owner)).videos.length,
    await client.shareLinks.getByToken({ token }),
  ]).toEqual([2, { status: "ok" }]);
});
