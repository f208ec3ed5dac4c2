import { constants } from "node:fs";
import { copyFile, type FileHandle, open, opendir, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { callbackify } from "node:util";
import { FileStore } from "@tus/file-store";
import type { Upload } from "@tus/server";
import { ignoreNotFound } from "../config/ignore-not-found.ts";
import { createFolderCheck } from "./check-folder.ts";
import { type MediaStore, MissingFileError, untilMissing } from "./store.ts";

const CHUNK_BYTES = 1024 * 1024;
const SPARE_BUFFERS = 32;

async function flush(path: string): Promise<void> {
  // Windows flushes only a file that is open for writing.
  await using file = await open(path, process.platform === "win32" ? "r+" : "r");
  await file.sync();
}

async function flushFolder(path: string): Promise<void> {
  // Windows cannot open a folder, and needs no such flush.
  if (process.platform !== "win32") {
    await flush(path);
  }
}

/** A file store that syncs to disk. tus's own confirms bytes before they are durable, and hides why a write failed. */
class DurableFileStore extends FileStore {
  static {
    // The constructor calls this private method, which would put an empty folder in place of an unmounted one.
    Object.assign(DurableFileStore.prototype, { checkOrCreateDirectory: () => undefined });
  }

  override async create(upload: Upload): Promise<Upload> {
    await super.create(upload);
    await flush(join(this.directory, `${upload.id}.json`));
    await flushFolder(this.directory);
    return upload;
  }

  override async write(readable: Readable, id: string, offset: number): Promise<number> {
    await using file = await open(join(this.directory, id), "r+");
    let position = offset;
    let flushing: Promise<void> | undefined;
    let failure: unknown;
    async function writev(chunks: { chunk: Buffer }[]): Promise<void> {
      const size = chunks.reduce((sum, { chunk }) => sum + chunk.length, 0);
      let { bytesWritten } = await file.writev(
        chunks.map(({ chunk }) => chunk),
        position,
      );
      while (bytesWritten < size) {
        // Writing the rest gives the cause, such as a full disk.
        const whole = Buffer.concat(chunks.map(({ chunk }) => chunk));
        bytesWritten += (await file.write(whole, bytesWritten, size - bytesWritten, position + bytesWritten))
          .bytesWritten;
      }
      position += size;
      // The disk works while the rest arrives, so little is left for the last flush to wait for.
      flushing ??= file.datasync().then(
        () => {
          flushing = undefined;
        },
        (error) => {
          failure = error;
        },
      );
    }
    await pipeline(readable, new Writable({ highWaterMark: CHUNK_BYTES, writev: callbackify(writev) }));
    await Promise.all([flushing, file.datasync()]);
    if (failure) {
      throw failure;
    }
    return position;
  }
}

/** Shares one descriptor among a file's concurrent readers, which saves each an open and a close. */
function createSharedFileOpener() {
  const files = new Map<string, { opening: Promise<FileHandle>; readers: number }>();
  return async (path: string) => {
    const shared = files.get(path) ?? { opening: open(path), readers: 0 };
    files.set(path, shared);
    shared.readers += 1;
    const file = await shared.opening.catch((error) => {
      files.delete(path);
      throw error;
    });
    async function release(): Promise<void> {
      shared.readers -= 1;
      if (shared.readers === 0) {
        files.delete(path);
        await file.close();
      }
    }
    return { file, release };
  };
}

/** Opens a store in a folder. `expectsFiles` says whether the database names any file that should be in it. */
export function openDiskStore(folder: string, expectsFiles: () => Promise<boolean>): MediaStore {
  const spare: Buffer[] = [];
  const share = createSharedFileOpener();
  const checkPresent = createFolderCheck(folder, expectsFiles);

  /** Runs `use` on a file's path. Returns undefined if the file is missing, and throws if the whole folder is. */
  async function ifStored<Result>(key: string, use: (path: string) => Promise<Result>) {
    const tryIt = () => ignoreNotFound(use(join(folder, key)));
    // Once more after the check, since the folder may have come back in between.
    return (await tryIt()) ?? (await checkPresent().then(tryIt));
  }

  const sizeOf = async (key: string) => (await ifStored(key, (path) => stat(path)))?.size;

  const store: MediaStore = {
    location: folder,
    pathOf: (key) => join(folder, key),
    readArrived: (key, start, end) => untilMissing(store.read(key, start, end)),
    // An unfinished upload is read where it lies.
    dropArrivedCopies: async () => undefined,
    checkPresent,
    sizeOf,
    openUploads: () => new DurableFileStore({ directory: folder }),

    async *read(key, start, end) {
      const opened = await ifStored(key, share);
      if (!opened) {
        throw new MissingFileError();
      }
      const { file, release } = opened;
      const buffer = spare.pop() ?? Buffer.allocUnsafeSlow(CHUNK_BYTES);
      try {
        for (let position = start; position <= end; ) {
          const { bytesRead } = await file.read(
            buffer,
            0,
            Math.min(CHUNK_BYTES, end + 1 - position),
            position,
          );
          if (bytesRead === 0) {
            throw new MissingFileError();
          }
          position += bytesRead;
          yield buffer.subarray(0, bytesRead);
        }
      } finally {
        if (spare.length < SPARE_BUFFERS) {
          spare.push(buffer);
        }
        await release();
      }
    },

    async withLocalFile(key, work) {
      if ((await sizeOf(key)) === undefined) {
        throw new MissingFileError();
      }
      return work(join(folder, key));
    },

    async put(key, content) {
      await checkPresent();
      await (typeof content === "string"
        ? copyFile(content, join(folder, key), constants.COPYFILE_FICLONE)
        : writeFile(join(folder, key), content));
      await flush(join(folder, key));
      await flushFolder(folder);
    },

    async *list() {
      await checkPresent();
      for await (const { name } of await opendir(folder)) {
        const stats = await ignoreNotFound(stat(join(folder, name)));
        if (stats?.isFile()) {
          yield { name, size: stats.size, modifiedAt: stats.mtimeMs };
        }
      }
    },

    async remove(key) {
      await checkPresent();
      await rm(join(folder, key), { force: true });
      await rm(join(folder, `${key}.json`), { force: true });
    },
  };
  return store;
}
