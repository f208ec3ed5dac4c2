import { newId } from "@reelpass/shared/ids";
import { expect, it } from "vitest";
import { guestOf } from "../../testing/guests.ts";
import { testServer } from "../../testing/test-server.ts";

const drawing = [
  {
    tool: "box",
    points: [
      [0, 0],
      [1, 1],
    ],
  },
];

/** A link to a file that the server has found to be of this kind. With no kind, its upload has not ended. */
async function review(kind?, pageCount = 0) {
  const server = await testServer();
  const link = await server.owner.addLink();
  const { videoId } = link;
  const pages = pageCount ? JSON.stringify(Array(pageCount).fill({ width: 4, height: 3 })) : null;
  const becomes = (found) =>
    server.sql
      .updateTable("videos")
      .set({ kind: found, pages, status: "ready" })
      .where("id", "=", videoId)
      .execute();
  await (kind && becomes(kind));
  const path = `/videos/${videoId}/comments`;
  const send = (fields) => server.owner.call("POST", path, { text: "Note", ...fields });
  const post = async (fields = {}) => (await send(fields)).body;
  const exported = (format) => server.owner.call("GET", `${path}/export?format=${format}`);
  return { server, videoId, becomes, send, post, exported, guest: await guestOf(server, link) };
}

it("lists a document's threads by page, with replies on their thread's page", async () => {
  const { post, guest } = await review("document", 3);
  const last = await guest.post("Last", { page: 3, drawing, timestampSeconds: undefined });
  await guest.post("First", { timestampSeconds: undefined });
  await guest.post("Whole", { general: true, timestampSeconds: 0 });
  expect(await post({ parentId: last.id, page: 1 })).toMatchObject({ page: 3, drawing: null });
  expect((await guest.call("GET", "/comments")).body).toMatchObject([
    { text: "Whole" },
    { text: "First", page: 1 },
    { text: "Last", page: 3, timestampSeconds: 0, drawing },
  ]);
});

it.each([
  ["document", 3, { page: 4 }, "page is past the end: the PDF has 3 pages"],
  ["document", 3, { page: 0 }, "page must be a whole number from 1"],
  ["document", 3, { page: 2, general: true }, "A general comment has no page"],
  ["image", 1, { page: 2 }, "page belongs to a PDF"],
  ["video", 0, { page: 1, timestampSeconds: 1 }, "page belongs to a PDF"],
  ["audio", 0, {}, "timestampSeconds is required"],
])("refuses a comment on a %s of %i pages with %j", async (kind, pageCount, fields, message) => {
  const { status, body } = await (await review(kind, pageCount)).send(fields);
  expect([status, body.error.message]).toEqual([400, message]);
});

it.each([
  ["image", 1, { timestampSeconds: 0, endSeconds: null, drawing }],
  ["document", 2, { timestampSeconds: 0, endSeconds: null, drawing, page: 1 }],
  ["audio", 0, { timestampSeconds: 2, endSeconds: 3, drawing: null }],
])("keeps the words of a program that takes a %s for a video", async (kind, pageCount, kept) => {
  const { post } = await review(kind, pageCount);
  const comment = await post({ timestampSeconds: 2, endSeconds: 3, drawing });
  expect(comment).toMatchObject({ text: "Note", ...kept });
  expect("page" in comment).toBe("page" in kept);
});

it("moves a retried comment to its new page, and leaves an identical retry alone", async () => {
  const { post } = await review("document", 3);
  const id = newId();
  await post({ id, page: 2 });
  expect(await post({ id, page: 2 })).toMatchObject({ page: 2, version: 1 });
  expect(await post({ id, page: 3 })).toMatchObject({ page: 3, version: 2 });
});

it("keeps a thread's page on a later version, and in a copy", async () => {
  const { server, videoId, post } = await review("document", 3);
  await post({ page: 2 });
  const path = `/videos/${await server.owner.addVideo({ versionOf: videoId })}/comments`;
  expect((await server.owner.call("GET", `${path}/earlier`)).body).toMatchObject([{ page: 2 }]);
  expect((await server.owner.call("POST", `${path}/copy`, { fromVideoId: videoId })).body).toMatchObject([
    { page: 2 },
  ]);
});

it("gives a document's thread no time or page on a later version that is a video", async () => {
  const { server, videoId, post } = await review("document", 3);
  await post({ page: 2 });
  const path = `/videos/${await server.owner.addVideo({ versionOf: videoId })}/comments`;
  expect((await server.owner.call("GET", `${path}/earlier`)).body).toMatchObject([
    { writtenOn: { kind: "document" }, place: { otherKind: true } },
  ]);
  const { text } = await server.owner.call("GET", `${path}/export?format=csv&frameRate=25`);
  expect(text.split("\r\n")[1]).toMatch(/^,,,,,"Owner".*,$/);
});

it("exports pages and no times, also for comments written before the upload ended", async () => {
  const { post, becomes, exported } = await review(undefined, 3);
  await post({ page: 3 });
  await post({ timestampSeconds: 0 });
  await becomes("document");
  const rows = (await exported("csv")).text.trim().split("\r\n");
  expect(rows.map((row) => row.split(",").at(-1))).toEqual(['"Page"', "1", "3"]);
  expect(rows[1]).toMatch(/^,,,,,"Owner"/);
  expect((await exported("edl&frameRate=25")).body.error.message).toBe(
    "format must be csv, because this PDF has no timeline to put markers on",
  );
});

it("gives the kind in the team's list and the guest's", async () => {
  const { server, guest } = await review("audio");
  const { videos } = await server.owner.client.videos.list({ teamId: server.owner.teamId });
  expect(videos).toMatchObject([{ kind: "audio" }]);
  expect((await guest.call("GET", "/videos")).body).toMatchObject([{ kind: "audio" }]);
});
