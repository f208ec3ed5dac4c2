// A bucket lets nobody read the parts of an unfinished upload. So that one can be watched, each piece is
// also stored as an object of its own, named by its offset, until the whole file is there.

import { Readable } from "node:stream";
import { paginateListObjectsV2, type S3 } from "@aws-sdk/client-s3";
import { LIMITS } from "@reelpass/shared/limits";
import { S3Store } from "@tus/s3-store";

export const arrivedPrefixOf = (key: string) => `${key}.arrived.`;

export async function listNames(client: S3, Bucket: string, Prefix?: string) {
  const objects = [];
  for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket, Prefix })) {
    objects.push(
      ...Contents.map(({ Key = "", Size = 0, LastModified }) => ({
        name: Key,
        size: Size,
        modifiedAt: Number(LastModified),
      })),
    );
  }
  return objects;
}

/** The copy that holds the byte at `position`, and where in the upload that copy starts. */
export async function findArrivedCopy(s3: S3, Bucket: string, key: string, position: number) {
  const prefix = arrivedPrefixOf(key);
  return (await listNames(s3, Bucket, prefix))
    .map(({ name, size }) => ({ name, size, offset: Number(name.slice(prefix.length)) }))
    .find(({ offset, size }) => offset <= position && position < offset + size);
}

export class WatchableS3Store extends S3Store {
  /** Called when a copy fails. The upload continues, since the copy is only for watching early. */
  onCopyFailed: (error: unknown) => void = () => undefined;

  /** Keeps every part one size. For an upload of unknown length, tus would allow parts of up to 550 MB. */
  protected override calcOptimalPartSize(size?: number): number {
    return size === undefined ? this.preferredPartSize : super.calcOptimalPartSize(size);
  }

  override async write(source: Readable, id: string, offset: number): Promise<number> {
    const { size } = (await this.getMetadata(id)).file;
    const copy = (start: number, chunks: Buffer[]) =>
      this.client
        .putObject({ Bucket: this.bucket, Key: arrivedPrefixOf(id) + start, Body: Buffer.concat(chunks) })
        .catch(this.onCopyFailed);

    async function* withCopies() {
      let [start, end] = [offset, offset];
      let chunks: Buffer[] = [];
      try {
        for await (const chunk of source) {
          chunks.push(chunk);
          end += chunk.length;
          yield chunk;
          if (end - start >= LIMITS.uploadChunkBytes && end !== size) {
            await copy(start, chunks);
            [start, chunks] = [end, []];
          }
        }
      } finally {
        if (end > start && end !== size) {
          await copy(start, chunks);
        }
      }
    }
    return super.write(Readable.from(withCopies(), { objectMode: false }), id, offset);
  }
}
