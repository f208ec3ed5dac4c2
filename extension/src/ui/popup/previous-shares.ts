import type { Video } from "@reelpass/client/store/database.ts";
import type { ShareQueries } from "@reelpass/client/store/share-queries.ts";
import { stackIdOf } from "@reelpass/shared/stacks";
import { isFromSamePlace } from "../../sources/same-page.ts";
import type { SharedStack } from "./existing-links.ts";
import type { Found } from "./found.ts";

/** The tolerance, in seconds, within which two players may measure the same file. */
const SAME_LENGTH = 0.5;

export interface PreviousShares {
  /** The team's copies of this very source, newest first. */
  copies: Video[];
  /** The video last sent from this source or, failing that, from this place on the page. */
  earlier: Video | undefined;
  /** The versions of that video, oldest first. */
  versions: Video[];
  /** The copies and the versions together. The card lists their links. */
  related: Video[];
  /** The stacks of the copies and of the earlier video, with their links. */
  stacks: SharedStack[];
  /** The source that all this was read for. Undefined until it has been read. */
  sourceKey?: string;
}

async function readSharedStack(queries: ShareQueries, teamId: string, stackId: string): Promise<SharedStack> {
  const [versions, row] = await Promise.all([
    queries.readStack(teamId, stackId),
    queries.readCollectionOf(teamId, stackId),
  ]);
  const linksTo = ({ id }: { id: string }) => queries.readLinks(teamId, id);
  const links = (await Promise.all(versions.map(linksTo))).flat();
  return { versions, links, collection: row && { row, links: await linksTo(row) } };
}

/** Reads the team's earlier copies and versions of a video. With `looksAtPage`, also one that it has replaced. */
export async function readPreviousShares(
  queries: ShareQueries,
  teamId: string,
  found: Found,
  looksAtPage: boolean,
): Promise<PreviousShares> {
  const { sourceKey, pageUrl } = found;
  const copies = await queries.readVideosBy(teamId, "sourceKey", sourceKey);
  const fromPage =
    copies.length === 0 && looksAtPage && pageUrl
      ? await queries.readVideosBy(teamId, "pageUrl", pageUrl)
      : [];
  const earlier = copies[0] ?? fromPage.find((video) => isFromSamePlace(video, found));
  const stackIds = new Set((earlier ? [earlier, ...copies] : []).map(stackIdOf));
  const stacks = await Promise.all([...stackIds].map((id) => readSharedStack(queries, teamId, id)));
  const versions = stacks[0]?.versions ?? [];
  const others = versions.filter((version) => copies.every(({ id }) => id !== version.id));
  return { copies, earlier, versions, related: [...copies, ...others.toReversed()], stacks, sourceKey };
}

/** Returns the number of the page's video among its versions, or 0 if it is the only one. */
export function versionNumberOf({ copies, versions }: PreviousShares): number {
  return versions.length > 1 ? versions.findIndex(({ id }) => id === copies[0]?.id) + 1 : 0;
}

/** Whether the page's video is known to differ from what was sent, without its bytes being compared. */
export function looksChanged({ duration }: Found, { copies, earlier }: PreviousShares): boolean {
  const before = earlier?.facts.media?.duration;
  return (
    earlier !== undefined &&
    (copies.length === 0 || Boolean(duration && before && Math.abs(duration - before) > SAME_LENGTH))
  );
}
