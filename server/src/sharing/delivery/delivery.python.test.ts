import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { rm, truncate } from "node:fs/promises";
import { join } from "node:path";
import { newToken } from "@reelpass/shared/ids";
import { HOUR, SECOND } from "@reelpass/shared/time";
import { describe, expect, it } from "vitest";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { readZip } from "../../testing/read-zip.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";

const BROWSER = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

function entry(name, clip) {
  const bytes = readFileSync(clipPath(clip));
  return [name, bytes.length, createHash("sha256").update(bytes).digest("hex")];
}

const get = ({ url }, path, token?) =>
  fetch(`${url}/api/v1${path}`, { headers: token ? { authorization: `Bearer ${token}` } : {} });

/** A collection of "Film", in two versions, and "Teaser". */
async function job(options = {}) {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Финал" });
  const first = await owner.addVideo({ title: "Film", path: clipPath("cut-1.mp4"), collectionId });
  const second = await owner.addVideo({ title: "Film", path: clipPath("cut-2.mp4"), versionOf: first });
  const teaser = await owner.addVideo({ title: "Teaser", path: clipPath("clip.webm"), collectionId });
  const link = await owner.client.collections.createLink({ collectionId, allowDownload: true, ...options });
  const guest = await guestOf(server, link);
  return {
    ...{ server, owner, collectionId, first, second, teaser, link, guest },
    download: ({ grantToken } = guest) => get(server, "/grant/download", grantToken),
    give: (videoId, verdict, by = guest) =>
      by.call("PUT", "/verdict", { videoId, authorName: "Guest", verdict }),
    /** Makes a video's original far larger than any socket buffer, and gives its path. */
    async inflate(videoId) {
      const { uploadId } = await server.sql
        .updateTable("videos")
        .set({ size: 1e9 })
        .where("id", "=", videoId)
        .returning("uploadId")
        .executeTakeFirst();
      await truncate(join(server.data, "media", uploadId), 1e9);
      return join(server.data, "media", uploadId);
    },
  };
}

describe("a link's ZIP", () => {
  it("holds the newest originals, in order, and is as long as it said", async () => {
    const { owner, collectionId, guest, download } = await job();
    await owner.addVideo({ title: "Not uploaded", collectionId });
    await owner.addVideo({ title: "Not shared", path: clipPath() });
    const response = await download();
    expect(response.headers.get("content-disposition")).toContain(`${encodeURIComponent("Финал")}.zip`);
    expect(await readZip(response)).toEqual([
      entry("Film.mp4", "cut-2.mp4"),
      entry("Teaser.webm", "clip.webm"),
    ]);
    expect((await guest.call("GET", "/download/contents")).body).toMatchObject({
      ...{ count: 2, unavailable: 1, unapproved: 0 },
      size: Number(response.headers.get("content-length")),
    });
  });

  it("holds exactly the versions that the link shows, and nothing from the trash", async () => {
    const { server, owner, first, teaser, download } = await job({ versions: "all" });
    await owner.call("POST", `/videos/${teaser}/trash`, {});
    expect(await readZip(await download())).toEqual([
      entry("Film v1.mp4", "cut-1.mp4"),
      entry("Film v2.mp4", "cut-2.mp4"),
    ]);
    const pinned = await owner.addLink({ videoId: first, versions: "pinned", allowDownload: true });
    expect(await readZip(await download(await guestOf(server, pinned)))).toEqual([
      entry("Film.mp4", "cut-1.mp4"),
    ]);
  });

  it("is refused where downloads are off", async () => {
    const { server, link, guest } = await job({ allowDownload: false, downloadNeedsApproval: true });
    for (const path of [
      "/grant/download",
      "/grant/download/contents",
      `/media/${link.linkId}/download-all`,
    ]) {
      expect((await get(server, path, guest.grantToken)).status).toBe(403);
    }
  });

  it("breaks off when downloads are turned off", async () => {
    const { server, owner, link, second, download, inflate } = await job();
    await inflate(second);
    const response = await download();
    await owner.call("PATCH", `/links/${link.linkId}`, { allowDownload: false });
    server.advance(2 * SECOND);
    await expect(response.arrayBuffer()).rejects.toThrow("terminated");
  });

  it("breaks off at a lost file, and then leaves that file out", async () => {
    const { teaser, download, inflate } = await job();
    await rm(await inflate(teaser));
    await expect(download().then((response) => response.arrayBuffer())).rejects.toThrow();
    expect(await readZip(await download())).toEqual([entry("Film.mp4", "cut-2.mp4")]);
  });

  it("is listed under the guest who downloaded it", async () => {
    const { server, owner, link, second, teaser, download } = await job();
    const headers = { "user-agent": BROWSER, "reelpass-guest": newToken() };
    await (await download(await server.askGrant(link.token, undefined, headers))).arrayBuffer();
    const [{ videos }] = (await owner.call("GET", `/links/${link.linkId}/viewers`)).body;
    expect(videos).toEqual(
      [second, teaser].map((videoId) => ({ videoId, reach: 0, downloaded: true, files: ["original"] })),
    );
  });
});

