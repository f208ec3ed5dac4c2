import { statSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { apiRoutes } from "../../app/routes.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { tableDumper } from "../../testing/table-dump.ts";
import { ACCOUNT_PASSWORD, clipPath, testServer } from "../../testing/test-server.ts";
import { tusAs } from "../../testing/tus.ts";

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

async function protectedVersion(server, stackId = undefined) {
  const { owner, url } = server;
  const device = syncClient(url, owner);
  const videoId = device.addVideo({
    title: "SECRET title",
    pageUrl: "https://intranet.example/SECRET",
    stackId,
  });
  await device.saved();
  await owner.client.videos.upload({ videoId, path: clipPath() });
  await owner.call("PUT", `/videos/${videoId}/poster`, POSTER, { "content-type": "image/jpeg" });
  return videoId;
}

async function protectedVideo(server, options = {}) {
  const videoId = await protectedVersion(server);
  return server.owner.addLink({
    videoId,
    password: "SECRET password",
    label: "SECRET label",
    allowDownload: true,
    ...options,
  });
}

it("gives nothing about a protected video on any route without its grant, and counts no view", async () => {
  const server = await testServer({ "sign-in-limit": "1000" });
  const { owner, url, running } = server;
  const { videoId: earlierId, ...created } = await protectedVideo(server, { earlierComments: true });
  const holder = await server.guest(created.token, "SECRET password");
  const note = { authorName: "SECRET name", text: "SECRET note", timestampSeconds: 1 };
  const { id: commentId } = (await holder("POST", "/grant/comments", note)).body;
  const link = { ...created, videoId: await protectedVersion(server, earlierId) };
  await expect.poll(async () => (await holder("GET", "/grant/video")).body.videoId).toBe(link.videoId);
  await holder("POST", "/grant/comments", note);
  const otherGrant = (await server.guest((await owner.addLink()).token)).grantToken;
  const { uploadId } = await server.sql
    .selectFrom("videos")
    .selectAll()
    .where("id", "=", link.videoId)
    .executeTakeFirst();
  const known = { ...link, teamId: owner.teamId, userId: owner.user.id, uploadId, commentId };
  const videoStart = (await readFile(clipPath())).toString("latin1", 4, 12);
  const routes = registeredRoutes(running.app);
  expect(routes.length).toBeGreaterThan(apiRoutes(running.services).length);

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
      const isStill = path.endsWith("/still") && response.ok;
      if (answer.includes("SECRET") || isStill || (answer.includes(videoStart) && !path.endsWith(".zip"))) {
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
      "GET /api/v1/grant/comments/earlier",
      "GET /api/v1/media/:linkId/video",
      "GET /api/v1/media/:linkId/poster",
    ]),
  );
  expect(await owner.client.shareLinks.list({ videoId: earlierId })).toMatchObject([{ viewCount: 1 }]);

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

// Reads the whole database after each of some 1,500 requests.
it("lets no route write anything without its credentials", { timeout: 180_000 }, async () => {
  const server = await testServer({ "sign-in-limit": "1000", ffmpeg: "no-such-program" });
  const { owner, url, running } = server;
  const link = await protectedVideo(server);
  const holder = await server.guest(link.token, "SECRET password");
  const note = { authorName: "Guest", text: "Note", timestampSeconds: 1 };
  const { id: commentId } = (await holder("POST", "/grant/comments", note)).body;
  const { id: inviteId } = (await owner.call("POST", `/teams/${owner.teamId}/invites`, { role: "member" }))
    .body;
  const uploadingId = await owner.addVideo();
  const uploadId = (await tusAs(owner).create(uploadingId, 1000)).path.split("/").at(-1);
  const member = await owner.invite("member");
  const [{ id: deviceId }] = (await owner.call("GET", "/devices")).body;
  const outsider = await owner.outsider();
  const known = {
    ...link,
    teamId: owner.teamId,
    userId: member.user.id,
    uploadId,
    commentId,
    inviteId,
    deviceId,
  };
  // One body that every route would accept, so that nothing but the guard can be what refuses it.
  const body = {
    ...{
      ...note,
      title: "Changed",
      name: "Changed",
      label: "Changed",
      role: "admin",
      verdict: "approved",
      fraction: 1,
    },
    ...{ currentPassword: ACCOUNT_PASSWORD, newPassword: "another password" },
  };
  const tus = {
    "tus-resumable": "1.0.0",
    "upload-offset": "0",
    "upload-length": "9",
    "upload-metadata": `videoId ${btoa(uploadingId)}`,
  };

  async function send({ method, path }, token) {
    const [type, content] = path.endsWith("/poster")
      ? ["image/jpeg", POSTER]
      : path.includes("/uploads")
        ? ["application/offset+octet-stream", "bytes"]
        : ["application/json", JSON.stringify(body)];
    const response = await fetch(url + path.replace(/:(\w+)[^/]*/g, (_, name) => known[name] ?? link.token), {
      method,
      headers: {
        ...tus,
        "content-type": type,
        ...(token && { authorization: `Bearer ${token}`, cookie: `reelpass_grant=${token}` }),
      },
      body: ["GET", "HEAD"].includes(method) ? undefined : content,
    });
    await response.arrayBuffer();
    return response.status;
  }

  // PostgreSQL keeps the rate limiter's counts in a table.
  const dump = await tableDumper(server.sql, ["limits"]);

  async function everythingStored() {
    const media = join(server.data, "media");
    // A file that the owner's walk has replaced is deleted in the background.
    const sizeOf = (name) => statSync(join(media, name), { throwIfNoEntry: false })?.size;
    const files = (await readdir(media)).sort().map((name) => [name, sizeOf(name)]);
    return JSON.stringify([files, await dump()]);
  }

  async function routesThatWrite(routes, token) {
    const found = [];
    let before = await everythingStored();
    for (const route of routes) {
      await send(route, token);
      const after = await everythingStored();
      found.push(...(after === before ? [] : [`${route.method} ${route.path.replace("/api/v1", "")}`]));
      before = after;
    }
    return found;
  }

  await expect.poll(() => server.sql.selectFrom("jobs").selectAll().execute()).toEqual([]);
  await running.sweep();
  const routes = registeredRoutes(running.app);
  expect(await routesThatWrite(routes, undefined)).toEqual([]);
  expect(await routesThatWrite(routes, link.token)).toEqual([]);
  expect(await routesThatWrite(routes, outsider.deviceToken)).toEqual([
    "PATCH /account",
    "PUT /account/password",
    "POST /teams",
  ]);
  // The same walk does write with the right credentials.
  expect(await routesThatWrite(routes, holder.grantToken)).toEqual(
    expect.arrayContaining([
      "POST /grant/comments",
      "PATCH /grant/comments/:commentId",
      "PUT /grant/verdict",
      "POST /grant/progress",
    ]),
  );
  expect(
    await routesThatWrite(
      // These would leave the routes after them nothing to write to.
      routes.filter(({ method, path }) => method !== "DELETE" && !path.endsWith("/trash")),
      owner.deviceToken,
    ),
  ).toEqual(
    expect.arrayContaining([
      "PATCH /videos/:videoId",
      "PUT /videos/:videoId/poster",
      "POST /videos/:videoId/links",
      "PATCH /links/:linkId",
      "POST /uploads",
      "PATCH /teams/:teamId/members/:userId",
    ]),
  );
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
