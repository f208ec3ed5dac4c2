import { readVerdicts } from "@reelpass/client/store/review-status.ts";
import { useLiveQuery } from "dexie-react-hooks";

export const useVerdicts = (videoId: string) => useLiveQuery(() => readVerdicts(videoId), [videoId], []);
