// Remembers a link's unsent files through a reload: the names of all, and the bytes of the small ones.

import { recall, remember, rememberedKeys } from "@reelpass/ui/remember.ts";
import { loadFiles, storeFiles } from "@reelpass/ui/review/attachments/stored-files.ts";
import { SMALL_FILE_BYTES } from "./fingerprint.ts";

const MAX_KEPT_BYTES = 100_000_000;

export interface Unsent {
  fingerprint: string;
  name: string;
  size: number;
}

export function openUnsentStore(token: string) {
  const prefix = `sending:${token}:`;
  const read = (): (Unsent & { isKept: boolean })[] =>
    rememberedKeys(prefix).map((key) => JSON.parse(recall(key) ?? "{}"));
  return {
    load: () =>
      Promise.all(
        read().map(async ({ fingerprint, name, size }) => ({
          ...{ fingerprint, name, size },
          file: (await loadFiles(prefix + fingerprint))[0],
        })),
      ),
    add(fingerprint: string, file: File): void {
      const { name, size } = file;
      const keptBytes = read().reduce((sum, each) => sum + (each.isKept ? each.size : 0), 0);
      const isKept = size <= SMALL_FILE_BYTES && keptBytes + size <= MAX_KEPT_BYTES;
      remember(prefix + fingerprint, JSON.stringify({ fingerprint, name, size, isKept }));
      if (isKept) {
        void storeFiles(prefix + fingerprint, [file]);
      }
    },
    remove(fingerprint: string): void {
      remember(prefix + fingerprint, null);
      void storeFiles(prefix + fingerprint, []);
    },
  };
}

export type UnsentStore = ReturnType<typeof openUnsentStore>;
