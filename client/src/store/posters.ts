import { db } from "./database.ts";
import { storeBlob, toBlob } from "./stored-blob.ts";

export async function readPoster(videoId: string): Promise<Blob | undefined> {
  const poster = await db.posters.get(videoId);
  return poster && toBlob(poster.image);
}

/** Stores a video's poster, unless its team has left the device meanwhile. */
export function savePoster(teamId: string, videoId: string, poster: Blob): Promise<void> {
  return storeBlob(poster, (image) =>
    db.transaction("rw", db.teams, db.posters, async () => {
      if (await db.teams.get(teamId)) {
        await db.posters.put({ videoId, teamId, image });
      }
    }),
  );
}
