import type { DataStore } from "@tus/server";

export class MissingFileError extends Error {}

/** Where video bytes are kept, under flat keys. A key's content never changes once it is whole. */
export interface MediaStore {
  /** Receives uploads. A finished upload is the stored file whose key is its id. */
  openUploads(): DataStore;
  /** Bytes `start` to `end` inclusive. A chunk is valid only until the next one is asked for. */
  read(key: string, start: number, end: number): AsyncGenerator<Uint8Array, void>;
  /** For tools that need a path. */
  withLocalFile<Result>(key: string, work: (path: string) => Promise<Result>): Promise<Result>;
  /** Stores a copy of a local file. */
  put(key: string, path: string): Promise<void>;
  /** Succeeds if there is no such file. */
  remove(key: string): Promise<void>;
}
