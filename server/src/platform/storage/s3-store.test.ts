// What the store asks of a bucket, against a stand-in that keeps one upload. `pnpm test:s3` uses a real server.

import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { Upload } from "@tus/server";
import { expect, it, onTestFinished, vi } from "vitest";
import { createLog } from "../config/create-log.ts";
import { readSettings } from "../config/settings.ts";
import { openS3Store } from "./s3-store.ts";

/** Opens a store whose keys may list neither versions nor unfinished uploads. */
async function withBucket() {
  const objects = new Map();
  const parts = [];
  const logs = [];
  const xml = (inner) => [200, `<Result>${inner}</Result>`];
  function answer(method, key, query, body) {
    if (!key) {
      const names = [...objects.keys()].filter((name) => name.startsWith(query.get("prefix") ?? ""));
      return query.has("uploads") || query.has("versions")
        ? [403, "<Error><Code>AccessDenied</Code></Error>"]
        : xml(names.map((name) => `<Contents><Key>${name}</Key></Contents>`).join(""));
    }
    if (query.has("partNumber")) {
      parts[query.get("partNumber") - 1] = body.length;
    } else if (query.has("uploads") || query.has("uploadId")) {
      const listed = parts.map(
        (size, index) => `<Part><PartNumber>${index + 1}</PartNumber><Size>${size}</Size></Part>`,
      );
      return xml(`<UploadId>one</UploadId>${listed.join("")}`);
    } else if (method === "PUT") {
      objects.set(key, body);
    } else if (method === "DELETE") {
      objects.delete(key);
    } else {
      return objects.has(key) ? [200, objects.get(key)] : [404, "<Error><Code>NoSuchKey</Code></Error>"];
    }
    return [200, ""];
  }
  const listener = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    const [status, body] = answer(
      request.method,
      pathname.split("/")[2],
      searchParams,
      await buffer(request),
    );
    response.writeHead(status, { "x-amz-meta-upload-id": "one", connection: "close" }).end(body);
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  vi.stubEnv("AWS_ACCESS_KEY_ID", "test");
  vi.stubEnv("AWS_SECRET_ACCESS_KEY", "test");
  vi.stubEnv("AWS_EC2_METADATA_DISABLED", "true");
  onTestFinished(() => {
    vi.unstubAllEnvs();
    listener.close();
  });
  const settings = readSettings({ "s3-endpoint": `http://127.0.0.1:${listener.address().port}` }, {});
  const store = await openS3Store(
    "videos",
    settings,
    createLog(settings, { write: (line) => logs.push(line) }),
  );
  return { store, objects, parts, logs };
}

it("cuts an upload of unknown length into equal parts, as R2 requires", async () => {
  const { store, parts } = await withBucket();
  const uploads = store.openUploads();
  await uploads.create(new Upload({ id: "key", offset: 0 }));
  let offset = 0;
  for (const length of [3e6, 7e6, 7e6]) {
    offset = await uploads.write(Readable.from([Buffer.alloc(length)]), "key", offset);
  }
  expect(parts).toEqual([8e6, 8e6]);
});

it("removes a file without the right to list unfinished uploads, and names that right once", async () => {
  const { store, objects, logs } = await withBucket();
  for (const key of ["first", "second"]) {
    objects.set(key, "video");
    await store.remove(key);
  }
  expect([...objects]).toEqual([]);
  expect(logs.filter((line) => line.includes("s3:ListBucketMultipartUploads"))).toHaveLength(1);
});
