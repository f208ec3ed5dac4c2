import { readFile } from "node:fs/promises";
import { HOUR } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { apiRoutes } from "../../app/routes.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";

const NOTE = { authorName: "Guest", text: "Note", timestampSeconds: 1 };

async function stacked(options = {}) {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const link = await owner.addLink({ path: clipPath(), allowDownload: true, ...options });
  const guest = await server.guest(link.token);
  const shown = async (query = "") => (await guest("GET", `/grant/video${query}`)).body;
  const addVersion = (path = clipPath("clip.webm")) => owner.addVideo({ path, versionOf: link.videoId });
  return { server, owner, link, guest, shown, addVersion, first: link.videoId };
}

it("shows the newest version that can be watched, so a slow or failed upload never blanks a link", async () => {
  const { owner, guest, link, shown, addVersion, first } = await stacked();
  const second = await addVersion(null);
  expect(await shown()).toMatchObject({
    videoId: first,
    version: 1,
    versions: [{ videoId: first, version: 1 }],
  });
  await expect(owner.client.videos.upload({ videoId: second, path: import.meta.filename })).rejects.toThrow();
  expect(await shown()).toMatchObject({ videoId: first, status: "ready" });

  await owner.client.videos.upload({ videoId: second, path: clipPath("clip.webm") });
  await expect
    .poll(shown)
    .toMatchObject({ videoId: second, version: 2, versions: [{ videoId: second, version: 2 }] });
  expect((await guest("GET", `/media/${link.linkId}/download`)).headers.get("content-length")).toBe(
    String((await readFile(clipPath("clip.webm"))).length),
  );
  expect((await guest("GET", "/grant/videos")).body).toMatchObject([
    { videoId: second, version: 2, state: "new" },
  ]);
  expect(await owner.client.videos.get({ videoId: first })).toMatchObject({
    version: 1,
    versions: [{ videoId: first }, { videoId: second }],
  });
});

it("keeps a link's address when any one version is deleted, and closes it with the last", async () => {
  const { server, owner, link, shown, addVersion, first } = await stacked();
  const pinned = await owner.addLink({ videoId: first, versions: "pinned" });
  const [second, third] = [await addVersion(), await addVersion()];
  await owner.client.videos.remove({ videoId: first });
  await expect.poll(shown).toMatchObject({ videoId: third, version: 2 });
  expect(await server.statusOf(pinned.token)).toBe("missing");
  // A client that knows nothing of stacks finds the link under a video that it lists.
  const device = syncClient(server.url, owner);
  await device.synced();
  expect(device.links.get(link.linkId).videoId).toBe(third);

  await owner.client.videos.remove({ videoId: third });
  await expect.poll(shown).toMatchObject({ videoId: second, version: 1 });
  await owner.client.videos.remove({ videoId: second });
  expect(await server.statusOf(link.token)).toBe("missing");
});

it("stacks two videos and takes one out again, and the stack keeps its links", async () => {
  const { server, owner, shown, first } = await stacked();
  const other = await owner.addLink({ path: clipPath() });
  const { videos } = owner.client;
  expect(await videos.update({ videoId: first, versionOf: other.videoId })).toMatchObject({
    ok: true,
    version: 2,
  });
  const throughOther = await server.guest(other.token);
  expect((await throughOther("GET", "/grant/video")).body.videoId).toBe(first);
  expect(await videos.update({ videoId: other.videoId, versionOf: null })).toMatchObject({
    versions: [{ videoId: other.videoId, version: 1 }],
  });
  expect([(await shown()).videoId, (await throughOther("GET", "/grant/video")).body.videoId]).toEqual([
    first,
    first,
  ]);

  const foreign = await (await owner.outsider()).addVideo();
  await expect(videos.update({ videoId: first, versionOf: foreign })).rejects.toMatchObject({ status: 404 });
  await expect(videos.update({ videoId: first, versionOf: first })).rejects.toThrow(
    "versionOf must be another video",
  );
});

