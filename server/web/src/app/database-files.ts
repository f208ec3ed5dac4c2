import { type FileStore, scoped } from "@reelpass/client/platform.ts";
import { Dexie, type Table } from "dexie";

// The web library keeps videos in IndexedDB. Unlike the private file system, that can be written in
// every browser, and on plain HTTP.

const store = new Dexie(scoped("reelpass-files")) as Dexie & {
  files: Table<{ name: string; top: string; content: Blob }, string>;
};
store.version(1).stores({ files: "name, top" });

export const databaseFiles: FileStore = {
  find: async (name) => (await store.files.get(name))?.content,
  async create(name) {
    const parts: Uint8Array<ArrayBuffer>[] = [];
    return {
      write: async (bytes) => void parts.push(bytes),
      close: async () =>
        void (await store.files.put({
          name,
          top: name.split("/")[0] ?? name,
          content: new Blob(parts.splice(0)),
        })),
    };
  },
  list: async () => [...new Set((await store.files.orderBy("top").keys()) as string[])],
  remove: async (top) => void (await store.files.where({ top }).delete()),
};
