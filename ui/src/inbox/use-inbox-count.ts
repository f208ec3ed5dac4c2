import { readUnreadActivity } from "@reelpass/client/store/activity.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { groupActivity } from "./group-activity.ts";

/** Counts the Inbox's unread lines. */
export const useInboxCount = (teamId: string) =>
  useLiveQuery(async () => groupActivity(await readUnreadActivity(teamId)).length, [teamId], 0);
