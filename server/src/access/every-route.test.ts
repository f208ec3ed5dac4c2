import { readFile } from "node:fs/promises";
import { expect, it } from "vitest";
import { API_ROUTES } from "../routes.ts";
import { syncClient } from "../testing/sync-client.ts";
import { ACCOUNT_PASSWORD, clipPath, testServer } from "../testing/test-server.ts";

const POSTER = Buffer.from("\xff\xd8\xffSECRET poster", "latin1");

/** Every method and path that Fastify holds, pages included, read back from its router. */
function registeredRoutes(app) {
  const routes = [];
  const parents = [];
  for (const line of app.printRoutes({ commonPrefix: false }).split("\n").filter(Boolean)) {
    const [, indent, part, methods] = /^([│├└─ ]*)(\S+)(?: \((.*)\))?$/.exec(line);
    parents.length = indent.length / 4 - 1;
    parents.push(part);
    routes.push(...(methods?.split(", ") ?? []).map((method) => ({ method, path: parents.join("") })));
  }
  return routes;
}

async function protectedVideo(server) {
  const { owner, url } = server;
  const device = syncClient(url, owner);
  const videoId = device.addVideo({ title: "SECRET title", pageUrl: "https://intranet.example/SECRET" });
  await device.saved();
  await owner.client.videos.upload({ videoId, path: clipPath() });
  await owner.call("PUT", `/videos/${videoId}/poster`, POSTER, { "content-type": "image/jpeg" });
  return owner.addLink({ videoId, password: "SECRET password", label: "SECRET label", allowDownload: true });
}

it("gives nothing about a protected video on any route without its grant, and counts no view", async () => {
  const server = await testServer({ "sign-in-limit": "1000" });
  const { owner, url, running } = server;
  const link = await protectedVideo(server);
  const holder = await server.guest(link.token, "SECRET password");
  await holder("POST", "/grant/comments", {
    authorName: "SECRET name",
    text: "SECRET note",
    timestampSeconds: 1,
  });
  const otherGrant = (await server.guest((await owner.addLink()).token)).grantToken;
  const { originalKey } = await server.sql
    .selectFrom("videos")
    .selectAll()
    .where("id", "=", link.videoId)
    .executeTakeFirst();
  const known = { ...link, teamId: owner.teamId, userId: owner.user.id, uploadId: originalKey };
  const videoStart = (await readFile(clipPath())).toString("latin1", 4, 12);
  const routes = registeredRoutes(running.app);
  expect(routes.length).toBeGreaterThan(API_ROUTES.length);

  async function leaks(token) {
    const found = [];
    for (const { method, path } of routes) {
      const address = path.replace(/:(\w+)[^/]*/g, (_, name) => known[name] ?? link.token);
      const response = await fetch(url + address, {
        method,
        headers: token ? { authorization: `Bearer ${token}`, cookie: `reelpass_grant=${token}` } : {},
      });
      const answer =
        JSON.stringify([...response.headers]) + Buffer.from(await response.arrayBuffer()).toString("latin1");
      if (answer.includes("SECRET") || (answer.includes(videoStart) && !path.endsWith(".zip"))) {
        found.push(`${method} ${path}`);
      }
    }
    return found;
  }

  for (const token of [undefined, link.token, otherGrant, (await owner.outsider()).deviceToken]) {
    expect(await leaks(token)).toEqual([]);
  }
  // The same walk does see the video with the right grant.
  expect(await leaks(holder.grantToken)).toEqual(
    expect.arrayContaining([
      "GET /api/v1/grant/video",
      "GET /api/v1/grant/comments",
      "GET /api/v1/media/:linkId/video",
      "GET /api/v1/media/:linkId/poster",
    ]),
  );
  expect(await owner.client.shareLinks.list({ videoId: link.videoId })).toMatchObject([{ viewCount: 1 }]);

  expect(server.logs.length).toBeGreaterThan(100);
  for (const secret of [
    link.token,
    holder.grantToken,
    otherGrant,
    owner.deviceToken,
    "SECRET",
    ACCOUNT_PASSWORD,
  ]) {
    expect(server.logs.join("")).not.toContain(secret);
  }
});

it("serves the share page with a strict policy, no referrer and no indexing", async () => {
  const { url } = await testServer();
  const { headers } = await fetch(`${url}/share/${"a".repeat(32)}`);
  expect(headers.get("content-security-policy")).toMatch(
    /^default-src 'none'; script-src 'self'.*frame-ancestors 'none'/,
  );
  expect(headers.get("content-security-policy")).not.toMatch(/script-src[^;]*(unsafe|https?:)/);
  expect(headers.get("referrer-policy")).toBe("no-referrer");
  expect(headers.get("x-robots-tag")).toContain("noindex");
});