describe("downloads that need approval", () => {
  const gated = { downloadNeedsApproval: true };

  it("open for one version, to every guest of the link that approved it, until that is withdrawn", async () => {
    const { server, owner, collectionId, link, guest, second, teaser, download, give } = await job(gated);
    const colleague = await guestOf(server, link);
    const otherLink = await owner.client.collections.createLink({
      collectionId,
      allowDownload: true,
      ...gated,
    });
    const stranger = await guestOf(server, otherLink);
    const statusOf = async (videoId, { linkId } = link, { grantToken } = colleague) =>
      (await get(server, `/media/${linkId}/videos/${videoId}/download`, grantToken)).status;

    await give(second, "changesRequested");
    expect(await (await download()).json()).toMatchObject({ error: { code: "needsApproval" } });
    expect((await guest.call("GET", "/video")).body).toMatchObject({
      downloadUrl: null,
      downloads: [],
      ...gated,
    });
    expect(await statusOf(second)).toBe(403);

    await give(second, "approved");
    expect([
      await statusOf(second),
      await statusOf(teaser),
      await statusOf(second, otherLink, stranger),
    ]).toEqual([200, 403, 403]);
    expect(await readZip(await download(colleague))).toEqual([entry("Film.mp4", "cut-2.mp4")]);
    expect((await guest.call("GET", "/download/contents")).body).toMatchObject({ count: 1, unapproved: 1 });

    await give(second, null);
    expect(await statusOf(second)).toBe(403);
    await give(second, "approved");
    expect(await statusOf(await owner.addVideo({ path: clipPath(), versionOf: second }))).toBe(403);
  });

  it("reach a page that is open", async () => {
    const { server, guest, second, give } = await job(gated);
    const live = await liveSocket(server.url, guest, `videoId=${second}`);
    const offered = () => live.messages.findLast(({ type }) => type === "video")?.video.downloadUrl;
    await expect.poll(offered).toBeNull();
    await give(second, "approved");
    await expect.poll(offered).toMatch(/\/download$/);
  });

  it("stay shut when a device that knows only the switch turns it off and on", async () => {
    const { server, owner, link, download } = await job(gated);
    const device = syncClient(server.url, owner);
    for (const allowDownload of [false, true]) {
      device.addEdit(link.linkId, { allowDownload });
      await device.saved();
      expect((await download()).status).toBe(403);
    }
    await owner.call("PATCH", `/links/${link.linkId}`, { downloadNeedsApproval: false });
    expect(await readZip(await download())).toHaveLength(2);
  });
});

describe("a member's download", () => {
  const prepare = (person, body, { teamId } = person) =>
    person.call("POST", `/teams/${teamId}/downloads`, body);

  it("gives a project's newest versions as a ZIP, and one video as it is", async () => {
    const { server, owner, first } = await job();
    const { projectId } = (await owner.call("POST", `/teams/${owner.teamId}/projects`, { title: "Spring" }))
      .body;
    await owner.call("PATCH", `/videos/${first}`, { projectId });
    const project = await get(server, (await prepare(owner, { projectId })).body.path);
    expect(project.headers.get("content-disposition")).toContain("Spring.zip");
    expect(await readZip(project)).toEqual([entry("Film.mp4", "cut-2.mp4")]);
    const one = await get(server, (await prepare(owner, { videoIds: [first] })).body.path);
    expect(Buffer.from(await one.arrayBuffer()).equals(readFileSync(clipPath("cut-1.mp4")))).toBe(true);
  });

  it("holds only the team's own videos, and ends with its time or its member", async () => {
    const { server, owner, first, second } = await job();
    const outsider = await owner.outsider();
    const foreign = await outsider.addVideo({ path: clipPath() });
    expect((await prepare(outsider, { videoIds: [first] })).status).toBe(404);
    expect((await prepare(owner, {})).body.error.message).toBe("Give either projectId or videoIds");

    const viewer = await owner.invite("viewer");
    const selection = { videoIds: [first, foreign, second] };
    const { path, ...contents } = (await prepare(viewer, selection)).body;
    expect(contents).toMatchObject({ count: 2, unavailable: 1 });
    expect(await readZip(await get(server, path))).toEqual([
      entry("Film.mp4", "cut-1.mp4"),
      entry("Film (2).mp4", "cut-2.mp4"),
    ]);
    await owner.call("DELETE", `/teams/${owner.teamId}/members/${viewer.user.id}`);
    expect((await get(server, path)).status).toBe(401);

    const own = (await prepare(owner, selection)).body.path;
    server.advance(12 * HOUR);
    expect((await get(server, own)).status).toBe(401);
  });
});
