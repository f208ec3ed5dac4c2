import { mkdir, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { S3 } from "@aws-sdk/client-s3";
import { createDatabase, startPostgres } from "../setup/postgres.js";
import { test as base } from "./test.ts";

/** `pnpm test:s3` sets this, and runs the same tests with the videos in a bucket. */
export const S3_ENDPOINT = process.env.REELPASS_S3_ENDPOINT;

async function newBucket() {
  const s3 = new S3({
    endpoint: S3_ENDPOINT,
    region: "us-east-1",
    forcePathStyle: true,
    requestChecksumCalculation: "WHEN_REQUIRED",
  });
  const Bucket = `test-${crypto.randomUUID()}`;
  await s3.createBucket({ Bucket });
  return {
    s3,
    Bucket,
    location: `s3://${Bucket}`,
    put: (Key, Body) => s3.putObject({ Bucket, Key, Body }),
    names: async () => ((await s3.listObjectsV2({ Bucket })).Contents ?? []).map(({ Key }) => Key),
  };
}

async function newFolder(location) {
  await mkdir(location);
  return {
    location,
    put: (name, bytes) => writeFile(join(location, name), bytes),
    names: () => readdir(location),
  };
}

/** A PostgreSQL database and a media store, for processes that share nothing else. */
export const test = base.extend({
  postgres: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const postgres = await startPostgres();
      await use(postgres);
      await postgres.stop();
    },
    { scope: "worker" },
  ],
  database: async ({ postgres }, use) => use(await createDatabase(postgres.url)),
  media: async ({ folder }, use) =>
    use(await (S3_ENDPOINT ? newBucket() : newFolder(join(folder, "shared-media")))),
  storage: ({ database, media }, use) => use(["--database", database, "--media", media.location]),
});
