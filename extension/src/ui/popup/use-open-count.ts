import { readComments } from "@reelpass/client/store/comments.ts";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { countOpenComments } from "./count-open-comments.ts";
import type { PreviousShares } from "./previous-shares.ts";

/** Counts a card's open comments. Undefined until they have been read for its video. */
export function useOpenCount(shares: PreviousShares): number | undefined {
  const { session } = useWorkspace();
  const key = [shares.earlier?.id, ...shares.versions.map(({ id }) => id)].join();
  const read = useLiveQuery(
    async () => ({ key, count: await countOpenComments(shares, (id) => readComments(id, session)) }),
    [key],
  );
  return shares.earlier ? (read?.key === key ? read.count : undefined) : 0;
}
