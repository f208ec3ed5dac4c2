// Keeps unsent files through a reload. A marker in localStorage says at once whether a key has any, and the files are
// in IndexedDB. They are stored as bytes because a private WebKit window refuses a Blob.
import { newId } from "@reelpass/shared/ids";
import { recall, remember, rememberedKeys } from "../../remember.ts";

const PREFIX = "files:";
const DATABASE = "reelpass-unsent-files";
const STORE = "files";

interface StoredFile extends Pick<File, "name" | "type" | "lastModified"> {
  bytes: ArrayBuffer;
}

/** Runs one request in a transaction of its own, and resolves once that has committed. */
function inStore<Result>(ask: (store: IDBObjectStore) => IDBRequest<Result>): Promise<Result> {
  return new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  }).then(
    (database) =>
      new Promise((resolve, reject) => {
        const transaction = database.transaction(STORE, "readwrite");
        const request = ask(transaction.objectStore(STORE));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
        database.close();
      }),
  );
}

/** What this page has stored or loaded, which also stands in where the browser blocks storage. */
const inMemory = new Map<string, File[]>();
let lastWrite: Promise<unknown> = Promise.resolve();

type WriteGuard = (write: () => Promise<unknown>) => Promise<unknown>;
let guard: WriteGuard = (write) => write();

/** Has each write of files run through `given`. The library uses it to make room on a full disk. */
export function guardFileWrites(given: WriteGuard): void {
  guard = given;
}

function inOrder(write: () => Promise<unknown>): Promise<unknown> {
  lastWrite = lastWrite
    .then(write)
    .catch((error) => console.warn("Unsent files will not survive a reload", error));
  return lastWrite;
}

export function hasStoredFiles(key: string): boolean {
  return recall(PREFIX + key) !== null;
}

/** Replaces the files under a key. An empty list removes them. Never rejects: at worst they last until a reload. */
export function storeFiles(key: string, files: File[]): Promise<unknown> {
  if (files.length === 0) {
    inMemory.delete(key);
    remember(PREFIX + key, null);
    return inOrder(() => inStore((store) => store.delete(key)));
  }
  inMemory.set(key, files);
  remember(PREFIX + key, String(files.length));
  return inOrder(async () => {
    const stored = await Promise.all(
      files.map(async (file): Promise<StoredFile> => {
        const { name, type, lastModified } = file;
        return { name, type, lastModified, bytes: await file.arrayBuffer() };
      }),
    );
    await guard(() => inStore((store) => store.put(stored, key)));
  });
}

/** Stores a draft's files under a new key, and returns it. An empty list has no key. */
export function storeDraftFiles(files: File[]): string | undefined {
  if (files.length === 0) {
    return undefined;
  }
  const key = `draft:${newId()}`;
  void storeFiles(key, files);
  return key;
}

/** Returns the files under a key, if this page has them in memory. */
export function peekFiles(key: string): File[] | undefined {
  return inMemory.get(key);
}

export async function loadFiles(key: string | undefined): Promise<File[]> {
  if (!key) {
    return [];
  }
  if (!inMemory.has(key) && hasStoredFiles(key)) {
    const stored = await inStore<StoredFile[] | undefined>((store) => store.get(key)).catch((error) =>
      console.warn("Unsent files could not be read", error),
    );
    if (stored && !inMemory.has(key) && hasStoredFiles(key)) {
      inMemory.set(
        key,
        stored.map(({ bytes, name, ...options }) => new File([bytes], name, options)),
      );
    }
  }
  return inMemory.get(key) ?? [];
}

/** Removes every unsent file from this browser. */
export function forgetAllFiles(): Promise<unknown> {
  inMemory.clear();
  for (const key of rememberedKeys(PREFIX)) {
    remember(key, null);
  }
  return inOrder(() => inStore((store) => store.clear()));
}
