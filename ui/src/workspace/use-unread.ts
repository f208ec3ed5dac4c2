import {
  countUnread,
  isUnread,
  readTeamUnread,
  readUnreadTeamIds,
  readVideoUnread,
} from "@reelpass/client/store/unread.ts";
import { useLiveQuery } from "dexie-react-hooks";

export const useUnreadCount = (teamId?: string) => useLiveQuery(() => countUnread(teamId), [teamId], 0);

export const useTeamUnread = (teamId: string) => useLiveQuery(() => readTeamUnread(teamId), [teamId], []);

export const useVideoUnread = (ids: string[]) => useLiveQuery(() => readVideoUnread(ids), [ids.join()], []);

export const useIsUnread = (id: string) => useLiveQuery(() => isUnread(id), [id], false);

export const useUnreadTeamIds = () => useLiveQuery(async () => new Set(await readUnreadTeamIds()));
