import { readCutMaps } from "./cut-maps.ts";
import { db, isKept, type Link, type Video } from "./database.ts";
import { requireSession } from "./session.ts";
import { readLinksById } from "./share-links.ts";
import { readLinkIdsShowing } from "./sharing.ts";

async function readVersion({ id: videoId, facts }: Video, index: number) {
  const [comments, verdicts] = await Promise.all([
    db.comments.where({ videoId }).toArray(),
    db.verdicts.where({ videoId }).toArray(),
  ]);
  const written = [...comments.filter(({ copiedFrom }) => !copiedFrom), ...verdicts];
  return {
    videoId,
    version: index + 1,
    kind: facts.media?.mediaKind,
    comments,
    reviewedThrough: new Set(written.map(({ linkId }) => linkId)),
  };
}

/**
 * Reads what a client's report is made from. The comments are the server's, without this device's unsent changes,
 * which no guest has. The links are those that show this version, and any others that have commented on it.
 */
export async function readReportSources(video: Video, stack: Video[]) {
  const earlier = stack.slice(
    0,
    Math.max(
      0,
      stack.findIndex(({ id }) => id === video.id),
    ),
  );
  const versions = await Promise.all([...earlier, video].map(readVersion));
  const showing = await readLinkIdsShowing(video);
  const commented = versions.at(-1)?.comments.flatMap(({ linkId }) => linkId ?? []) ?? [];

  // Only the server knows every version that a link's guests have opened. A comment or a verdict proves one.
  const versionsOf = ({ id, value }: Link) =>
    versions.filter(
      ({ videoId, reviewedThrough }) =>
        videoId === video.id ||
        (value.earlierComments &&
          showing.includes(id) &&
          (value.versions === "all" ||
            (reviewedThrough.has(id) && !isPinnedWithout(value.pinnedTo, videoId)))),
    );
  const links = (await readLinksById(video.teamId, [...new Set([...commented, ...showing])]))
    .filter(isKept)
    .filter(({ value }) => value.comments !== "off")
    .map((link) => {
      const {
        id,
        value: { label, token },
      } = link;
      return { id, label, token, showsVersion: showing.includes(id), versions: versionsOf(link) };
    });
  return { links, maps: await readCutMaps(earlier, video, await requireSession()) };
}

/** A link that is pinned to several versions gives the comments of those alone. */
function isPinnedWithout(pinnedTo: string[] | null | undefined, videoId: string): boolean {
  return Boolean(pinnedTo && pinnedTo.length > 1 && !pinnedTo.includes(videoId));
}
