import { expect, it } from "vitest";
import { syncClient } from "../../testing/sync-client.ts";
import { caller, testServer } from "../../testing/test-server.ts";

it("logs who did what to links, members and webhooks, by any way in, for the team's admins alone", async () => {
  const server = await testServer({ "webhook-allow": "127.0.0.1" });
  const { owner } = server;
  const team = `/teams/${owner.teamId}`;
  const member = await owner.invite("member", "=Editor");
  const link = await owner.addLink({ label: "Client" });
  const device = syncClient(server.url, member);
  await device.synced();
  device.addEdit(link.linkId, { allowDownload: true, expiresAt: Date.UTC(2099, 0) });
  await device.saved();
  device.links.set(link.linkId, { ...device.links.get(link.linkId), comments: "off" });
  await device.saved();
  const { token } = (await owner.call("POST", `${team}/tokens`, { name: "Farm" })).body;
  await caller(server.url, token)("PATCH", `/links/${link.linkId}`, { password: "open sesame" });
  const hook = (await owner.call("POST", `${team}/webhooks`, { url: "http://127.0.0.1:9/secret-path" })).body;
  await owner.call("DELETE", `${team}/webhooks/${hook.id}`);
  expect([
    (await member.call("GET", `${team}/audit`)).status,
    (await member.call("GET", `${team}/audit/export`)).status,
  ]).toEqual([403, 403]);
  expect((await owner.call("GET", `${team}/audit`)).body.entries[2].subject).toBe("Client to “Launch cut”");
  await member.client.videos.remove(link);
  await owner.call("PATCH", `${team}/members/${member.user.id}`, { role: "viewer" });
  await owner.call("DELETE", `${team}/members/${member.user.id}`);

  const { entries } = (await owner.call("GET", `${team}/audit`)).body;
  const short = link.token.slice(0, 6);
  expect(
    entries
      .reverse()
      .map(({ actorName, action, subject, detail }) => [actorName, action, subject, detail].join(" | ")),
  ).toEqual([
    "Owner | member.created | Owner | owner",
    "Owner | invite.created |  | member",
    "=Editor | member.created | =Editor | member",
    `Owner | link.created | ${short} | `,
    `=Editor | link.changed | ${short} | ends 2099-01-01T00:00:00.000Z, downloads on`,
    `=Editor | link.changed | ${short} | comments off`,
    "Owner | token.created |  | Farm, member",
    `Owner, with the token Farm | link.changed | ${short} | new password`,
    "Owner | webhook.created |  | 127.0.0.1:9",
    "Owner | webhook.removed |  | 127.0.0.1:9",
    "=Editor | video.removed |  | ",
    `=Editor | link.removed | ${short} | `,
    "Owner | member.changed | =Editor | viewer",
    "Owner | member.removed | =Editor | ",
  ]);
  expect((await owner.call("GET", `${team}/audit/export`)).text).toContain(`"'=Editor","link.removed"`);
});

it("pages and exports a long log whole", async () => {
  const { owner, url } = await testServer();
  const device = syncClient(url, owner);
  const videoId = device.addVideo();
  for (let count = 0; count < 1100; count++) {
    device.addLink(videoId);
  }
  await device.saved();
  const subjects = new Set();
  for (let cursor = ""; cursor !== null; ) {
    const { body } = await owner.call("GET", `/teams/${owner.teamId}/audit?cursor=${cursor}`);
    for (const { subjectId } of body.entries) {
      subjects.add(subjectId);
    }
    cursor = body.nextCursor;
  }
  expect(subjects.size).toBe(1101);
  expect(
    (await owner.call("GET", `/teams/${owner.teamId}/audit/export`)).text.trim().split("\r\n"),
  ).toHaveLength(1102);
});
