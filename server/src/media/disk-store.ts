import { constants, createWriteStream } from "node:fs";
import { access, copyFile, type FileHandle, mkdir, open, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { FileStore } from "@tus/file-store";
import type { Upload } from "@tus/server";
import { type MediaStore, MissingFileError } from "./store.ts";

const CHUNK_BYTES = 1024 * 1024;
const SPARE_BUFFERS = 32;

async function flush(path: string): Promise<void> {
  const file = await open(path, "r");
  try {
    await file.sync();
  } finally {
    await file.close();
  }
}

async function flushFolder(path: string): Promise<void> {
  // Windows cannot open a folder, and needs no such flush.
  if (process.platform !== "win32") {
    await flush(path);
  }
}

/** tus's own store confirms bytes that are not yet on disk, and hides why a write failed. */
class DurableFileStore extends FileStore {
  override async create(upload: Upload): Promise<Upload> {
    await super.create(upload);
    await flush(join(this.directory, `${upload.id}.json`));
    await flushFolder(this.directory);
    return upload;
  }

  override async write(readable: Readable, id: string, offset: number): Promise<number> {
    const file = createWriteStream(join(this.directory, id), { flags: "r+", start: offset, flush: true });
    await pipeline(readable, file);
    return offset + file.bytesWritten;
  }
}

function asMissing(error: NodeJS.ErrnoException): never {
  throw error.code === "ENOENT" ? new MissingFileError() : error;
}

/** Those who read a file at the same time use one descriptor, which saves each an open and a close. */
function createFileSharing() {
  const files = new Map<string, { opening: Promise<FileHandle>; readers: number }>();
  return async (path: string) => {
    const shared = files.get(path) ?? { opening: open(path), readers: 0 };
    files.set(path, shared);
    shared.readers += 1;
    const file = await shared.opening.catch((error) => {
      files.delete(path);
      return asMissing(error);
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

export async function openDiskStore(folder: string): Promise<MediaStore> {
  await mkdir(folder, { recursive: true });
  await access(folder, constants.W_OK);
  return diskStoreAt(folder);
}

/** Asks nothing of the folder, which may be a read-only backup. */
export function diskStoreAt(folder: string): MediaStore {
  const spare: Buffer[] = [];
  const share = createFileSharing();
  return {
    openUploads: () => new DurableFileStore({ directory: folder }),

    async *read(key, start, end) {
      const { file, release } = await share(join(folder, key));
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
      await access(join(folder, key)).catch(asMissing);
      return work(join(folder, key));
    },

    async put(key, path) {
      await copyFile(path, join(folder, key), constants.COPYFILE_FICLONE);
      await flush(join(folder, key));
      await flushFolder(folder);
    },

    async remove(key) {
      await rm(join(folder, key), { force: true });
      await rm(join(folder, `${key}.json`), { force: true });
    },
  };
}
