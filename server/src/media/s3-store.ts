import { createReadStream, createWriteStream } from "node:fs";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { S3 } from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { LIMITS } from "@reelpass/shared/limits";
import { S3Store } from "@tus/s3-store";
import { OperatorError } from "../operator-error.ts";
import type { Settings } from "../settings.ts";
import { withScratchFile } from "./scratch.ts";
import { type MediaStore, MissingFileError } from "./store.ts";

/** Credentials come from where the AWS SDK looks: AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY first. */
export async function openS3Store(
  Bucket: string,
  { s3Endpoint, s3Region, data }: Settings,
): Promise<MediaStore> {
  // It would put a paragraph of plain text among the JSON logs. package.json pins a release that runs on Node 20.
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
  await s3.headBucket({ Bucket }).catch((error) => {
    const cause = error.$metadata?.httpStatusCode
      ? `the server answered ${error.$metadata.httpStatusCode}`
      : error.message;
    throw new OperatorError(`Cannot use the bucket ${Bucket}: ${cause}`);
  });

  async function open(Key: string, Range?: string): Promise<Readable> {
    const { Body } = await s3.getObject({ Bucket, Key, Range }).catch((error) => {
      throw error.name === "NoSuchKey" ? new MissingFileError() : error;
    });
    return Body as Readable;
  }

  return {
    openUploads: () =>
      new S3Store({
        partSize: LIMITS.uploadChunkBytes,
        useTags: false,
        s3ClientConfig: { ...options, bucket: Bucket },
      }),
    async *read(key, start, end) {
      yield* await open(key, `bytes=${start}-${end}`);
    },
    withLocalFile: (key, work) =>
      withScratchFile(data, async (path) => {
        await pipeline(await open(key), createWriteStream(path));
        return work(path);
      }),
    async put(Key, path) {
      await new Upload({
        client: s3,
        partSize: 16_000_000,
        queueSize: 2,
        params: { Bucket, Key, Body: createReadStream(path) },
      }).done();
    },
    async remove(key) {
      const { Uploads = [] } = await s3.listMultipartUploads({ Bucket, Prefix: key });
      await Promise.all(
        Uploads.map(({ Key, UploadId }) => s3.abortMultipartUpload({ Bucket, Key, UploadId })),
      );
      // tus keeps an upload's details and its last short part beside it.
      await Promise.all(
        ["", ".info", ".part"].map((suffix) => s3.deleteObject({ Bucket, Key: key + suffix })),
      );
    },
  };
}
