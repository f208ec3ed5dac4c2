import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { clipPath } from "./server.ts";

/** The clip, made long by a box of noise that players skip. */
export function paddedClip(bytes) {
  const padding = randomBytes(bytes);
  padding.writeUInt32BE(bytes);
  padding.write("free", 4);
  return Buffer.concat([readFileSync(clipPath()), padding]);
}

/** tus by hand, for tests that stop half way or change server. */
export function uploadsAt(serverUrl, { deviceToken }) {
  const send = (method, path, headers = {}, body?) =>
    fetch(serverUrl + path, {
      method,
      body,
      headers: { authorization: `Bearer ${deviceToken}`, "tus-resumable": "1.0.0", ...headers },
    });
  return {
    async create(videoId, length) {
      const response = await send("POST", "/api/v1/uploads", {
        "upload-length": length,
        "upload-metadata": `videoId ${btoa(videoId)}`,
      });
      return response.headers.get("location");
    },
    patch: (path, offset, bytes) =>
      send(
        "PATCH",
        path,
        { "content-type": "application/offset+octet-stream", "upload-offset": offset },
        bytes,
      ),
    offsetOf: async (path) => Number((await send("HEAD", path)).headers.get("upload-offset") ?? Number.NaN),
    download: async (videoId) =>
      Buffer.from(await (await send("GET", `/api/v1/videos/${videoId}/download`)).arrayBuffer()),
  };
}
