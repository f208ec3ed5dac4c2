import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { guestOf } from "./guests.ts";
import { caller, testServer } from "./test-server.ts";

/** The start of a PNG of this size, which is all that the server reads. */
export function pngOf(width, height) {
  const bytes = Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR________\b\x02\0\0\0____", "latin1");
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return bytes;
}

function actions(token, upload, send) {
  return {
    upload,
    send,
    /** Posts a comment with one file. Gives the comment, with the file as `file`. */
    async attach(content, fields = {}, name = "notes.txt") {
      const { body } = await send({ attachmentIds: [(await upload(content, name)).body.id], ...fields });
      return { ...body, file: body.attachments[0] };
    },
    async get(url, headers = {}) {
      const response = await fetch(url, { headers: { authorization: `Bearer ${token}`, ...headers } });
      const { date: _, ...answered } = Object.fromEntries(response.headers);
      return { status: response.status, headers: answered, text: await response.text() };
    },
  };
}

const query = (name) => `?name=${encodeURIComponent(name)}`;

export function attachingMember(member, videoId) {
  return actions(
    member.deviceToken,
    (content, name = "notes.txt") =>
      member.call("POST", `/videos/${videoId}/attachments${query(name)}`, content),
    (fields) =>
      member.call("POST", `/videos/${videoId}/comments`, { text: "Note", timestampSeconds: 1, ...fields }),
  );
}

export async function attachingGuest(server, link) {
  const guest = await guestOf(server, link);
  const upload = (content, name = "notes.txt") =>
    caller(server.url, guest.grantToken)("POST", `/grant/attachments${query(name)}`, content, {
      "reelpass-guest": guest.key,
    });
  return {
    ...guest,
    ...actions(guest.grantToken, upload, guest.send),
    /** The address that this guest would have for a comment's file, whether or not they may see it. */
    urlOf: ({ id, file }, videoId = link.videoId) =>
      `${server.url}/api/v1/media/${link.linkId}/videos/${videoId}/comments/${id}/attachments/${file.id}`,
  };
}

/** A server with one link, whose video has no file, so that attachments are all that is stored. */
export async function serverForAttachments(flags = {}) {
  const server = await testServer({ ffmpeg: "no-such-program", ...flags });
  const { owner } = server;
  const link = await owner.addLink();
  return {
    server,
    owner,
    link,
    member: attachingMember(owner, link.videoId),
    guest: await attachingGuest(server, link),
    async filesOnDisk() {
      await server.running.sweep();
      return (await readdir(join(server.data, "media"))).filter((name) => /^[\w-]{21}\./.test(name));
    },
  };
}
