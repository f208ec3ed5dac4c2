import type { Video } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { shareQueries } from "@reelpass/client/store/share-queries.ts";
import { readTransfer } from "@reelpass/client/store/uploads.ts";
import { readCopies } from "@reelpass/client/store/videos.ts";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useLiveQuery } from "dexie-react-hooks";
import type { Found } from "./found.ts";
import { type PreviousShares, readPreviousShares } from "./previous-shares.ts";

export { looksChanged, type PreviousShares } from "./previous-shares.ts";

const NO_PREVIOUS_SHARES: PreviousShares = {
  copies: [],
  earlier: undefined,
  versions: [],
  related: [],
  stacks: [],
};

async function readFailedIds(copies: Video[]): Promise<string[]> {
  const transfers = await Promise.all(copies.map(({ id }) => readTransfer(id)));
  return copies
    .filter(({ facts }, index) => {
      const transfer = transfers[index];
      return (transfer ? transfer.hold?.kind : facts.media?.status) === "failed";
    })
    .map(({ id }) => id);
}

/** Finds the team's earlier copies and versions of a video on the page. */
export function usePreviousShares(found: Found, isAlone: boolean): PreviousShares {
  const { team, session } = useWorkspace();
  // With several videos on a page, there is no telling which of them has replaced an earlier one.
  const looksAtPage = isAlone && serverSupports(session, "versions");
  return useLiveQuery(
    async () => readPreviousShares(shareQueries, team.id, found, looksAtPage),
    [team.id, found.sourceKey, looksAtPage],
    NO_PREVIOUS_SHARES,
  );
}

/** Lists the copies that could not be fetched or played. A query of its own, since it reruns as a transfer advances. */
export function useFailedIds({ sourceKey }: Found): string[] | undefined {
  const { team } = useWorkspace();
  return useLiveQuery(async () => readFailedIds(await readCopies(team.id, sourceKey)), [team.id, sourceKey]);
}
