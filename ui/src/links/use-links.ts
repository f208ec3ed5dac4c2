import type { Collection, Link, Video } from "@reelpass/client/store/database.ts";
import { readLinks } from "@reelpass/client/store/sharing.ts";
import { useLiveQuery } from "dexie-react-hooks";

export const LINKS_PER_PAGE = 20;

/** The newest links to some videos or a collection. One more than `limit` tells that there are others. */
export function useLinks(targets: (Video | Collection)[], limit = LINKS_PER_PAGE): Link[] | undefined {
  return useLiveQuery(async () => {
    const lists = await Promise.all(targets.map(({ teamId, id }) => readLinks(teamId, id, limit + 1)));
    return lists
      .flat()
      .sort((first, second) => second.value.createdAt - first.value.createdAt)
      .slice(0, limit + 1);
  }, [targets.map(({ id }) => id).join(), limit]);
}
