import { IDBFactory } from "fake-indexeddb";

/** Rebuilds a database that was dumped from Chromium, through the plain IndexedDB API. */
export async function rebuild(text) {
  const { version, stores } = JSON.parse(text, (_, value) => {
    const bytes = value?.base64 && new Uint8Array(Buffer.from(value.base64, "base64"));
    if (value?.isBuffer) {
      return bytes.buffer;
    }
    return bytes ? ("type" in value ? new Blob([bytes], value) : bytes) : value;
  });
  const indexedDB = new IDBFactory();
  const opening = indexedDB.open("reelpass", version);
  opening.onupgradeneeded = () => {
    for (const { name, indexes, rows, ...options } of stores) {
      const store = opening.result.createObjectStore(name, options);
      for (const index of indexes) {
        store.createIndex(index.name, index.keyPath, { multiEntry: index.multiEntry });
      }
      for (const row of rows) {
        store.add(row);
      }
    }
  };
  await new Promise((resolve) => opening.addEventListener("success", resolve));
  opening.result.close();
  return indexedDB;
}
