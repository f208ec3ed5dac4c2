import { hasComments, readVerdicts } from "@reelpass/client/store/review-status.ts";
import { useLiveQuery } from "dexie-react-hooks";

export const useHasComments = (videoIds: string[]) =>
  useLiveQuery(async () => hasComments(videoIds), [videoIds.join()]);

export const useVerdicts = (videoId: string) => useLiveQuery(() => readVerdicts(videoId), [videoId], []);
