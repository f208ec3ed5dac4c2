import type { ListMultipartUploadsOutput, MultipartUpload, S3, S3ServiceException } from "@aws-sdk/client-s3";
import type { Logger } from "pino";
import { listNames } from "./s3-uploads.ts";

/** Not allowed for these credentials, or not offered by this server, as on Cloudflare R2. */
const REFUSALS = [400, 403, 405, 501];

type UploadLister = (prefix?: string) => Promise<MultipartUpload[]>;

/** Returns a function that lists unfinished uploads. If that is not allowed it lists none, so that removals go on. */
export function createUploadLister(s3: S3, Bucket: string, log?: Logger): UploadLister {
  let hasWarned = false;
  return async (Prefix) => {
    const uploads: MultipartUpload[] = [];
    try {
      for (let after: object | undefined = {}; after; ) {
        const page: ListMultipartUploadsOutput = await s3.listMultipartUploads({ Bucket, Prefix, ...after });
        uploads.push(...(page.Uploads ?? []));
        after = page.IsTruncated
          ? { KeyMarker: page.NextKeyMarker, UploadIdMarker: page.NextUploadIdMarker }
          : undefined;
      }
    } catch (err) {
      if (!REFUSALS.includes((err as S3ServiceException).$metadata?.httpStatusCode ?? 0)) {
        throw err;
      }
      if (!hasWarned) {
        hasWarned = true;
        log?.warn(
          { err },
          "cannot list unfinished uploads, so cancelled ones stay in the bucket; allow s3:ListBucketMultipartUploads",
        );
      }
    }
    return uploads;
  };
}

/** Returns a function that deletes all that a bucket holds under a key, whatever follows that key in a name. */
export function createRemover(s3: S3, Bucket: string, listUnfinished: UploadLister, log?: Logger) {
  let canDeleteVersions = true;

  /** Deletes every version. In a versioned bucket a plain delete only hides an object, which is still billed. */
  async function deleteVersions(Prefix: string): Promise<void> {
    for (let isTruncated = true; isTruncated; ) {
      const {
        Versions = [],
        DeleteMarkers = [],
        IsTruncated,
      } = await s3.listObjectVersions({ Bucket, Prefix });
      for (const { Key, VersionId } of [...Versions, ...DeleteMarkers]) {
        await s3.deleteObject({ Bucket, Key, VersionId });
      }
      isTruncated = IsTruncated === true;
    }
  }

  return async (key: string): Promise<void> => {
    const unfinished = await listUnfinished(key);
    await Promise.all(
      unfinished.map(({ Key, UploadId }) => s3.abortMultipartUpload({ Bucket, Key, UploadId })),
    );
    if (canDeleteVersions) {
      await deleteVersions(key).catch((err) => {
        if (!REFUSALS.includes(err.$metadata?.httpStatusCode)) {
          throw err;
        }
        canDeleteVersions = false;
        log?.warn(
          { err },
          "cannot delete object versions; if the bucket is versioned, it keeps removed videos unless you allow s3:ListBucketVersions and s3:DeleteObjectVersion",
        );
      });
    }
    if (!canDeleteVersions) {
      for (const { name } of await listNames(s3, Bucket, key)) {
        await s3.deleteObject({ Bucket, Key: name });
      }
    }
  };
}
