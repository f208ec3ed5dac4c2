import { rename } from "node:fs/promises";
import { join } from "node:path";
import { newId } from "@reelpass/shared/ids";
import { HOUR } from "@reelpass/shared/time";
import { expect, it, onTestFinished } from "vitest";
import { reelpass } from "../../../../e2e/support/cli.ts";
import { startServer } from "../../app/start-server.ts";
import { readSettings } from "../../platform/config/settings.ts";
import { attachingMember, serverForAttachments } from "../../testing/attachments.ts";
import { ACCOUNT_PASSWORD, temporaryFolder } from "../../testing/test-server.ts";

it("stores a repeated upload and post once, and follows a retry that has other files", async () => {
  const { guest, filesOnDisk } = await serverForAttachments();
  const id = newId();
  const [first, second] = await Promise.all([guest.attach("one", { id }), guest.attach("one", { id })]);
  expect(second).toEqual(first);
  expect(await filesOnDisk()).toHaveLength(1);

  const reworked = await guest.attach("two", { id });
  expect((await guest.get(reworked.file.url)).text).toBe("two");
  expect((await guest.get(first.file.url)).status).toBe(404);
  expect(await filesOnDisk()).toHaveLength(1);
});

it("keeps files through an edit that does not know of them, and deletes them with their last comment", async () => {
  const { owner, link, member, guest, filesOnDisk } = await serverForAttachments();
  const path = ({ id }) => `/videos/${link.videoId}/comments/${id}`;
  const [first, second] = [await member.attach("same"), await member.attach("same")];
  const edited = await owner.call("PATCH", path(first), { text: "Reworded", resolved: true });
  expect(edited.body.attachments).toEqual(first.attachments);
  expect((await owner.call("DELETE", path(first))).body.attachments).toBeUndefined();
  expect([(await member.get(first.file.url)).status, (await member.get(second.file.url)).text]).toEqual([
    404,
    "same",
  ]);
  await owner.call("DELETE", path(second));
  expect(await filesOnDisk()).toEqual([]);

  const thread = await guest.attach("thread");
  await member.attach("reply", { parentId: thread.id });
  await owner.call("DELETE", path(thread));
  expect(await filesOnDisk()).toEqual([]);
});

it("sweeps a file that no comment has taken after a day", async () => {
  const { server, member, filesOnDisk } = await serverForAttachments();
  const { file } = await member.attach("posted");
  const { id } = (await member.upload("never posted")).body;
  server.advance(23 * HOUR);
  expect(await filesOnDisk()).toHaveLength(2);
  server.advance(2 * HOUR);
  expect(await filesOnDisk()).toHaveLength(1);
  expect((await member.send({ attachmentIds: [id] })).status).toBe(404);
  expect((await member.get(file.url)).text).toBe("posted");
});

it("shares a file with a comment's copy, which keeps it when the first version is deleted", async () => {
  const { owner, link, member, filesOnDisk } = await serverForAttachments();
  await member.attach("carried");
  const done = await member.attach("left behind");
  await owner.call("PATCH", `/videos/${link.videoId}/comments/${done.id}`, { resolved: true });
  const videoId = await owner.addVideo({ versionOf: link.videoId });
  const [copy] = await owner.client.comments.copyForward({ videoId, fromVideoId: link.videoId });
  expect(await filesOnDisk()).toHaveLength(2);

  await owner.client.videos.remove(link);
  expect(await filesOnDisk()).toHaveLength(1);
  expect((await member.get(copy.attachments[0].url)).text).toBe("carried");
  await owner.client.videos.trash({ videoId });
  expect(await filesOnDisk()).toHaveLength(1);
  await owner.client.videos.remove({ videoId });
  expect(await filesOnDisk()).toEqual([]);
});

it("keeps a deleted account's posted files, and deletes all files with the team", async () => {
  const { server, owner, link, member, filesOnDisk } = await serverForAttachments();
  const leaver = await owner.invite("member");
  const asLeaver = attachingMember(leaver, link.videoId);
  const { file } = await asLeaver.attach("posted");
  await asLeaver.upload("never posted");
  expect((await leaver.call("DELETE", "/account", { password: ACCOUNT_PASSWORD })).status).toBe(200);
  server.advance(25 * HOUR);
  expect(await filesOnDisk()).toHaveLength(1);
  expect((await member.get(file.url)).text).toBe("posted");

  await owner.call("DELETE", `/admin/teams/${owner.teamId}`);
  await expect.poll(() => server.sql.selectFrom("teams").select("id").execute()).toEqual([]);
  expect(await filesOnDisk()).toEqual([]);
  expect(await server.sql.selectFrom("attachments").selectAll().execute()).toEqual([]);
});

it("reports a missing file in the storage check, and serves it again once it is back", async () => {
  const { server, member, filesOnDisk } = await serverForAttachments();
  const { file } = await member.attach("precious");
  const [name] = await filesOnDisk();
  // An empty folder would be taken for a disk that is not mounted.
  await member.attach("another");
  const [place, away] = [join(server.data, "media", name), join(server.data, "away")];
  expect((await reelpass(["check", ...server.storageFlags])).code).toBe(0);
  await rename(place, away);
  const { code, stdout, stderr } = await reelpass(["check", ...server.storageFlags]);
  expect([code, stdout + stderr]).toEqual([1, expect.stringContaining("the attachment file of")]);
  expect((await member.get(file.url)).status).toBe(404);
  await rename(away, place);
  expect(await filesOnDisk()).toContain(name);
  expect(await server.storedFiles("attachment")).toHaveLength(2);
  expect((await member.get(file.url)).text).toBe("precious");
});

it("survives a backup and a restore at another address, behind the same checks", async () => {
  const { server, member, guest } = await serverForAttachments();
  const thread = await guest.attach("the guest's");
  const internal = await member.attach("the team's", { parentId: thread.id, internal: true });
  const [backup, data] = [join(await temporaryFolder(), "backup"), await temporaryFolder()];
  expect((await reelpass(["backup", backup, ...server.storageFlags])).code).toBe(0);
  expect((await reelpass(["restore", backup, "--data", data])).code).toBe(0);
  const restored = await startServer(readSettings({ data, port: "0", "log-level": "silent" }, {}));
  onTestFinished(restored.close);
  await server.stop();
  await restored.sweep();

  const moved = (url) => url.replace(server.url, restored.url);
  const [shown] = JSON.parse((await guest.get(`${restored.url}/api/v1/grant/comments`)).text);
  expect(shown.attachments).toEqual([{ ...thread.file, url: moved(thread.file.url) }]);
  expect((await guest.get(shown.attachments[0].url)).text).toBe("the guest's");
  expect((await member.get(moved(internal.file.url))).text).toBe("the team's");
  expect((await guest.get(moved(guest.urlOf(internal)))).status).toBe(404);
});
