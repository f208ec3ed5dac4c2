import { stat } from "node:fs/promises";
import { Readable } from "node:stream";
import type { DiskSpace } from "./disk-space.ts";
import type { MediaStore } from "./store.ts";

/** An upload claims its room in steps, which costs less than a claim for each chunk. */
const STEP_BYTES = 500_000;

/** Wraps a store so that every write claims its room first. A bucket is returned as it is. */
export function withReserve(store: MediaStore, space: DiskSpace): MediaStore {
  async function* claiming(chunks: Readable): AsyncGenerator<Buffer> {
    let claimed = 0;
    // Destroying the body after a failed write would make tus report an aborted request, and not the failure.
    for await (const chunk of chunks.iterator({ destroyOnReturn: false })) {
      if (claimed < chunk.length) {
        claimed = Math.max(chunk.length, STEP_BYTES);
        await space.claim(claimed);
      }
      claimed -= chunk.length;
      yield chunk;
    }
  }

  if (store.pathOf("") === undefined) {
    return store;
  }
  return {
    ...store,
    async put(key, content) {
      const size = typeof content === "string" ? (await stat(content)).size : content.length;
      await space.claim(size, () => store.put(key, content));
    },
    openUploads() {
      const uploads = store.openUploads();
      const write = uploads.write.bind(uploads);
      uploads.write = (body, id, offset) =>
        write(Readable.from(claiming(body), { objectMode: false }), id, offset);
      return uploads;
    },
  };
}
