import { hasComments, readVerdicts } from "@reelpass/client/store/review-status.ts";
import { useLiveQuery } from "dexie-react-hooks";

export const useHasComments = (videoId = "") => useLiveQuery(async () => hasComments(videoId), [videoId]);

export const useVerdicts = (videoId: string) => useLiveQuery(() => readVerdicts(videoId), [videoId], []);
