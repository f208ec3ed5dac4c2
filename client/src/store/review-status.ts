// Apart from comments.ts, so that reading verdicts does not load the comments' schemas.
import { db } from "./database.ts";

/** Reads a video's verdicts, oldest first. */
export function readVerdicts(videoId: string) {
  return db.verdicts.where({ videoId }).sortBy("at");
}
