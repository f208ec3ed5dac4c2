import { readUnreadActivity } from "@reelpass/client/store/activity.ts";
import type { Team } from "@reelpass/client/store/database.ts";
import { isNewBatch } from "@reelpass/client/store/received.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { groupActivity } from "./group-activity.ts";

/** Counts the Inbox's unread lines. */
export function useInboxCount(team: Team): number {
  const lines = useLiveQuery(
    async () => groupActivity(await readUnreadActivity(team.id)).length,
    [team.id],
    0,
  );
  return lines + (team.received?.batches.filter((batch) => isNewBatch(team, batch)).length ?? 0);
}
