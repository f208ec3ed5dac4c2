import { expect, it, vi } from "vitest";
import { distPath } from "../../platform/config/dist-path.ts";
import { DiskFullError } from "../../platform/storage/disk-space.ts";
import { run } from "../../testing/clips.ts";
import { clipPath } from "../../testing/test-server.ts";
import { versionStack } from "../../testing/version-stack.ts";

/** Three seconds are added at the front, and the third second is cut out. */
const SPANS = [
  { kind: "added", start: 0, end: 3, fromStart: null, fromEnd: null },
  { kind: "same", start: 3, end: 5, fromStart: 0, fromEnd: 2 },
  { kind: "unsure", start: 5, end: 6, fromStart: 3, fromEnd: 4 },
  { kind: "removed", start: null, end: null, fromStart: 2, fromEnd: 3 },
];

async function roundTwo(paths = [null, null]) {
  const stack = await versionStack(paths, { ffmpeg: "no-such-program" });
  const [first, second] = stack.ids;
  await stack.untilIdle();
  await stack.storeMap(first, second, SPANS);
  const earlier = (videoId = second) => stack.owner.client.comments.listEarlier({ videoId });
  const place = ({ id, videoId }, chosen, person = stack.owner) =>
    person.call("PATCH", `/videos/${videoId}/comments/${id}`, { place: { videoId: second, ...chosen } });
  return { ...stack, first, second, earlier, place };
}

it("gives the map from the version before, or from any other version", async () => {
  const { owner, first, second } = await roundTwo();
  const { getChanges } = owner.client.videos;
  expect(await getChanges({ videoId: second })).toEqual({
    status: "ready",
    spans: SPANS,
    from: { videoId: first, version: 1 },
  });
  expect(await getChanges({ videoId: first })).toEqual({ status: "unavailable", spans: [], from: null });
  expect(await getChanges({ videoId: first, from: second })).toMatchObject({
    status: "pending",
    from: { version: 2 },
  });
  for (const from of [second, await owner.addVideo(), await (await owner.outsider()).addVideo()]) {
    await expect(getChanges({ videoId: second, from })).rejects.toThrow("from must be another version");
  }
});

it("lists earlier threads in the order of their places, with their replies and their written times", async () => {
  const { owner, first, second, comment, earlier } = await roundTwo();
  await comment(first, { text: "Cut", timestampSeconds: 2.5 });
  const kept = await comment(first, { text: "Kept", endSeconds: 1.5 });
  await comment(first, { text: "Done", parentId: kept.id, internal: true });
  await comment(second, { text: "Own" });
  expect(await earlier()).toMatchObject([
    {
      ...{
        id: kept.id,
        timestampSeconds: 1,
        writtenOn: { videoId: first, version: 1 },
        replies: [{ text: "Done" }],
      },
      place: { state: "same", timestampSeconds: 4, endSeconds: 4.5 },
    },
    { text: "Cut", place: { state: "cut", timestampSeconds: null, nearSeconds: 5 } },
  ]);
  expect(await earlier(first)).toEqual([]);
  await owner.client.videos.trash({ videoId: first, onlyVersion: true });
  expect([await earlier(), await earlier(first)]).toEqual([[], []]);
});

it("keeps a member's place through a new map, until it is taken back, and never tells a guest", async () => {
  const { server, owner, first, second, comment, earlier, place, storeMap } = await roundTwo([
    clipPath(),
    null,
  ]);
  const guest = await server.guest((await owner.addLink({ videoId: first })).token);
  const thread = await comment(first, { timestampSeconds: 3.5, shownToAll: true });
  const seen = async () => (await guest("GET", "/grant/comments/changes")).body;
  const before = await seen();
  expect(before.changed).toHaveLength(1);

  expect((await place(thread, { timestampSeconds: 2 })).body.places).toEqual({ [second]: 2 });
  await storeMap(first, second, SPANS);
  expect((await earlier())[0].place).toMatchObject({ timestampSeconds: 2, byHand: true });
  const fact = await server.sql
    .selectFrom("facts")
    .select("body")
    .where("id", "=", thread.id)
    .executeTakeFirst();
  expect(JSON.parse(fact.body).places).toEqual({ [second]: 2 });
  expect(await seen()).toEqual(before);

  await place(thread, { timestampSeconds: null });
  expect((await earlier())[0].place).toMatchObject({ state: "cut", byHand: true });
  expect((await place(thread, {})).body.places).toBeUndefined();
  expect((await earlier())[0].place).toMatchObject({ state: "unsure", nearSeconds: 5.5 });
});

