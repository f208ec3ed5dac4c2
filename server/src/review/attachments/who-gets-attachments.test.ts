import { newId } from "@reelpass/shared/ids";
import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { attachingGuest, attachingMember, pngOf, serverForAttachments } from "../../testing/attachments.ts";
import { liveSocket } from "../../testing/guests.ts";
import { clipPath } from "../../testing/test-server.ts";

it("gives a guest's file to the team and the link's guests, by list, feed, socket and cookie", async () => {
  const { server, owner, link, member, guest } = await serverForAttachments();
  const colleague = await attachingGuest(server, link);
  const live = await liveSocket(server.url, colleague);
  await expect.poll(() => live.messages.length).toBeGreaterThan(0);
  const comment = await guest.attach("Warmer, like this");
  const attachments = [
    {
      id: comment.file.id,
      name: "notes.txt",
      size: 17,
      type: "application/octet-stream",
      url: guest.urlOf(comment),
    },
  ];
  expect(comment.attachments).toEqual(attachments);
  expect((await colleague.call("GET", "/comments")).body).toMatchObject([{ attachments }]);
  expect((await colleague.call("GET", "/comments/changes")).body.changed).toMatchObject([{ attachments }]);
  await expect
    .poll(() => live.messages.flatMap(({ changed = [] }) => changed))
    .toMatchObject([{ attachments }]);

  const cookie = `reelpass_grant=${colleague.grantToken}`;
  expect(await (await fetch(comment.file.url, { headers: { cookie } })).text()).toBe("Warmer, like this");
  expect((await fetch(comment.file.url)).status).toBe(401);
  const [thread] = (await owner.call("GET", `/videos/${link.videoId}/comments`)).body;
  expect((await member.get(thread.attachments[0].url)).text).toBe("Warmer, like this");
  expect((await fetch(thread.attachments[0].url)).status).toBe(401);
});

it("answers a guest for every hidden attachment as for one that never existed", async () => {
  const { server, owner, link, member, guest } = await serverForAttachments();
  const { videoId } = link;
  const stranger = await attachingGuest(server, await owner.addLink({ videoId }));
  const own = await guest.attach("own");
  const shown = await member.attach("shown", { shownToAll: true });
  const reply = await member.attach("reply", { parentId: own.id });
  const deleted = await guest.attach("deleted");
  const never = await guest.get(guest.urlOf({ id: newId(), file: { id: newId() } }));
  expect(never.status).toBe(404);
  for (const comment of [own, shown, reply, deleted]) {
    expect((await guest.get(guest.urlOf(comment))).status).toBe(200);
  }

  await guest.call("DELETE", `/comments/${deleted.id}`);
  const internal = await member.attach("internal", { parentId: own.id, internal: true });
  const otherVideoId = await owner.addVideo();
  const elsewhere = await attachingMember(owner, otherVideoId).attach("elsewhere", { shownToAll: true });
  const hidden = [
    deleted,
    internal,
    elsewhere,
    { id: own.id, file: internal.file },
    { id: own.id, file: (await guest.upload("never posted")).body },
    await member.attach("the team's thread"),
    await member.attach("internal in a shown thread", { parentId: shown.id, internal: true }),
    await stranger.attach("another link's"),
    await stranger.attach("another link's reply", { parentId: shown.id }),
  ];
  for (const comment of hidden) {
    expect(await guest.get(guest.urlOf(comment))).toEqual(never);
  }
  expect(await guest.get(guest.urlOf(elsewhere, otherVideoId))).toEqual(never);
  await owner.call("PATCH", `/videos/${videoId}/comments/${shown.id}`, { shownToAll: false });
  expect(await guest.get(guest.urlOf(shown))).toEqual(never);

  // Naming a file that is not one's own tells nothing either.
  const refusal = await guest.send({ attachmentIds: [newId()] });
  expect(refusal.status).toBe(404);
  for (const { file } of [internal, reply, hidden.at(-1)]) {
    expect((await guest.send({ attachmentIds: [file.id] })).text).toBe(refusal.text);
  }
  expect((await member.send({ attachmentIds: [own.file.id] })).status).toBe(404);
});

