import { posterBlob } from "../sources/poster-frame.ts";
import { db } from "../store/database.ts";
import type { Transfer } from "../store/transfer.ts";
import { inDocument } from "./in-document.ts";

/** For a video whose page could not give a frame. A video without a poster still plays, so this never fails. */
export async function addPoster({ videoId, teamId, attemptId }: Transfer): Promise<void> {
  if (await db.posters.get(videoId)) {
    return;
  }
  const frame = await inDocument("decodePoster", attemptId).catch((error) =>
    console.warn("No poster could be made", error),
  );
  if (frame) {
    await db.posters.put({ videoId, teamId, image: posterBlob(frame) });
  }
}
