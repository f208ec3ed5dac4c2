import type { DataStore } from "@tus/server";
import { OperatorError } from "../config/operator-error.ts";

/** One file is missing from storage that is otherwise available. */
export class MissingFileError extends Error {}

/** The storage as a whole cannot be reached, which says nothing about any file in it. */
export class StorageUnavailableError extends OperatorError {}

export interface StoredObject {
  /** As the storage names it. What tus keeps beside an upload has a suffix after the upload's key. */
  name: string;
  size: number;
  modifiedAt: number;
}

/** A local file's path, or the bytes themselves. */
export type FileContent = string | Uint8Array;

/** Where video bytes are kept, under flat keys. A key's content never changes once it is whole. */
export interface MediaStore {
  /** The folder or bucket, for messages. */
  location: string;
  /** Throws a `StorageUnavailableError` unless the storage is there. */
  checkPresent(): Promise<void>;
  /** Receives uploads. A finished upload is the stored file whose key is its id. */
  openUploads(): DataStore;
  /** Bytes `start` to `end` inclusive. A chunk is valid only until the next one is asked for. */
  read(key: string, start: number, end: number): AsyncGenerator<Uint8Array, void>;
  /** Like `read`, for an upload that may be unfinished. Stops where the bytes do, and yields none for a missing file. */
  readArrived(key: string, start: number, end: number): AsyncGenerator<Uint8Array, void>;
  /** Deletes any second copy that was kept so that an unfinished upload could be read. */
  dropArrivedCopies(key: string): Promise<void>;
  /** Returns the file's path, or undefined if the storage is not a folder. */
  pathOf(key: string): string | undefined;
  /** Returns the file's size, or undefined if there is no such file. */
  sizeOf(key: string): Promise<number | undefined>;
  /** Runs `work` on a local path to the file, downloading it first if necessary. */
  withLocalFile<Result>(
    key: string,
    work: (path: string) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result>;
  put(key: string, content: FileContent): Promise<void>;
  /** Deletes a file. Succeeds even if there is no such file. */
  remove(key: string): Promise<void>;
  /** Everything in the storage, unfinished uploads included. */
  list(): AsyncIterable<StoredObject>;
}

async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const parts = [];
  for await (const chunk of chunks) {
    parts.push(Buffer.from(chunk));
  }
  return Buffer.concat(parts);
}

export function readBytes(media: MediaStore, key: string, start: number, end: number): Promise<Buffer> {
  return collect(media.read(key, start, end));
}

export function readArrivedBytes(media: MediaStore, key: string, length: number): Promise<Buffer> {
  return collect(media.readArrived(key, 0, length - 1));
}

/** The chunks up to where the file is found missing or short. */
export async function* untilMissing(
  chunks: AsyncGenerator<Uint8Array, void>,
): AsyncGenerator<Uint8Array, void> {
  try {
    yield* chunks;
  } catch (error) {
    if (!(error instanceof MissingFileError)) {
      throw error;
    }
  }
}
