import { readdir } from "node:fs/promises";
import { request } from "node:http";
import { join } from "node:path";
import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { expect, it, onTestFinished } from "vitest";
import { attachingGuest, serverForAttachments } from "../../testing/attachments.ts";
import { lowerLimit } from "../../testing/lower-limit.ts";
import { watchReads } from "../../testing/watch-reads.ts";

const bytes = (count, fill = 0) => Buffer.alloc(count, fill);

/** Sends an upload's headers, and none of its body. */
function startUpload(server, guest, headers) {
  const upload = request(`${server.url}/api/v1/grant/attachments?name=a`, {
    method: "POST",
    headers: { authorization: `Bearer ${guest.grantToken}`, ...headers },
  });
  upload.on("error", () => undefined).flushHeaders();
  onTestFinished(() => void upload.destroy());
  return {
    upload,
    status: new Promise((resolve) => upload.on("response", ({ statusCode }) => resolve(statusCode))),
  };
}

it("takes a file of the largest size, and refuses a larger one before its body or, if unannounced, during it", async () => {
  const { server, guest, filesOnDisk } = await serverForAttachments();
  expect(await startUpload(server, guest, { "content-length": LIMITS.attachmentBytes + 1 }).status).toBe(413);
  const chunked = startUpload(server, guest, { "transfer-encoding": "chunked" });
  chunked.upload.write(bytes(LIMITS.attachmentBytes + 1));
  expect(await chunked.status).toBe(413);
  expect(await filesOnDisk()).toEqual([]);
  expect((await guest.upload(bytes(LIMITS.attachmentBytes))).body.size).toBe(LIMITS.attachmentBytes);
});

it("names the fault in an empty file, a missing name and too many files", async () => {
  const { guest } = await serverForAttachments();
  const refusals = [
    await guest.upload(""),
    await guest.upload("bytes", " "),
    await guest.send({ attachmentIds: Array.from({ length: 11 }, newId) }),
  ];
  expect(refusals.map(({ status, body }) => [status, body.error.message])).toEqual([
    [400, expect.stringContaining("The file is empty")],
    [400, expect.stringContaining("name must not be empty")],
    [400, expect.stringContaining("attachmentIds must name at most 10 files")],
  ]);
});

it("limits one link's bytes and files, in parallel too, and still takes a repeat", async () => {
  lowerLimit("attachmentBytesPerLink", 250);
  lowerLimit("attachmentsPerLink", 3);
  const { server, owner, link, member, guest, filesOnDisk } = await serverForAttachments();
  const uploads = await Promise.all([1, 2, 3, 4].map((fill) => guest.upload(bytes(100, fill))));
  expect(uploads.map(({ status }) => status).sort()).toEqual([200, 200, 409, 409]);
  expect(await filesOnDisk()).toHaveLength(2);
  expect(await startUpload(server, guest, { "content-length": 51 }).status).toBe(409);
  const taken = uploads.findIndex(({ status }) => status === 200);
  expect((await guest.upload(bytes(100, taken + 1))).body).toEqual(uploads[taken].body);
  expect([(await guest.upload("a")).status, (await guest.upload("b")).status]).toEqual([200, 409]);

  const other = await attachingGuest(server, await owner.addLink({ videoId: link.videoId }));
  expect([(await other.upload(bytes(250))).status, (await member.upload(bytes(999))).status]).toEqual([
    200, 200,
  ]);
});

it("counts files toward the quota, without telling a guest of the team's own", async () => {
  const { server, owner, link, member, guest } = await serverForAttachments();
  await server.sql.updateTable("teams").set({ quota: 1000 }).execute();
  const thread = await guest.attach(bytes(400));
  const refusal = await guest.upload(bytes(601));
  expect(refusal.body.error).toEqual({
    code: "overQuota",
    message: "The sender has no room for more files.",
  });
  expect((await member.upload(bytes(601))).body.error.code).toBe("overQuota");

  const internal = await member.attach(bytes(600), { parentId: thread.id, internal: true });
  expect((await member.upload("a")).status).toBe(413);
  expect((await guest.upload(bytes(601))).text).toBe(refusal.text);
  expect((await guest.upload(bytes(599))).status).toBe(200);
  await owner.call("DELETE", `/videos/${link.videoId}/comments/${internal.id}`);
  expect((await member.upload("a")).status).toBe(200);
});

it("checks the limits without reading other teams' files", async () => {
  const { server, guest } = await serverForAttachments();
  // The sweeper's first round reads files by their state.
  await server.running.sweep();
  const reads = watchReads(server);
  await guest.attach("bytes");
  expect((await reads.plansFor("files")).filter((step) => /SCAN|files_state|files_kind/.test(step))).toEqual(
    [],
  );
});

it("limits how fast a link's guests upload, whichever grant they use", async () => {
  const { server, link, guest } = await serverForAttachments();
  for (let count = 0; count < 60; count++) {
    expect((await guest.upload("")).status).toBe(400);
  }
  const { status, headers } = await (await attachingGuest(server, link)).upload("bytes");
  expect([status, headers.has("retry-after")]).toEqual([429, true]);
});

it("limits a link's unfinished uploads, and keeps nothing of those that are cut off", async () => {
  const { server, guest, filesOnDisk } = await serverForAttachments();
  const scratch = () => readdir(join(server.data, "scratch"));
  const uploads = Array.from(
    { length: 20 },
    () => startUpload(server, guest, { "content-length": 9 }).upload,
  );
  await expect.poll(scratch).toHaveLength(20);
  expect((await guest.upload("bytes")).status).toBe(429);
  for (const upload of uploads) {
    upload.write("half", () => upload.destroy());
  }
  await expect.poll(scratch).toEqual([]);
  expect(await filesOnDisk()).toEqual([]);
  expect((await guest.upload("bytes")).status).toBe(200);
  expect(server.logs.join("")).not.toContain("request failed");
});