it("keeps comments and verdicts with their version, and copies the unresolved ones forward once", async () => {
  const { server, owner, guest, addVersion, first } = await stacked({ versions: "all" });
  const stranger = await server.guest((await owner.addLink({ videoId: first })).token);
  const post = async (text, more = {}) =>
    (await guest("POST", "/grant/comments", { ...NOTE, text, ...more })).body.id;
  const [open, done] = [
    await post("Open", {
      drawing: [
        {
          tool: "box",
          points: [
            [0, 0],
            [1, 1],
          ],
        },
      ],
    }),
    await post("Done"),
  ];
  await post("Reply", { parentId: open });
  await owner.call("PATCH", `/videos/${first}/comments/${done}`, { resolved: true });
  await guest("PUT", "/grant/verdict", { authorName: "Guest", verdict: "approved" });
  const { cursor } = (await guest("GET", "/grant/comments/changes")).body;

  const second = await addVersion(clipPath());
  const read = async (path) => (await guest("GET", path)).body;
  expect([await read("/grant/comments"), await read("/grant/verdict")]).toEqual([[], { verdict: null }]);
  expect(await read(`/grant/comments/changes?cursor=${cursor}`)).toMatchObject({ after: null, changed: [] });
  await guest("PUT", "/grant/verdict", { authorName: "Guest", verdict: "changesRequested" });
  expect(await read(`/grant/verdict?videoId=${first}`)).toEqual({ verdict: "approved" });
  expect((await guest("POST", "/grant/comments", { ...NOTE, parentId: open })).status).toBe(404);

  const copy = (videoId, fromVideoId) => owner.client.comments.copyForward({ videoId, fromVideoId });
  expect(await copy(second, first)).toHaveLength(2);
  expect([await copy(second, first), await copy(first, second)]).toEqual([[], []]);
  expect(await read("/grant/comments")).toMatchObject([
    {
      text: "Open",
      isMine: true,
      drawing: [{ tool: "box" }],
      copiedFrom: { videoId: first, version: 1 },
      replies: [{ text: "Reply" }],
    },
  ]);
  expect((await read("/grant/comments/changes")).changed).toHaveLength(2);
  expect((await stranger("GET", "/grant/comments")).body).toEqual([]);
  await expect(copy(second, await owner.addVideo())).rejects.toThrow("fromVideoId must be another version");
  const exported = await owner.call("GET", `/videos/${second}/comments/export?format=csv`);
  expect([exported.text.includes("Open"), exported.text.includes("Done")]).toEqual([true, false]);
  expect(exported.headers.get("content-disposition")).toContain("Launch cut v2");
});

it.each([false, true])(
  "reaches only what a link shows now, on every route, with earlierComments %s",
  async (earlierComments) => {
    const options = { allowDownload: true, earlierComments };
    const { server, owner, link, guest, addVersion, first } = await stacked(options);
    const { id: commentId } = (await guest("POST", "/grant/comments", NOTE)).body;
    const pinned = await owner.addLink({ videoId: first, versions: "pinned", ...options });
    const all = await owner.addLink({ videoId: first, versions: "all", ...options });
    const [removed, newest] = [await addVersion(clipPath()), await addVersion(clipPath())];
    await owner.client.videos.remove({ videoId: removed });
    const foreign = await (await owner.outsider()).addVideo({ path: clipPath() });
    const unrelated = await owner.addVideo({ path: clipPath() });
    const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Job" });
    await owner.client.videos.update({ videoId: first, collectionId });
    const grouped = await owner.client.collections.createLink({ collectionId, ...options });
    const routes = apiRoutes(server.running.services).filter(
      ({ access, path }) =>
        access === "grant" &&
        !/^\/grant\/download|\/download-all$/.test(path) &&
        // A guest's own files belong to the link, and to no video.
        !path.startsWith("/grant/uploads") &&
        !/^\/grant\/(videos|collection)$/.test(path),
    );

    async function statuses({ linkId, token }, videoId) {
      const ask = await server.guest(token);
      const found = {};
      for (const { method, path } of routes) {
        const address = path.replace(/:(\w+)/g, (_, name) => ({ linkId, videoId, commentId })[name] ?? "en");
        const hasBody = method !== "GET" && method !== "DELETE";
        // An upload's body is its file, so its fields are in the query.
        const query = path === "/grant/attachments" ? `?name=note.json&videoId=${videoId}` : "";
        const answer = hasBody
          ? await ask(method, address + query, { ...NOTE, verdict: "approved", fraction: 1, videoId })
          : await ask(method, `${address}?videoId=${videoId}`);
        found[`${method} ${path}`] = answer.status;
      }
      return found;
    }

    for (const [through, hidden, shown] of [
      [link, [first], newest],
      [pinned, [newest], first],
      [all, [], first],
      [grouped, [first], newest],
    ]) {
      for (const videoId of [...hidden, removed, foreign, unrelated, "%00"]) {
        expect(
          Object.entries(await statuses(through, videoId)).filter(([, status]) => status !== 404),
        ).toEqual([]);
      }
      expect(await statuses(through, shown)).toMatchObject({
        "GET /grant/video": 200,
        "GET /grant/changes": 200,
        "GET /grant/comments/earlier": 200,
        "POST /grant/comments": 200,
        "POST /grant/attachments": 200,
        "GET /media/:linkId/video": 200,
        "GET /media/:linkId/videos/:videoId/download": 200,
      });
    }
    expect(
      (await guest("PATCH", `/grant/comments/${commentId}`, { text: "On the old version" })).status,
    ).toBe(earlierComments ? 200 : 404);
    expect(
      (await guest("POST", `/grant/comments?videoId=${newest}`, { ...NOTE, videoId: first })).status,
    ).toBe(404);
  },
);

