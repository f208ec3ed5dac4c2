import { createReadStream, createWriteStream } from "node:fs";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { S3 } from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { LIMITS } from "@reelpass/shared/limits";
import type { Logger } from "pino";
import type { Settings } from "../config/settings.ts";
import { createRemover, createUploadLister } from "./s3-remove.ts";
import { arrivedPrefixOf, findArrivedCopy, listNames, WatchableS3Store } from "./s3-uploads.ts";
import { withScratchFile } from "./scratch.ts";
import { type MediaStore, MissingFileError, StorageUnavailableError, untilMissing } from "./store.ts";

const MAX_PARTS = 10_000;

/**
 * Opens a store in a bucket. The AWS SDK finds the credentials, trying AWS_ACCESS_KEY_ID and
 * AWS_SECRET_ACCESS_KEY first.
 */
export async function openS3Store(
  Bucket: string,
  { s3Endpoint, s3Region, data, maxVideoSize }: Settings,
  log?: Logger,
): Promise<MediaStore> {
  // The SDK's Node version warning would put a paragraph of plain text among the JSON logs. package.json pins a
  // release that runs on Node 20.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  const options = {
    region: s3Region,
    endpoint: s3Endpoint,
    forcePathStyle: s3Endpoint !== undefined,
    // Many S3-compatible servers store the SDK's optional checksum trailer as part of the file.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    // Each viewer holds a connection for as long as their player reads.
    requestHandler: { httpAgent: { maxSockets: 2000 }, httpsAgent: { maxSockets: 2000 } },
  } as const;
  const s3 = new S3(options);
  const listUnfinished = createUploadLister(s3, Bucket, log);
  const removeByPrefix = createRemover(s3, Bucket, listUnfinished, log);

  async function checkPresent(): Promise<void> {
    await s3.headBucket({ Bucket }).catch((error) => {
      const status = error.$metadata?.httpStatusCode;
      const cause = status ? `the server answered ${status}` : error.message;
      throw new StorageUnavailableError(`Cannot use the bucket ${Bucket}: ${cause}`);
    });
  }

  async function open(Key: string, Range?: string, abortSignal?: AbortSignal): Promise<Readable> {
    const { Body } = await s3.getObject({ Bucket, Key, Range }, { abortSignal }).catch((error) => {
      throw error.name === "NoSuchKey" ? new MissingFileError() : error;
    });
    return Body as Readable;
  }

  async function* readArrived(key: string, start: number, end: number): AsyncGenerator<Uint8Array, void> {
    const copy = await findArrivedCopy(s3, Bucket, key, start);
    const offset = copy?.offset ?? 0;
    yield* await open(copy?.name ?? key, `bytes=${start - offset}-${end - offset}`);
  }

  await checkPresent();
  // Cloudflare R2 wants every part but the last to be one size, so a shorter piece waits for the next.
  const partSize = Math.max(LIMITS.uploadChunkBytes, Math.ceil(maxVideoSize / MAX_PARTS));

  return {
    location: `s3://${Bucket}`,
    checkPresent,
    remove: removeByPrefix,
    async sizeOf(Key) {
      const head = await s3.headObject({ Bucket, Key }).catch(async (error) => {
        // A HEAD's 404 does not say whether it is the file or the bucket that is absent.
        await (error.name === "NotFound" ? checkPresent() : Promise.reject(error));
      });
      return head?.ContentLength;
    },
    openUploads() {
      const s3ClientConfig = { ...options, bucket: Bucket };
      const uploads = new WatchableS3Store({
        partSize,
        minPartSize: partSize,
        useTags: false,
        s3ClientConfig,
      });
      uploads.onCopyFailed = (err) =>
        log?.warn({ err }, "a piece of an upload cannot be watched until the rest is here");
      return uploads;
    },
    pathOf: () => undefined,
    readArrived: (key, start, end) => untilMissing(readArrived(key, start, end)),
    dropArrivedCopies: (key) => removeByPrefix(arrivedPrefixOf(key)),
    async *read(key, start, end) {
      yield* await open(key, `bytes=${start}-${end}`);
    },
    withLocalFile: (key, work, signal) =>
      withScratchFile(data, async (path) => {
        await pipeline(await open(key, undefined, signal), createWriteStream(path));
        return work(path);
      }),
    async put(Key, content) {
      await new Upload({
        client: s3,
        partSize: 16_000_000,
        queueSize: 2,
        params: { Bucket, Key, Body: typeof content === "string" ? createReadStream(content) : content },
      }).done();
    },
    async *list() {
      yield* await listNames(s3, Bucket);
      for (const { Key = "", Initiated } of await listUnfinished()) {
        yield { name: `${Key}.part`, size: 0, modifiedAt: Number(Initiated) };
      }
    },
  };
}
