// Which earlier versions' threads a link gives. Every route, the socket and the mail ask here. Nothing in this file
// opens a video: `shown-videos.ts` alone does that.

import { readVersionsOf, type Version } from "../../media/catalog/stacks.ts";
import { findVideo } from "../../media/catalog/videos.ts";
import type { Database } from "../../platform/db/database.ts";
import type { Grant } from "./grant-route.ts";
import { readOpened } from "./opened-versions.ts";
import { findShown, type LinkScope, pinnedVideoIds, readPinnedVersions } from "./shown-videos.ts";

export type RoundScope = LinkScope & Pick<Grant, "linkId" | "earlierComments">;

/** A link, with a version that it shows now. */
export type ShownScope = RoundScope & { videoId: string };

/**
 * Lists the shown video's versions that the link shows now, oldest first. With `earlierComments`, it adds the
 * earlier ones that its guests have opened.
 */
export async function readKnownVersions(database: Database, link: ShownScope): Promise<Version[]> {
  const { sql } = database;
  const video = await findVideo(database, link.videoId);
  const stack = video ? await readVersionsOf(sql, video) : [];
  const position = stack.findIndex(({ videoId }) => videoId === link.videoId);
  if (!video || position < 0) {
    return [];
  }
  if (link.versions === "all") {
    return stack;
  }
  if (link.versions === "pinned" && pinnedVideoIds(link).length > 1) {
    const inStack = new Set(stack.map(({ videoId }) => videoId));
    return (await readPinnedVersions(sql, link)).filter(({ videoId }) => inStack.has(videoId));
  }
  const opened =
    link.earlierComments && position > 0 ? await readOpened(sql, link, video.stackId) : undefined;
  return stack.filter(
    ({ videoId }, index) => index === position || (index < position && opened?.has(videoId)),
  );
}

/** Lists the versions whose threads the shown one carries, and then that one. Empty if there are none. */
export async function readRounds(database: Database, link: ShownScope): Promise<Version[]> {
  const known = link.earlierComments ? await readKnownVersions(database, link) : [];
  const position = known.findIndex(({ videoId }) => videoId === link.videoId);
  return position > 0 ? known.slice(0, position + 1) : [];
}

export async function carriesFrom(database: Database, link: ShownScope, earlierId: string): Promise<boolean> {
  return (await readRounds(database, link)).slice(0, -1).some(({ videoId }) => videoId === earlierId);
}

/** Returns the version on which the link's guests read this video's threads: itself, a later one, or none. */
export async function findShownWithThreadsOf(
  database: Database,
  link: RoundScope,
  videoId: string,
): Promise<string | undefined> {
  const shown = await findShown(database, link, videoId);
  const video = !shown && link.earlierComments ? await findVideo(database, videoId) : undefined;
  if (!video) {
    return shown;
  }
  const ofItsStack = link.collectionId ? { ...link, collectionId: null, stackId: video.stackId } : link;
  const newestId = await findShown(database, ofItsStack, undefined);
  const laterId = newestId && (await findShown(database, link, newestId));
  return laterId && (await carriesFrom(database, { ...link, videoId: laterId }, videoId))
    ? laterId
    : undefined;
}