it("refuses a place from a viewer, or one that makes no sense", async () => {
  const { owner, first, second, comment, place } = await roundTwo([null, clipPath()]);
  const thread = await comment(first);
  const chosen = { timestampSeconds: 1 };
  const refusals = [
    await place(thread, chosen, await owner.invite("viewer")),
    await place(await comment(first, { parentId: thread.id }), chosen),
    await place(await comment(first, { general: true, timestampSeconds: undefined }), chosen),
    await place(thread, { timestampSeconds: 3000 }),
    await place(thread, { timestampSeconds: -1 }),
    await owner.call("PATCH", `/videos/${first}/comments/${thread.id}`, { place: null }),
    await place(thread, { ...chosen, videoId: first }),
    await place(thread, { ...chosen, videoId: await owner.addVideo() }),
    await place(await comment(second), { ...chosen, videoId: first }),
  ];
  expect(refusals.map(({ status, text }) => `${status} ${text}`)).toEqual(
    ["403 .*member role", "400 .*not a reply", "400 .*general", "400 .*past the end", "400 .*seconds"]
      .concat("400 .*place must be a JSON object", Array(3).fill("400 .*a later version"))
      .map((pattern) => expect.stringMatching(pattern)),
  );
});

it("counts and exports the open earlier threads at their new times, and a copied one once", async () => {
  const { owner, first, second, comment, place } = await roundTwo();
  const { comments, videos } = owner.client;
  const resolve = ({ videoId, id }) => comments.update({ videoId, commentId: id, resolved: true });
  const counts = async () =>
    (await videos.list({ teamId: owner.teamId })).videos
      .toSorted((one, other) => one.version - other.version)
      .map(({ openComments, review }) => `${openComments} ${review}`);
  const exported = async (format) =>
    (await owner.call("GET", `/videos/${second}/comments/export?format=${format}&frameRate=25`)).text;
  const markers = async () =>
    JSON.parse(await exported("kdenlive")).map(({ pos, comment: text }) => `${pos} ${text}`);

  await comment(first, { text: "Kept" });
  await comment(first, { text: "Gone", timestampSeconds: 2.5 });
  await resolve(await comment(first, { text: "Done" }));
  expect(await counts()).toEqual(["2 needsUs", "2 needsUs"]);
  await comment(second, { text: "Own", timestampSeconds: 4.4 });
  const expected = [
    "100 #T1 Owner: [v1, same as before] Kept",
    "110 #T4 Owner: Own",
    "125 #T2 Owner: [v1, cut out] Gone",
  ];
  expect([await counts(), await markers()]).toEqual([["2 needsUs", "3 needsUs"], expected]);
  expect(await exported("csv")).toMatch(/"Page"\r\n"00:00:04:00",.*"Kept".*,1,"same as before",\r\n/);

  const [kept, gone] = await comments.copyForward({ videoId: second, fromVideoId: first });
  expect([await counts(), await markers()]).toEqual([["2 needsUs", "3 needsUs"], expected]);
  await resolve(kept);
  await place(gone, { timestampSeconds: 0 });
  expect(await counts()).toEqual(["2 needsUs", "2 needsUs"]);
  expect(await markers()).toEqual(["0 #T2 Owner: [v1, placed by hand] Gone", ...expected.slice(0, 2)]);
});

it("leaves a thread whose copy was deleted out of the list and the export, as the count does", async () => {
  const { owner, first, second, comment, earlier } = await roundTwo();
  await comment(first, { text: "Dropped" });
  const [copy] = await owner.client.comments.copyForward({ videoId: second, fromVideoId: first });
  await owner.call("DELETE", `/videos/${second}/comments/${copy.id}`);
  const { videos } = await owner.client.videos.list({ teamId: owner.teamId });
  expect(videos).toContainEqual(expect.objectContaining({ videoId: second, openComments: 0 }));
  expect(await earlier()).toEqual([]);
  const exported = await owner.call("GET", `/videos/${second}/comments/export?format=kdenlive&frameRate=25`);
  expect(JSON.parse(exported.text)).toEqual([]);
});

it("exports earlier threads that a full disk keeps it from matching, and asks again later", async () => {
  const { server, owner, first, second, comment, published } = await roundTwo();
  await comment(first, { text: "Too dark" });
  await server.sql.deleteFrom("cutMaps").execute();
  await server.sql.deleteFrom("facts").where("kind", "=", "cutMap").execute();
  const full = vi.spyOn(server.sql, "transaction").mockReturnValue({
    execute: () => Promise.reject(new DiskFullError()),
  });
  const exported = () => owner.call("GET", `/videos/${second}/comments/export?format=csv`);
  expect(await exported()).toMatchObject({ status: 200, text: expect.stringContaining("Too dark") });
  expect(await published()).toEqual([]);
  full.mockRestore();
  await exported();
  expect(await published()).toEqual(["1>2 pending"]);
});

it("lists the open earlier threads on the command line", async () => {
  const { server, owner, first, second, comment } = await roundTwo();
  await comment(first, { text: "Kept" });
  await comment(second, { text: "Own" });
  const env = { REELPASS_SERVER: server.url, REELPASS_TOKEN: owner.deviceToken };
  const { stdout } = await run(process.execPath, [distPath("cli.js"), "comments", "--", second], { env });
  expect(stdout).toBe("#T2  0:01  open\n  Owner: Own\n#T1  0:04  open  v1, same as before\n  Owner: Kept\n");
});
