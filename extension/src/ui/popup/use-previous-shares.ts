import type { Video } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { readLinks } from "@reelpass/client/store/sharing.ts";
import { readStack } from "@reelpass/client/store/stacks.ts";
import { readTransfer } from "@reelpass/client/store/uploads.ts";
import { readCopies, readVideosBy } from "@reelpass/client/store/videos.ts";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useLiveQuery } from "dexie-react-hooks";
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

const NO_PREVIOUS_SHARES: PreviousShares = {
  copies: [],
  earlier: undefined,
  versions: [],
  related: [],
  stacks: [],
};

async function readSharedStack(teamId: string, stackId: string): Promise<SharedStack> {
  const versions = await readStack(teamId, stackId);
  return { versions, links: (await Promise.all(versions.map(({ id }) => readLinks(teamId, id)))).flat() };
}

async function readFailedIds(copies: Video[]): Promise<string[]> {
  const transfers = await Promise.all(copies.map(({ id }) => readTransfer(id)));
  return copies
    .filter(({ facts }, index) => {
      const transfer = transfers[index];
      return (transfer ? transfer.hold?.kind : facts.media?.status) === "failed";
    })
    .map(({ id }) => id);
}

async function readFromPage(teamId: string, found: Found): Promise<Video | undefined> {
  const videos = found.pageUrl ? await readVideosBy(teamId, "pageUrl", found.pageUrl) : [];
  return videos.find((video) => isFromSamePlace(video, found));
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
      const stackIds = new Set((earlier ? [earlier, ...copies] : []).map(stackIdOf));
      const stacks = await Promise.all([...stackIds].map((id) => readSharedStack(team.id, id)));
      const versions = stacks[0]?.versions ?? [];
      const others = versions.filter((version) => copies.every(({ id }) => id !== version.id));
      const related = [...copies, ...others.toReversed()];
      return {
        copies,
        earlier,
        versions,
        related,
        stacks,
        sourceKey: found.sourceKey,
      };
    },
    [team.id, found.sourceKey, looksAtPage],
    NO_PREVIOUS_SHARES,
  );
}

/** Lists the copies that could not be fetched or played. A query of its own, since it reruns as a transfer advances. */
export function useFailedIds({ sourceKey }: Found): string[] | undefined {
  const { team } = useWorkspace();
  return useLiveQuery(async () => readFailedIds(await readCopies(team.id, sourceKey)), [team.id, sourceKey]);
}

/** Whether the page's video is known to differ from what was sent, without its bytes being compared. */
export function looksChanged({ duration }: Found, { copies, earlier }: PreviousShares): boolean {
  const before = earlier?.facts.media?.duration;
  return (
    earlier !== undefined &&
    (copies.length === 0 || Boolean(duration && before && Math.abs(duration - before) > SAME_LENGTH))
  );
}