it("lets a page play its version to the end once a new one has come, and nothing more", async () => {
  const { server, owner, link, guest, addVersion, first } = await stacked();
  const statusOf = async (name, ask = guest) =>
    (await ask("GET", `/media/${link.linkId}/videos/${first}/${name}`)).status;
  await guest("PUT", "/grant/playing", {});
  const second = await addVersion(clipPath());
  expect([
    await statusOf("video"),
    await statusOf("download"),
    await statusOf("video", await server.guest(link.token)),
  ]).toEqual([200, 404, 404]);
  expect((await guest("GET", `/grant/replacement?videoId=${first}`)).body).toEqual({
    videoId: second,
    version: 2,
  });
  expect((await guest("GET", `/grant/comments?videoId=${first}`)).status).toBe(404);
  expect((await guest("PUT", "/grant/playing", { videoId: first })).status).toBe(404);

  server.advance(2 * HOUR);
  expect(await statusOf("video")).toBe(404);
  await guest("PUT", "/grant/playing", {});
  await owner.client.videos.update({ videoId: second, versionOf: null });
  expect((await guest("GET", `/media/${link.linkId}/videos/${second}/video`)).status).toBe(404);
});

it("lists a team's videos by page, and searches their titles as text", async () => {
  const { owner } = await testServer();
  const { teamId, client } = owner;
  const ids = [];
  for (const title of ["Été 100%", "Winter", "ÉTÉ, cut 2", "a_b", "Spring"]) {
    ids.push(await owner.addVideo({ title }));
  }
  const pages = [];
  for (let cursor = ""; cursor !== null; cursor = pages.at(-1).nextCursor) {
    pages.push(await client.videos.list({ teamId, limit: 2, cursor }));
  }
  expect(pages.map(({ videos }) => videos.length)).toEqual([2, 2, 1]);
  expect(pages.flatMap(({ videos }) => videos.map(({ videoId }) => videoId)).sort()).toEqual(ids.sort());
  const found = async (q) =>
    (await client.videos.list({ teamId, q })).videos.map(({ title }) => title).sort();
  expect([await found("ete"), await found("%"), await found("_")]).toEqual([
    ["ÉTÉ, cut 2", "Été 100%"],
    ["Été 100%"],
    ["a_b"],
  ]);
  await expect(client.videos.list({ teamId, limit: 201 })).rejects.toThrow(
    "limit must be a whole number from 1 to 200",
  );
  await expect(client.videos.list({ teamId, cursor: "x" })).rejects.toThrow("cursor must be a nextCursor");
});
