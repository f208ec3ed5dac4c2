import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { clipPath, startServer } from "../support/server.ts";
import { test } from "../support/shared-storage.ts";
import { expect } from "../support/test.ts";

test("a guest's upload resumes on another server, and is accepted with no copy", async ({
  folder,
  storage,
  media,
}) => {
  const first = await startServer(join(folder, "first"), storage);
  const owner = await first.owner();
  const second = await startServer(join(folder, "second"), storage);
  try {
    const { teamId, client } = owner;
    const { collectionId } = await client.collections.create({ teamId, title: "Assets" });
    const { token } = await client.collections.createLink({ collectionId, allowUploads: true });
    const { grantToken } = await first.askGrant(token);
    const bytes = await readFile(clipPath());
    const tus = (server, method, end, headers, body?) =>
      fetch(`${server.url}/api/v1/grant/uploads${end}`, {
        method,
        body,
        headers: {
          authorization: `Bearer ${grantToken}`,
          "tus-resumable": "1.0.0",
          "content-type": "application/offset+octet-stream",
          ...headers,
        },
      });
    async function start(name, length) {
      const metadata = `filename ${Buffer.from(name).toString("base64")}`;
      const declared = { "upload-length": bytes.length, "upload-metadata": metadata };
      const { headers } = await tus(first, "POST", "", declared, bytes.subarray(0, length));
      return headers.get("location").split("/").at(-1);
    }
    const uploadId = await start("映像.mp4", 30_000);
    expect((await tus(second, "HEAD", `/${uploadId}`)).headers.get("upload-offset")).toBe("30000");
    await tus(second, "PATCH", `/${uploadId}`, { "upload-offset": 30_000 }, bytes.subarray(30_000));
    const unwantedIds = [await start("whole.mp4", bytes.length), await start("half.mp4", 30_000)];

    const path = `/teams/${teamId}/received`;
    const { files } = await owner.call("GET", path);
    const wanted = files.find(({ name }) => name === "映像.mp4");
    expect(Buffer.from(await (await fetch(wanted.downloadUrl)).arrayBuffer()).equals(bytes)).toBe(true);
    for (const { fileId } of files.filter((file) => file !== wanted)) {
      await owner.call("DELETE", `${path}/${fileId}`);
    }
    const { videoId } = await owner.call("POST", `${path}/${wanted.fileId}/accept`);
    await expect.poll(async () => (await client.videos.get({ videoId })).status).toBe("ready");
    await expect
      .poll(async () => (await media.names()).filter((name) => unwantedIds.some((id) => name.startsWith(id))))
      .toEqual([]);
    expect(await media.names()).toContain(uploadId);
  } finally {
    await Promise.all([first.stop("SIGKILL"), second.stop("SIGKILL")]);
  }
});
