import { moveToTimecode } from "@reelpass/shared/fit-captions";
import { readWebVtt } from "@reelpass/shared/read-webvtt";
import { writeWebVtt } from "@reelpass/shared/write-webvtt";
import { MissingFileError, readBytes } from "../../platform/storage/store.ts";
import { isStillStored, listFiles } from "../catalog/files.ts";
import { storeFile } from "../catalog/store-file.ts";
import type { ConversionContext } from "./needs.ts";

/** Moves captions that were added during the upload, when the video's timecode was not yet known. */
export async function moveEarlyCaptions({ needs, video }: ConversionContext): Promise<void> {
  for (const { key, name, size } of await listFiles(needs.database.sql, video.id, "captions")) {
    // Captions that have just been replaced or lost need no moving, and say nothing about the original.
    const stored = await readBytes(needs.media, key, 0, size - 1).catch((error) =>
      error instanceof MissingFileError ? undefined : Promise.reject(error),
    );
    const moved = stored && moveToTimecode(readWebVtt(stored.toString()), video);
    if (moved) {
      const content = Buffer.from(writeWebVtt(moved));
      await storeFile(needs, video, { kind: "captions", name, content }, ({ sql }) =>
        isStillStored(sql, key),
      );
    }
  }
}
