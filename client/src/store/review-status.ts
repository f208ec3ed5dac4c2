// Apart from comments.ts, which the popup loads only for a video that has comments.
import { db } from "./database.ts";

export async function hasComments(videoIds: string[]): Promise<boolean> {
  return (await db.comments.where("videoId").anyOf(videoIds).count()) > 0;
}

/** Reads a video's verdicts, oldest first. */
export function readVerdicts(videoId: string) {
  return db.verdicts.where({ videoId }).sortBy("at");
}
