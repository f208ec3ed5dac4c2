import { readWebVtt } from "@reelpass/shared/read-webvtt";
import { normaliseForSearch } from "@reelpass/shared/search";
import { type MediaStore, MissingFileError, readBytes } from "../../platform/storage/store.ts";

/** The total size of the files whose cues stay in memory, so that each keystroke does not read them again. */
const CACHED_BYTES = 8_000_000;

export interface SearchableCue {
  start: number;
  text: string;
  searchable: string;
}

export type CueReader = (file: { key: string; size: number }) => Promise<SearchableCue[]>;

/** Reads caption files through a least-recently-used cache. A key's content never changes, so no entry is stale. */
export function createCueReader(media: MediaStore): CueReader {
  const cache = new Map<string, { size: number; cues: SearchableCue[] }>();
  let cachedBytes = 0;

  function remember(key: string, size: number, cues: SearchableCue[]): void {
    cachedBytes += cache.delete(key) ? 0 : size;
    cache.set(key, { size, cues });
    for (const [oldestKey, oldest] of cache) {
      if (cachedBytes <= CACHED_BYTES) {
        break;
      }
      cache.delete(oldestKey);
      cachedBytes -= oldest.size;
    }
  }

  async function load(key: string, size: number): Promise<SearchableCue[]> {
    const file = await readBytes(media, key, 0, size - 1);
    return readWebVtt(file.toString()).map(({ start, text }) => ({
      start,
      text,
      searchable: normaliseForSearch(text),
    }));
  }

  return async ({ key, size }) => {
    try {
      const cues = cache.get(key)?.cues ?? (await load(key, size));
      remember(key, size, cues);
      return cues;
    } catch (error) {
      // Replaced since it was listed, or lost, which the storage check reports. The other files are still searched.
      if (error instanceof MissingFileError) {
        return [];
      }
      throw error;
    }
  };
}
