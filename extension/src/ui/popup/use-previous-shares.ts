import type { Video } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { readStack } from "@reelpass/client/store/stacks.ts";
import { readCopies, readVideosBy } from "@reelpass/client/store/videos.ts";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useLiveQuery } from "dexie-react-hooks";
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
}

const NO_PREVIOUS_SHARES: PreviousShares = { copies: [], earlier: undefined, versions: [], related: [] };

async function readFromPage(
  teamId: string,
  { pageUrl, pageKey, isPlainPage }: Found,
): Promise<Video | undefined> {
  const videos = pageUrl ? await readVideosBy(teamId, "pageUrl", pageUrl) : [];
  return videos.find(({ value }) => (value.pageKey ? value.pageKey === pageKey : isPlainPage));
}

/** Finds the team's earlier copies and versions of a video on the page. */
export function usePreviousShares(found: Found, isAlone: boolean): PreviousShares {
  const { team, session } = useWorkspace();
  // With several videos on a page, there is no telling which of them has replaced an earlier one.
  const looksAtPage = isAlone && serverSupports(session, "versions");
  return useLiveQuery(
    async () => {
      const copies = await readCopies(team.id, found.sourceKey);
      const earlier = copies[0] ?? (looksAtPage ? await readFromPage(team.id, found) : undefined);
      const versions = earlier ? await readStack(team.id, stackIdOf(earlier)) : [];
      const others = versions.filter((version) => copies.every(({ id }) => id !== version.id));
      return { copies, earlier, versions, related: [...copies, ...others.toReversed()] };
    },
    [team.id, found.sourceKey, looksAtPage],
    NO_PREVIOUS_SHARES,
  );
}

/** Whether the page's video is known to differ from what was sent, without its bytes being compared. */
export function looksChanged({ duration }: Found, { copies, earlier }: PreviousShares): boolean {
  const before = earlier?.facts.media?.duration;
  return (
    earlier !== undefined &&
    (copies.length === 0 || Boolean(duration && before && Math.abs(duration - before) > SAME_LENGTH))
  );
}