it("ends a guest's access with comments, the version, the video and the grant", async () => {
  const { server, owner } = await serverForAttachments();
  const link = await owner.addLink({ path: clipPath(), versions: "latest" });
  const { linkId, videoId } = link;
  const guest = await attachingGuest(server, link);
  const { file } = await guest.attach("mine");
  const statuses = async () => [(await guest.get(file.url)).status, (await guest.upload("more")).status];
  await owner.client.shareLinks.update({ linkId, comments: "readOnly" });
  expect(await statuses()).toEqual([200, 403]);
  await owner.client.shareLinks.update({ linkId, comments: "off" });
  expect(await statuses()).toEqual([404, 403]);
  await owner.client.shareLinks.update({ linkId, comments: "on" });

  const newerId = await owner.addVideo({ path: clipPath(), versionOf: videoId });
  await expect.poll(async () => (await guest.get(file.url)).status).toBe(404);
  await owner.client.videos.remove({ videoId: newerId });
  expect(await statuses()).toEqual([200, 200]);

  server.advance(DAY + 1);
  expect(await statuses()).toEqual([401, 401]);
  const later = await attachingGuest(server, link);
  expect((await later.get(file.url)).status).toBe(200);
  await owner.client.videos.trash({ videoId });
  expect((await later.get(file.url)).status).toBe(401);
});

it("ends a member's access when they are removed, and gives another team none", async () => {
  const { owner, link } = await serverForAttachments();
  const viewer = await owner.invite("viewer");
  const asViewer = attachingMember(viewer, link.videoId);
  const comment = await asViewer.attach("mine");
  const { url } = comment.file;
  expect((await asViewer.get(url)).text).toBe("mine");

  const outsider = await owner.outsider();
  const theirVideoId = await outsider.addVideo();
  const asOutsider = attachingMember(outsider, link.videoId);
  expect((await asOutsider.get(url)).status).toBe(404);
  expect((await asOutsider.get(url.replace(link.videoId, theirVideoId))).status).toBe(404);
  expect((await asOutsider.upload("theirs")).status).toBe(404);
  await owner.call("DELETE", `/teams/${owner.teamId}/members/${viewer.user.id}`);
  expect((await asViewer.get(url)).status).toBe(404);
});

it.each([
  ["a picture under any name", "page.html", pngOf(640, 360), "image/png", "inline"],
  [
    "a page named as a picture",
    "a.png",
    "<script>alert(1)</script>",
    "application/octet-stream",
    "attachment",
  ],
  [
    "an SVG",
    "a.svg",
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    "application/octet-stream",
    "attachment",
  ],
  ["a picture too large to decode", "a.png", pngOf(30_000, 30_000), "application/octet-stream", "attachment"],
  [
    "a picture that is cut short",
    "a.png",
    pngOf(9, 9).subarray(0, 10),
    "application/octet-stream",
    "attachment",
  ],
])("serves %s by its bytes, in a sandbox", async (_, name, content, type, disposition) => {
  const { guest } = await serverForAttachments();
  const { file } = await guest.attach(content, {}, name);
  expect(file.type).toBe(type);
  expect((await guest.get(file.url)).headers).toMatchObject({
    "content-type": type,
    "content-disposition": expect.stringMatching(new RegExp(`^${disposition}; filename="?${name}"?$`)),
    "content-security-policy": "default-src 'none'; frame-ancestors 'none'; sandbox",
    "x-content-type-options": "nosniff",
    "cache-control": "no-store",
  });
});

it("keeps any name as text, in a short ASCII header", async () => {
  const { guest } = await serverForAttachments();
  const names = {
    'a"\r\nSet-Cookie: x=1.txt': 'a"__Set-Cookie: x=1.txt',
    "../../etc/passwd": ".._.._etc_passwd",
    "photo\u202egnp.exe": "photo_gnp.exe",
    "<b>100%</b>": "<b>100%<_b>",
    [`${"😀".repeat(251)}.pdf`]: `${"😀".repeat(251)}.pdf`,
  };
  for (const [given, kept] of Object.entries(names)) {
    const { file } = await guest.attach("bytes", {}, given);
    const { status, headers } = await guest.get(file.url);
    expect([file.name, status, headers["set-cookie"]]).toEqual([kept, 200, undefined]);
    expect(headers["content-disposition"]).toMatch(/^attachment; [ -~]{1,900}$/);
  }
});
