import { newToken } from "@reelpass/shared/ids";
import { expect, it } from "vitest";
import { dumpTables } from "../../testing/table-dump.ts";
import { caller, clipPath, testServer } from "../../testing/test-server.ts";

async function sent(flags = {}) {
  const server = await testServer({ ffmpeg: "no-such-program", ...flags });
  const { owner } = server;
  const link = await owner.addLink({ path: clipPath(), allowDownload: true });
  return {
    server,
    owner,
    link,
    visit: async (headers = {}) =>
      caller(server.url, (await server.askGrant(link.token, undefined, headers)).grantToken),
    viewers: async () => (await owner.call("GET", `/links/${link.linkId}/viewers`)).body,
    watched: async () => (await owner.call("GET", `/videos/${link.videoId}/watched`)).body,
  };
}

it("lists each viewer once, with their name, how far they got and whether they downloaded", async () => {
  const { server, owner, link, visit, viewers, watched } = await sent({ "trust-proxy": "127.0.0.1" });
  const browser = { "reelpass-guest": newToken(), "x-forwarded-for": "203.0.113.77" };
  await (await visit(browser))("POST", "/grant/progress", { fraction: 0.03, parts: [0, 1, 2] });
  const again = await visit(browser);
  await again("POST", "/grant/progress", { fraction: 0.62, parts: [2, 61] });
  await again("POST", "/grant/comments", { authorName: "Client", text: "Note", timestampSeconds: 1 });
  await again("GET", `/media/${link.linkId}/download`);
  server.advance(1000);
  const other = await visit();
  await other("POST", "/grant/progress", { fraction: 0.01, parts: [0] });
  await other("HEAD", `/media/${link.linkId}/download`);

  expect(await viewers()).toMatchObject([
    { name: null, visits: 1, videos: [{ reach: 0.01, downloaded: false }] },
    {
      name: "Client",
      visits: 2,
      videos: [{ videoId: link.videoId, reach: 0.62, downloaded: true, files: ["original"] }],
    },
  ]);
  const { viewerCount, parts } = await watched();
  expect([viewerCount, parts.slice(0, 4), parts.slice(60, 63)]).toEqual([2, [2, 1, 1, 0], [0, 1, 0]]);
  expect(JSON.stringify(await dumpTables(server.sql))).not.toContain("203.0.113.77");
  expect((await other("POST", "/grant/progress", { fraction: 1, parts: [100] })).status).toBe(400);

  await owner.client.shareLinks.remove(link);
  expect(await dumpTables(server.sql)).toMatchObject({ viewers: [], watched: [] });
});

it("leaves out bots and the team's own browsers, which still add to the view count", async () => {
  const { server, owner, link, visit, viewers, watched } = await sent();
  const cookieOf = async ({ visitPass }) =>
    (await server.anyone("POST", `/own-visits/${visitPass}`)).headers.get("set-cookie").split(";")[0];
  for (const headers of [
    { "user-agent": "Mozilla/5.0 (compatible; Googlebot/2.1)" },
    { "user-agent": "Slackbot-LinkExpanding 1.0" },
    { cookie: await cookieOf(owner) },
    { authorization: `Bearer ${owner.deviceToken}` },
  ]) {
    await (await visit(headers))("POST", "/grant/progress", { fraction: 1, parts: [5] });
  }
  expect([await viewers(), (await watched()).viewerCount]).toEqual([[], 0]);
  expect(
    await server.sql.selectFrom("events").selectAll().where("type", "=", "link.viewed").execute(),
  ).toEqual([]);

  await visit({ cookie: await cookieOf(await owner.outsider()) });
  await visit({ cookie: `${await cookieOf(owner)}x` });
  expect(await viewers()).toHaveLength(2);
  expect(await owner.client.shareLinks.list(link)).toMatchObject([{ viewCount: 6 }]);
});
