import { db, isKept, type Video } from "./database.ts";
import { readLinksById } from "./share-links.ts";
import { readLinkIdsShowing } from "./sharing.ts";

/**
 * Reads what a client's report is made from. The comments are the server's, without this device's unsent changes,
 * which no guest has. The links are those that show this version, and any others that have commented on it.
 */
export async function readReportSources(video: Video) {
  const comments = await db.comments.where({ videoId: video.id }).toArray();
  const showing = await readLinkIdsShowing(video);
  const linkIds = new Set([...comments.flatMap(({ linkId }) => linkId ?? []), ...showing]);
  const links = (await readLinksById(video.teamId, [...linkIds]))
    .filter(isKept)
    .filter(({ value }) => value.comments !== "off")
    .map(({ id, value: { label, token } }) => ({ id, label, token, showsVersion: showing.includes(id) }));
  return { comments, links };
}
