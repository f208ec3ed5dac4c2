import { newToken } from "@reelpass/shared/ids";
import { guestOf } from "./guests.ts";

const TUS = { "tus-resumable": "1.0.0" };

/** A link to an empty collection, which takes files. */
export async function requestFiles(person, options = {}) {
  const { collectionId } = (
    await person.call("POST", `/teams/${person.teamId}/collections`, { title: "Assets" })
  ).body;
  const { body } = await person.call("POST", `/collections/${collectionId}/links`, {
    allowUploads: true,
    ...options,
  });
  return { ...body, collectionId };
}

export const receivedBy = async (person) =>
  (await person.call("GET", `/teams/${person.teamId}/received`)).body.files;

/** A guest who speaks tus by hand, so that a test can stop half way. */
export async function senderOf(server, link, key = newToken()) {
  return senderWith(server, (await guestOf(server, link, key)).grantToken, key);
}

export function senderWith(server, grantToken, key) {
  const headers = { ...TUS, "reelpass-guest": key, authorization: `Bearer ${grantToken}` };
  const call = (method, path, body?, more = {}) => server.anyone(method, path, body, { ...headers, ...more });
  const sender = {
    key,
    headers,
    call,
    async create(length, metadata = {}) {
      const pairs = Object.entries({ filename: "logo.bin", authorName: "Maya", ...metadata });
      const answer = await call("POST", "/grant/uploads", undefined, {
        "upload-length": String(length),
        "upload-metadata": pairs
          .map(([name, value]) => `${name} ${Buffer.from(value).toString("base64")}`)
          .join(),
      });
      return { ...answer, path: answer.headers.get("location")?.replace(/^.*\/api\/v1/, "") };
    },
    patch: (path, offset, bytes) =>
      call("PATCH", path, bytes, {
        "content-type": "application/offset+octet-stream",
        "upload-offset": String(offset),
      }),
    async send(filename, bytes) {
      const { path } = await sender.create(bytes.length, { filename });
      await sender.patch(path, 0, bytes);
      return path;
    },
    files: async () => (await call("GET", "/grant/uploads")).body.files,
  };
  return sender;
}
