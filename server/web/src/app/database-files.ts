import { type FileStore, scoped } from "@reelpass/client/platform.ts";
import { type StoredBlob, storeBlob, toBlob } from "@reelpass/client/store/stored-blob.ts";
import { Dexie, type Table } from "dexie";

// The web library keeps videos in IndexedDB. Unlike the private file system, that can be written in
// every browser, and on plain HTTP.

const store = new Dexie(scoped("reelpass-files")) as Dexie & {
  files: Table<{ name: string; top: string; content: StoredBlob }, string>;
};
store.version(1).stores({ files: "name, top" });

export const databaseFiles: FileStore = {
  async find(name) {
    const file = await store.files.get(name);
    return file && toBlob(file.content);
  },
  async create(name) {
    const parts: Uint8Array<ArrayBuffer>[] = [];
    return {
      write: async (bytes) => void parts.push(bytes),
      close: () =>
        storeBlob(new Blob(parts.splice(0)), (content) =>
          store.files.put({ name, top: name.split("/")[0] ?? name, content }),
        ),
    };
  },
  list: async () => [...new Set((await store.files.orderBy("top").keys()) as string[])],
  remove: async (top) => void (await store.files.where({ top }).delete()),
};
